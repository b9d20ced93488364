import assert from "node:assert/strict";
import { openTerminal } from "../support/client.ts";
import { eventually, HERD } from "../support/world.ts";

export const literally = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/** Adds to a terminal what a person does with the dashboard that it shows. */
export function driving(terminal) {
  const dashboard = {
    ...terminal,
    selected: () => [...terminal.screen().matchAll(/│›([^│┃]*)/g)].at(-1)?.[1] ?? "",
    /** Selects a row of the list that has the keyboard, through the filter. */
    async select(text) {
      terminal.press("/", "C-u");
      terminal.type(text);
      await eventually(() => assert.ok(dashboard.selected().includes(text), terminal.screen()));
      terminal.press("C-u", "Enter");
      await terminal.sees(/q quit/);
    },
    /** Fills in the open form, field by field, and submits it. An array is keys to press. */
    fill(...values) {
      for (const value of values) {
        if (Array.isArray(value)) terminal.press(...value);
        else if (value) terminal.type(value);
        terminal.press("Tab");
      }
      terminal.press("Enter");
    },
    /** Presses a key, reads the dialog that it opens, and answers. */
    async answer(key, dialog, ...answers) {
      terminal.press(key);
      await terminal.sees(dialog);
      terminal.press(...answers);
    },
    async dismiss(dialog) {
      await terminal.sees(dialog);
      terminal.press("Enter");
      await terminal.seesNo(/Esc close/);
    },
  };
  return dashboard;
}

/** Bare `herd`, outside tmux. */
export async function openDashboard(world, { env = [], args = [], ...options } = {}) {
  const dashboard = driving(
    openTerminal(world, ["env", ...env, HERD, ...args], { width: 200, height: 50, ...options }),
  );
  await dashboard.sees(/q quit/);
  return dashboard;
}

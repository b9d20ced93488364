import { addressBook } from "../../mail/address.ts";
import { setAutoAccept } from "../../mail/auto-accept.ts";
import { goToNext, paneInNeed } from "../../mail/next.ts";
import { showMessage } from "../../mail/notices/notify.ts";
import { peek as peekAt } from "../../mail/peek.ts";
import { waitFor } from "../../mail/wait.ts";
import { goTo, insideTmux } from "../../workspace/focus.ts";
import { AGENT_STATES } from "../../workspace/panes.ts";
import type { Call } from "../call.ts";

export async function wait(call: Call): Promise<void> {
  const [address = ""] = call.args;
  const states = call
    .options("state")
    .flatMap((list) => list.split(","))
    .map((name) => {
      const state = AGENT_STATES.find((known) => known === name.trim());
      if (!state) throw call.usage(`--state must be one of ${AGENT_STATES.join(", ")}, not "${name}".`);
      return state;
    });
  const options = { states: states.length > 0 ? states : undefined, timeout: call.number("timeout") };
  await call.report(
    { address, state: await waitFor(await call.project(), address, options) },
    ({ state }) => state,
  );
}

export async function peek(call: Call): Promise<void> {
  const lines = call.number("lines");
  if (lines !== undefined && !(Number.isInteger(lines) && lines >= 1 && lines <= 1_000_000))
    throw call.usage("--lines needs a whole number from 1 to 1000000.");
  await call.report(await peekAt(await call.project(), call.args[0] ?? "", lines), ({ text }) => text);
}

export async function next(call: Call): Promise<void> {
  const { terminal } = call;
  const client = call.option("client");
  const moves = client !== undefined || (terminal.interactive && insideTmux());
  const { pane, panes } = await (moves ? goToNext(client) : paneInNeed());
  // The key runs this with no terminal, and anything that it printed would cover the pane.
  if (client !== undefined) return pane ? undefined : showMessage(client, "No agent needs you.");
  const found = pane && {
    address: addressBook(pane.project, panes)(pane).address,
    pane: pane.id,
    state: pane.state,
  };
  if (!terminal.popup) await call.report(found ?? null, () => found?.address ?? "");
  if (!pane) terminal.done("No agent needs you.");
  else if (terminal.interactive && !moves) await goTo({ ...pane, pane: pane.id });
}

export async function accept(call: Call): Promise<void> {
  const [setting, name] = call.args;
  if (setting !== "on" && setting !== "off") throw call.usage(`Say "on" or "off", not "${setting}".`);
  const { branch } = await setAutoAccept(await call.workspace(name), setting === "on");
  call.terminal.done(
    setting === "on"
      ? `Auto-accept is on in ${branch}: its agents may run whatever they ask to.`
      : `Auto-accept is off in ${branch}.`,
  );
}

// workmux's list of panes, as a herd layout.
import { basename } from "node:path";
import type { Table } from "../check.ts";
import { KNOWN_AGENTS } from "../sections/panes.ts";
import type { Keys } from "./keys.ts";
import { verbatim } from "./reading.ts";

const PLACEHOLDER = /^<agent(?::([^>]+))?>(.*)$/s;

export interface Agents {
  readonly usual: string;
  commandOf(name: string): string;
}

/** The pane without its role, and what the role is named after. */
function readPane(pane: Keys, agents: Agents): { kind: string; agent?: string; command?: string } {
  const command = pane.text("command")?.trim();
  if (!command) return { kind: "shell" };
  const [placeholder, named, flags = ""] = PLACEHOLDER.exec(command) ?? [];
  // A name with flags after it is no longer a name, so its command is spelt out.
  if (placeholder)
    return {
      kind: "agent",
      agent: flags ? agents.commandOf(named ?? agents.usual) + verbatim(flags) : named,
    };
  const program = basename(command.split(/\s/)[0] ?? "");
  if (KNOWN_AGENTS.some((known) => known === program) && !/[;&|<>\n]/.test(command))
    return { kind: "agent", agent: verbatim(command) };
  // workmux types the command into a shell, which is still there afterwards.
  const kind = /^[\w.-]{1,40}$/.test(program) && program !== "user" ? program : "command";
  return { kind, command: `${verbatim(command)}\nexec "\${SHELL:-sh}"` };
}

export function readLayout(panes: readonly Keys[], agents: Agents): Table {
  const read = panes.map((pane) => readPane(pane, agents));
  const lead = Math.max(
    0,
    read.findIndex(({ kind }) => kind === "agent"),
  );
  for (const [at, pane] of panes.entries()) {
    for (const key of ["size", "percentage", "target", "zoom"])
      pane.decline(key, "herd sizes and places the panes itself");
    if (pane.flag("focus") && at !== lead) pane.decline("focus", "the first agent gets the focus");
  }
  const [, second] = panes.map((pane) => pane.choice("split", ["horizontal", "vertical"]));
  return {
    arrange: second === "vertical" ? "main-horizontal" : "main-vertical",
    panes: read.map(({ kind, agent, command }, at) => {
      const count = read.slice(0, at + 1).filter((earlier) => earlier.kind === kind).length;
      // Only the role "agent" starts the usual agent unasked.
      const needsName = kind === "agent" && count > 1;
      return {
        role: count > 1 ? `${kind}-${count}` : kind,
        agent: agent ?? (needsName ? agents.usual : undefined),
        command,
      };
    }),
  };
}

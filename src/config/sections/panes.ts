import { choice, flag, list, map, required, table, text, type ValueOf } from "../fields.ts";
import { doubledProblem, roleProblem, variables } from "./common.ts";

const ARRANGEMENTS = [
  "even-horizontal",
  "even-vertical",
  "main-horizontal",
  "main-vertical",
  "tiled",
  "services-top",
] as const;

/** A name, or what `tmux list-windows` prints as a window's layout. */
function arrangeProblem(arrange: string): string | undefined {
  const known =
    /^[0-9a-f]{4},\d+x\d+,/.test(arrange) ||
    ARRANGEMENTS.some((name) => name === arrange.replace(/-mirrored$/, ""));
  return known ? undefined : `must be one of ${ARRANGEMENTS.join(", ")}, or a tmux layout string`;
}

const agent = table("An agent.", {
  cmd: text("The program. Default: the agent's name."),
  args: list("Its arguments. $NAME is replaced by that variable.", text("An argument.")),
  env: variables("Variables for this agent alone."),
  kind: choice("Which adapter serves it. Default: guessed from cmd and args.", [
    "claude",
    "codex",
    "gemini",
    "opencode",
    "generic",
  ]),
});

const pane = table(
  "A pane.",
  {
    role: required(
      text('Its name. Alone, "agent" and "editor" start those, and any other a shell.', {
        problem: roleProblem,
      }),
    ),
    agent: text("The agent to start in it."),
    command: text("The shell command to start in it."),
    container: flag("Run it inside the workspace's container.", false),
  },
  {
    problem: ({ agent, command }) =>
      agent && command ? "must have an agent or a command, not both" : undefined,
  },
);

export const agents = map("Agents, by name.", agent, { guarded: true });

export const arrange = text('Any tmux layout, or "services-top".', { problem: arrangeProblem });

export const layouts = map(
  "Layouts, by name.",
  table("A layout.", {
    arrange,
    panes: list("Its panes, in order.", pane, {
      guarded: (panes: readonly PaneConfig[]) =>
        panes.some(({ command, agent }) => command || (agent && !isPlainAgent(agent))),
      problem: (panes) =>
        panes.length === 0 ? "must have a pane" : doubledProblem(panes.map(({ role }) => role)),
    }),
  }),
);

export const services = list(
  "Long-running commands, each in a pane beside the agent.",
  table("A service.", {
    name: required(text("Its role.", { problem: roleProblem })),
    command: required(text("The shell command, a template.")),
  }),
  { guarded: true, problem: (all) => doubledProblem(all.map(({ name }) => name)) },
);

/** The agents that herd looks for, in order. `agent` is Cursor's. */
export const KNOWN_AGENTS = [
  "opencode",
  "claude",
  "codex",
  "amp",
  "aider",
  "goose",
  "gemini",
  "agent",
] as const;

/** Any other name is run as a command, so a repository may not choose it unasked. */
export function isPlainAgent(name: string): boolean {
  return name === "none" || KNOWN_AGENTS.some((known) => known === name);
}

export type PaneConfig = ValueOf<typeof pane>;

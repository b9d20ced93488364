import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../../system/decode.ts";
import { HerdError } from "../../system/errors.ts";
import { shortPath } from "../../system/paths.ts";
import { REPOSITORY_FILES } from "../other-tools.ts";
import { layerOf, type Reading, verbatim } from "./reading.ts";

export const SWARMFORGE_LOG = "logs/agent_messages.log";

const AGENTS = ["claude", "codex", "copilot", "grok", "none"];
const SHAPE = "window <role> <agent> <worktree> [task|batch] [agent arguments…]";

interface Window {
  readonly role: string;
  readonly agent: string;
  readonly worktree: string;
  readonly batch: boolean;
  readonly args: readonly string[];
}

function parseConf(text: string, path: string): { windows: Window[]; notes: string[] } {
  const windows: Window[] = [];
  const notes: string[] = [];
  for (const [at, line] of text.split("\n").entries()) {
    const place = `${shortPath(path)}:${at + 1}`;
    const fail = (problem: string): never => {
      throw new HerdError("usage", `${place}: ${problem}\nEach line is: ${SHAPE}`);
    };
    const [keyword = "", role = "", given = "", worktree = "", ...args] = line.trim().split(/\s+/);
    const agent = given.toLowerCase();
    if (keyword === "" || keyword.startsWith("#")) continue;
    if (!/^window(-invisible)?$/.test(keyword)) fail(`"${keyword}" is not known.`);
    if (!worktree) fail("a role, an agent and a worktree are needed.");
    if (!AGENTS.includes(agent)) fail(`the agent must be one of ${AGENTS.join(", ")}, not "${given}".`);
    if (/[/:]/.test(role) || role === "user") fail(`"${role}" cannot be a role's name.`);
    if (/\/|^\.+$/.test(worktree)) fail(`"${worktree}" cannot be a worktree's name.`);
    if (windows.some((known) => known.role === role)) fail(`the role "${role}" is there twice.`);
    const batch = /^(task|batch)$/.test(args[0] ?? "") && args.shift() === "batch";
    const propagation = /^(forward-only|back-one|back-all)$/.test(args[0] ?? "") && args.shift();
    if (propagation && propagation !== "forward-only")
      notes.push(
        `${place}: "${propagation}" has no effect: a hand-off goes only to the roles that it names.`,
      );
    windows.push({ role, agent, worktree, batch, args });
  }
  if (windows.length === 0)
    throw new HerdError("usage", `${shortPath(path)}:1: there is no window.\nEach line is: ${SHAPE}`);
  return { windows, notes };
}

function promptFile(root: string, role: string): string {
  const [nested, flat] = [`swarmforge/roles/${role}.prompt`, `swarmforge/${role}.prompt`];
  return existsSync(join(root, nested)) ? nested : flat;
}

export function readSwarmForge(root: string): Reading | undefined {
  const path = join(root, REPOSITORY_FILES.swarmforge[0]);
  const text = readText(path);
  if (text === undefined) return undefined;
  const { windows, notes } = parseConf(text, path);
  const roles = windows.map(({ role, agent, worktree, args }) => ({
    name: role,
    agent,
    args: args.length > 0 ? args.map(verbatim) : undefined,
    workspace: /^(master|none)$/.test(worktree) ? "main" : `swarmforge-${worktree}`,
    prompt_file: agent === "none" ? undefined : promptFile(root, role),
    command:
      agent === "none" && role === "logger" ? `tail -n 200 -F "$HERD_ROOT/${SWARMFORGE_LOG}"` : undefined,
  }));
  const values = {
    worktree_dir: '.worktrees/{{ .Slug | trimPrefix "swarmforge-" }}',
    mode: "session",
    session_name: '{{ with env "HERD_ROLE" }}swarmforge-{{ . }}{{ else }}{{ .SessionName }}{{ end }}',
    hooks: { "pre-session": "herd as swarmtools install" },
    env: {
      PATH: '{{ env "HERD_ROOT" }}/swarmtools:{{ env "PATH" }}',
      SWARMFORGE_ROLE: '{{ env "HERD_ROLE" }}',
      SWARMFORGE_BATCH_ROLES: verbatim(windows.flatMap(({ role, batch }) => (batch ? [role] : [])).join(" ")),
    },
    team: { constitution: "swarmforge/constitution.prompt", roles },
  };
  return { layers: [layerOf(path, values, true)], notes };
}

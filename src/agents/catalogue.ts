// Which agent a name means, and which one to start when none is named.
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import type { Config } from "../config/schema.ts";
import { KNOWN_AGENTS } from "../config/sections/panes.ts";
import { findProgram } from "../system/process.ts";
import { splitWords } from "../system/shell.ts";

export const NO_AGENT = "none";

export interface AgentChoice {
  readonly name: string;
  /** The program and its arguments, not yet rendered. */
  readonly command: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly kind: string;
}

const RECOGNISED: readonly string[] = [...KNOWN_AGENTS, "copilot", "cursor-agent"];

/** A wrapper such as `ai-jail … -- claude` names the agent among its arguments. */
function guessKind([program = "", ...args]: readonly string[]): string {
  const wrapped = args[args.indexOf("--") + 1] ?? "";
  return (
    [program, wrapped].map((word) => basename(word)).find((word) => RECOGNISED.includes(word)) ?? "generic"
  );
}

/** A name that is not under `[agents]` is taken as a command line. */
export function agentNamed(config: Config, name: string): AgentChoice {
  const entry = Object.hasOwn(config.agents, name) ? config.agents[name] : undefined;
  const program = entry?.cmd ?? name;
  const command = [...(findProgram(program) ? [program] : splitWords(program)), ...(entry?.args ?? [])];
  return { name, command, env: entry?.env ?? {}, kind: entry?.kind ?? guessKind(command) };
}

export function installedAgents(): string[] {
  return KNOWN_AGENTS.filter((name) => findProgram(name));
}

export function defaultAgent(config: Config, root: string | undefined): string {
  const chosen = config.agent || process.env.CODING_AGENT?.trim();
  if (chosen) return chosen;
  const usesCursor =
    root && [".cursor", ".cursorrules", ".cursorignore"].some((name) => existsSync(join(root, name)));
  return [...(usesCursor ? ["agent"] : []), ...KNOWN_AGENTS].find((name) => findProgram(name)) ?? NO_AGENT;
}

export function defaultEditor(config: Config): string | undefined {
  return (
    config.editor ||
    process.env.VISUAL ||
    process.env.EDITOR ||
    ["nvim", "vim"].find((name) => findProgram(name))
  );
}

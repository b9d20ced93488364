import { basename } from "node:path";
import type { Adapter } from "./adapter.ts";
import { claude } from "./claude.ts";
import { codex } from "./codex.ts";
import { gemini } from "./gemini.ts";
import { GENERIC_AGENTS, generic } from "./generic.ts";
import { opencode } from "./opencode.ts";

const ADAPTERS: ReadonlyMap<string, Adapter> = new Map(Object.entries({ claude, codex, gemini, opencode }));

export function adapterFor(kind: string): Adapter {
  return ADAPTERS.get(kind) ?? generic;
}

/** Which agent a process is, from its command line: the program, or the script that an interpreter runs. */
export function kindOfProcess([program = "", ...args]: readonly string[]): string | undefined {
  const interpreted = /^(node|bun|python[\d.]*|(ba|da)?sh)$/i.test(basename(program));
  const script = interpreted ? args.find((arg) => !arg.startsWith("-")) : program;
  const name = basename(script ?? "").replace(/\.(exe|[cm]?js)$/, "");
  return ADAPTERS.has(name) || GENERIC_AGENTS.has(name) ? name : undefined;
}

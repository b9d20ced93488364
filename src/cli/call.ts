import type { HerdError } from "../system/errors.ts";
import type { Project } from "../workspace/project.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Command } from "./command.ts";
import { type Parsed, usageError } from "./parse.ts";
import type { Terminal } from "./terminal.ts";

/** One run of a command: what was asked, where, and the terminal to answer on. */
export interface Call {
  readonly args: readonly string[];
  readonly dashesAt: Parsed["dashesAt"];
  readonly terminal: Terminal;
  flag(name: string): boolean;
  /** The flag's last value. */
  option(name: string): string | undefined;
  options(name: string): readonly string[];
  /** The flag's value as a number that is not negative. */
  number(name: string): number | undefined;
  /** Refuses flags that contradict each other. */
  atMostOne(...names: string[]): void;
  usage(problem: string): HerdError;
  /** The one that `--project` names, or the one the caller is in. */
  project(): Promise<Project>;
  projectIfAny(): Promise<Project | undefined>;
  /** The one named, or the one the caller is in. */
  workspace(name?: string): Promise<Workspace>;
  /** Prints a result: as JSON with `--json`, else as `present` words it. */
  report<T>(result: T, present: (result: T) => string | Promise<string>): Promise<void>;
}

export function makeCall(
  command: Command,
  { positional, dashesAt, flags }: Parsed,
  terminal: Terminal,
): Call {
  const where = (): Promise<typeof import("./whereabouts.ts")> => import("./whereabouts.ts");
  const call: Call = {
    args: positional,
    dashesAt,
    terminal,
    flag: (name) => flags.has(name),
    option: (name) => flags.get(name)?.at(-1),
    options: (name) => flags.get(name) ?? [],
    number(name) {
      const text = call.option(name);
      if (text !== undefined && !/^\d+(\.\d+)?$/.test(text))
        throw call.usage(`--${name} needs a number, not "${text}".`);
      return text === undefined ? undefined : Number(text);
    },
    atMostOne(...names) {
      const given = names.filter(call.flag).map((name) => `--${name}`);
      if (given.length > 1) throw call.usage(`${given.join(" and ")} cannot go together.`);
    },
    usage: (problem) => usageError(command, problem),
    project: async () => (await where()).requireProject(call.option("project")),
    projectIfAny: async () => (await where()).findProject(call.option("project")),
    async workspace(name) {
      const workspace = await (await where()).findWorkspaceOrCurrent(await call.project(), name);
      if (!workspace) throw call.usage("You are not in one of this project's workspaces. Name one.");
      return workspace;
    },
    async report(result, present) {
      if (flags.has("json")) terminal.json(result);
      else terminal.print(await present(result));
    },
  };
  return call;
}

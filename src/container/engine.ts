// Calls docker or podman. Only what both commands understand alike is used.
import { ENGINES } from "../config/sections/container.ts";
import { HerdError } from "../system/errors.ts";
import { findProgram, type RunOptions, type RunResult, run } from "../system/process.ts";
import { indent, lastLines, plainOutput } from "../system/wording.ts";

export type Engine = (typeof ENGINES)[number];

const CAUSES: readonly (readonly [sign: RegExp, cause: string])[] = [
  [
    /permission denied while trying to connect/i,
    "You may not use the engine's socket. Get access to it, or set container.engine to another.",
  ],
  [
    /cannot connect to (the docker daemon|podman)|failed to connect to the docker|couldn't connect to docker|error while fetching server api/i,
    "The engine's daemon is not running. Start it, or set container.engine to another engine.",
  ],
  [
    /address already in use|port is already allocated/i,
    'Another program listens on a port of this workspace ("herd ports" lists them). End it, then run the command again.',
  ],
];

export function findEngine(wanted: Engine | undefined): Engine {
  const found = (wanted ? [wanted] : ENGINES).find((name) => findProgram(name));
  if (found) return found;
  throw new HerdError(
    "failed",
    wanted
      ? `The container engine "${wanted}" was not found on PATH.\nInstall it, or change container.engine.`
      : "No container engine was found: neither docker nor podman is on PATH.\nInstall one of them.",
  );
}

/** `what` failed, with the engine's own words, and the way on if they tell it. */
export function engineFailure(what: string, { stdout, stderr }: RunResult, wayOn = ""): HerdError {
  const output = lastLines(plainOutput(stderr || stdout));
  const cause = CAUSES.find(([sign]) => sign.test(output))?.[1] ?? wayOn;
  return new HerdError("failed", `${what} failed:\n${indent(output)}\n${cause}`.trimEnd());
}

export async function callEngine(
  engine: Engine,
  args: readonly string[],
  options: RunOptions = {},
): Promise<string> {
  // The folder that herd was called in may be a worktree that has just been removed.
  const result = await run(engine, args, { cwd: "/", ...options });
  if (result.code === 0) return result.stdout;
  const verb = args.slice(0, /^(container|image|network|volume)$/.test(args[0] ?? "") ? 2 : 1);
  throw engineFailure([engine, ...verb].join(" "), result);
}

export async function engineLines(engine: Engine, args: readonly string[]): Promise<string[]> {
  return (await callEngine(engine, args)).split("\n").filter(Boolean);
}

export function labelFlags(labels: Readonly<Record<string, string>>): string[] {
  return Object.entries(labels).map(([name, value]) => `--label=${name}=${value}`);
}

/** `Promise.all`, but a failure waits for the rest, so that clearing up never races a call still under way. */
export async function allEnded<T extends readonly unknown[] | []>(
  work: T,
): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

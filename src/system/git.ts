import { HerdError } from "./errors.ts";
import { type Environment, type RunOptions, type RunResult, run } from "./process.ts";
import { indent, plainOutput } from "./wording.ts";

/** Set when herd is called from a git hook. They would aim every call at the caller's repository. */
export const GIT_LOCATION_VARIABLES: readonly string[] = [
  "GIT_DIR",
  "GIT_WORK_TREE",
  "GIT_INDEX_FILE",
  "GIT_COMMON_DIR",
  "GIT_PREFIX",
];

export interface GitOptions extends Omit<RunOptions, "cwd" | "env"> {
  /** Added to herd's own environment. */
  readonly env?: Environment;
}

let inherited: Environment | undefined;

export function gitEnvironment(): Environment {
  inherited ??= Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !GIT_LOCATION_VARIABLES.includes(name)),
  );
  // Without this, a `git status` in the background takes index.lock and breaks an agent's commit.
  return { ...inherited, GIT_OPTIONAL_LOCKS: "0" };
}

/** Runs git in a folder, and leaves its exit code to the caller. */
export function tryGit(cwd: string, args: readonly string[], options: GitOptions = {}): Promise<RunResult> {
  return run("git", args, { ...options, cwd, env: { ...gitEnvironment(), ...options.env } });
}

export function gitFailure(args: readonly string[], result: RunResult): HerdError {
  const verb = args.find((arg, at) => !arg.startsWith("-") && args[at - 1] !== "-c");
  const output = plainOutput(result.stderr || result.stdout);
  // git seldom says why a write failed.
  const hint = /(unable to|failed to|couldn't|could not|cannot) write|write error|diskspace/i.test(output)
    ? "\nSee whether the disk is full, then run the command again."
    : "";
  return new HerdError("failed", `git ${verb} failed:\n${indent(output)}${hint}`);
}

/** Runs git and gives its output without the last newline. A failure carries git's own reason. */
export async function git(cwd: string, args: readonly string[], options: GitOptions = {}): Promise<string> {
  const result = await tryGit(cwd, args, options);
  if (result.code !== 0) throw gitFailure(args, result);
  return result.stdout.replace(/\n$/, "");
}

/** The entries of a command that was given `-z`. */
export async function gitList(
  cwd: string,
  args: readonly string[],
  options: GitOptions = {},
): Promise<string[]> {
  return (await git(cwd, args, options)).split("\0").filter(Boolean);
}

/** From each ref that matches a pattern, by its full name, to its commit. */
export async function listRefs(cwd: string, patterns: readonly string[]): Promise<Map<string, string>> {
  const listing = await git(cwd, ["for-each-ref", "--format=%(refname) %(objectname)", ...patterns]);
  return new Map(
    listing
      .split("\n")
      .filter(Boolean)
      .map((line) => line.split(" ") as [string, string]),
  );
}

export async function isAncestor(cwd: string, ancestor: string, commit: string): Promise<boolean> {
  return (await tryGit(cwd, ["merge-base", "--is-ancestor", ancestor, commit])).code === 0;
}

/** The commit that a name stands for, if any. */
export async function resolveCommit(cwd: string, name: string): Promise<string | undefined> {
  if (name.startsWith("-")) return undefined;
  const { code, stdout } = await tryGit(cwd, ["rev-parse", "--quiet", "--verify", `${name}^{commit}`]);
  return code === 0 ? stdout.trim() : undefined;
}

// Runs herd with a fault at one of its steps. The product has no hook for it: see inject.cjs.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./world.ts";

export const KILL = { command: "kill -9 $PPID" };

const READING_GIT =
  "rev-parse|rev-list|for-each-ref|status|ls-files|ls-tree|diff\\S*|cat-file|merge-base|log|show|config (--type\\S+|.*--(get|list)\\S*)";

/** A fault before one of these leaves what a fault before the next step leaves, but for a lock or a draft. */
export const MINOR_STEPS = new RegExp(
  [
    `^(run|started) git (-c \\S+ |--\\S+ )*(${READING_GIT})( |$)`,
    "^(run|started) tmux -u list-",
    "^(symlink|unlink) .*(\\.lock|/locks/.*)$",
    "^writeFile .*[.-]tmp$",
    "^(mkdir|appendFile) ",
  ].join("|"),
);

/**
 * A step is named as `rename /new/path`, `run git worktree add …` or `started git worktree add …`. The fault comes
 * before the one numbered `at` among those that match `only` and not `skip`. It is a shell `command`, or the
 * `code` of an error that the step throws. The result also has that `step`, unless herd did not come so far.
 */
export async function runWithFault(world, args, { only = /^/, skip = /$^/, ...fault }, options = {}) {
  const report = join(world.dir, "fault-step");
  rmSync(report, { force: true });
  const FAULT = JSON.stringify({ at: 1, ...fault, only: only.source, skip: skip.source, report });
  const node = ["--require", join(import.meta.dirname, "inject.cjs"), join(ROOT, "dist/herd.cjs")];
  const result = await world.run([...node, ...args], {
    ...options,
    program: process.execPath,
    env: { FAULT },
  });
  return { ...result, step: world.exists(report) ? world.read(report) : undefined };
}

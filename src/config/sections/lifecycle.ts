import { commands, type Field, flag, list, table, text } from "../fields.ts";
import { mayLeaveRepository } from "./common.ts";

const STAGES = ["clone", "worktree", "copy", "template", "install", "session", "join", "remove"] as const;

export type Stage = (typeof STAGES)[number];
export type HookName = `${"pre" | "post"}-${Stage}`;

// Copying a file to a template's name would let it read variables without being a tracked template.
const reachesOut = {
  guarded: (paths: readonly string[]): boolean =>
    paths.some((path) => mayLeaveRepository(path) || /:.*\.herd/s.test(path)),
};

/** The top-level keys that say how a worktree is made ready. */
export const preparation = {
  files: list(
    "Files to copy in: a path, a glob, or source:destination. Default: an ignored .env, .env.local and .envrc.",
    text("A file."),
    reachesOut,
  ),
  links: list(
    "Files or folders to share by a symbolic link, written as in files.",
    text("A path."),
    reachesOut,
  ),
  clone: list(
    "Dependency folders to copy in, by copy-on-write where possible.",
    text("A folder."),
    reachesOut,
  ),
  install: commands("Installs the dependencies."),
  direnv: flag("Allow a worktree's .envrc when the main checkout's is the same and allowed.", true, {
    guarded: (allow: boolean) => allow,
  }),
  hooks: table(
    "Commands to run before and after each step.",
    Object.fromEntries(
      STAGES.flatMap((stage) => [
        [`pre-${stage}`, commands(`Runs before the ${stage} step.`)],
        [`post-${stage}`, commands(`Runs after the ${stage} step.`)],
      ]),
    ) as Record<HookName, Field<readonly string[]>>,
  ),
};

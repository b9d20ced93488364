import { integer, list, table, text, withDefault } from "../fields.ts";

// Each of these decides what can be lost, so a repository's own value waits for trust.
const guarded = { guarded: true };

/** The top-level keys for snapshots. */
export const safetySections = {
  snapshots: table("What is saved before a workspace is removed.", {
    keep_days: withDefault(integer("How many days a snapshot is kept.", 1, 36_500, guarded), 30),
    max_mb: withDefault(
      integer("How many megabytes of files a snapshot holds. More needs --force.", 1, 1_000_000, guarded),
      200,
    ),
    skip: list(
      "More ignored folders to leave out, beside the usual dependency and build folders.",
      text("A folder's name, or its path in the worktree. It may have *, ** and ?."),
      guarded,
    ),
  }),
};

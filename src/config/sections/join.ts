import { choice, commands, withDefault } from "../fields.ts";

export const STRATEGIES = ["merge", "squash", "rebase"] as const;

export type Strategy = (typeof STRATEGIES)[number];

/** The top-level keys for joining. */
export const joinSections = {
  check: commands("Must pass before a branch is joined or a task is done."),
  join_strategy: withDefault(choice("How a branch is joined when no flag says.", STRATEGIES), "merge"),
};

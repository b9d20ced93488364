import { commands } from "../fields.ts";

/** The top-level keys for joining. */
export const joinSections = {
  check: commands("Must pass before a branch is joined or a task is done."),
};

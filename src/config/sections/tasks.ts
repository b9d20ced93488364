import { choice, flag, integer, table, text, withDefault } from "../fields.ts";

export const tasks = table("The task queue.", {
  backend: withDefault(
    choice("Where tasks are kept.", ["local", "github"], { guarded: (name: string) => name !== "local" }),
    "local",
  ),
  label: withDefault(
    text("The GitHub label that marks an issue as a task.", {
      // GitHub reads an empty filter as none, and a comma as "and".
      problem: (name) => (/^[^,]+$/.test(name.trim()) ? undefined : "must be one label, without a comma"),
    }),
    "herd",
  ),
  branch_prefix: withDefault(text("What a task's branch name starts with."), "task/"),
  concurrency: withDefault(integer("How many tasks autopilot runs at once.", 1, 100), 3),
  auto_complete: flag("A task is done when its agent ends a turn with work committed.", true),
  auto_accept: flag("Turn auto-accept on in the workspaces that autopilot makes.", false, {
    guarded: (on: boolean) => on,
  }),
  retries: withDefault(
    integer("How often a failed check or a conflict goes back to the agent before the task fails.", 0, 100),
    3,
  ),
  remove: flag("Remove the workspace of a task that is done. A joined task's always goes.", false, {
    guarded: (on: boolean) => on,
  }),
  poll: withDefault(
    integer("How many seconds autopilot lets pass between two looks at GitHub.", 1, 86_400),
    60,
  ),
  join: flag("Join finished tasks into base, one at a time.", false, { guarded: (on: boolean) => on }),
});

"use strict";
var import_fields = require("../fields.cjs");
const tasks = (0, import_fields.table)("The task queue.", {
  backend: (0, import_fields.withDefault)(
    (0, import_fields.choice)("Where tasks are kept.", ["local", "github"], { guarded: (name) => name !== "local" }),
    "local"
  ),
  label: (0, import_fields.withDefault)(
    (0, import_fields.text)("The GitHub label that marks an issue as a task.", {
      // GitHub reads an empty filter as none, and a comma as "and".
      problem: (name) => /^[^,]+$/.test(name.trim()) ? void 0 : "must be one label, without a comma"
    }),
    "herd"
  ),
  branch_prefix: (0, import_fields.withDefault)((0, import_fields.text)("What a task's branch name starts with."), "task/"),
  concurrency: (0, import_fields.withDefault)((0, import_fields.integer)("How many tasks autopilot runs at once.", 1, 100), 3),
  auto_complete: (0, import_fields.flag)("A task is done when its agent ends a turn with work committed.", true),
  auto_accept: (0, import_fields.flag)("Turn auto-accept on in the workspaces that autopilot makes.", false, {
    guarded: (on) => on
  }),
  retries: (0, import_fields.withDefault)(
    (0, import_fields.integer)("How often a failed check or a conflict goes back to the agent before the task fails.", 0, 100),
    3
  ),
  remove: (0, import_fields.flag)("Remove the workspace of a task that is done. A joined task's always goes.", false, {
    guarded: (on) => on
  }),
  poll: (0, import_fields.withDefault)(
    (0, import_fields.integer)("How many seconds autopilot lets pass between two looks at GitHub.", 1, 86400),
    60
  ),
  join: (0, import_fields.flag)("Join finished tasks into base, one at a time.", false, { guarded: (on) => on })
});
module.exports = {
  tasks: tasks
};

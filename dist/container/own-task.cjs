"use strict";
var import_errors = require("../system/errors.cjs");
function confineToOwnTask(args, { branch, record }) {
  if (args[0] !== "task" || args.slice(0, args.indexOf("--")).includes("--help")) return args;
  const dashes = args.indexOf("--") + 1;
  const { task } = record;
  if (task === void 0)
    throw new import_errors.HerdError("refused", `${branch} was not made for a task.
Finish any other on the host.`);
  if (args.slice(dashes).some((id) => id.replace(/^#/, "") !== task))
    throw new import_errors.HerdError(
      "refused",
      `Your task is ${task}, and you cannot finish another.
Run "herd task done ${task}".`
    );
  return [...args.slice(0, dashes), task];
}
module.exports = {
  confineToOwnTask: confineToOwnTask
};

"use strict";
var import_errors = require("../system/errors.cjs");
var import_paths = require("../system/paths.cjs");
var import_trust = require("./trust.cjs");
var import_workspace = require("./workspace.cjs");
function isStrangers({ record }) {
  return record.pull?.stranger === true;
}
function confirmStranger(number, reporter) {
  return reporter.confirm(
    "Prepare and start it?",
    `Pull request #${number} comes from a fork.
Preparing it gives its code your copied files and variables, and runs it as you.`
  );
}
function strangerRefusal({ branch, path, record }) {
  const number = record.pull?.number;
  return new import_errors.HerdError(
    "refused",
    `${branch} is pull request #${number}, from a fork, so nothing was copied into it or run.
Read it in ${(0, import_paths.shortPath)(path)}. Then confirm with "herd open ${branch}" on a terminal, or "herd new ${branch} --pr ${number} --trust-pr".`
  );
}
function acceptStranger(workspace) {
  return (0, import_workspace.updateWorkspace)(workspace, (record) => {
    if (record.pull) record.pull = { ...record.pull, stranger: false };
  });
}
async function requireRunnable(given, reporter, tracked = []) {
  const { pull } = given.record;
  if (pull?.stranger && !await confirmStranger(pull.number, reporter)) throw strangerRefusal(given);
  const workspace = pull?.stranger ? await acceptStranger(given) : given;
  return { ...workspace, project: await (0, import_trust.requireTrust)(workspace.project, reporter, tracked) };
}
module.exports = {
  acceptStranger: acceptStranger,
  confirmStranger: confirmStranger,
  isStrangers: isStrangers,
  requireRunnable: requireRunnable,
  strangerRefusal: strangerRefusal
};

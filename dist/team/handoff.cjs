"use strict";
var import_send = require("../mail/send.cjs");
var import_errors = require("../system/errors.cjs");
var import_git = require("../system/git.cjs");
var import_git_status = require("../workspace/git-status.cjs");
async function handOff(from, { to, text, commit: name }, reporter) {
  const commit = await (0, import_git.resolveCommit)(from.path, name ?? "HEAD");
  if (!commit)
    throw new import_errors.HerdError(
      "usage",
      `"${name ?? "HEAD"}" is no commit.
Commit the work first, or name a commit that exists.`
    );
  if (!name && await (0, import_git_status.hasUncommittedWork)(from))
    reporter.warn(`${from.branch} has uncommitted changes, which the hand-off does not carry.`);
  const subject = await (0, import_git.git)(from.path, ["log", "-1", "--no-show-signature", "--format=%s", commit]);
  const note = `Hand-off from the branch ${from.branch}: "${subject}". Merge it first: git merge ${commit}`;
  return (0, import_send.sendMail)(from.project, to, text ? `${text}

${note}` : note);
}
module.exports = {
  handOff: handOff
};

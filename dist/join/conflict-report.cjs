"use strict";
var import_node_path = require("node:path");
var import_address = require("../mail/address.cjs");
var import_list = require("../mail/list.cjs");
var import_send = require("../mail/send.cjs");
var import_errors = require("../system/errors.cjs");
var import_shell = require("../system/shell.cjs");
var import_store = require("../system/store.cjs");
var import_wording = require("../system/wording.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_obstacle = require("./obstacle.cjs");
var import_strategies = require("./strategies.cjs");
const FORMAT = { version: 1, empty: () => ({ mailed: "" }) };
function remedy({ source, target, strategy }, sourcePath, inTarget) {
  if (strategy === "rebase")
    return `In ${(0, import_shell.quote)(sourcePath)}, run "git rebase ${(0, import_shell.quote)(target.branch)}", and resolve each commit.`;
  if (!inTarget)
    return `In ${source.branch}, run "git merge ${(0, import_shell.quote)(target.branch)}", resolve the files, and commit.`;
  return strategy === "merge" ? `In ${target.branch}, run "git merge ${(0, import_shell.quote)(source.branch)}", resolve the files, and commit.` : `In ${target.branch}, run "git merge --squash ${(0, import_shell.quote)(source.branch)}", resolve the files, and commit with git's message, or with one that has the line "${import_strategies.SQUASH_TRAILER}: ${source.commit}".`;
}
async function mailOnce(source, reader, tip, text) {
  const file = (0, import_node_path.join)(source.folder, "conflict.json");
  const mailed = `${reader.id} ${tip} ${text}`;
  if ((0, import_store.readStored)(file, FORMAT).mailed === mailed)
    return `The agent in ${reader.branch} was mailed this before.`;
  try {
    const message = await (0, import_send.sendMail)(source.project, reader.branch, text, { from: import_address.HERD });
    (0, import_store.writeStored)(file, FORMAT, { mailed });
    const [mail] = await (0, import_list.explainMail)(source.project, [message]);
    return `This was mailed to the agent in ${reader.branch}${mail?.why ? ` (${mail.why})` : ""}.`;
  } catch (error) {
    return `The agent in ${reader.branch} could not be mailed: ${(0, import_errors.explain)(error).message}`;
  }
}
async function reportConflict(source, conflict, resolver) {
  const { project, target, files, strategy } = conflict;
  const inTarget = resolver === "source" ? void 0 : await (0, import_workspace.workspaceNamed)(project, target.branch);
  const reader = resolver === "nobody" ? void 0 : inTarget ?? source;
  const problem = [
    `${source.branch} conflicts with ${target.branch} in ${(0, import_wording.plural)(files.length, "file")}, so nothing was joined:`,
    (0, import_obstacle.fileList)(files),
    remedy(conflict, source.path, inTarget !== void 0)
  ].join("\n");
  const command = (0, import_shell.quoteAll)([
    "herd",
    "join",
    source.branch,
    target.branch,
    ...strategy === "merge" ? [] : [`--${strategy}`],
    ...conflict.keep ? ["--keep"] : []
  ]);
  const text = reader === source ? problem : `${problem}
Then "${command}" finishes the join. If ${source.branch} has been joined or removed since, there is nothing to do.`;
  const told = reader ? [await mailOnce(source, reader, conflict.source.commit, text)] : [];
  return new import_obstacle.JoinError(
    { kind: "conflict", files },
    [problem, "Then run the command again.", ...told].join("\n")
  );
}
module.exports = {
  reportConflict: reportConflict
};

"use strict";
var import_remove = require("../../lifecycle/remove.cjs");
var import_store = require("../../lifecycle/snapshots/store.cjs");
var import_unsaved = require("../../lifecycle/unsaved.cjs");
var import_unsaved_words = require("../../lifecycle/unsaved-words.cjs");
var import_wording = require("../../system/wording.cjs");
var import_ask = require("../ask.cjs");
var import_rm = require("../commands/rm.cjs");
var import_run = require("../run.cjs");
async function askRemove(call) {
  const { terminal } = call;
  const workspace = await call.workspace();
  const { branch } = workspace;
  await (0, import_remove.checkRemovable)(workspace);
  const unsaved = await (0, import_unsaved.unsavedWork)(workspace);
  const reasons = (0, import_unsaved_words.describeUnsaved)(unsaved);
  const force = reasons.length > 0;
  if ((0, import_unsaved.hasContainerFolder)(workspace)) terminal.output("Its container's volumes would be deleted for good.\n");
  const askForce = async () => {
    const after = unsaved.lost.length > 0 ? "What the snapshot cannot hold is lost for good." : '"herd undo" would bring it back.';
    terminal.output(
      `${branch} has work that exists nowhere else:
${(0, import_wording.indent)(reasons.join("\n"))}
${after}
`
    );
    return await (0, import_ask.askKey)("Press f to force the removal, or any other key to keep it. ") === "f";
  };
  const sure = await (force ? askForce() : terminal.confirm(`Remove ${branch}?`));
  if (sure) await (0, import_rm.removeAndSay)(call, workspace, { force, dropVolumes: true });
  else terminal.done(force ? `Kept ${branch}: it has work that exists nowhere else.` : `Kept ${branch}.`);
}
async function askUndo(call) {
  const names = [
    ...new Set((0, import_store.listSnapshots)(await call.project(), call.terminal.warn).map(({ branch }) => branch))
  ];
  const name = names.length > 0 ? await (0, import_ask.askLine)(`Bring back (Tab completes, Enter for ${names[0]}): `, names) : "";
  return name === void 0 ? void 0 : (0, import_run.dispatch)(["undo", "--", ...name ? [name] : []], call.terminal);
}
module.exports = {
  askRemove: askRemove,
  askUndo: askUndo
};

"use strict";
var import_reopen = require("../../lifecycle/reopen.cjs");
var import_store = require("../../lifecycle/snapshots/store.cjs");
var import_unsaved_words = require("../../lifecycle/unsaved-words.cjs");
var import_paths = require("../../system/paths.cjs");
var import_wording = require("../../system/wording.cjs");
var import_opening = require("../opening.cjs");
var import_present = require("../present.cjs");
async function list(call) {
  const project = await call.project();
  const [name] = call.args;
  const snapshots = (0, import_store.listSnapshots)(project, call.terminal.warn).filter(({ branch }) => name === void 0 || branch === name).map(({ id, branch, path, tip, time, state, holds, bytes }) => ({
    ...{ id, branch, path, commit: tip ?? null, state, holds, bytes },
    removed: new Date(time).toISOString(),
    expires: new Date((0, import_store.expiryOf)(project, time)).toISOString()
  }));
  await call.report(snapshots, () => {
    if (snapshots.length === 0) return "No snapshots.";
    const rows = snapshots.map(({ id, branch, removed, expires, bytes, holds, state }) => [
      ...[branch, (0, import_wording.localTime)(removed).slice(0, -3), (0, import_wording.localTime)(expires).slice(0, 10), id],
      ...[bytes > 0 ? (0, import_unsaved_words.sizeLabel)(bytes) : "", state === "removed" ? "" : state, holds]
    ]);
    return (0, import_present.table)(
      call.terminal,
      ["WORKSPACE", "REMOVED", "EXPIRES", "ID", "FILES", "UNFINISHED", "WORK"],
      rows
    );
  });
}
async function run(call) {
  if (call.flag("list")) return list(call);
  const options = (0, import_opening.openOptions)(call);
  const opened = await (0, import_reopen.undoRemoval)(await call.project(), call.args[0], options, call.terminal);
  const { branch, path } = opened.workspace;
  await (0, import_opening.finishOpening)(call, opened, `Restored ${branch} at ${(0, import_paths.shortPath)(path)}.`);
}
module.exports = {
  run: run
};

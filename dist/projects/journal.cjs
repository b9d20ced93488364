"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_destination = require("../lifecycle/destination.cjs");
var import_files = require("../system/files.cjs");
const COUNTER = "made-";
function write(path, contents, mode) {
  (0, import_files.makeDir)((0, import_node_path.dirname)(path));
  (0, import_destination.writeByDraft)(path, (draft) => {
    (0, import_node_fs.writeFileSync)(draft, contents, { encoding: "latin1", mode });
    (0, import_node_fs.chmodSync)(draft, mode);
  });
}
function apply(change, mayBeMade) {
  if ("make" in change) (0, import_files.makeDir)(change.make);
  else if ("write" in change) write(change.write, change.contents, change.mode);
  else if (!mayBeMade || !(0, import_files.statIfPresent)(change.to)) (0, import_node_fs.renameSync)(change.move, change.to);
}
function revert(change) {
  if ("make" in change) (0, import_node_fs.rmdirSync)(change.make);
  else if ("move" in change) (0, import_node_fs.renameSync)(change.to, change.move);
  else if (change.before === void 0) (0, import_node_fs.unlinkSync)(change.write);
  else write(change.write, change.before, change.mode);
}
function startJournal(folder) {
  (0, import_files.replaceFile)((0, import_node_path.join)(folder, `${COUNTER}0`), "");
}
function changesMade(folder) {
  const counter = (0, import_files.listIfPresent)(folder).find((name) => /^made-\d+$/.test(name));
  return counter === void 0 ? void 0 : Number(counter.slice(COUNTER.length));
}
function applyChanges(folder, changes) {
  const first = changesMade(folder) ?? 0;
  let [made, counted] = [first, first];
  const count = () => {
    (0, import_node_fs.renameSync)((0, import_node_path.join)(folder, COUNTER + counted), (0, import_node_path.join)(folder, COUNTER + made));
    counted = made;
  };
  try {
    for (const change of changes.slice(first)) {
      apply(change, made === first);
      made++;
      count();
    }
  } catch (error) {
    for (const change of changes.slice(0, made).reverse()) {
      made--;
      count();
      revert(change);
    }
    throw error;
  }
}
module.exports = {
  applyChanges: applyChanges,
  changesMade: changesMade,
  startJournal: startJournal
};

"use strict";
var import_node_path = require("node:path");
var import_dispatch = require("../../review/dispatch.cjs");
var import_format = require("../../review/format.cjs");
var import_notes = require("../../review/notes.cjs");
var import_decode = require("../../system/decode.cjs");
var import_files = require("../../system/files.cjs");
var import_paths = require("../../system/paths.cjs");
var import_repository = require("../../system/repository.cjs");
var import_wording = require("../../system/wording.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
const counted = (notes) => (0, import_wording.plural)((0, import_format.parseNotes)(notes).length || 1, "note");
async function locate(call, name) {
  const named = call.option("workspace");
  if (named === void 0) {
    const file = (0, import_node_path.resolve)((0, import_files.realPath)((0, import_repository.currentFolder)()), name);
    return {
      file,
      workspace: await (0, import_workspace.workspaceAt)(await call.project(), (0, import_node_path.dirname)(file)) ?? await call.workspace()
    };
  }
  const workspace = await call.workspace(named);
  const here = (0, import_files.realPath)((0, import_repository.currentFolder)());
  return { workspace, file: (0, import_node_path.resolve)((0, import_paths.isInside)(workspace.path, here) ? here : workspace.path, name) };
}
async function add(call) {
  const [where = "", ...words] = call.args;
  const place = (0, import_format.parsePlace)(where);
  if (!place) throw call.usage(`"${where}" names no line. Write it as src/app.ts:12, or src/app.ts:12-15.`);
  const { workspace, file } = await locate(call, place.file);
  const text = words.join(" ") === "-" ? (0, import_decode.readGiven)("-") : words.join(" ");
  const notes = await (0, import_notes.addNote)(workspace, { ...place, file, text, quote: call.option("quote") });
  call.terminal.done(`${workspace.branch} has ${counted(notes)} to dispatch.`);
}
async function path(call) {
  const file = await (0, import_notes.prepareNotes)(await call.workspace(call.args[0]));
  await call.report({ path: file }, () => file);
}
async function view(call) {
  const workspace = await call.workspace(call.args[0]);
  const notes = (0, import_notes.readNotes)(workspace);
  await call.report((0, import_format.parseNotes)(notes), () => notes.trim());
  if (notes.trim() === "") call.terminal.done(`${workspace.branch} has no review notes.`);
}
async function dispatch(call) {
  const workspace = await call.workspace(call.args[0]);
  const mail = await (0, import_dispatch.dispatchNotes)(workspace, call.option("to"));
  if (call.flag("json")) call.terminal.json(mail ?? null);
  const waits = mail?.why ? ` The mail is queued: ${mail.why}.` : "";
  call.terminal.done(
    mail ? `Mailed ${counted(mail.text)} to ${mail.to}.${waits}` : `${workspace.branch} has no review notes.`
  );
}
async function clear(call) {
  const workspace = await call.workspace(call.args[0]);
  const cleared = await (0, import_notes.clearNotes)(workspace);
  call.terminal.done(
    cleared ? `Cleared ${counted(cleared.notes)}. A copy is in ${(0, import_paths.shortPath)(cleared.copy)}` : `${workspace.branch} has no review notes.`
  );
}
module.exports = {
  add: add,
  clear: clear,
  dispatch: dispatch,
  path: path,
  view: view
};

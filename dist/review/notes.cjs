"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_destination = require("../lifecycle/destination.cjs");
var import_exclude = require("../lifecycle/exclude.cjs");
var import_decode = require("../system/decode.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_lock = require("../system/lock.cjs");
var import_paths = require("../system/paths.cjs");
var import_wording = require("../system/wording.cjs");
var import_format = require("./format.cjs");
const NOTES_FILE = ".agents/plans/review-notes.md";
const MAX_NOTES_BYTES = import_decode.MAX_TEXT_BYTES - 1024;
function notesPath({ path }) {
  return (0, import_node_path.join)(path, NOTES_FILE);
}
function readNotes(workspace) {
  const path = notesPath(workspace);
  if ((0, import_files.statIfPresent)(path) && !(0, import_paths.isInside)(workspace.path, (0, import_files.realPath)(path)))
    throw new import_errors.HerdError("refused", `${path} leads outside the worktree, and was not read.
Remove the link.`);
  return (0, import_decode.readText)(path) ?? "";
}
function hasNotes(workspace) {
  return ((0, import_files.statIfPresent)(notesPath(workspace))?.size ?? 0) > 1;
}
async function prepareNotes(workspace) {
  await (0, import_exclude.hideFromGit)(workspace.project, workspace.path, NOTES_FILE);
  return (0, import_destination.destinationIn)(workspace.path, NOTES_FILE);
}
function withNotesLock(workspace, work) {
  return (0, import_lock.withLock)((0, import_node_path.join)(workspace.folder, "review.lock"), work);
}
function sourceText(bytes, file) {
  try {
    return (0, import_decode.decodeText)(bytes, file);
  } catch {
    return bytes.includes(0) ? "" : bytes.toString("latin1").replaceAll("\r\n", "\n");
  }
}
function linesAt({ file, line, lastLine = line }) {
  if (!(0, import_files.ifPresent)(() => (0, import_node_fs.statSync)(file))?.isFile())
    throw new import_errors.HerdError("usage", `There is no file ${file}.
Give its path from the folder that you are in.`);
  const lines = sourceText((0, import_node_fs.readFileSync)(file), file).replace(/\n$/, "").split("\n");
  if (lastLine > lines.length)
    throw new import_errors.HerdError(
      "usage",
      `${file} has ${(0, import_wording.plural)(lines.length, "line")}, so there is no line ${lastLine}.`
    );
  return lines.slice(line - 1, lastLine).join("\n");
}
function addNote(workspace, note) {
  if (note.text.trim() === "") throw new import_errors.HerdError("usage", "The note is empty.\nSay what should change.");
  const entry = (0, import_format.formatNote)({ ...note, quote: note.quote ?? linesAt(note) }, /* @__PURE__ */ new Date());
  return withNotesLock(workspace, async () => {
    const path = await prepareNotes(workspace);
    const before = readNotes(workspace).trimEnd();
    const notes = before ? `${before}

${entry}` : entry;
    if (Buffer.byteLength(notes) > MAX_NOTES_BYTES)
      throw new import_errors.HerdError(
        "usage",
        'The notes would pass their limit of 1 MiB.\nSend the others first, with "herd review dispatch".'
      );
    (0, import_files.replaceFile)(path, notes);
    return notes;
  });
}
function removeNotes(workspace, notes) {
  const now = readNotes(workspace);
  if (!now.startsWith(notes)) return;
  const rest = now.slice(notes.length).trimStart();
  if (rest) (0, import_files.replaceFile)(notesPath(workspace), rest);
  else (0, import_files.removeIfPresent)(notesPath(workspace));
}
function clearNotes(workspace) {
  return withNotesLock(workspace, async () => {
    const notes = readNotes(workspace);
    if (notes.trim() === "") return void 0;
    const copy = (0, import_node_path.join)(workspace.folder, "cleared-review-notes.md");
    (0, import_files.replaceFile)(copy, notes);
    removeNotes(workspace, notes);
    return { notes, copy };
  });
}
module.exports = {
  addNote: addNote,
  clearNotes: clearNotes,
  hasNotes: hasNotes,
  prepareNotes: prepareNotes,
  readNotes: readNotes,
  removeNotes: removeNotes,
  withNotesLock: withNotesLock
};

"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_random = require("../system/random.cjs");
var import_pane_folder = require("./pane-folder.cjs");
function currentMark(folder) {
  return (0, import_pane_folder.readField)(folder, import_pane_folder.FILES.conversation, "mark");
}
function newMark(folder, records) {
  const mark = `(Conversation herd-${(0, import_random.randomWord)(10)})`;
  (0, import_pane_folder.writeFile)(folder, import_pane_folder.FILES.conversation, JSON.stringify({ mark, records }));
  return mark;
}
function recordsUnder(folder) {
  return ((0, import_files.ifPresent)(() => (0, import_node_fs.readdirSync)(folder, { withFileTypes: true })) ?? []).flatMap((entry) => {
    const path = (0, import_node_path.join)(folder, entry.name);
    return entry.isDirectory() ? recordsUnder(path) : path.endsWith(".jsonl") ? [path] : [];
  });
}
function markedRecord(folder, isOwn) {
  const [mark, records] = [currentMark(folder), (0, import_pane_folder.readField)(folder, import_pane_folder.FILES.conversation, "records")];
  if (!mark || !records) return [];
  const since = (0, import_files.statIfPresent)((0, import_node_path.join)(folder, import_pane_folder.FILES.conversation))?.mtimeMs ?? 0;
  const newestFirst = recordsUnder(records).map((path) => ({ path, time: (0, import_files.statIfPresent)(path)?.mtimeMs ?? 0 })).filter(({ time }) => time >= since).sort((a, b) => b.time - a.time);
  for (const { path } of newestFirst) {
    const lines = (0, import_files.readIfPresent)(path)?.split("\n") ?? [];
    if (lines.some((line) => line.includes(mark) && isOwn(line, lines[0] ?? ""))) return lines;
  }
  return [];
}
module.exports = {
  currentMark: currentMark,
  markedRecord: markedRecord,
  newMark: newMark
};

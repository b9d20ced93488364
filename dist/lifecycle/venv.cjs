"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_bytes = require("../system/bytes.cjs");
var import_files = require("../system/files.cjs");
var import_shell = require("../system/shell.cjs");
const LARGEST_SCRIPT = 1024 * 1024;
const LONGEST_SHEBANG = 127;
function replacePaths(text, moves, place = (to, _before) => to) {
  const targets = new Map(moves.map(([from, to]) => [(0, import_bytes.asBytes)(from), (0, import_bytes.asBytes)(to)]));
  const sources = [...targets.keys()].sort((a, b) => b.length - a.length).map((from) => from.replace(/\W/g, "\\$&"));
  const pattern = new RegExp(`(?<![\\w.-])(?:${sources.join("|")})(?=[/"'\\s)]|$)`, "g");
  return text.replace(
    pattern,
    (from, at) => place(targets.get(from) ?? from, text.slice(text.lastIndexOf("\n", at) + 1, at))
  );
}
function quotedAfter(path, before) {
  const open = /["']/.exec(before.replace(/'[^']*'|"[^"]*"|(["'].*)/g, "$1"))?.[0];
  if (open === "'") return path.replaceAll("'", `'"'"'`);
  return open ? path.replace(/["$`\\]/g, "\\$&") : (0, import_shell.quote)(path);
}
function relocateScript(text, moves) {
  const first = /^#!(.*)\n/.exec(text)?.[1] ?? "";
  const moved = replacePaths(first, moves);
  if (moved === first) return replacePaths(text, moves, quotedAfter);
  const body = text.slice(first.length + 3);
  const [, python = moved, flags = ""] = /^(.*\/bin\/\S+)(.*)$/.exec(moved) ?? [];
  if (!/[ \t]/.test(python) && moved.length + 2 <= LONGEST_SHEBANG) return `#!${moved}
${body}`;
  return `#!/bin/sh
'''exec' ${(0, import_shell.quote)(python)}${flags} "$0" "$@"
' '''
${body}`;
}
function edit(file, change) {
  const stats = (0, import_files.statIfPresent)(file);
  if (!stats?.isFile() || stats.size > LARGEST_SCRIPT) return;
  const text = (0, import_node_fs.readFileSync)(file, "latin1");
  const changed = text.includes("\0") ? text : change(text);
  if (changed !== text) (0, import_files.replaceFile)(file, (0, import_bytes.bytesOf)(changed), stats.mode & 511);
}
function declaredPath(venv) {
  const activate = (0, import_files.readIfPresent)((0, import_node_path.join)(venv, "bin", "activate")) ?? "";
  return /^\s*(?:export )?VIRTUAL_ENV=(["']?)(\/.*)\1$/m.exec(activate)?.[2];
}
function editableFiles(venv) {
  return (0, import_files.listIfPresent)((0, import_node_path.join)(venv, "lib")).flatMap((python) => {
    const packages = (0, import_node_path.join)(venv, "lib", python, "site-packages");
    return (0, import_files.listIfPresent)(packages).flatMap((name) => {
      if (name.endsWith(".dist-info")) return [(0, import_node_path.join)(packages, name, "direct_url.json")];
      return /\.(pth|egg-link)$|^_+editable.*\.py$/.test(name) ? [(0, import_node_path.join)(packages, name)] : [];
    });
  });
}
function relocateVenv(venv, own, project) {
  if (!(0, import_files.statIfPresent)((0, import_node_path.join)(venv, "pyvenv.cfg"))) return;
  const spellings = [own[0], quotedAfter(own[0], "'"), declaredPath(venv) ?? own[0]];
  const moves = spellings.map((from) => [from, own[1]]);
  for (const name of (0, import_files.listIfPresent)((0, import_node_path.join)(venv, "bin")))
    edit((0, import_node_path.join)(venv, "bin", name), (text) => relocateScript(text, moves));
  edit((0, import_node_path.join)(venv, "pyvenv.cfg"), (text) => replacePaths(text, moves));
  for (const file of editableFiles(venv)) edit(file, (text) => replacePaths(text, [...moves, project]));
}
module.exports = {
  relocateScript: relocateScript,
  relocateVenv: relocateVenv
};

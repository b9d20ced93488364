"use strict";
var import_node_path = require("node:path");
var import_decode = require("../system/decode.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
const ESCAPES = { n: "\n", r: "\r", t: "	", '"': '"', "\\": "\\", $: "$" };
function parseEnvFile(text, name) {
  const entry = /[ \t]*(?:(?:export[ \t]+)?([A-Za-z_]\w*)[ \t]*=(?:[ \t]*'([^']*)'[ \t]*|[ \t]*"((?:\\[\s\S]|[^"\\])*)"[ \t]*|(?![ \t]*['"])([^\n]*)))?(?:#[^\n]*)?(?:\n|$)/y;
  const values = /* @__PURE__ */ new Map();
  while (entry.lastIndex < text.length) {
    const at = entry.lastIndex;
    const found = entry.exec(text);
    if (!found) {
      throw new import_errors.HerdError(
        "usage",
        `${name}:${text.slice(0, at).split("\n").length}: this is not NAME=value, or a quote is never closed.
Correct the line.`
      );
    }
    const [, key, single, double, bare = ""] = found;
    const unescaped = double?.replace(/\\(.)/g, (whole, letter) => ESCAPES[letter] ?? whole);
    if (key) values.set(key, single ?? unescaped ?? bare.replace(/[ \t]#[^\n]*/, "").trim());
  }
  return Object.fromEntries(values);
}
function readEnvFile({ project, path }, file) {
  const roots = [path, project.root].map(import_files.realPath);
  const places = roots.map((root) => (0, import_node_path.resolve)(root, file));
  const found = places.find((place) => (0, import_files.statIfPresent)(place));
  const real = (0, import_files.realPath)(found ?? (0, import_node_path.resolve)((0, import_files.realPath)(path), file));
  const inStore = (0, import_paths.isInside)(project.store, real);
  if (file.startsWith("~") || inStore || !roots.some((root) => (0, import_paths.isInside)(root, real))) {
    throw new import_errors.HerdError(
      "usage",
      `container.env_file must lie inside the repository, and "${file}" leads ${inStore ? "into herd's own files" : "out of it"}.
Copy the file in, as "files" can for each workspace.`
    );
  }
  const text = (0, import_decode.readText)(real);
  if (text !== void 0) return parseEnvFile(text, (0, import_paths.shortPath)(real));
  throw new import_errors.HerdError(
    "usage",
    `container.env_file names "${file}", which is neither in the worktree nor in the main checkout.
Write it, or take the key out.`
  );
}
module.exports = {
  parseEnvFile: parseEnvFile,
  readEnvFile: readEnvFile
};

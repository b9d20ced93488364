"use strict";
var import_node_fs = require("node:fs");
var import_errors = require("./errors.cjs");
var import_files = require("./files.cjs");
const MAX_TEXT_BYTES = 1024 * 1024;
function encodingOf(bytes) {
  const [first, second] = bytes;
  if (first === 255 && second === 254 || first && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second) return "utf-16be";
  return "utf-8";
}
function strictly(bytes, name) {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [readable = ""] = new TextDecoder(encoding).decode(bytes).split("\uFFFD");
    throw new import_errors.HerdError(
      "usage",
      `${name}:${readable.split("\n").length}: this is not valid ${encoding.toUpperCase()}; it may be Latin-1 or another code page.
Save it as UTF-8.`
    );
  }
}
function decodeText(bytes, name) {
  const text = strictly(bytes, name);
  if (text.includes("\0")) throw new import_errors.HerdError("usage", `${name} is not a text file.
Save it as UTF-8.`);
  return text.replace(/^\ufeff+/, "").replace(/\r+\n?/g, "\n");
}
const tooLarge = (name) => new import_errors.HerdError("usage", `${name} is larger than the limit of 1 MiB.
Make it shorter.`);
function readText(path) {
  const stats = (0, import_files.ifPresent)(() => (0, import_node_fs.statSync)(path, { throwIfNoEntry: false }));
  if (!stats) return void 0;
  if (!stats.isFile())
    throw new import_errors.HerdError(
      "usage",
      `${path} is ${stats.isDirectory() ? "a folder" : "not a plain file"}, and a file is needed.`
    );
  if (stats.size > MAX_TEXT_BYTES) throw tooLarge(path);
  return decodeText((0, import_node_fs.readFileSync)(path), path);
}
function readGiven(path) {
  const name = path === "-" ? "stdin" : path;
  const descriptor = path === "-" ? 0 : (0, import_node_fs.openSync)(path, "r");
  const bytes = Buffer.alloc(MAX_TEXT_BYTES + 1);
  let size = 0;
  for (let got = 1; got > 0 && size < bytes.length; size += got)
    got = (0, import_node_fs.readSync)(descriptor, bytes, size, bytes.length - size, null);
  if (descriptor !== 0) (0, import_node_fs.closeSync)(descriptor);
  if (size > MAX_TEXT_BYTES) throw tooLarge(name);
  return decodeText(bytes.subarray(0, size), name);
}
module.exports = {
  MAX_TEXT_BYTES: MAX_TEXT_BYTES,
  decodeText: decodeText,
  readGiven: readGiven,
  readText: readText
};

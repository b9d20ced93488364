"use strict";
var import_files = require("./files.cjs");
var import_process = require("./process.cjs");
var import_shell = require("./shell.cjs");
const DUMP = `command -p awk 'BEGIN { for (n in ENVIRON) { v = n == "PATH" ? ARGV[1] : ENVIRON[n]; gsub(/%/, "%25", v); gsub(/\\n/, "%0A", v); print n "=" v } }' "\${PATH-}"`;
const SOURCE = `command -v source >/dev/null || alias source=.`;
function parse(dump) {
  const entries = [...dump.matchAll(/^(\w+)=([^\n]*)/gm)];
  return new Map(
    entries.map(([, name = "", value = ""]) => [name, value.replace(/%25|%0A/g, decodeURIComponent)])
  );
}
async function runExporting(code, scratch, options) {
  (0, import_files.replaceFile)(scratch, "");
  try {
    const dump = `{ ${DUMP}; echo; } >>${(0, import_shell.quote)(scratch)}`;
    const script = `${SOURCE}; ${dump}; trap ${(0, import_shell.quote)(dump)} EXIT; eval "$1"; set -- "$?"; ${dump}; exit "$1"`;
    const result = await (0, import_process.run)("/bin/sh", ["-c", script, "sh", code], options);
    const dumps = ((0, import_files.readIfPresent)(scratch) ?? "").trimEnd().split("\n\n").map(parse);
    const changed = [...dumps.at(-1) ?? []].filter(([name, value]) => dumps[0]?.get(name) !== value);
    return { ...result, exported: Object.fromEntries(changed) };
  } finally {
    (0, import_files.removeIfPresent)(scratch);
  }
}
module.exports = {
  runExporting: runExporting
};

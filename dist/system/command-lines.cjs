"use strict";
var import_proc = require("./proc.cjs");
var import_process = require("./process.cjs");
async function processesWith(word) {
  if (import_proc.HAS_PROC) return (0, import_proc.procPids)().filter((pid) => (0, import_proc.procList)(pid, "cmdline").includes(word));
  const { stdout } = await (0, import_process.run)("ps", ["-A", "-ww", "-o", "pid=", "-o", "args="]);
  return stdout.split("\n").filter((line) => line.split(" ").includes(word)).map((line) => Number.parseInt(line, 10));
}
module.exports = {
  processesWith: processesWith
};

"use strict";
var import_node_fs = require("node:fs");
var import_process = require("./process.cjs");
function commandLine(pid) {
  try {
    return (0, import_node_fs.readFileSync)(`/proc/${pid}/cmdline`, "latin1");
  } catch {
    return "";
  }
}
async function processesWith(word) {
  if (process.platform === "linux")
    return (0, import_node_fs.readdirSync)("/proc").filter((pid) => Number(pid) > 0 && commandLine(pid).split("\0").includes(word)).map(Number);
  const { stdout } = await (0, import_process.run)("ps", ["-A", "-ww", "-o", "pid=", "-o", "args="]);
  return stdout.split("\n").filter((line) => line.split(" ").includes(word)).map((line) => Number.parseInt(line, 10));
}
module.exports = {
  processesWith: processesWith
};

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
async function isOnCommandLine(text) {
  if (process.platform !== "linux")
    return (await (0, import_process.run)("ps", ["-A", "-ww", "-o", "args="])).stdout.includes(text);
  return (0, import_node_fs.readdirSync)("/proc").some((pid) => Number(pid) > 0 && commandLine(pid).includes(text));
}
module.exports = {
  isOnCommandLine: isOnCommandLine
};

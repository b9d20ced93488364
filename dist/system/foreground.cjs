"use strict";
var import_node_fs = require("node:fs");
var import_process = require("./process.cjs");
var import_process_tree = require("./process-tree.cjs");
function fromProc(pid) {
  try {
    const stat = (0, import_node_fs.readFileSync)(`/proc/${pid}/stat`, "latin1");
    const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return group === foreground ? [(0, import_node_fs.readFileSync)(`/proc/${pid}/cmdline`, "utf8").split("\0").filter(Boolean)] : [];
  } catch {
    return [];
  }
}
async function foregroundCommands(root) {
  const pids = (0, import_process_tree.withDescendants)([root], await (0, import_process_tree.listProcesses)());
  if (process.platform === "linux") return pids.flatMap(fromProc);
  const { stdout } = await (0, import_process.run)("ps", ["-ww", "-o", "stat=", "-o", "args=", "-p", pids.join(",")]);
  return [...stdout.matchAll(/^ *\S*\+\S* +(.*)$/gm)].map(([, args = ""]) => args.split(" "));
}
module.exports = {
  foregroundCommands: foregroundCommands
};

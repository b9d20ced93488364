"use strict";
var import_node_fs = require("node:fs");
var import_process = require("./process.cjs");
var import_process_tree = require("./process-tree.cjs");
function fromProc(pid) {
  try {
    const stat = (0, import_node_fs.readFileSync)(`/proc/${pid}/stat`, "latin1");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const args = (0, import_node_fs.readFileSync)(`/proc/${pid}/cmdline`, "utf8").split("\0").filter(Boolean);
    return [{ pid, group: Number(fields[2]), foregroundGroup: Number(fields[5]), args }];
  } catch {
    return [];
  }
}
async function fromPs(pids) {
  const columns = ["pid=", "pgid=", "tpgid=", "args="].flatMap((column) => ["-o", column]);
  const { stdout } = await (0, import_process.run)("ps", ["-ww", ...columns, "-p", pids.join(",")]);
  return [...stdout.matchAll(/^ *(\d+) +(\d+) +(-?\d+) +(.*)$/gm)].map(
    ([, pid, group, foreground, args = ""]) => ({
      pid: Number(pid),
      group: Number(group),
      foregroundGroup: Number(foreground),
      args: args.split(" ")
    })
  );
}
async function terminalProcesses(root) {
  const pids = (0, import_process_tree.withDescendants)([root], await (0, import_process_tree.listProcesses)());
  const rows = process.platform === "linux" ? pids.flatMap(fromProc) : await fromPs(pids);
  const inFront = rows.find(({ pid }) => pid === root)?.foregroundGroup;
  return rows.filter(({ foregroundGroup }) => foregroundGroup === inFront).map(({ pid, group, args }) => ({ args, leads: pid === group, foreground: group === inFront }));
}
module.exports = {
  terminalProcesses: terminalProcesses
};

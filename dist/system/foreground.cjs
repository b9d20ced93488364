"use strict";
var import_proc = require("./proc.cjs");
var import_process = require("./process.cjs");
var import_process_tree = require("./process-tree.cjs");
function fromProc(pid) {
  const stat = (0, import_proc.procStat)(pid);
  return stat ? [{ pid, ...stat, args: (0, import_proc.procList)(pid, "cmdline") }] : [];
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
  const rows = import_proc.HAS_PROC ? pids.flatMap(fromProc) : await fromPs(pids);
  const inFront = rows.find(({ pid }) => pid === root)?.foregroundGroup;
  return rows.filter(({ foregroundGroup }) => foregroundGroup === inFront).map(({ pid, group, args }) => ({ args, leads: pid === group, foreground: group === inFront }));
}
module.exports = {
  terminalProcesses: terminalProcesses
};

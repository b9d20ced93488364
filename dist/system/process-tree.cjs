"use strict";
var import_node_tty = require("node:tty");
var import_concurrency = require("./concurrency.cjs");
var import_holder = require("./holder.cjs");
var import_paths = require("./paths.cjs");
var import_proc = require("./proc.cjs");
var import_process = require("./process.cjs");
const GRACE_MS = 3e3;
async function listProcesses() {
  if (import_proc.HAS_PROC) return (0, import_proc.procPids)().map((pid) => ({ pid, parent: (0, import_proc.procStat)(pid)?.parent ?? 0 }));
  const { stdout } = await (0, import_process.run)("ps", ["-A", "-o", "pid=", "-o", "ppid="]);
  return [...stdout.matchAll(/(\d+) +(\d+)/g)].map(([, pid, parent]) => ({
    pid: Number(pid),
    parent: Number(parent)
  }));
}
function withDescendants(roots, processes) {
  const children = /* @__PURE__ */ new Map();
  for (const { pid, parent } of processes) children.set(parent, [...children.get(parent) ?? [], pid]);
  const found = new Set(roots);
  for (const pid of found) for (const child of children.get(pid) ?? []) found.add(child);
  return [...found];
}
function signal(pids, name) {
  for (const pid of pids) {
    try {
      process.kill(pid, name);
    } catch {
    }
  }
}
function isStray(pid, { folder, variable }) {
  const cwd = (0, import_proc.procLink)(pid, "cwd");
  return cwd !== "" && (0, import_paths.isInside)(folder, cwd) && (0, import_proc.procList)(pid, "environ").includes(variable);
}
async function processTrees(roots, strays) {
  const processes = await listProcesses();
  const found = strays ? processes.map(({ pid }) => pid).filter((pid) => isStray(pid, strays)) : [];
  const spared = new Set(withDescendants([process.pid], processes));
  const tops = [...roots, ...found].filter((pid) => pid > 1);
  return withDescendants(tops, processes).filter((pid) => !spared.has(pid));
}
async function isWaitedOnBy(pid) {
  if (pid === process.pid || !withDescendants([pid], await listProcesses()).includes(process.pid))
    return false;
  const { stdout } = await (0, import_process.run)("ps", ["-o", "pgid=", "-p", `${pid},${process.pid}`]);
  const [first, second] = stdout.trim().split(/\s+/);
  return first === second;
}
async function stopProcesses(doomed) {
  signal(doomed, "SIGTERM");
  signal(doomed, "SIGHUP");
  signal(doomed, "SIGCONT");
  if (await (0, import_concurrency.pollFor)(() => !doomed.some(import_holder.isRunning), GRACE_MS, 2)) return;
  signal(doomed.filter(import_holder.isRunning), "SIGKILL");
  await (0, import_concurrency.pollFor)(() => !doomed.some(import_holder.isRunning), GRACE_MS, 2);
}
function outliveTerminal() {
  for (const name of (0, import_node_tty.isatty)(2) ? ["SIGHUP", "SIGTERM"] : ["SIGHUP"]) {
    if (process.listenerCount(name) === 0) process.on(name, () => {
    });
  }
}
module.exports = {
  isWaitedOnBy: isWaitedOnBy,
  listProcesses: listProcesses,
  outliveTerminal: outliveTerminal,
  processTrees: processTrees,
  stopProcesses: stopProcesses,
  withDescendants: withDescendants
};

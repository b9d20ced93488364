"use strict";
var import_node_os = require("node:os");
var import_errors = require("./errors.cjs");
var import_proc = require("./proc.cjs");
const UNSEEN_LIFE_MS = 6e4;
const startOf = (pid) => (0, import_proc.procStat)(pid)?.started ?? "";
const namespace = () => (0, import_proc.procLink)("self", "ns/pid").replace(/\D/g, "");
let self;
function holderFor(pid = process.pid) {
  if (pid !== process.pid) return `${pid}:${startOf(pid)}:${namespace()}:${Date.now()}`;
  self ??= `${pid}:${startOf("self")}:${namespace()}`;
  return `${self}:${Date.now()}`;
}
function pidOf(holder) {
  return Number.parseInt(holder, 10);
}
function isRunning(pid) {
  if (!(pid > 0)) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    return (0, import_errors.errorCode)(error) === "EPERM";
  }
  const stat = (0, import_proc.procStat)(pid);
  return stat?.state !== "Z" || stat.threads > 1;
}
function isAlive(holder) {
  const [, start = "", space = "", made = "0"] = holder.split(":");
  const age = Date.now() - Number(made);
  if (space !== namespace()) return age < UNSEEN_LIFE_MS;
  if (!isRunning(pidOf(holder))) return false;
  return start ? startOf(pidOf(holder)) === start : age < ((0, import_node_os.uptime)() + 60) * 1e3;
}
module.exports = {
  holderFor: holderFor,
  isAlive: isAlive,
  isRunning: isRunning,
  pidOf: pidOf
};

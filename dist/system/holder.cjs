"use strict";
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_errors = require("./errors.cjs");
const UNSEEN_LIFE_MS = 6e4;
function orEmpty(read) {
  try {
    return read();
  } catch {
    return "";
  }
}
function procFields(pid) {
  const stat = orEmpty(() => (0, import_node_fs.readFileSync)(`/proc/${pid}/stat`, "utf8"));
  return stat.slice(stat.lastIndexOf(")") + 2).split(" ");
}
const startOf = (pid) => procFields(pid)[19] ?? "";
const namespace = () => orEmpty(() => (0, import_node_fs.readlinkSync)("/proc/self/ns/pid")).replace(/\D/g, "");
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
  const fields = procFields(pid);
  return fields[0] !== "Z" || Number(fields[17]) > 1;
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

"use strict";
var import_node_fs = require("node:fs");
const HAS_PROC = process.platform === "linux";
function orEmpty(read) {
  try {
    return read();
  } catch {
    return "";
  }
}
function procPids() {
  return (0, import_node_fs.readdirSync)("/proc").map(Number).filter(Boolean);
}
function procLink(pid, name) {
  return orEmpty(() => (0, import_node_fs.readlinkSync)(`/proc/${pid}/${name}`));
}
function procList(pid, name) {
  return orEmpty(() => (0, import_node_fs.readFileSync)(`/proc/${pid}/${name}`, "utf8")).split("\0").filter(Boolean);
}
function procStat(pid) {
  const stat = orEmpty(() => (0, import_node_fs.readFileSync)(`/proc/${pid}/stat`, "utf8"));
  if (!stat) return void 0;
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return {
    state: fields[0] ?? "",
    parent: Number(fields[1]),
    group: Number(fields[2]),
    foregroundGroup: Number(fields[5]),
    threads: Number(fields[17]),
    started: fields[19] ?? ""
  };
}
module.exports = {
  HAS_PROC: HAS_PROC,
  procLink: procLink,
  procList: procList,
  procPids: procPids,
  procStat: procStat
};

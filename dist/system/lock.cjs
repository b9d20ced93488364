"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_concurrency = require("./concurrency.cjs");
var import_errors = require("./errors.cjs");
var import_files = require("./files.cjs");
var import_holder = require("./holder.cjs");
const holderOf = (path) => (0, import_files.ifPresent)(() => (0, import_node_fs.readlinkSync)(path));
function isLocked(path) {
  const holder = holderOf(path);
  return holder !== void 0 && (0, import_holder.isAlive)(holder);
}
function tryLock(path) {
  try {
    const mine = (0, import_holder.holderFor)();
    (0, import_node_fs.symlinkSync)(mine, path);
    return () => holderOf(path) === mine ? (0, import_files.ifPresent)(() => (0, import_node_fs.unlinkSync)(path)) : void 0;
  } catch (error) {
    if ((0, import_errors.errorCode)(error) === "ENOENT") {
      (0, import_files.makePrivateDir)((0, import_node_path.dirname)(path));
      return tryLock(path);
    }
    if ((0, import_errors.errorCode)(error) !== "EEXIST") throw error;
  }
  const holder = holderOf(path);
  if (holder === void 0) return tryLock(path);
  if ((0, import_holder.isAlive)(holder)) return void 0;
  const release = tryLock(`${path}~`);
  if (!release) return void 0;
  try {
    if (holderOf(path) === holder) (0, import_node_fs.unlinkSync)(path);
  } finally {
    release();
  }
  return tryLock(path);
}
const SUSPECT_MS = 1e3;
async function refuseDeadlock(holder) {
  const { isWaitedOnBy } = await Promise.resolve().then(() => require("./process-tree.cjs"));
  if (!await isWaitedOnBy(holder)) return;
  throw new import_errors.HerdError(
    "usage",
    "This command was started by a hook of another herd command, and each would wait for the other.\nTake it out of the hook."
  );
}
async function withLock(path, work, timeoutMs = 6e4) {
  let waitingOn;
  for (let delay = 2; ; delay = Math.min(delay * 1.5, 50)) {
    const release = tryLock(path);
    if (release) {
      try {
        return await work();
      } finally {
        release();
      }
    }
    const holder = holderOf(path);
    if (!waitingOn || holder !== waitingOn.holder) waitingOn = { holder, since: Date.now() };
    else if (!waitingOn.checked && Date.now() - waitingOn.since > SUSPECT_MS) {
      waitingOn.checked = true;
      await refuseDeadlock((0, import_holder.pidOf)(holder ?? ""));
    } else if (Date.now() - waitingOn.since > timeoutMs) {
      throw new import_errors.HerdError(
        "timeout",
        `Process ${(0, import_holder.pidOf)(holder ?? "")} still holds ${path}.
Let it finish or end it, then run the command again.`
      );
    }
    await (0, import_concurrency.pause)(delay * (0.5 + Math.random()));
  }
}
module.exports = {
  isLocked: isLocked,
  tryLock: tryLock,
  withLock: withLock
};

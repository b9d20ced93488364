"use strict";
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_decode = require("../system/decode.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_holder = require("../system/holder.cjs");
var import_lock = require("../system/lock.cjs");
var import_random = require("../system/random.cjs");
var import_store = require("../system/store.cjs");
var import_project = require("../workspace/project.cjs");
var import_message = require("./message.cjs");
const MAX_QUEUED = 1e3;
const FORMAT = { version: 1, empty: () => ({}) };
const mailFolder = (commonDir) => (0, import_node_path.join)((0, import_project.storeOf)(commonDir), "mail");
const entryOf = ({ id, box }) => ({ id, box: (0, import_message.boxKey)(box) });
const pathOf = (commonDir, shelf, { id, box }) => (0, import_node_path.join)(mailFolder(commonDir), shelf, `${id}+${box}.json`);
const TIME_DIGITS = 9;
const ID_LENGTH = TIME_DIGITS + 4;
function entriesOn(commonDir, shelf) {
  const files = (0, import_files.listIfPresent)((0, import_node_path.join)(mailFolder(commonDir), shelf)).filter((file) => file.endsWith(".json"));
  return files.sort().map((file) => ({ id: file.slice(0, ID_LENGTH), box: file.slice(ID_LENGTH + 1, -5) }));
}
function allEntries(commonDir, past = Number.POSITIVE_INFINITY) {
  const entries = [...entriesOn(commonDir, "queue"), ...entriesOn(commonDir, "done").slice(-past)];
  return [...new Map(entries.map((entry) => [entry.id, entry])).values()].sort(
    (a, b) => a.id < b.id ? -1 : 1
  );
}
function readFrom(commonDir, shelf, entry) {
  return (0, import_store.readStored)(pathOf(commonDir, shelf, entry), FORMAT).message;
}
function readMessage(commonDir, entry) {
  return readFrom(commonDir, "queue", entry) ?? readFrom(commonDir, "done", entry);
}
function idAfter(newest) {
  const time = Math.max(Date.now(), (Number.parseInt(newest?.slice(0, TIME_DIGITS) ?? "", 36) || 0) + 1);
  return time.toString(36).padStart(TIME_DIGITS, "0") + (0, import_random.randomWord)(4);
}
function enqueue(commonDir, fields) {
  if (fields.text.trim() === "")
    throw new import_errors.HerdError("usage", 'The message is empty.\nGive its text, or "-" to read it from stdin.');
  if (Buffer.byteLength(fields.text) > import_decode.MAX_TEXT_BYTES) {
    throw new import_errors.HerdError(
      "usage",
      "The message is larger than the limit of 1 MiB.\nPut it in a file, and send the file's path."
    );
  }
  const queued = entriesOn(commonDir, "queue");
  const key = (0, import_message.boxKey)(fields.box);
  if (queued.filter(({ box }) => box === key).length >= MAX_QUEUED) {
    throw new import_errors.HerdError(
      "refused",
      `${MAX_QUEUED} messages already wait for ${fields.to}, which is the limit.
"herd mail" says why they wait.`
    );
  }
  const message = {
    id: idAfter(queued.at(-1)?.id),
    ...fields,
    status: "queued",
    sentAt: (/* @__PURE__ */ new Date()).toISOString()
  };
  (0, import_store.writeStored)(pathOf(commonDir, "queue", entryOf(message)), FORMAT, { message });
  return message;
}
function queueFirstMail(workspace, role, text) {
  const box = { workspaceId: workspace.id, role };
  enqueue(workspace.project.commonDir, { from: import_message.USER, to: `${workspace.branch}:${role}`, text, box });
}
function updateMessage(commonDir, entry, change) {
  return (0, import_lock.withLock)((0, import_node_path.join)(mailFolder(commonDir), "lock"), () => {
    const queued = readFrom(commonDir, "queue", entry);
    const before = queued ?? readFrom(commonDir, "done", entry);
    const changes = before && change(before);
    if (!changes) return void 0;
    const message = { ...before, ...changes };
    const path = pathOf(commonDir, queued ? "queue" : "done", entry);
    (0, import_store.writeStored)(path, FORMAT, { message });
    if (queued && message.status !== "queued") {
      (0, import_files.makePrivateDir)((0, import_node_path.join)(mailFolder(commonDir), "done"));
      (0, import_node_fs.renameSync)(path, pathOf(commonDir, "done", entry));
    }
    return message;
  });
}
function isBeingTyped({ attempt }) {
  return !!attempt && (0, import_holder.isRunning)(attempt.pid) && Date.now() - attempt.at < (0, import_node_os.uptime)() * 1e3;
}
function delivered() {
  return { status: "delivered", deliveredAt: (/* @__PURE__ */ new Date()).toISOString() };
}
function trimMail(commonDir, keep) {
  for (const entry of entriesOn(commonDir, "done").slice(0, -keep))
    (0, import_files.removeIfPresent)(pathOf(commonDir, "done", entry));
}
module.exports = {
  allEntries: allEntries,
  delivered: delivered,
  enqueue: enqueue,
  entriesOn: entriesOn,
  entryOf: entryOf,
  isBeingTyped: isBeingTyped,
  mailFolder: mailFolder,
  queueFirstMail: queueFirstMail,
  readFrom: readFrom,
  readMessage: readMessage,
  trimMail: trimMail,
  updateMessage: updateMessage
};

"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../../system/files.cjs");
var import_records = require("../../workspace/records.cjs");
const folderOf = ({ worktree }, stage) => (0, import_node_path.join)(worktree, ".swarmforge/handoffs/inbox", stage);
function handoffsIn(folder, role) {
  const names = (0, import_files.listIfPresent)(folder).filter((name) => name.endsWith(".handoff"));
  return names.sort().flatMap((name) => {
    const path = (0, import_node_path.join)(folder, name);
    const [head = "", body = ""] = ((0, import_files.readIfPresent)(path) ?? "").split(/\n\n(.*)/s);
    const headers = Object.fromEntries(
      [...head.matchAll(/^(\w+): (.*)$/gm)].map(([, key, value]) => [key, value])
    );
    return headers.recipient === role ? [{ path, headers, body: body.trimEnd() }] : [];
  });
}
function move(handoff, folder) {
  const path = (0, import_node_path.join)(folder, (0, import_node_path.basename)(handoff.path));
  (0, import_files.makePrivateDir)(folder);
  (0, import_node_fs.renameSync)(handoff.path, path);
  return { ...handoff, path };
}
function payloadOf(from, { type, commit, message }) {
  return type === "git_handoff" ? `merge_and_process ${from} ${commit}` : message ?? `${from} is awake.`;
}
function putHandoff(inbox, from, draft) {
  const { type, priority, task, commit } = draft;
  const now = (/* @__PURE__ */ new Date()).toISOString();
  const id = `${now.replace(/[-:]|\.\d+/g, "")}_${(0, import_records.newId)()}_from_${from}`;
  const headers = {
    id,
    from,
    to: draft.to.join(","),
    recipient: inbox.role,
    priority,
    type,
    task,
    commit,
    created_at: now
  };
  const head = Object.entries(headers).flatMap(([key, value]) => value ? [`${key}: ${value}
`] : []);
  const name = `${priority}_${id}_to_${inbox.role}.handoff`.replaceAll("/", "-");
  (0, import_files.replaceFile)((0, import_node_path.join)(folderOf(inbox, "new"), name), `${head.join("")}
${payloadOf(from, draft)}
`);
}
function workInHand(inbox) {
  const folder = folderOf(inbox, "in_process");
  const batches = (0, import_files.listIfPresent)(folder).filter((name) => name.startsWith("batch_"));
  const all = [
    { items: handoffsIn(folder, inbox.role).slice(0, 1) },
    ...batches.map((name) => ({
      batch: (0, import_node_path.join)(folder, name),
      items: handoffsIn((0, import_node_path.join)(folder, name), inbox.role)
    }))
  ];
  return all.find(({ items }) => items.length > 0);
}
function takeNext(inbox, asBatch) {
  const waiting = handoffsIn(folderOf(inbox, "new"), inbox.role);
  const [first] = waiting;
  if (!first) return void 0;
  if (!asBatch) return { items: [move(first, folderOf(inbox, "in_process"))] };
  const batch = (0, import_node_path.join)(folderOf(inbox, "in_process"), `batch_${(0, import_records.newId)()}`);
  const peers = waiting.filter(({ headers }) => headers.priority === first.headers.priority);
  return { batch, items: peers.map((handoff) => move(handoff, batch)) };
}
function finish(inbox, { items, batch }) {
  const done = items.map((handoff) => move(handoff, folderOf(inbox, "completed")));
  if (batch && (0, import_files.listIfPresent)(batch).length === 0) (0, import_node_fs.rmdirSync)(batch);
  return done;
}
module.exports = {
  finish: finish,
  payloadOf: payloadOf,
  putHandoff: putHandoff,
  takeNext: takeNext,
  workInHand: workInHand
};

"use strict";
var import_message = require("../mail/message.cjs");
var import_panes = require("../mail/panes.cjs");
var import_queue = require("../mail/queue.cjs");
var import_records = require("../workspace/records.cjs");
var import_memory = require("./memory.cjs");
var import_round = require("./round.cjs");
const REST_MS = 700;
const QUIET_REST_MS = 5e3;
function isAtRest({ state, delivery, memory: { reading } }) {
  return state === "idle" && !delivery && reading.shows === "prompt" && !reading.busy && !reading.error && !reading.interrupted && !reading.draft;
}
function restSign(commonDir, pane, task, round) {
  const hasMail = () => (0, import_queue.entriesOn)(commonDir, "queue").some(({ box }) => (0, import_message.ownerOf)(box) === pane.workspaceId);
  const rest = isAtRest(pane) && !hasMail() ? `${pane.since} ${task.sentBack}` : void 0;
  const restFor = (0, import_memory.heldFor)(pane.memory, "task rest", rest, round.now);
  const left = (pane.adapter.blind && !pane.spoke ? QUIET_REST_MS : REST_MS) - restFor;
  if (rest && left > 0) round.hurry(left);
  if (!rest || left > 0) return "busy";
  const { answers, clocks } = pane.memory;
  const workedAt = clocks.get("task work")?.since ?? Date.parse(task.startedAt ?? "");
  if (!answers.has(rest)) answers.set(rest, pane.adapter.error?.((0, import_round.folderOf)(pane), workedAt));
  return answers.get(rest) ? "busy" : { rested: String(round.now - restFor) };
}
function signOf(commonDir, task, round) {
  const { workspaceId = "", agentPid } = task;
  const panes = round.panes.filter((pane2) => pane2.workspaceId === workspaceId && pane2.project === commonDir);
  const pane = (0, import_panes.firstAgent)(panes, workspaceId);
  if (!pane) {
    const record = (0, import_records.readRecords)(commonDir).find(({ id }) => id === workspaceId);
    if (!record?.open || agentPid === void 0) return "busy";
    return panes.length === 0 ? "replaced" : "gone";
  }
  if (pane.state === "exited") return "gone";
  if (pane.state === "working") (0, import_memory.heldFor)(pane.memory, "task work", pane.since, round.now);
  return pane.pid === agentPid ? restSign(commonDir, pane, task, round) : "replaced";
}
module.exports = {
  signOf: signOf
};

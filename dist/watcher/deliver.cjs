"use strict";
var import_node_path = require("node:path");
var import_pane_folder = require("../agents/pane-folder.cjs");
var import_foreground = require("../mail/foreground.cjs");
var import_message = require("../mail/message.cjs");
var import_obstacle = require("../mail/obstacle.cjs");
var import_queue = require("../mail/queue.cjs");
var import_replies = require("../mail/replies.cjs");
var import_typing = require("../mail/typing.cjs");
var import_files = require("../system/files.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_wording = require("../system/wording.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_delivery_step = require("./delivery-step.cjs");
var import_memory = require("./memory.cjs");
var import_outcome = require("./outcome.cjs");
var import_round = require("./round.cjs");
var import_states = require("./states.cjs");
const STEP_LOOK_MS = 50;
const STUCK_MS = 3e3;
const FILE_CLOCK_MS = 10;
const mark = (pane, id, step) => (0, import_panes.setOptions)("-p", pane.id, { "@herd_delivery": `${id}-${step}` });
const update = (pane, message, changes) => (0, import_queue.updateMessage)(pane.project, (0, import_queue.entryOf)(message), () => changes);
async function clearMark(pane) {
  await (0, import_tmux.tryTmux)((0, import_panes.setOptions)("-p", pane.id, { "@herd_delivery": void 0 }));
}
function textFor(pane, message) {
  const introduction = (0, import_pane_folder.readFile)((0, import_round.folderOf)(pane), import_pane_folder.FILES.introduction);
  const text = introduction ? `${(0, import_message.envelope)(message)}

${(0, import_wording.visible)(introduction).trimEnd()}` : (0, import_message.envelope)(message);
  return !pane.adapter.blind && /(\\|\s@\S*|\s[$/][\w:-]*)$/.test(text.slice(-500)) ? `${text} ` : text;
}
function atShell(pane) {
  return (pane.adapter.blind === true || (0, import_foreground.isShellName)(pane.command)) && (0, import_memory.oncePerScreen)(pane, "shell", () => (0, import_foreground.isAtShell)(pane));
}
async function canTakeMail(pane) {
  return (0, import_obstacle.obstacle)(pane, pane.memory.reading) === void 0 && !await atShell(pane);
}
function leftReceipt(pane, { attempt }) {
  if (!attempt?.entered) return false;
  const [, server, from] = /,(\d+),\S* (%\d+)$/m.exec((0, import_pane_folder.readFile)((0, import_round.folderOf)(pane), import_pane_folder.FILES.worked) ?? "") ?? [];
  const time = (0, import_files.statIfPresent)((0, import_node_path.join)((0, import_round.folderOf)(pane), import_pane_folder.FILES.worked))?.mtimeMs ?? 0;
  return server === attempt.entered.server && from === attempt.pane && time >= attempt.entered.at - FILE_CLOCK_MS;
}
async function beginDelivery(pane, message, round) {
  const attempt = { pane: pane.id, pid: pane.pid, at: Date.now() };
  const claim = (stored) => stored.status === "queued" && (stored.attempt?.pid === pane.pid || !(0, import_queue.isBeingTyped)(stored)) ? { attempt } : void 0;
  if (!await (0, import_queue.updateMessage)(pane.project, (0, import_queue.entryOf)(message), claim)) return;
  const name = `herd-${message.id}`;
  const paste = ["paste-buffer", "-p", "-r", "-b", name, "-t", pane.id];
  const pasted = await (0, import_typing.typeInto)(pane, [paste, ...mark(pane, message.id, "pasted")], {
    name,
    text: textFor(pane, message)
  });
  round.hurry(pasted ? STEP_LOOK_MS / 2 : STEP_LOOK_MS * 5);
  if (!pasted) await update(pane, message, { attempt: void 0 });
}
async function recordDelivery(pane, message, more = {}) {
  await update(pane, message, { ...(0, import_queue.delivered)(), ...more });
  (0, import_pane_folder.removeFile)((0, import_round.folderOf)(pane), import_pane_folder.FILES.introduction);
  await (0, import_replies.countDelivery)(pane.project, message);
}
async function finishTurn(pane, message, gone, round) {
  if (message.status === "queued") await recordDelivery(pane, message);
  const { reading, changedAt } = pane.memory;
  const atRest = pane.state === "idle" && reading.shows !== "dialog" && !(reading.shows === "prompt" && reading.busy);
  const drawn = !message.asks || Math.min(round.now - changedAt, (0, import_memory.heldFor)(pane.memory, "rest", `${message.id} ${atRest}`, round.now)) >= 300;
  if (!gone && !(atRest && drawn)) return round.hurry(pane.state === "idle" ? STEP_LOOK_MS * 2 : STUCK_MS);
  if (message.asks && !message.outcome)
    await update(pane, message, { outcome: gone ? { error: "it exited" } : await (0, import_outcome.outcomeOf)(pane, message) });
  await clearMark(pane);
  round.hurry(0);
}
async function continueDelivery(pane, message, step, round) {
  const { memory, adapter } = pane;
  const gone = pane.state === "exited" || pane.kind === "" || message.attempt?.pid !== pane.pid;
  if (step === "taken") return finishTurn(pane, message, gone, round);
  if (message.status !== "queued") return clearMark(pane);
  const stepFor = (0, import_memory.heldFor)(memory, "step", `${message.id} ${step}`, round.now);
  const enteredAt = memory.clocks.get("enter")?.since ?? round.now;
  const move = gone ? adapter.blind ? "unconfirmed" : "retry" : (0, import_delivery_step.nextMove)({
    step,
    text: textFor(pane, message),
    state: pane.state,
    reading: memory.reading,
    lastLine: memory.lastLine,
    blind: adapter.blind === true,
    enterDelay: adapter.enterDelay,
    stepFor,
    stillFor: round.now - memory.changedAt,
    reacted: memory.changedAt > enteredAt
  });
  round.hurry(move !== "wait" ? STEP_LOOK_MS / 2 : stepFor < STUCK_MS ? STEP_LOOK_MS : STUCK_MS);
  if (move === "enter" && !await atShell(pane)) {
    memory.clocks.delete("step");
    const entered = { at: Date.now(), server: round.server.pid };
    await update(pane, message, { attempt: message.attempt && { ...message.attempt, entered } });
    memory.clocks.set("enter", { value: message.id, since: round.now });
    const turn = (0, import_panes.setOptions)("-p", pane.id, { "@herd_noticed": "working" });
    await (0, import_typing.typeInto)(pane, [
      ["send-keys", "-t", pane.id, "Enter"],
      ...mark(pane, message.id, "entered"),
      ...turn
    ]);
  } else if (move === "taken") {
    const seen = { "#{pane_pid}": pane.pid, "#{pane_dead}": 0, "#{@herd_delivery}": `${message.id}-${step}` };
    const working = pane.state === "idle" && !(adapter.blind && pane.spoke) ? (0, import_states.setState)(pane, "working", round.now) : [];
    await (0, import_tmux.tryTmux)([(0, import_tmux.ifStill)(pane.id, seen, [...mark(pane, message.id, "taken"), ...working])]);
  } else if (move === "unconfirmed" || move === "retry") {
    if (move === "retry") await update(pane, message, { attempt: void 0 });
    else await recordDelivery(pane, message, UNCONFIRMED);
    await clearMark(pane);
  }
}
const UNCONFIRMED = {
  unconfirmed: true,
  outcome: { error: "it did not react to the question" }
};
module.exports = {
  UNCONFIRMED: UNCONFIRMED,
  atShell: atShell,
  beginDelivery: beginDelivery,
  canTakeMail: canTakeMail,
  clearMark: clearMark,
  continueDelivery: continueDelivery,
  leftReceipt: leftReceipt,
  recordDelivery: recordDelivery
};

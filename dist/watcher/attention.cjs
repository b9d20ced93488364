"use strict";
var import_address = require("../mail/address.cjs");
var import_notify = require("../mail/notices/notify.cjs");
var import_panes = require("../mail/panes.cjs");
var import_settings = require("../mail/settings.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_panes2 = require("../workspace/panes.cjs");
var import_accept = require("./accept.cjs");
var import_memory = require("./memory.cjs");
const SETTLE_MS = { waiting: 300, idle: 300, exited: 1e3, working: 0, starting: 0 };
const ACCEPT_FAILED_MS = 12e3;
function noticeFor(pane) {
  const { reading } = pane.memory;
  const subject = `${(0, import_accept.recordOf)(pane)?.branch ?? ""}${pane.role === "agent" ? "" : `:${pane.role}`}`;
  if (pane.state === "exited") return { occasion: "exited", subject, text: "has exited" };
  if (pane.state === "waiting") {
    return {
      occasion: "waiting",
      subject,
      text: reading.shows === "dialog" ? `waits: ${reading.dialog.text}` : "waits for you"
    };
  }
  return {
    occasion: "finished",
    subject,
    text: reading.shows === "prompt" && reading.error ? `failed: ${reading.error}` : "has finished"
  };
}
async function attend(project, pane, round) {
  const { state = "starting", memory, noticed, unseen } = pane;
  const set = (options) => {
    round.hurry(150);
    return (0, import_tmux.tryTmux)((0, import_panes2.setOptions)("-p", pane.id, options));
  };
  const current = `${state} ${pane.since}`;
  if (current !== noticed) {
    if (state === "idle" && pane.delivery) return;
    const busy = state === "idle" && memory.reading.shows === "prompt" && memory.reading.busy;
    const settle = state === "waiting" && (0, import_accept.willAccept)(pane) ? ACCEPT_FAILED_MS : SETTLE_MS[state];
    if (busy || (0, import_memory.heldFor)(memory, "notice", current, round.now) < settle) return round.hurry(150);
    const finished = state === "idle" && /^(working|waiting|idle)/.test(noticed);
    const needsPerson = !pane.inView && (finished || state === "waiting" || state === "exited");
    await set({ "@herd_noticed": current, "@herd_unseen": needsPerson ? "due" : void 0 });
    if (needsPerson) round.hurry(0);
  } else if (unseen && pane.inView) await set({ "@herd_unseen": void 0 });
  else if (unseen === "due") {
    if (round.now - pane.notifiedAt < (0, import_settings.settingsOf)(project).notify.interval * 1e3) return;
    await set({ "@herd_unseen": "told", "@herd_notified": String(Date.now()) });
    await (0, import_notify.notifyPerson)(project, noticeFor(pane));
  }
}
async function callAttention(round) {
  for (const project of round.projects) {
    for (const pane of (0, import_address.inProject)(project, round.panes).filter(import_panes.isAgent)) await attend(project, pane, round);
  }
}
module.exports = {
  callAttention: callAttention
};

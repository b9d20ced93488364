"use strict";
var import_address = require("../mail/address.cjs");
var import_list = require("../mail/list.cjs");
var import_message = require("../mail/message.cjs");
var import_panes = require("../mail/panes.cjs");
var import_queue = require("../mail/queue.cjs");
var import_replies = require("../mail/replies.cjs");
var import_settings = require("../mail/settings.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_attempt = require("./attempt.cjs");
var import_deliver = require("./deliver.cjs");
async function nextFor(project, pane, entries) {
  const { commonDir } = project;
  for (const entry of entries) {
    const message = await (0, import_attempt.attempt)("read mail", () => (0, import_queue.readFrom)(commonDir, "queue", entry));
    if (!message) continue;
    if (message.status !== "queued") await (0, import_queue.updateMessage)(commonDir, entry, () => ({}));
    else if (message.attempt && !(0, import_queue.isBeingTyped)(message) && (0, import_deliver.leftReceipt)(pane, message))
      await (0, import_deliver.recordDelivery)(pane, message, { outcome: { error: "it exited" } });
    else if (message.attempt && !(0, import_queue.isBeingTyped)(message) && pane.adapter.blind)
      await (0, import_deliver.recordDelivery)(pane, message, import_deliver.UNCONFIRMED);
    else if (await (0, import_replies.passesLimit)(project, message)) return message;
  }
  return void 0;
}
async function serve(project, pane, queued, round) {
  const { delivery } = pane;
  if (delivery) {
    const boxes2 = [pane.role, ""].map((role) => (0, import_message.boxKey)({ workspaceId: pane.workspaceId, role }));
    const [message2] = boxes2.flatMap((box) => (0, import_queue.readMessage)(project.commonDir, { id: delivery.id, box }) ?? []);
    return message2 ? (0, import_deliver.continueDelivery)(pane, message2, delivery.step, round) : (0, import_deliver.clearMark)(pane);
  }
  if (queued.length === 0 || pane.state !== "idle") return;
  const boxes = (0, import_panes.boxesOf)(pane, round.panes);
  const entries = queued.filter(({ box }) => boxes.includes(box));
  const message = entries.length > 0 && await (0, import_deliver.canTakeMail)(pane) && await nextFor(project, pane, entries);
  if (message) await (0, import_deliver.beginDelivery)(pane, message, round);
}
async function deliverMail(round) {
  let waiting = 0;
  for (const project of round.projects) {
    const queued = (0, import_queue.entriesOn)(project.commonDir, "queue");
    waiting += queued.length;
    const readers = (0, import_address.inProject)(project, round.panes).filter((pane) => (0, import_panes.isAgent)(pane) || pane.delivery);
    await Promise.all(
      readers.map((pane) => (0, import_attempt.attempt)("deliver mail", () => serve(project, pane, queued, round)))
    );
  }
  if (waiting !== Number(round.server.mail))
    await (0, import_tmux.tryTmux)([
      waiting > 0 ? ["set", "-g", "@herd_mail", String(waiting)] : ["set", "-gu", "@herd_mail"]
    ]);
}
async function tidyMail({ projects }) {
  for (const project of projects) {
    await (0, import_list.failOrphans)(project.commonDir);
    (0, import_queue.trimMail)(project.commonDir, (0, import_settings.settingsOf)(project).mail.keep);
  }
}
module.exports = {
  deliverMail: deliverMail,
  tidyMail: tidyMail
};

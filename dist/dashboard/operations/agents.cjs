"use strict";
var import_address = require("../../mail/address.cjs");
var import_ask = require("../../mail/ask.cjs");
var import_auto_accept = require("../../mail/auto-accept.cjs");
var import_dialogs = require("../../mail/dialogs.cjs");
var import_inbox = require("../../mail/inbox.cjs");
var import_send = require("../../mail/send.cjs");
const STATUS_TIMEOUT_S = 120;
async function send(job, { address, text }) {
  const [project, options] = [await job.project(), { from: import_address.PERSON }];
  const sent = address ? [await (0, import_send.sendMail)(project, address, text, options)] : await (0, import_send.sendToAll)(project, text, options);
  return `Queued for ${sent.map(({ to }) => to).join(", ")}.`;
}
async function status({
  project
}) {
  const answers = await (0, import_ask.askAll)(await project(), void 0, { from: import_address.PERSON, timeout: STATUS_TIMEOUT_S });
  return answers.map(({ address, answer: answer2, error }) => ({
    address,
    text: answer2 ?? error?.message ?? "",
    failed: !!error
  }));
}
async function answer(_, { pane, dialog, choice }) {
  await (0, import_dialogs.answerDialog)(pane, dialog, choice);
  return `Answered "${choice.label}".`;
}
async function accept({ workspace }, on) {
  return `Auto-accept is ${on ? "on" : "off"} in ${(await (0, import_auto_accept.setAutoAccept)(await workspace(), on)).branch}.`;
}
async function inbox({ project }) {
  return (0, import_inbox.readInbox)(await project(), { reader: import_address.PERSON });
}
module.exports = {
  accept: accept,
  answer: answer,
  inbox: inbox,
  send: send,
  status: status
};

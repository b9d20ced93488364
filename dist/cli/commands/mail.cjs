"use strict";
var import_inbox = require("../../mail/inbox.cjs");
var import_list = require("../../mail/list.cjs");
var import_wording = require("../../system/wording.cjs");
var import_present = require("../present.cjs");
const RECENT = 20;
const PREVIEW = 40;
const STYLES = { queued: "yellow", delivered: "green", failed: "red" };
function sentAt({ sentAt: sentAt2 }) {
  const time = new Date(sentAt2);
  const day = time.toDateString() === (/* @__PURE__ */ new Date()).toDateString() ? "" : time.toDateString().slice(4, 11);
  return day + time.toTimeString().slice(0, 5);
}
async function mail(call) {
  const { terminal } = call;
  const list = await (0, import_list.listMail)(
    await call.project(),
    call.flag("all") || call.flag("json") ? void 0 : RECENT
  );
  const row = (one) => [
    sentAt(one),
    one.from,
    one.to,
    one.unconfirmed ? terminal.paint("yellow", "unconfirmed") : terminal.paint(STYLES[one.status], one.status),
    (0, import_wording.shortened)(one.text, PREVIEW),
    one.why ?? ""
  ];
  await call.report(
    list,
    () => list.length > 0 ? (0, import_present.table)(terminal, ["SENT", "FROM", "TO", "STATUS", "TEXT", "WHY"], list.map(row)) : ""
  );
  if (list.length === 0) terminal.done('There is no mail. "herd send" sends some.');
}
async function inbox(call) {
  const list = await (0, import_inbox.readInbox)(await call.project(), { all: call.flag("all") });
  const shown = (one) => `${call.terminal.paint("bold", `From ${one.from}`)}, ${sentAt(one)}
${(0, import_wording.indent)(one.text)}`;
  await call.report(list, () => list.map(shown).join("\n\n"));
  if (list.length === 0) call.terminal.done("No new mail.");
}
module.exports = {
  inbox: inbox,
  mail: mail
};

"use strict";
var import_message = require("../../mail/message.cjs");
var import_send = require("../../mail/send.cjs");
var import_errors = require("../../system/errors.cjs");
var import_wording = require("../../system/wording.cjs");
async function addressAndText(call) {
  const words = [...call.args];
  const address = call.flag("all") ? void 0 : words.shift();
  if (address === void 0 && !call.flag("all")) throw call.usage("Name an address, or pass --all.");
  if (words.join(" ") !== "-") return { address, text: words.length > 0 ? words.join(" ") : void 0 };
  const { readGiven } = await Promise.resolve().then(() => require("../../system/decode.cjs"));
  return { address, text: readGiven("-").replace(/\n$/, "") };
}
async function send(call) {
  const { address, text } = await addressAndText(call);
  if (text === void 0) throw call.usage('The text is missing. Give it, or "-" to read it from stdin.');
  const timeout = call.number("timeout");
  if (timeout !== void 0 && !call.flag("wait")) throw call.usage("--timeout needs --wait.");
  const project = await call.project();
  const sent = address === void 0 ? await (0, import_send.sendToAll)(project, text) : [await (0, import_send.sendMail)(project, address, text)];
  let mail = sent.map(import_message.toMail);
  if (call.flag("wait")) {
    const { awaitDelivery } = await Promise.resolve().then(() => require("../../mail/wait.cjs"));
    mail = await Promise.all(sent.map((message) => awaitDelivery(project, message, { timeout })));
  }
  if (call.flag("json")) call.terminal.json(address === void 0 ? mail : mail[0]);
  const readers = mail.map(({ to, unconfirmed }) => unconfirmed ? `${to} (unconfirmed)` : to).join(", ");
  call.terminal.done(call.flag("wait") ? `Delivered to ${readers}.` : `Queued for ${readers}.`);
}
async function ask(call) {
  const { address, text } = await addressAndText(call);
  const options = { timeout: call.number("timeout") };
  const operations = await Promise.resolve().then(() => require("../../mail/ask.cjs"));
  if (address !== void 0) {
    if (text === void 0)
      throw call.usage('The question is missing. Give it, or "-" to read it from stdin.');
    const answer = await operations.ask(await call.project(), address, text, options);
    await call.report({ address, answer }, () => answer);
    return void 0;
  }
  const answers = await operations.askAll(await call.project(), text, options);
  await call.report(
    answers.map(({ error, ...rest }) => ({ ...rest, error: error?.message })),
    (all) => all.map((one) => `${call.terminal.paint("bold", one.address)}
${(0, import_wording.indent)(one.answer ?? one.error ?? "")}`).join("\n\n")
  );
  return import_errors.EXIT[answers.find(({ error }) => error)?.error?.kind ?? "done"];
}
module.exports = {
  ask: ask,
  send: send
};

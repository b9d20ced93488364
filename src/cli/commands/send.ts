import { type Mail, toMail } from "../../mail/message.ts";
import { sendMail, sendToAll } from "../../mail/send.ts";
import { EXIT } from "../../system/errors.ts";
import { indent } from "../../system/wording.ts";
import type { Call } from "../call.ts";

/** The address is missing with --all. */
async function addressAndText(
  call: Call,
): Promise<{ address: string | undefined; text: string | undefined }> {
  const words = [...call.args];
  const address = call.flag("all") ? undefined : words.shift();
  if (address === undefined && !call.flag("all")) throw call.usage("Name an address, or pass --all.");
  if (words.join(" ") !== "-") return { address, text: words.length > 0 ? words.join(" ") : undefined };
  const { readGiven } = await import("../../system/decode.ts");
  return { address, text: readGiven("-").replace(/\n$/, "") };
}

export async function send(call: Call): Promise<void> {
  const { address, text } = await addressAndText(call);
  if (text === undefined) throw call.usage('The text is missing. Give it, or "-" to read it from stdin.');
  const timeout = call.number("timeout");
  if (timeout !== undefined && !call.flag("wait")) throw call.usage("--timeout needs --wait.");
  const project = await call.project();
  const sent =
    address === undefined ? await sendToAll(project, text) : [await sendMail(project, address, text)];
  let mail: Mail[] = sent.map(toMail);
  if (call.flag("wait")) {
    const { awaitDelivery } = await import("../../mail/wait.ts");
    mail = await Promise.all(sent.map((message) => awaitDelivery(project, message, { timeout })));
  }
  if (call.flag("json")) call.terminal.json(address === undefined ? mail : mail[0]);
  const readers = mail.map(({ to, unconfirmed }) => (unconfirmed ? `${to} (unconfirmed)` : to)).join(", ");
  call.terminal.done(call.flag("wait") ? `Delivered to ${readers}.` : `Queued for ${readers}.`);
}

export async function ask(call: Call): Promise<number | undefined> {
  const { address, text } = await addressAndText(call);
  const options = { timeout: call.number("timeout") };
  const operations = await import("../../mail/ask.ts");
  if (address !== undefined) {
    if (text === undefined)
      throw call.usage('The question is missing. Give it, or "-" to read it from stdin.');
    const answer = await operations.ask(await call.project(), address, text, options);
    await call.report({ address, answer }, () => answer);
    return undefined;
  }
  const answers = await operations.askAll(await call.project(), text, options);
  await call.report(
    answers.map(({ error, ...rest }) => ({ ...rest, error: error?.message })),
    (all) =>
      all
        .map((one) => `${call.terminal.paint("bold", one.address)}\n${indent(one.answer ?? one.error ?? "")}`)
        .join("\n\n"),
  );
  return EXIT[answers.find(({ error }) => error)?.error?.kind ?? "done"];
}

import { readInbox } from "../../mail/inbox.ts";
import { listMail } from "../../mail/list.ts";
import type { Mail } from "../../mail/message.ts";
import { indent, shortened } from "../../system/wording.ts";
import type { Call } from "../call.ts";
import { table } from "../present.ts";

const RECENT = 20;
const PREVIEW = 40;
const STYLES = { queued: "yellow", delivered: "green", failed: "red" } as const;

function sentAt({ sentAt }: Mail): string {
  const time = new Date(sentAt);
  const day = time.toDateString() === new Date().toDateString() ? "" : time.toDateString().slice(4, 11);
  return day + time.toTimeString().slice(0, 5);
}

export async function mail(call: Call): Promise<void> {
  const { terminal } = call;
  const list = await listMail(
    await call.project(),
    call.flag("all") || call.flag("json") ? undefined : RECENT,
  );
  const row = (one: Mail): string[] => [
    sentAt(one),
    one.from,
    one.to,
    one.unconfirmed
      ? terminal.paint("yellow", "unconfirmed")
      : terminal.paint(STYLES[one.status], one.status),
    shortened(one.text, PREVIEW),
    one.why ?? "",
  ];
  await call.report(list, () =>
    list.length > 0 ? table(terminal, ["SENT", "FROM", "TO", "STATUS", "TEXT", "WHY"], list.map(row)) : "",
  );
  if (list.length === 0) terminal.done('There is no mail. "herd send" sends some.');
}

export async function inbox(call: Call): Promise<void> {
  const list = await readInbox(await call.project(), { all: call.flag("all") });
  const shown = (one: Mail): string =>
    `${call.terminal.paint("bold", `From ${one.from}`)}, ${sentAt(one)}\n${indent(one.text)}`;
  await call.report(list, () => list.map(shown).join("\n\n"));
  if (list.length === 0) call.terminal.done("No new mail.");
}

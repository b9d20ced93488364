// The programs in the demo's panes. They use herd as any agent would: through its commands.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { pause } from "../system/concurrency.ts";
import { HerdError } from "../system/errors.ts";
import { readIfPresent } from "../system/files.ts";
import { run } from "../system/process.ts";
import { quoteAll } from "../system/shell.ts";
import { PAGE, type Part, STORY } from "./story.ts";

/** Long enough for a person to see each state. */
const BEAT_MS = 1500;

const say = (text: string): boolean => process.stdout.write(`${text}\n`);
const become = (state: string): Promise<unknown> => run("herd-state", [state]);

async function show(program: string, ...args: string[]): Promise<void> {
  say(`\x1b[2m$ ${quoteAll([program, ...args])}\x1b[0m`);
  const { code, stderr } = await run(program, args);
  if (code !== 0) throw new HerdError("failed", stderr);
}

async function play({ thinks, asks, writes, commit, next, says }: Part, mail: string): Promise<void> {
  const handedOff = /git merge (\w{7})/.exec(mail)?.[1];
  if (handedOff) await show("git", "merge", "--quiet", handedOff);
  say(`\x1b[32m●\x1b[0m ${thinks}…`);
  await pause(BEAT_MS);
  if (asks) {
    say(`\x1b[33m◆\x1b[0m ${asks} The script says yes in a moment.`);
    await become("waiting");
    await pause(BEAT_MS);
    await become("working");
  }
  writeFileSync(...writes);
  await show("git", "add", writes[0]);
  await show("git", "commit", "-qm", commit);
  await show("herd", ...(next === "user" ? ["send"] : ["team", "handoff"]), next, says);
}

/** Takes mail as an agent's prompt does: one bracketed paste, then Enter. */
export async function actAsAgent(): Promise<void> {
  let part = STORY.find(({ role }) => role === process.env.HERD_ROLE);
  say(`\x1b[?2004h\x1b[1mA scripted ${process.env.HERD_ROLE}.\x1b[0m No model is behind it.\n`);
  process.stdin.setRawMode(true).setEncoding("utf8");
  await become("idle");
  let typed = "";
  for await (const chunk of process.stdin) {
    typed += chunk;
    if (typed.includes("\x03")) return;
    const mail = /\x1b\[200~(.*)\x1b\[201~\r$/s.exec(typed)?.[1]?.replace(/\r+/g, "\n");
    if (mail === undefined) continue;
    typed = "";
    await become("working");
    say(`\x1b[36m${mail.split("\n")[0]}\x1b[0m`);
    if (part) await play(part, mail);
    else await pause(BEAT_MS);
    say(part ? "\x1b[34m○\x1b[0m Done.\n" : "\x1b[34m○\x1b[0m Noted. My script has ended.\n");
    part = undefined;
    await become("idle");
  }
}

/** Serves its own worktree's page on its leased port. */
export async function actAsServer(): Promise<void> {
  const { HERD_BRANCH, HERD_PORT_WEB } = process.env;
  const server = createServer((_, response) =>
    response
      .setHeader("content-type", "text/html")
      .end(`<title>${HERD_BRANCH}</title>\n${readIfPresent(PAGE) ?? "No page yet.\n"}`),
  ).listen(Number(HERD_PORT_WEB), "127.0.0.1", () =>
    say(`Serving ${HERD_BRANCH} on http://127.0.0.1:${HERD_PORT_WEB}`),
  );
  await once(server, "close");
}

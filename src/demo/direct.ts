// Runs the story through the real commands, and checks each thing before it says that it happened.
import { get } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { Mail } from "../mail/message.ts";
import { pollFor } from "../system/concurrency.ts";
import { HerdError } from "../system/errors.ts";
import { readIfPresent } from "../system/files.ts";
import type { Summary } from "../workspace/summary.ts";
import type { Stage } from "./stage.ts";
import { GREETING, PAGE, REQUEST, STORY } from "./story.ts";

export type Narrate = (line: string) => void;

const PATIENCE_MS = 60_000;

async function see<T>(
  what: string,
  look: () => Promise<T | undefined | false> | T | undefined | false,
): Promise<T> {
  const seen = await pollFor(look, PATIENCE_MS, 100);
  if (seen === undefined)
    throw new HerdError("failed", `The demo did not see ${what}.\n"herd doctor" checks the set-up.`);
  return seen;
}

function page(port: number | undefined): Promise<string> {
  return new Promise((done) =>
    get({ host: "127.0.0.1", port, agent: false }, (response) => done(text(response))).on("error", () =>
      done(""),
    ),
  );
}

export async function startTeam(stage: Stage, narrate: Narrate): Promise<void> {
  narrate("This is herd's demo. Its three agents are scripted: no model runs, and no API key is used.");
  await stage.build();
  await stage.herd("team", "up", "--grid", "--detach");
}

export async function directStory(stage: Stage, narrate: Narrate): Promise<void> {
  const workspaces: Summary[] = JSON.parse(await stage.herd("ls", "--json"));
  const cast = STORY.flatMap(({ role }) => workspaces.find(({ branch }) => branch === role) ?? []);
  await see(
    "three workspaces, each with a port of its own",
    () => new Set(cast.map(({ ports }) => ports.web)).size === STORY.length,
  );
  for (const { branch, path, ports } of cast) {
    await see(
      `${branch}'s port in its .env`,
      () => readIfPresent(join(path, ".env")) === `PORT=${ports.web}\n`,
    );
    await see(`${branch}'s web server`, async () => (await page(ports.web)).includes(`<title>${branch}<`));
    narrate(`✓ ${branch}: own worktree, http://127.0.0.1:${ports.web}`);
  }

  await stage.herd("send", "architect", REQUEST);
  const symbols = new Set<string>();
  const told = new Set<string>();
  await see("the reviewer's mail to you", async () => {
    const statusLine = await stage.call("tmux", "-u", "display-message", "-p", "#{T:status-right}");
    for (const [symbol] of statusLine.matchAll(/[●◆○]/g)) symbols.add(symbol);
    const mail: Mail[] = JSON.parse(await stage.herd("mail", "--json"));
    for (const { id, from, to, text: body, status } of mail) {
      if (told.has(id) || (status !== "delivered" && to !== "user")) continue;
      told.add(id);
      narrate(`✓ ${from} → ${to}: ${body.split("\n")[0]}`);
    }
    return told.size > STORY.length && mail.some(({ to }) => to === "user");
  });
  await see("each state on the status line", () => symbols.size === 3);
  narrate("✓ The status line showed ● working, ◆ waiting, ○ idle");

  const [architect, , reviewer] = cast;
  await see(
    "the page on the reviewer's port alone",
    async () =>
      (await page(reviewer?.ports.web)).includes(GREETING) &&
      !(await page(architect?.ports.web)).includes(GREETING),
  );
  await stage.herd("join", "reviewer", "main", "--keep");
  await see("the page on main", async () =>
    (await stage.call("git", "show", `main:${PAGE}`)).includes(GREETING),
  );
  narrate(`✓ reviewer is joined: main has ${PAGE}`);
}

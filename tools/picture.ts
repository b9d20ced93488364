// Makes docs/dashboard.png: the real dashboard, over the demo at the moment when its coder asks a question.
// Needs rsvg-convert and the font DejaVu Sans Mono. Run it after a build: npx tsx tools/picture.ts
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startTeam } from "../src/demo/direct.ts";
import { makeStage } from "../src/demo/stage.ts";
import { REQUEST } from "../src/demo/story.ts";
import { pollFor } from "../src/system/concurrency.ts";
import { INSTALL_DIR, LAUNCHER } from "../src/system/paths.ts";
import { screenSvg } from "./screen-svg.ts";

const [COLUMNS, ROWS] = [128, 23];
const TASKS = [
  ["Design the cart"],
  ["Store the cart", "--after", "1"],
  ["Show the cart", "--after", "1"],
  ["Take payment", "--after", "2,3"],
  ["Add a search box"],
];

Object.assign(process.env, { LANG: "C.UTF-8", LC_ALL: "C.UTF-8" });
const stage = makeStage();
const { call, herd } = stage;
const pathOf = async (branch: string): Promise<string> =>
  JSON.parse(await herd("show", branch, "--json")).path;

async function until(pattern: RegExp, screen: () => Promise<string>): Promise<string> {
  const seen = await pollFor(() => screen().then((text) => pattern.test(text) && text), 90_000, 100);
  if (seen === undefined) throw new Error(`The dashboard never showed ${pattern}:\n${await screen()}`);
  return seen;
}

/** More to look at than the story alone has: a queue of tasks, and a second project. */
async function addScenery(): Promise<void> {
  for (const task of TASKS) await herd("task", "add", ...task);
  await herd("task", "done", "1");
  await herd("task", "start", "2", "--detach");
  const api = join(stage.repo, "../api");
  mkdirSync(api);
  for (const args of [["init"], ["commit", "--allow-empty", "--message", "Start the API"]])
    await call("git", "-C", api, ...args);
  await herd("new", "fix/rate-limit", "--detach", "--project", api);
  writeFileSync(join(await pathOf("reviewer"), "notes.md"), "Check the title.\n");
  await herd("accept", "on", "reviewer");
}

try {
  await startTeam(stage, () => {});
  await addScenery();
  // Wide enough that the agents' lines do not wrap.
  await call("tmux", "resize-window", "-t", "=shop:=team", "-x", "180", "-y", "50");
  const size = ["-x", String(COLUMNS), "-y", String(ROWS)];
  const pane = await call(
    "tmux",
    "new-session",
    "-dP",
    "-F",
    "#{pane_id}",
    "-s",
    "picture",
    ...size,
    LAUNCHER,
    "dashboard",
  );
  const screen = (): Promise<string> =>
    // A key keeps the dashboard at its liveliest, and this one selects the top row, where the coder will be.
    call("tmux", "-u", "send-keys", "-t", pane, "g", ";", "capture-pane", "-epN", "-t", pane);
  await until(/modified|\*/, screen);
  // Each message keeps a scripted agent at work for a moment.
  for (let count = 0; count < 10; count++) await herd("send", "task/2-store-the-cart", "Go on.");
  await herd("send", "architect", REQUEST);

  const captured = await until(/›◆ coder[\s\S]*working[\s\S]*Create index/, screen);
  const output = join(INSTALL_DIR, "docs/dashboard.png");
  execFileSync("rsvg-convert", ["--zoom=2", `--output=${output}`], { input: screenSvg(captured, COLUMNS) });
} finally {
  await stage.strike();
}

// Records what the real agents show, into screens/. Run it after changing a version in package.json:
//   npx tsx test/agents/capture-screens.ts [--look NAME] [agent…]
// It waits by the clock, because the screen readers are what the recordings are there to check.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { holdBack } from "../support/mock-model.ts";
import { prepareRealAgents, REAL_AGENTS } from "../support/real-agents.ts";

/** Agents draw differently by what they learn of the terminal. With a window style, tmux tells them its colours. */
const LOOKS = {
  dark: "set -g window-style bg=#202020,fg=#dddddd\nsetenv -g COLORTERM truecolor",
  light: "set -g window-style bg=#ffffff,fg=#202020",
  basic: "set -g default-terminal screen",
  colourless: "setenv -g NO_COLOR 1",
};

const { values, positionals } = parseArgs({ options: { look: { type: "string" } }, allowPositionals: true });
const { look } = values;
if (look && !LOOKS[look]) throw new Error(`--look is one of ${Object.keys(LOOKS).join(", ")}.`);
const agents = positionals.length > 0 ? positionals : REAL_AGENTS;
const home = mkdtempSync(join(tmpdir(), "herd-"));
const [shop, other] = [join(home, "shop"), join(home, "other")];
for (const folder of [shop, other]) execFileSync("git", ["init", "-q", "-b", "main", folder]);
const cleanUps: (() => unknown)[] = [];
const { model, bin } = await prepareRealAgents(
  { after: (fn) => cleanUps.push(fn) },
  { home, trusted: [shop] },
);

const env = { HOME: home, LANG: "C.UTF-8", PATH: `${bin}:${dirname(process.execPath)}:/usr/bin:/bin` };
const conf = join(home, "tmux.conf");
writeFileSync(conf, look ? LOOKS[look] : "");
const tmux = (...args: string[]) =>
  execFileSync("tmux", ["-S", join(home, "tmux"), "-f", conf, ...args], { env, encoding: "utf8" });
const commandOf = (agent) => ["env", agent, ...(agent === "codex" ? ["--no-daemon"] : [])];

async function each(seconds: number, command: (agent: string) => string[], only = agents) {
  for (const agent of only.filter((name) => agents.includes(name))) {
    const [name, ...rest] = command(agent);
    tmux(name, "-t", `${agent}:`, ...rest);
  }
  await sleep(seconds * 1000);
}
const press = (key: string, seconds = 2) => each(seconds, () => ["send-keys", key]);
const resize = (x: number, y: number) => each(3, () => ["resize-window", "-x", `${x}`, "-y", `${y}`]);
async function paste(text: string) {
  tmux("set-buffer", text);
  await each(1.5, () => ["paste-buffer", "-pr"]);
}
async function submit(text: string) {
  await paste(text);
  await press("Enter", 5);
}
function record(name: string, only = agents) {
  for (const agent of only.filter((name) => agents.includes(name))) {
    const head = tmux("display", "-pt", `${agent}:`, "#{cursor_x} #{cursor_y} #{pane_title}");
    const folder = fileURLToPath(new URL(`screens/${look ? `${agent}.${look}` : agent}`, import.meta.url));
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      join(folder, `${name}.txt`),
      head.replace(hostname(), "") + tmux("capture-pane", "-ept", `${agent}:`),
    );
  }
}
async function recordAtEachWidth(name: string) {
  for (const [suffix, x, y] of [
    ["-narrow", 38, 22],
    ["-wide", 160, 24],
    ["", 90, 24],
  ] as const) {
    await resize(x, y);
    record(name + suffix);
  }
}

const [thinking, streaming] = [holdBack(), holdBack()];
const options = [
  { label: "Yes", description: "go" },
  { label: "No", description: "stop" },
];
const questions = [
  { question: "Do you want to proceed?", header: "Go", type: "choice", multiSelect: false, options },
];
model.on("hello", { text: "It said esc to interrupt.\n\nDo you want to proceed?\n1. Yes\n2. No" });
model.on("think", { text: "Thought.", after: thinking.released });
model.on("stream", { text: "One.\n\nTwo.\n\n", until: streaming.released });
model.on("run it", { shell: "touch made.txt" });
model.on("fail", { error: 400 });
model.on("quiz", ({ tools }) => ({
  tool: tools.find(({ name }) => /^(AskUserQuestion|ask_user|question)$/.test(name))?.name ?? "none",
  input: { questions },
}));

try {
  for (const agent of agents)
    tmux("new", "-d", "-s", agent, "-x", "90", "-y", "24", "-c", shop, ...commandOf(agent));
  await sleep(30_000);
  record("start");
  await submit("hello");
  await recordAtEachWidth("idle");
  await submit("think");
  await recordAtEachWidth("working");
  await paste("half-typed");
  record("working-draft");
  thinking.release();
  await recordAtEachWidth("draft");
  await press("C-u");
  await submit("stream");
  record("streaming");
  await paste("half-typed");
  record("streaming-draft");
  await press("C-u");
  streaming.release();
  await submit("run it");
  await recordAtEachWidth("permission");
  await each(2, (agent) => ["send-keys", agent === "opencode" ? "Right" : "Down"]);
  record("permission-moved");
  await press("Escape");
  record("denied");
  await submit("quiz");
  record("question", ["claude", "gemini", "opencode"]);
  await each(3, () => ["send-keys", "Escape"], ["claude", "gemini", "opencode"]);
  await paste(`fail\n${"line\n".repeat(40)}end`);
  record("pasted");
  await press("Enter", 5);
  record("error");
  await press("!");
  record("shell-mode");
  await press("Escape");
  await press("BSpace");
  await submit("/model");
  record("menu");
  await each(25, (agent) => ["respawn-pane", "-k", "-c", other, ...commandOf(agent)]);
  record("trust", ["claude", "codex", "gemini"]);
  for (const file of [".codex/config.toml", ".gemini/settings.json"]) rmSync(join(home, file));
  writeFileSync(
    join(home, ".claude.json"),
    JSON.stringify({ hasCompletedOnboarding: true, projects: { [shop]: { hasTrustDialogAccepted: true } } }),
  );
  await each(25, (agent) => ["respawn-pane", "-k", "-c", shop, ...commandOf(agent)], [
    "claude",
    "codex",
    "gemini",
  ]);
  record("login", ["claude", "codex", "gemini"]);
} finally {
  tmux("kill-server");
  for (const cleanUp of cleanUps) cleanUp();
  await sleep(3000);
  rmSync(home, { recursive: true, force: true, maxRetries: 10 });
}

// A stand-in for an agent that starts at once and does as its prompts say. It draws Claude Code's prompt
// and dialog, so it runs with kind = "claude". See scripted-agent.ts for the tests' side.
//
//   <hold>        work until SIGUSR2           <dialog>   ask for permission, until a key or SIGUSR2
//   <sh command>  run a command                <trust>    ask to trust the folder, likewise
//   <exit>        exit in the turn             <shell>    leave the terminal to a shell
//   <error>       end with an API error
//
// With --chaos=<seed> it does such things unasked, and also dies while mail is being typed.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";

const args = process.argv.slice(2);
const chaos = args.find((arg) => arg.startsWith("--chaos="));
const { HERD_ROOT, HERD_BRANCH, HERD_ROLE, HERD_INDEX } = process.env;
const log = `${HERD_ROOT}/.git/herd/scripted/${encodeURIComponent(HERD_BRANCH)}.${HERD_ROLE}.jsonl`;
mkdirSync(dirname(log), { recursive: true });
const record = (event) => appendFileSync(log, `${JSON.stringify(event)}\n`);
record({ started: true });
const RULE = "─".repeat(20);
const DIALOGS = {
  dialog: [
    " Bash command",
    " touch made.txt",
    " Do you want to proceed?",
    " ❯ 1. Yes",
    "   2. Yes, always",
    "   3. No",
  ],
  trust: [" Trust this folder?", " ❯ 1. Yes", "   2. No"],
};

// The size of its log makes each life differ from the last.
let seed = Number(chaos?.slice(8)) + Number(HERD_INDEX) * 7919 + statSync(log).size * 104_729;
function random() {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}

let [mode, draft, history, goOn] = ["idle", "", [" Scripted agent"], () => {}];

function draw() {
  const shown = draft.length > 30 || draft.includes("\n") ? "[Pasted text #1]" : draft;
  const prompt = [RULE, `❯ ${shown}`, RULE, mode === "idle" ? "  ? for shortcuts" : "  esc to interrupt"];
  const lines = [...history.slice(-4), ...(DIALOGS[mode] ? [RULE, ...DIALOGS[mode]] : prompt)];
  process.stdout.write(`\x1b[H\x1b[2J${lines.join("\r\n")}`);
}

function become(next) {
  mode = next;
  spawnSync("herd-state", [DIALOGS[next] ? "waiting" : next]);
}

function pauseIn(next, ms) {
  if (next !== mode) become(next);
  draw();
  return new Promise((resolve) => {
    const timer = chaos && setTimeout(resolve, ms);
    goOn = () => resolve(clearTimeout(timer));
  });
}

function leaveToShell() {
  process.stdin.setRawMode(false);
  spawnSync("sh", ["-i"], { stdio: "inherit", timeout: chaos && 800, killSignal: "SIGKILL" });
  process.exit();
}

function unasked() {
  const dice = random();
  return dice < 0.03 ? "<exit>" : dice < 0.05 ? "<shell>" : dice < 0.25 ? "<dialog>" : "<hold>";
}

async function turn(prompt) {
  become("working");
  record({ prompt });
  draft = "";
  history.push(`❯ ${prompt.split("\n")[0].slice(0, 30)}`);
  draw();
  for (const [, verb, rest] of (chaos ? unasked() : prompt).matchAll(
    /<(hold|dialog|trust|exit|shell|sh)(?: (.*?))?>/g,
  )) {
    if (verb === "exit") process.exit();
    if (verb === "shell") leaveToShell();
    if (verb === "sh") spawnSync("sh", ["-c", rest]);
    else await pauseIn(verb === "hold" ? "working" : verb, chaos && random() * 150);
  }
  history.push(
    prompt.includes("<error>") ? "● API Error: 500 made up" : `● Read ${prompt.length} characters.`,
    "✻ Done",
  );
  become("idle");
  draw();
}

function onInput(input) {
  if (DIALOGS[mode]) {
    record({ key: input });
    if (/^[123\r]$/.test(input) || input === "\x1b") goOn();
  } else if (input.startsWith("\x1b[200~")) {
    draft += input.slice(6, -6);
    if (chaos && random() < 0.02) process.exit();
  } else if (input === "\r") {
    if (chaos && random() < 0.02) process.exit();
    if (mode !== "idle") record({ key: input });
    else if (draft) return void turn(draft);
  } else draft = input === "\x15" ? "" : draft + input;
  draw();
}

let pending = "";
process.stdin.setRawMode(true).setEncoding("utf8");
process.stdin.on("data", (chunk) => {
  pending += chunk;
  while (pending) {
    const length = pending.startsWith("\x1b[200~") ? pending.indexOf("\x1b[201~") + 6 : 1;
    if (length === 5) return;
    const input = pending.slice(0, length);
    pending = pending.slice(length);
    onInput(input);
  }
});
process.on("SIGUSR2", () => goOn());
process.stdout.on("resize", draw).write("\x1b[?2004h");

if (args.includes("--")) turn(args.at(-1));
else {
  draw();
  become("idle");
}

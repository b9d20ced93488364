// The dashboard runs in a pane of a second tmux server, whose control client tells when each byte is printed.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { quoteAll } from "../../src/system/shell.ts";
import { tmuxWord } from "../../src/system/tmux.ts";
import { HERD, writeFiles } from "../support/world.ts";
import { call, figure, inBenchWorld, median, RUNS, timed } from "./measure.ts";

const SECONDS = Number(process.env.WATCH_SECONDS ?? 120);
const KEYS = 200;
const PROJECTS = 5;

function openShell(world) {
  const session = [
    "new-session",
    "-x",
    "200",
    "-y",
    "50",
    "-c",
    world.repo,
    "exec env -u TMUX -u TMUX_PANE sh",
  ];
  const client = spawn("tmux", ["-u", "-L", "outer", "-f", "/dev/null", "-C", ...session], {
    env: world.env,
  });
  world.onEnd(() => world.killServer("outer"));
  let [printed, check] = ["", () => {}];
  createInterface({ input: client.stdout }).on("line", (line) => {
    printed += /^%output %\d+ (.*)/.exec(line)?.[1] ?? "";
    check();
  });
  /** Types, and waits until `expected` is printed. */
  return (keys, expected) =>
    new Promise((done, fail) => {
      const timer = setTimeout(() => fail(new Error(`"${expected}" was not printed:\n${printed}`)), 60_000);
      printed = "";
      check = () => {
        if (!printed.includes(expected)) return;
        check = () => (printed = "");
        done(clearTimeout(timer));
      };
      client.stdin.write(`send-keys -l ${tmuxWord(keys)}\n`);
    });
}

/** Not `ratio`, since leaving the dashboard must come between the two and be timed in neither. */
async function firstPaint(type, open, leave) {
  const [paints, starts] = [[], []];
  for (let run = 0; run <= RUNS; run++) {
    paints.push(await timed(open));
    await leave();
    await sleep(200);
    starts.push(await timed(() => type('node -e 0; echo "ran $?"\n', "ran 0")));
  }
  const [ours, floor] = [median(paints.slice(1)), median(starts.slice(1))];
  figure("dashboard, 50 workspaces: first paint", ours / floor, {
    limit: 2.5,
    unit: "×",
    detail: `${ours.toFixed(1)} ms / ${floor.toFixed(1)} ms`,
  });
}

/** Down and up the list, at the uneven pace of a person. */
async function keyLatency(name, type, count) {
  const times = [];
  await type("G", `m${count} of ${count}`);
  for (let [pressed, row, step] = [0, count, -1]; pressed < KEYS; pressed++) {
    if (row + step < 1 || row + step > count) step = -step;
    row += step;
    times.push(await timed(() => type(step > 0 ? "j" : "k", `m${row} of ${count}`)));
    await sleep((pressed * 37) % 100);
  }
  times.sort((a, b) => a - b);
  figure(name, times[Math.floor(KEYS * 0.95)], {
    limit: 50,
    unit: " ms",
    detail: `median ${times[KEYS / 2].toFixed(1)} ms`,
  });
}

/** Percent of a core, with the children that each has waited for. */
async function shares(pids, seconds, eachSecond = () => {}) {
  const ticks = (pid) =>
    readFileSync(`/proc/${pid}/stat`, "utf8")
      .split(") ")[1]
      .split(" ")
      .slice(11, 15)
      .reduce((sum, one) => sum + Number(one), 0);
  const before = pids.map(ticks);
  for (let second = 0; second < seconds; second++) await sleep(1000).then(eachSecond);
  return pids.map((pid, at) => (ticks(pid) - before[at]) / seconds);
}

async function leftOpen(world, serverAlone) {
  const pid = world.read("pid").trim();
  let peak = 0;
  const weigh = () => {
    peak = Math.max(
      peak,
      Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024,
    );
  };
  await sleep(20_000);
  const [own, server] = await shares([pid, world.tmux("display", "-p", "#{pid}")], SECONDS, weigh);
  const added = Math.max(0, server - serverAlone);
  figure("dashboard left open, 50 workspaces: processor", own + added, {
    limit: 2,
    unit: "%",
    detail: `${added.toFixed(2)}% of it in the tmux server`,
  });
  figure("dashboard left open, 50 workspaces: memory", peak, { limit: 100, unit: " MB" });
}

export default async function () {
  const config = 'agents.quiet = { cmd = "quiet", kind = "claude" }\nagent = "quiet"\nlayout = "solo"\n';
  await inBenchWorld({ size: 100, config }, async (world) => {
    writeFiles(world.bin, {
      quiet: "#!/bin/sh\nprintf '─────\\n❯ \\n─────\\n  ? for shortcuts'\nherd-state idle\nexec cat\n",
    });
    const repos = Array.from({ length: PROJECTS }, (_, at) => join(world.dir, `project-${at}`));
    for (const cwd of repos) {
      world.git("clone", "--quiet", ".", cwd);
      for (let at = 1; at < 10; at++) call(world, HERD, ["new", `work-${at}`, "--detach"], { cwd });
      call(world, HERD, ["open", "main", "--detach"], { cwd });
    }
    const type = openShell(world);
    await type(`cd ${quoteAll([repos[0]])}; echo "in place $?"\n`, "in place 0");
    const start = `${quoteAll([HERD])}; echo "left $?"\n`;
    const open = (line = start) => type(line, " quit");
    const leave = () => type("q", "left 0");
    await firstPaint(type, open, leave);

    const hasProc = process.platform === "linux";
    const [serverAlone] = hasProc ? await shares([world.tmux("display", "-p", "#{pid}")], SECONDS / 4) : [];
    await open(`sh -c 'echo $$ >${world.dir}/pid; exec "$0"' ${start}`);
    await keyLatency("dashboard, 50 workspaces: key to repaint, p95", type, 50);
    if (hasProc) await leftOpen(world, serverAlone);
    await leave();

    for (const cwd of repos) {
      for (let at = 10; at < 100; at++)
        world.gitIn(cwd, "worktree", "add", "--quiet", "-b", `work-${at}`, `${cwd}-${at}`);
      call(world, HERD, ["ls"], { cwd });
    }
    await open();
    await keyLatency("dashboard, 500 workspaces: key to repaint, p95", type, 500);
    await leave();
  });
}

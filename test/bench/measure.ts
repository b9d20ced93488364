// A figure is the median of runs that alternate with its floor's, so that both meet the same machine.
import { spawnSync } from "node:child_process";
import { makeWorld, writeFiles } from "../support/world.ts";

export const RUNS = Number(process.env.RUNS ?? 21);

export const misses = [];

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Prints one line. `limit` is the most that `value` may be, and `aim` what it should be. */
export function figure(name, value, { limit, aim, unit = "", detail = "" }) {
  const verdict = value > limit ? "MISS" : aim !== undefined && value > aim ? "ok, short of aim" : "ok";
  if (value > limit) misses.push(name);
  const shown = `${Number(value.toFixed(2))}${unit}`;
  const target = `≤ ${limit}${unit}${aim === undefined ? "" : ` (aim ${aim}${unit})`}`;
  console.log(
    `${name.padEnd(52)} ${shown.padStart(9)}  ${target.padEnd(20)} ${verdict.padEnd(17)} ${detail}`,
  );
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** `subject` and `floor` get the run's number, as does `before`, which is not timed. Gives both medians. */
export async function ratio(name, { subject, floor, before = (_run) => {}, runs = RUNS, limit, aim }) {
  const times = { subject: [], floor: [] };
  for (let run = 0; run <= runs; run++) {
    await before(run);
    for (const which of run % 2 ? ["subject", "floor"] : ["floor", "subject"]) {
      const ms = await timed(() => ({ subject, floor })[which](run));
      // The first run fills caches.
      if (run > 0) times[which].push(ms);
    }
  }
  const [ours, theirs] = [median(times.subject), median(times.floor)];
  figure(name, ours / theirs, {
    limit,
    aim,
    unit: "×",
    detail: `${ours.toFixed(1)} ms / ${theirs.toFixed(1)} ms`,
  });
  return { ours, theirs };
}

/** Runs a program in the world's repository, the same way for a subject and a floor. */
export function call(world, program, args, options = {}) {
  const { status, stderr } = spawnSync(program, args, {
    cwd: world.repo,
    env: world.env,
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} gave ${status}: ${stderr}`);
}

export const nodeStart = (world) => call(world, "node", ["-e", "0"]);
export const tmuxCall = (world) => call(world, "tmux", ["display-message", "-p", "x"]);

/** Runs `work` in a world whose repository has `size` files, with a tmux server. */
export async function inBenchWorld({ size = 1000, ...options }, work) {
  const world = makeWorld(undefined, options);
  try {
    const files = Array.from({ length: size }, (_, at) => [
      `src/part${at % Math.ceil(size / 25)}/file${at}.ts`,
      `export const n = ${at};\n`.repeat(40),
    ]);
    writeFiles(world.repo, Object.fromEntries(files));
    world.git("add", ".");
    world.git("-c", "gc.auto=0", "commit", "--quiet", "--allow-empty", "--message", "files");
    world.git("gc", "--quiet");
    world.tmux("new-session", "-d", "-s", "bench");
    await work(world);
  } finally {
    await world.end();
  }
}

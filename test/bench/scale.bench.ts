// Ten times the usual size. Mail and tasks at that size are in their own files.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { HERD, writeFiles } from "../support/world.ts";
import { newRatio, quietAgent } from "./core.bench.ts";
import { call, figure, inBenchWorld, median, nodeStart, ratio, timed } from "./measure.ts";

/** The most memory that a run of herd held, in MB. */
function peakMemory(world, args) {
  writeFiles(world.dir, {
    "peak.cjs":
      'process.on("exit", () => require("fs").writeSync(3, String(process.resourceUsage().maxRSS)));',
  });
  const env = { ...world.env, NODE_OPTIONS: `--require ${join(world.dir, "peak.cjs")}` };
  return (
    Number(
      spawnSync(HERD, args, { cwd: world.repo, env, stdio: ["ignore", "ignore", "inherit", "pipe"] })
        .output[3],
    ) / 1024
  );
}

async function listing(world) {
  const times = [];
  for (let run = 0; run < 7; run++) times.push(await timed(() => call(world, HERD, ["ls"])));
  return { ms: median(times), mb: peakMemory(world, ["ls"]) };
}

export default async function () {
  // Few files each, or 500 checkouts would measure the disk. Of the workspaces, 50 have a window.
  await inBenchWorld({ size: 100 }, async (world) => {
    quietAgent(world);
    for (let at = 0; at < 50; at++) call(world, HERD, ["new", `w${at}`, "--detach"]);
    const usual = await listing(world);
    for (let at = 50; at < 500; at++)
      world.git("worktree", "add", "--quiet", "-b", `w${at}`, world.path(`w${at}`));
    const large = await listing(world);
    figure("ls of 500 / ls of 50: time", large.ms / usual.ms, {
      limit: 10,
      unit: "×",
      detail: `${large.ms.toFixed(0)} ms / ${usual.ms.toFixed(0)} ms`,
    });
    figure("ls of 500 / ls of 50: memory", large.mb / usual.mb, {
      limit: 10,
      unit: "×",
      detail: `${large.mb.toFixed(0)} MB / ${usual.mb.toFixed(0)} MB`,
    });

    // The reader is in copy mode, so that deliveries do not take the processor from either side.
    world.tmux("copy-mode", "-t", await world.pane("w0", "agent"));
    await ratio("send, among 500 workspaces", {
      subject: () => call(world, HERD, ["send", "w0", "hello"]),
      floor: () => nodeStart(world),
      limit: 2,
      aim: 1.3,
    });

    const files = Array.from({ length: 900 }, (_, at) => [
      `more/part${at % 36}/file${at}.ts`,
      `export const n = ${at};\n`.repeat(40),
    ]);
    world.commit(world.repo, Object.fromEntries(files));
    await newRatio(world, "new --detach, among 500 workspaces");
  });

  await inBenchWorld({ size: 100_000 }, async (world) => {
    quietAgent(world);
    await newRatio(world, "new --detach, on 100,000 files", { runs: 3 });
  });
}

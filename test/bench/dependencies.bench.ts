// All of `herd new` is timed, the worktree and Node's start too, against the copy alone.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { HERD, writeFiles } from "../support/world.ts";
import { call, inBenchWorld, RUNS, ratio } from "./measure.ts";

const FILES = 30_000;
const PACKAGES = 750;

export default function bench() {
  const options = { size: 0, files: { ".gitignore": "node_modules/\n" }, config: 'clone = ["node_modules"]' };
  return inBenchWorld(options, async (world) => {
    const files = Array.from({ length: FILES }, (_, at) => [
      `node_modules/package${at % PACKAGES}/part${at % 7}/file${at}.js`,
      `exports.n = ${at};\n`.repeat(1 + (at % 200)),
    ]);
    writeFiles(world.repo, Object.fromEntries(files));
    const floorCopy = join(world.dir, "copy");
    await ratio("new, copying a node_modules of 30,000 files", {
      runs: Math.min(RUNS, 7),
      limit: 1.2,
      before(run) {
        for (const old of [floorCopy, world.path(`w${run - 1}`)])
          rmSync(old, { recursive: true, force: true });
        call(world, "sync", []);
      },
      subject: (run) => call(world, HERD, ["new", `w${run}`, "--no-open"]),
      floor: () => call(world, "cp", ["-a", "node_modules", floorCopy]),
    });
  });
}

import assert from "node:assert/strict";
import { join } from "node:path";
import { branchWith, lines } from "../join/branches.ts";
import { figure, inBenchWorld, timed } from "./measure.ts";

const WORKSPACES = 20;
/** Each of these files is changed by two workspaces, and the first on the same line. */
const SHARED = ["shared0.txt", "shared1.txt", "shared2.txt"];

export default () =>
  inBenchWorld({ files: Object.fromEntries(SHARED.map((file) => [file, lines()])) }, async (world) => {
    for (let at = 0; at < WORKSPACES; at++) {
      const file = SHARED[at >> 1];
      const shared = file ? { [file]: lines({ [at < 2 || at % 2 ? 1 : 30]: `by ${at}` }) } : {};
      await branchWith(world, `w${at}`, { [`own${at}.txt`]: "x\n", ...shared });
    }
    const trace = join(world.dir, "trace");
    const ms = await timed(async () => {
      const { stdout } = await world.run(["conflicts", "--json"], { env: { GIT_TRACE: trace } });
      assert.deepEqual(JSON.parse(stdout), [{ workspaces: ["w0", "w1"], files: [SHARED[0]] }]);
    });
    figure(`conflicts of ${WORKSPACES}: trial merges`, world.read(trace).match(/git merge-tree /g).length, {
      limit: SHARED.length,
      detail: `${SHARED.length} of ${(WORKSPACES * (WORKSPACES + 1)) / 2} pairs share a file; ${ms.toFixed(0)} ms`,
    });
  });

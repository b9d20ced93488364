import { join } from "node:path";
import { HERD } from "../support/world.ts";
import { call, inBenchWorld, nodeStart, ratio, tmuxCall } from "./measure.ts";

export default () =>
  inBenchWorld({}, (world) =>
    ratio("rm, with its window open", {
      before(run) {
        call(world, HERD, ["new", `ours-${run}`, "--detach"]);
        call(world, "git", ["worktree", "add", "--quiet", join(world.dir, `floor-${run}`)]);
      },
      subject: (run) => call(world, HERD, ["rm", `ours-${run}`]),
      floor(run) {
        nodeStart(world);
        call(world, "git", ["worktree", "remove", join(world.dir, `floor-${run}`)]);
        tmuxCall(world);
      },
      limit: 2,
      aim: 1.5,
    }),
  );

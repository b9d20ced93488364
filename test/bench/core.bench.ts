import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { HERD, ROOT } from "../support/world.ts";
import { call, figure, inBenchWorld, nodeStart, ratio, tmuxCall } from "./measure.ts";

export function newRatio(world, name, options = {}) {
  return ratio(name, {
    subject: (run) => call(world, HERD, ["new", `ours-${run}`, "--detach"]),
    floor(run) {
      nodeStart(world);
      call(world, "git", [
        "worktree",
        "add",
        "--quiet",
        "-b",
        `floor-${run}`,
        join(world.dir, `floor-${run}`),
      ]);
      tmuxCall(world);
    },
    limit: 1.5,
    aim: 1.1,
    ...options,
  });
}

/** An agent that costs nothing, so that the figure is herd's. */
export function quietAgent(world) {
  writeFileSync(join(world.bin, "aider"), "#!/bin/sh\nexec cat\n");
  chmodSync(join(world.bin, "aider"), 0o755);
  world.configure('agent = "aider"');
}

export default () =>
  inBenchWorld({}, async (world) => {
    quietAgent(world);
    const quick = { floor: () => nodeStart(world), limit: 2, aim: 1.3 };
    await ratio("--version", { subject: () => call(world, HERD, ["--version"]), ...quick });
    await ratio("port", { subject: () => call(world, HERD, ["port", "web"]), ...quick });

    const oneCall = { floor: () => tmuxCall(world), runs: 101 };
    await ratio("loading herd.tmux", {
      subject: () => call(world, join(ROOT, "herd.tmux"), []),
      ...oneCall,
      limit: 8,
      aim: 4,
    });
    const [TMUX_PANE, TMUX] = world.tmux("display-message", "-p", "#{pane_id} #{socket_path},1,0").split(" ");
    const inPane = { env: { ...world.env, TMUX, TMUX_PANE } };
    await ratio("herd-state", {
      subject: (run) => call(world, join(ROOT, "scripts/herd-state"), [run % 2 ? "idle" : "working"], inPane),
      ...oneCall,
      limit: 2,
    });

    // tmux starts a process for a format only where it has #(…).
    const formats = world.tmux("show-options", "-g", ";", "show-options", "-gw");
    figure("processes in a status redraw", formats.split("#(").length - 1, { limit: 0 });

    await newRatio(world, "new --detach");
  });

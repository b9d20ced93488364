import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { agentAt, watcherOf } from "../support/scripted-agent.ts";
import { writeFiles } from "../support/world.ts";
import { figure, inBenchWorld } from "./measure.ts";

const SECONDS = Number(process.env.WATCH_SECONDS ?? 120);
const TICKS_A_SECOND = 100;

/** Its own time, and that of the tmux clients that it has run. */
function cpuSeconds(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ");
  return fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0) / TICKS_A_SECOND;
}

const megabytes = (pid) =>
  Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024;

export default async function () {
  if (process.platform !== "linux") return console.log("skipped: it reads /proc");
  await inBenchWorld(
    { size: 10, config: 'agents.quiet = { cmd = "quiet", kind = "claude" }\nagent = "quiet"\n' },
    async (world) => {
      writeFiles(world.bin, {
        quiet: "#!/bin/sh\nprintf '─────\\n❯ \\n─────\\n  ? for shortcuts'\nherd-state idle\nexec cat\n",
      });
      for (let at = 0; at < 50; at++) await world.herd("new", `idle-${at}`, "--detach");
      await agentAt(world, "idle-49").becomes("idle");
      const watcher = await watcherOf(world);
      const server = world.tmux("display", "-p", "#{pid}");
      await sleep(5000);

      const [ownBefore, serverBefore] = [watcher, server].map(cpuSeconds);
      const sizes = [];
      for (let second = 0; second < SECONDS; second++) {
        await sleep(1000);
        sizes.push(megabytes(watcher));
      }
      const share = (pid, before) => ((cpuSeconds(pid) - before) / SECONDS) * 100;
      const [own, inServer] = [share(watcher, ownBefore), share(server, serverBefore)];
      figure("watcher, 50 idle agents: processor", own + inServer, {
        limit: 2,
        unit: "%",
        detail: `${inServer.toFixed(2)}% of it in the tmux server`,
      });
      figure("watcher, 50 idle agents: memory", Math.max(...sizes), { limit: 70, unit: " MB" });
      const growth = Math.max(...sizes.slice(SECONDS / 2)) - Math.max(...sizes.slice(0, SECONDS / 2));
      figure("watcher: growth of its peak, second half over first", growth, {
        limit: 2,
        unit: " MB",
        detail: `over ${SECONDS} s`,
      });
    },
  );
}

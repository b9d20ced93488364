import { copyFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { storm } from "../mail/storm.ts";
import { openAgent, SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { HERD, ROOT } from "../support/world.ts";
import { call, figure, inBenchWorld, nodeStart, ratio, tmuxCall } from "./measure.ts";

export default async function () {
  await inBenchWorld({ config: `${SCRIPTED_CONFIG}mail.keep = 20000\n` }, async (world) => {
    const agent = await openAgent(world, "login");
    const env = {
      ...world.env,
      TMUX: world.tmux("display", "-p", "#{socket_path},1,0"),
      TMUX_PANE: agent.pane(),
    };
    await ratio("herd-state", {
      subject: () => call(world, join(ROOT, "scripts/herd-state"), ["idle"], { env }),
      floor: () => tmuxCall(world),
      limit: 2,
    });

    // The reader stays at work, so that its turns do not take the processor from either side.
    await world.herd("send", "login", "<hold>", "--wait");
    const send = {
      subject: () => call(world, HERD, ["send", "login", "hello"]),
      floor: () => nodeStart(world),
      limit: 2,
      aim: 1.3,
    };
    await ratio("send", send);
    const done = join(world.repo, ".git/herd/mail/done");
    const [file] = readdirSync(done);
    for (let at = 0; at < 10_000; at++)
      copyFileSync(join(done, file), join(done, String(at).padStart(13, "0") + file.slice(13)));
    await ratio("send, with 10,000 messages stored", send);
  });

  const { faults, kills, exits } = await storm({
    messages: 1000,
    senders: 10,
    readers: 5,
    seed: 1,
    killEveryMs: 4000,
    timeoutMs: 900_000,
  });
  const detail = `${kills} watcher kills, ${exits} agent exits`;
  figure("1,000 messages: lost", faults.lost, { limit: 0, detail });
  figure("1,000 messages: doubled", faults.doubled, { limit: 0 });
  figure("1,000 messages: out of order", faults.outOfOrder, { limit: 0 });
  figure("1,000 messages: keys into a dialog or shell", faults.strayKeys, { limit: 0 });
}

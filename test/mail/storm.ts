// Many senders write to agents that work, open dialogs and exit at random, while the watcher is killed.
import { setTimeout as sleep } from "node:timers/promises";
import { isRunning } from "../../src/system/holder.ts";
import { agentAt, scriptedConfig, watcherOf } from "../support/scripted-agent.ts";
import { makeWorld } from "../support/world.ts";

export async function storm({ messages, senders, readers, seed, killEveryMs, timeoutMs }) {
  const world = makeWorld(undefined, { config: `${scriptedConfig(`--chaos=${seed}`)}mail.keep = 100000\n` });
  let calm = false;
  try {
    const names = Array.from({ length: readers }, (_, at) => `reader-${at}`);
    for (const name of names) await world.herd("new", name, "--detach");
    const agents = names.map((name) => agentAt(world, name));
    const counts = { kills: 0, exits: 0 };

    const reviving = (async () => {
      for (; !calm; await sleep(300)) {
        for (const name of world
          .tmux("list-panes", "-a", "-f", "#{pane_dead}", "-F", "#{@herd_workspace}")
          .split("\n")
          .filter(Boolean)) {
          counts.exits++;
          await world.herd("open", name);
        }
      }
    })();
    const killing = (async () => {
      for (; !calm; await sleep(killEveryMs)) {
        const pid = await watcherOf(world);
        if (isRunning(pid) && process.kill(pid, "SIGKILL")) counts.kills++;
      }
    })();

    // A shell that got one of these lines would make the file.
    const send = async (sender) => {
      for (let number = 0; number < messages / senders; number++) {
        await world.herd(
          "send",
          names[(number * 7 + sender) % readers],
          `${sender}.${number}\ntouch ${world.dir}/leaked\nend`,
        );
      }
    };
    await Promise.all(Array.from({ length: senders }, (_, sender) => send(sender)));
    const deadline = Date.now() + timeoutMs;
    while (Date.now() < deadline && (await world.json("mail")).some(({ status }) => status === "queued"))
      await sleep(1000);
    calm = true;
    await Promise.all([reviving, killing]);

    const taken = agents.map((agent) =>
      agent.prompts().flatMap((prompt) => prompt.match(/(?<=\] )\d+\.\d+/g) ?? []),
    );
    const distinct = new Set(taken.flat()).size;
    const overtakes = (label, earlier) => {
      const [[sender, number], [otherSender, otherNumber]] = [label, earlier].map((text) =>
        text.split(".").map(Number),
      );
      return sender === otherSender && number < otherNumber;
    };
    const faults = {
      lost: messages - distinct,
      doubled: taken.flat().length - distinct,
      outOfOrder: taken.flatMap((labels) =>
        labels.filter((label, at) => labels.slice(0, at).some((earlier) => overtakes(label, earlier))),
      ).length,
      strayKeys: agents.flatMap((agent) => agent.keys()).length + Number(world.exists("leaked")),
    };
    return { faults, ...counts };
  } finally {
    calm = true;
    await world.end();
  }
}

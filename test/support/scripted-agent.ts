// Drives scripted-agent.mjs. Give a world `config: SCRIPTED_CONFIG`, and its agent is the scripted one.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { eventually } from "./world.ts";

export function scriptedConfig(...args: string[]) {
  const script = join(import.meta.dirname, "scripted-agent.mjs");
  return `agent = "scripted"
layout = "solo"
agents.scripted = { cmd = "node", args = ${JSON.stringify([script, ...args])}, kind = "claude" }
`;
}

export const SCRIPTED_CONFIG = scriptedConfig();

/** Any agent's pane, which is found again by its role after a restart. */
export function agentAt(world, branch, role = "agent") {
  const field = (format) => {
    const rows = world
      .tmux("list-panes", "-a", "-F", `#{@herd_workspace} #{@herd_role} ${format}`)
      .split("\n");
    return rows.find((row) => row.startsWith(`${branch} ${role} `))?.slice(branch.length + role.length + 2);
  };
  const events = () => {
    const file = join(world.repo, ".git/herd/scripted", `${encodeURIComponent(branch)}.${role}.jsonl`);
    return existsSync(file)
      ? readFileSync(file, "utf8")
          .split("\n")
          .slice(0, -1)
          .map((line) => JSON.parse(line))
      : [];
  };
  const agent = {
    field,
    pane: () => field("#{pane_id}"),
    state: () => field("#{@herd_state}"),
    screen: () => world.screen(agent.pane()),
    press: (...keys) => world.tmux("send-keys", "-t", agent.pane(), ...keys),
    signal: (name) => process.kill(Number(field("#{pane_pid}")), name),
    becomes: (state, timeoutMs = 60_000) =>
      eventually(
        () =>
          assert.equal(
            agent.state(),
            state,
            `${branch} is ${agent.state()}, not ${state}:\n${agent.screen()}`,
          ),
        timeoutMs,
      ),
    sees: (pattern) => eventually(() => assert.match(agent.screen(), pattern), 60_000),
    /** For a scripted agent: the prompts that it took, the keys that reached its dialogs, and the end of a <hold>. */
    prompts: () => events().flatMap((event) => event.prompt ?? []),
    keys: () => events().flatMap((event) => event.key ?? []),
    goOn: () => agent.signal("SIGUSR2"),
  };
  return agent;
}

export async function openAgent(world, branch, ...flags) {
  await world.herd("new", "--detach", ...flags, "--", branch);
  const agent = agentAt(world, branch);
  await agent.becomes("idle");
  return agent;
}

/** The watcher's process id, once one runs. */
export function watcherOf(world) {
  return eventually(() => {
    const pid = Number.parseInt(world.tmux("display", "-p", "#{@herd_watcher}"), 10);
    process.kill(pid, 0);
    return pid;
  });
}

/** Waits until `herd mail` gives this reason for the newest message. */
export function waitsBecause(world, reason) {
  return eventually(async () =>
    assert.match((await world.json("mail")).at(-1).why ?? "it does not wait", reason),
  );
}

import assert from "node:assert/strict";
import { test } from "node:test";
import { missingAgent, prepareRealAgents } from "../support/real-agents.ts";
import { agentAt } from "../support/scripted-agent.ts";
import { eventually, makeWorld } from "../support/world.ts";

const commit = (file) => ({ shell: `touch ${file} && git add ${file} && git commit -qm ${file}` });

/** Codex sends its first prompt before its MCP servers are up, so this marks time until the tool is offered. */
function sayDone({ tools, results }) {
  if (results.some((result) => result.includes("sentBack"))) return { text: "Nothing was needed." };
  return tools.some(({ name }) => name.endsWith("task_done")) ? { mcp: "task_done" } : { shell: "true" };
}

for (const agent of ["claude", "codex"]) {
  test(`${agent} finishes tasks under autopilot, but not by an API error`, {
    skip: missingAgent(agent),
  }, async (t) => {
    const world = makeWorld(t, {
      config: `agent = "${agent}"\nlayout = "solo"\ncheck = "test ! -e red"\n[tasks]\njoin = true\nauto_accept = true\nconcurrency = 2\n`,
    });
    const { model, bin } = await prepareRealAgents(t, {
      home: world.home,
      trusted: [world.repo],
      only: [agent],
    });
    world.env.PATH = `${bin}:${world.env.PATH}`;
    model.on("Task 1: errs", commit("one"), { error: 400 });
    model.on("Task 2: red", commit("red"), { text: "Finished." });
    model.on("Task 2 is not done", { shell: "git mv red green && git commit -qm green" }, { text: "Fixed." });
    const saying = agent === "codex" ? Array(50).fill(sayDone) : [{ shell: "herd task done" }];
    model.on("Task 3: says", ...saying);
    for (const title of ["errs", "red", "says"]) await world.herd("task", "add", title);
    await world.herd("autopilot", "on");

    const errs = agentAt(world, "task/1-errs");
    const screens = () =>
      world.tmux("list-panes", "-a", "-F", "#{pane_id}").split("\n").map(world.screen).join("\n");
    const standing = async () =>
      (await world.json("task", "ls")).map(({ status, sentBack }) => `${status} ${sentBack}`);
    await eventually(
      async () => assert.deepEqual(await standing(), ["running 0", "done 1", "done 0"], screens()),
      90_000,
    );
    assert.equal(errs.state(), "idle");
    assert.equal(world.git("log", "-1", "--format=%s", "task/1-errs"), "one");
    assert.equal(world.git("ls-files"), "README.md\ngreen");
  });
}

import assert from "node:assert/strict";
import { test } from "node:test";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { agentAt, SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { HERD, makeWorld } from "../support/world.ts";

async function connect(t) {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG });
  const client = new Client({ name: "test", version: "1" });
  await client.connect(
    new StdioClientTransport({ command: HERD, args: ["mcp"], cwd: world.repo, env: world.env }),
  );
  world.onEnd(() => client.close());
  const call = async (name, input = {}) => {
    const { content, isError } = await client.callTool({ name, arguments: input });
    if (isError) throw new Error(content[0].text);
    return content[0].text;
  };
  return { world, call, json: async (...args) => JSON.parse(await call(...args)) };
}

test("the SDK's client makes a workspace, mails its agent, and reads the result", async (t) => {
  const { world, call, json } = await connect(t);
  assert.equal((await json("new", { branch: "a", prompt: "go on" })).path, world.path("a"));
  assert.equal(await call("wait", { address: "a", state: "idle" }), "idle");
  assert.deepEqual(
    (await json("list")).map(({ branch, state }) => [branch, state]),
    [
      ["main", "closed"],
      ["a", "idle"],
    ],
  );

  assert.equal((await json("send", { to: "a", text: "<sh herd send user hello>" })).status, "queued");
  await call("wait", { address: "a" });
  assert.deepEqual(
    (await json("inbox")).map(({ from, text }) => [from, text]),
    [["a", "hello"]],
  );
  assert.match(await call("ask", { to: "a", text: "how far?" }), /^Read \d+ characters/);
  assert.match(await call("peek", { address: "a" }), /for shortcuts/);
  assert.match(
    (await json("handoff", { to: "a", text: "yours" })).text,
    new RegExp(`git merge ${world.git("rev-parse", "HEAD")}`),
  );
  assert.equal(agentAt(world, "a").prompts()[0], "go on");
});

test("tasks are added, started and finished through it", async (t) => {
  const { world, json } = await connect(t);
  const first = await json("task_add", { title: "First" });
  const second = await json("task_add", { title: "Second", after: [first.id] });
  assert.equal(second.status, "blocked");
  const { workspace } = await json("task_start", { id: first.id });
  world.commit((await world.json("show", workspace)).path, { "a.txt": "a" });
  assert.equal((await json("task_done", { id: first.id })).status, "done");
  assert.deepEqual(
    (await json("task_list")).map(({ status }) => status),
    ["done", "open"],
  );
});

test("a failure comes back as the tool's error, and no argument is run as a command", async (t) => {
  const { world, call } = await connect(t);
  await assert.rejects(call("send", { to: "mian", text: "x" }), /no address "mian"\. Did you mean "main"/);
  await assert.rejects(call("send", { to: "main" }), /text/);
  await assert.rejects(call("new", { branch: "a", agent: "touch pwned" }), /no agent "touch pwned"/);
  assert.ok(!world.exists("shop__worktrees"));
});

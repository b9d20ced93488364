import assert from "node:assert/strict";
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { attachClient } from "../support/client.ts";
import { agentAt, SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";

const statuses = async (world) => (await world.json("task", "ls")).map(({ status }) => status).join(" ");
const pathOf = async (world, id) =>
  (await world.json("show", (await world.json("task", "show", id)).workspace)).path;

test("tasks form a graph, and bad input changes nothing", async (t) => {
  const world = makeWorld(t);
  const title = "-$(id) `x` #{pid} #(y) %s; \x1b[31m 🐑\nnext";
  assert.equal(await world.herd("task", "add", "--body", "- a\n- b", "--", title), "1");
  assert.equal(await world.herd("task", "add", "second", "--after", "#1", "--after", "1"), "2");
  const [first, second] = await world.json("task", "ls");
  assert.deepEqual([first.title, first.body, first.workspace], [title, "- a\n- b", null]);
  assert.deepEqual([second.status, second.after], ["blocked", ["1"]]);
  for (const shown of [await world.herd("task", "ls"), await world.herd("task", "show", "1")])
    assert.ok(shown.includes("$(id)") && !shown.includes("\x1b"));
  assert.equal(statSync(join(world.repo, ".git/herd/tasks.json")).mode & 0o777, 0o600);

  assert.match(await world.fails(2, "task", "add", "itself", "--after", "3"), /no task "3"/);
  assert.match(await world.fails(2, "task", "add", " "), /title is empty/);
  assert.match(await world.fails(2, "task", "add", "x".repeat(257)), /longer than 256/);
  assert.match(await world.fails(2, "task", "retry", "1"), /only a failed one/);
  assert.match(await world.fails(3, "task", "start", "2"), /blocked/);
  assert.match(await world.fails(3, "task", "done", "2"), /blocked/);
  assert.match(await world.fails(3, "task", "rm", "1"), /come after 1/);
  assert.equal(await statuses(world), "open blocked");

  await world.herd("task", "rm", "--force", "1");
  assert.equal(await statuses(world), "open");
  const ids = await Promise.all(Array.from({ length: 8 }, () => world.herd("task", "add", "at once")));
  assert.deepEqual(
    ids.map(Number).sort((a, b) => a - b),
    [3, 4, 5, 6, 7, 8, 9, 10],
  );
  await world.herd("task", "done", "2");
  assert.deepEqual(
    (await world.json("task", "ls", "--status", "done")).map(({ id }) => id),
    ["2"],
  );
});

test("a child starts from its parents' work, even once their workspaces are gone", async (t) => {
  const world = makeWorld(t, { config: `check = "! grep -r BAD *.txt"\n${SCRIPTED_CONFIG}` });
  await world.herd("task", "add", "Left side", "--body", "Write left.txt");
  await world.herd("task", "add", "Right side");
  await world.herd("task", "add", "Both", "--after", "1,2");
  await world.herd("task", "add", "Rival");
  await world.herd("task", "add", "Clash", "--after", "1,4");

  const starts = await Promise.all([1, 2].map(() => world.run(["task", "start", "1"])));
  assert.deepEqual(starts.map(({ code }) => code).sort(), [0, 3]);
  const agent = agentAt(world, "task/1-left-side");
  await eventually(() =>
    assert.match(agent.prompts().join(), /Task 1: Left side\n\nWrite left.txt.*task done 1/s),
  );
  await eventually(() => assert.equal(world.tmux("show", "-gqv", "@herd_tasks"), "tasks 1/5"));

  const left = await pathOf(world, "1");
  writeFiles(left, { "left.txt": "BAD" });
  assert.match(await world.fails(3, "task", "done", "1"), /uncommitted/);
  world.commit(left, { "left.txt": "BAD" });
  assert.match(await world.fails(1, "task", "done", "1"), /check failed.*BAD/s);
  world.commit(left, { "left.txt": "left" });
  assert.equal((await world.run(["task", "done", "--rm"], { cwd: left })).code, 0);
  assert.ok(!world.exists(left));

  await world.herd("task", "start", "2", "--shell");
  rmSync(await pathOf(world, "2"), { recursive: true });
  assert.equal(await statuses(world), "done open blocked open blocked");
  for (const [id, files] of [
    ["2", { "right.txt": "right" }],
    ["4", { "left.txt": "rival" }],
  ]) {
    await world.herd("task", "start", id, "--shell");
    world.commit(await pathOf(world, id), files);
    await world.herd("task", "done", id);
  }
  world.commit(world.repo, { "base.txt": "newer" });

  assert.equal((await world.json("task", "start", "3", "--shell")).workspace, "task/3-both");
  const both = await pathOf(world, "3");
  assert.deepEqual(
    ["left", "right", "base"].map((name) => world.read(both, `${name}.txt`)),
    ["left", "right", "newer"],
  );
  await world.herd("rm", "--force", "task/3-both");
  assert.equal(await statuses(world), "done done open done open");

  await world.herd("task", "start", "5");
  const rival = world.git("rev-parse", "task/4-rival");
  await eventually(() =>
    assert.match(agentAt(world, "task/5-clash").prompts().join(), new RegExp(`git merge.*${rival}`)),
  );
  assert.match(await world.fails(3, "task", "done", "5"), /git merge/);
  world.gitIn(await pathOf(world, "5"), "merge", "-X", "ours", "-m", "both", rival);
  await world.herd("task", "done", "5");
  await world.herd("task", "rm", "3");
  await eventually(() => assert.equal(world.tmux("show", "-gqv", "@herd_tasks"), ""));
});

test("a start that is killed is finished by the same command, and the agent is told once", async (t) => {
  const hook = `[hooks]\npost-worktree = 'test -e "$HOME/once" || { touch "$HOME/once"; kill -9 $PPID; }'`;
  const world = makeWorld(t, { config: SCRIPTED_CONFIG + hook });
  await world.herd("task", "add", "a");
  assert.notEqual((await world.run(["task", "start", "1"])).code, 0);
  await world.herd("task", "start", "1");
  const agent = agentAt(world, "task/1-a");
  await agent.becomes("idle");
  assert.equal(agent.prompts().length, 1);
  assert.equal((await world.json("task", "show", "1")).phase, "working");
});

test("the status line counts tasks, and the menu lists them without wrapping", async (t) => {
  const world = makeWorld(t);
  const client = await attachClient(world, { width: 80, height: 24 });
  for (const title of ["Add the users table", "b", "c", "d", "e", "f"])
    await world.herd("task", "add", title);
  await world.herd("task", "add", "last", "--after", "1,2,3,4,5,6");
  await world.herd("task", "start", "2");
  await eventually(() => assert.match(client.statusLine(), /tasks 1\/7/));
  client.prefix("A");
  await client.sees(/List tasks/);
  client.press("k");
  await client.sees(/blocked +last .* waits for 1.*…│/);
});

test("an agent's own task done removes its workspace, though its pane hangs up on the way", async (t) => {
  const world = makeWorld(t, { config: `${SCRIPTED_CONFIG}[tasks]\njoin = true` });
  world.tmux("new-session", "-d", "-s", "mine");
  for (const id of ["1", "2", "3", "4", "5", "6"]) {
    await world.herd(
      "task",
      "add",
      "a",
      "--body",
      `<sh touch ${id}; git add -A; git commit -m work; herd task done>`,
    );
    await world.herd("task", "start", id, "--detach");
    const { workspace, reason } = await eventually(async () => {
      const task = await world.json("task", "show", id);
      assert.equal(task.status, "done");
      return task;
    }, 60_000);
    assert.deepEqual({ workspace, reason }, { workspace: null, reason: null });
  }
});

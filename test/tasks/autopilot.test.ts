import assert from "node:assert/strict";
import { test } from "node:test";
import { agentAt, SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";

const COMMIT = (file, text = "work") => `<sh echo ${text} | tee ${file}; git add -A; git commit -m work>`;
const settings = (tasks, more = "") => `${more}\n${SCRIPTED_CONFIG}[tasks]\n${tasks}\n`;

async function addAll(world, tasks) {
  for (const [title, body, ...flags] of tasks)
    await world.herd("task", "add", title, "--body", body, ...flags);
}

/** Waits until a task has these fields. */
function reaches(world, id, fields) {
  return eventually(async () => {
    const task = await world.json("task", "show", id);
    for (const [name, value] of Object.entries(fields))
      (value instanceof RegExp ? assert.match : assert.equal)(task[name], value, JSON.stringify(task));
  }, 90_000);
}

test("quiet, a dialog, an exit, an API error and a failed check are not success", async (t) => {
  const world = makeWorld(t, {
    config: settings("concurrency = 9\nretries = 2", 'check = "! grep -r BAD . --include=*.txt"'),
  });
  await addAll(world, [
    ["quiet", "<sh herd task done 2; herd task done 1 --force>"],
    ["dirty", `${COMMIT("a")} <sh touch loose>`],
    ["dialog", `${COMMIT("a")} <dialog>`],
    ["exit", `${COMMIT("a")} <exit>`],
    ["error", `${COMMIT("a")} <error>`],
    ["red", COMMIT("a.txt", "BAD")],
    ["child", "nothing", "--after", "6"],
    ["says", "<sh herd task done>"],
  ]);
  await world.herd("autopilot", "on");
  await reaches(world, "8", { status: "done" });
  await reaches(world, "4", { status: "failed", reason: /exited/ });
  await reaches(world, "6", { status: "failed", sentBack: 2, reason: /a.txt:BAD/ });
  await reaches(world, "1", { reason: /nothing committed/ });
  await reaches(world, "2", { reason: /uncommitted/ });
  const { running, counts } = await world.json("autopilot", "status");
  assert.deepEqual(
    running.map(({ id, agent }) => `${id} ${agent}`),
    ["1 idle", "2 idle", "3 waiting", "5 idle"],
  );
  assert.equal(counts.blocked, 1);
  const red = agentAt(world, "task/6-red");
  assert.deepEqual(
    red.prompts().map((prompt) => /check failed.*a.txt:BAD/s.test(prompt)),
    [false, true, true],
  );
  assert.deepEqual((await world.json("inbox")).map(({ text }) => text.slice(0, 13)).sort(), [
    "Task 4 failed",
    "Task 6 failed",
  ]);
  assert.equal(world.tmux("show", "-gv", "@herd_tasks"), "tasks 4/5, 2 failed");

  agentAt(world, "task/3-dialog").press("1");
  await reaches(world, "3", { status: "done" });
  world.configure(settings("concurrency = 9"));
  await world.herd("task", "retry", "6");
  await reaches(world, "7", { status: "running" });
  assert.match(red.prompts().at(-1), /An earlier try failed/);
});

test("without auto_complete only the agent's word counts, and auto_accept is for autopilot's workspaces", async (t) => {
  const world = makeWorld(t, { config: settings("auto_complete = false\nauto_accept = true") });
  await addAll(world, [
    ["by hand", "<dialog>"],
    ["silent", COMMIT("a")],
    ["asks", `<dialog> ${COMMIT("a")} <sh herd task done>`],
  ]);
  await world.herd("task", "start", "1");
  await world.herd("autopilot", "on");
  await reaches(world, "3", { status: "done" });
  await agentAt(world, "task/1-by-hand").becomes("waiting");
  await world.herd("ask", "task/2-silent", "still there?");
  await reaches(world, "2", { status: "running" });
  await world.herd("send", "task/2-silent", "<sh herd task done>");
  await reaches(world, "2", { status: "done" });
  assert.deepEqual((await world.json("ls")).map(({ task, autoAccept }) => `${task} ${autoAccept}`).sort(), [
    "1 false",
    "2 true",
    "3 true",
    "null false",
  ]);
});

test("the join queue waits for the person's edits, and says so once", async (t) => {
  const world = makeWorld(t, { files: { "a.txt": "old\n" }, config: settings("join = true") });
  writeFiles(world.repo, { "a.txt": "mine\n" });
  await addAll(world, [["first", COMMIT("a.txt")]]);
  await world.herd("autopilot", "on");
  await reaches(world, "1", { phase: "joining", reason: /uncommitted edits/ });
  await addAll(world, [["second", COMMIT("b.txt")]]);
  await reaches(world, "2", { phase: "joining" });
  assert.match(await world.herd("autopilot", "status"), /join queue waits.*a\.txt/s);
  assert.equal(world.read(world.repo, "a.txt"), "mine\n");

  world.git("checkout", "a.txt");
  await reaches(world, "2", { status: "done", joined: true, workspace: null });
  assert.equal(world.git("log", "--first-parent", "--format=%s"), "Task 2: second\nTask 1: first\nstart");
  assert.equal((await world.json("inbox")).length, 1);
});

test("after tmux dies, an agent is told to carry on, and half of its work is not taken for done", async (t) => {
  const world = makeWorld(t, { config: settings("") });
  await addAll(world, [["long", `${COMMIT("a")} <hold>`]]);
  await world.herd("autopilot", "on");
  await reaches(world, "1", { phase: "working" });
  await eventually(() => assert.equal(world.git("log", "-1", "--format=%s", "task/1-long"), "work"));
  await world.killServer();
  assert.match((await world.json("autopilot", "status")).problem, /tmux is not running/);

  await world.herd("autopilot", "on");
  const agent = agentAt(world, "task/1-long");
  await eventually(() => assert.match(agent.prompts()[1], /You were restarted/), 60_000);
  await reaches(world, "1", { status: "running" });
  await eventually(async () => {
    agent.goOn();
    assert.equal((await world.json("task", "show", "1")).status, "done");
  });
});

test("a broken install stops autopilot before it has failed the whole queue", async (t) => {
  const world = makeWorld(t, { config: settings("concurrency = 1", 'install = "echo no luck; false"') });
  await addAll(
    world,
    Array.from({ length: 7 }, () => ["a", "b"]),
  );
  await world.herd("autopilot", "on");
  await reaches(world, "5", { status: "failed", reason: /no luck/ });
  const { on, problem, counts } = await world.json("autopilot", "status");
  assert.deepEqual([on, counts.open], [false, 2]);
  assert.match(problem, /5 tasks in a row/);
});

test("a job that is killed in its install, its check or its join is taken up again", async (t) => {
  const once = (name) => `'test -e "$HOME/${name}" || { touch "$HOME/${name}"; kill -9 $PPID; }'`;
  const steps = `install = ${once("install")}\ncheck = ${once("check")}\nhooks.post-join = ${once("join")}`;
  const world = makeWorld(t, { config: settings("join = true", steps) });
  await addAll(world, [["a", COMMIT("a")]]);
  await world.herd("autopilot", "on");
  await reaches(world, "1", { status: "done", joined: true, workspace: null });
  assert.ok(["install", "check", "join"].every((name) => world.exists("home", name)));
  assert.equal(agentAt(world, "task/1-a").prompts().length, 1);
  assert.equal(world.git("log", "--first-parent", "--format=%s"), "Task 1: a\nstart");
});

test("autopilot follows its own profile, and waits while the config waits for trust", async (t) => {
  const world = makeWorld(t, { config: settings("concurrency = 1") });
  writeFiles(world.home, { ".config/herd/profiles/wide.toml": settings("concurrency = 2") });
  await world.herd("new", "--detach", "starts-the-watcher");
  await addAll(world, [
    ["a", "b"],
    ["a", "b"],
  ]);
  await world.herd("autopilot", "on", "--profile", "wide");
  await reaches(world, "2", { phase: "working" });

  writeFiles(world.repo, { ".herd.toml": 'install = "true"' });
  await addAll(world, [["a", "b"]]);
  await world.herd("task", "done", "1", "--force");
  await eventually(async () =>
    assert.match((await world.json("mail")).at(-1).text, /Autopilot waits.*herd trust/s),
  );
  await reaches(world, "3", { status: "open" });
  await world.herd("trust");
  await reaches(world, "3", { phase: "working" });
});

test("a task that is joined by hand is done, and does not run again", async (t) => {
  const world = makeWorld(t, { config: settings("auto_complete = false") });
  await addAll(world, [
    ["a", COMMIT("a")],
    ["b", COMMIT("b")],
    ["child", "nothing", "--after", "1,2"],
  ]);
  world.git("branch", "side");
  await world.herd("autopilot", "on");
  for (const branch of ["task/1-a", "task/2-b"]) await agentAt(world, branch).becomes("idle");
  assert.equal((await world.json("join", "task/1-a", "main", "--squash")).removed, true);
  await world.herd("join", "task/2-b", "side");
  await reaches(world, "1", { status: "done", joined: true, workspace: null });
  await reaches(world, "2", { status: "done", joined: false, workspace: null });
  await reaches(world, "3", { phase: "working" });
  assert.equal(world.git("ls-tree", "--name-only", "task/3-child", "a", "b"), "a\nb");
  for (const branch of ["task/1-a", "task/2-b"]) assert.equal(agentAt(world, branch).prompts().length, 1);
});

test("after an API error, answering a question or another agent finishes nothing, and carrying on does", async (t) => {
  const world = makeWorld(t, { config: settings("join = true") });
  await addAll(world, [
    ["asked", `${COMMIT("a")} <error>`],
    ["told", `${COMMIT("b")} <error>`],
  ]);
  await world.herd("autopilot", "on");
  for (const branch of ["task/1-asked", "task/2-told"]) await agentAt(world, branch).sees(/API Error/);
  await world.herd("ask", "task/1-asked", "status? <sh herd send task/2-told hello>");
  for (const id of ["1", "2"])
    await reaches(world, id, { phase: "working", reason: /a question or another/ });
  assert.equal(world.git("log", "--format=%s"), "start");
  await world.herd("send", "task/1-asked", "carry on");
  await reaches(world, "1", { status: "done", joined: true });
});

test("saying done again during a check that fails costs one try", async (t) => {
  const check = `check = 'touch "$HOME/checking"; until test -e "$HOME/said"; do sleep 0.1; done; false'`;
  const world = makeWorld(t, { config: settings("auto_complete = false", check) });
  const again = 'until test -e "$HOME/checking"; do sleep 0.1; done; herd task done; touch "$HOME/said"';
  await addAll(world, [["a", `${COMMIT("a")} <sh herd task done; ${again}>`]]);
  await world.herd("autopilot", "on");
  await eventually(() => assert.match(agentAt(world, "task/1-a").prompts()[1], /not done yet/), 60_000);
  const [task] = JSON.parse(world.read(world.repo, ".git/herd/tasks.json")).tasks;
  assert.deepEqual([task.phase, task.sentBack, task.saidDone], ["working", 1, undefined]);
});

import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { isRunning } from "../../src/system/holder.ts";
import { findProgram } from "../../src/system/process.ts";
import { eventually, makeWorld, needs, writeFiles } from "../support/world.ts";

/** Stands in for an agent: it notes how it was started, and stays. */
const RECORDER =
  '#!/bin/sh\nenv >"$HERD_ROLE.env"\nfor last; do :; done\nprintf %s "$last" >"$HERD_ROLE.last"\necho "${0##*/} runs"\nexec cat\n';

const panes = (world, window, format) => world.tmux("list-panes", "-t", window, "-F", format).split("\n");
const started = (world, pane) => eventually(() => assert.match(world.screen(pane), / runs/));

test("solo, pair and dev have their roles, whatever the base indexes", async (t) => {
  const world = makeWorld(t, { config: 'agent = "aider"\neditor = "my-editor ."' });
  writeFiles(world.bin, { aider: RECORDER, "my-editor": RECORDER });
  writeFiles(world.home, {
    ".tmux.conf": "set -g base-index 1\nset -g pane-base-index 1\nset -g renumber-windows on\n",
  });
  for (const [layout, roles] of Object.entries({
    solo: ["agent"],
    pair: ["agent", "shell"],
    dev: ["agent", "editor", "shell"],
  })) {
    const { window } = await world.json("new", layout, "--layout", layout);
    assert.deepEqual(
      panes(world, window, "#{@herd_workspace} #{@herd_role}"),
      roles.map((role) => `${layout} ${role}`),
    );
    assert.equal(world.tmux("display-message", "-p", "-t", window, "#{@herd_role} #{pane_left}"), "agent 0");
    for (const [at, border] of panes(world, window, "#{E:pane-border-format}").entries())
      assert.match(border, new RegExp(roles[at]));
  }
  const editor = await world.pane("dev", "editor");
  await started(world, editor);
  world.tmux("send-keys", "-t", editor, "C-d");
  world.tmux("send-keys", "-t", editor, "echo $((40 + 2))", "Enter");
  await eventually(() => assert.match(world.screen(editor), /42/, "a closed editor leaves a shell"));
});

test("each window's active pane is its own agent, wherever the layout puts it", async (t) => {
  const world = makeWorld(t, {
    config:
      'agent = "cat"\nlayouts.middle.panes = [{ role = "a" }, { role = "b" }, { role = "agent" }, { role = "c" }, { role = "d" }]',
  });
  for (const [name, layout] of Object.entries({ one: "dev", two: "solo", three: "middle" }))
    await world.herd("new", name, "--layout", layout);
  assert.deepEqual(panes(world, "=shop:three", "#{@herd_role}"), ["a", "b", "agent", "c", "d"]);
  assert.equal(
    world.tmux("list-windows", "-F", "#{@herd_workspace} #{@herd_role}"),
    "one agent\ntwo agent\nthree agent",
  );
  await world.herd("close", "one");
  assert.equal(world.tmux("list-windows", "-F", "#{window_name}"), "two\nthree");
});

test("six panes open at 80×24, each with its own program", async (t) => {
  const roles = ["a", "b", "c", "d", "e", "f"];
  const list = roles.map(
    (role) => `{ role = "${role}", command = "echo {{ .Branch }}-$HERD_ROLE runs; exec cat" }`,
  );
  const world = makeWorld(t, { config: `[layouts.six]\narrange = "even-vertical"\npanes = [${list}]` });
  const made = await world.json("new", "x", "--layout", "six");

  // tmux 3.2 keeps a row for the status line even with no client.
  assert.match(
    world.tmux("display-message", "-p", "-t", made.window, "#{window_width}x#{window_height}"),
    /^80x2[34]$/,
  );
  assert.deepEqual(
    made.panes.map(({ role }) => role),
    roles,
  );
  for (const { id, role } of made.panes) {
    await eventually(() =>
      assert.match(world.tmux("capture-pane", "-p", "-S", "-", "-t", id), new RegExp(`x-${role} runs`)),
    );
  }
});

test("panes go to their own window though the user moves on meanwhile", async (t) => {
  const world = makeWorld(t, { config: `[hooks]\npre-session = "tmux new-window -n mine"` });
  const { window } = await world.json("new", "x", "--layout", "dev");
  assert.equal(panes(world, window, "x").length, 3);
  assert.equal(panes(world, "=shop:mine", "x").length, 1);
});

test("the window opens though its session ends while the files are checked out", async (t) => {
  const world = makeWorld(t);
  world.tmux("new-session", "-d", "-s", "other");
  await world.herd("new", "a");
  writeFiles(world.repo, { ".git/hooks/post-checkout": "#!/bin/sh\ntmux kill-session -t =shop\n" });
  await world.herd("new", "b");
  assert.equal(world.tmux("list-windows", "-t", "=shop", "-F", "#{window_name}"), "b");
});

test("the agent is the pane's own command, whatever the shell and its rc do", needs("fish"), async (t) => {
  const world = makeWorld(t, { config: 'agent = "aider"', env: { SHELL: findProgram("fish") } });
  writeFiles(world.bin, { aider: RECORDER });
  writeFiles(world.home, { ".config/fish/config.fish": "echo rc runs; read -n 1 key" });
  await world.herd("new", "x");
  await eventually(async () => assert.match(world.screen(await world.pane("x", "agent")), /^aider runs/));
  await eventually(async () => assert.match(world.screen(await world.pane("x", "shell")), /rc runs/));
});

test("panes get the caller's environment less nesting marks, and no secret is on a command line", async (t) => {
  const config = `agent = "mine"\n[agents.mine]\ncmd = "recorder"\nargs = ["$HERD_WORKTREE/{{ .Index }}"]\nenv = { LOG = "1", HERD_BRANCH = "wrong" }`;
  const world = makeWorld(t, { config });
  writeFiles(world.bin, { recorder: RECORDER });
  world.exec("tmux", ["new-session", "-d"], { env: { ...world.env, CLAUDECODE: "1" } });
  const caller = {
    API_KEY: "s3cret 'value'",
    CLAUDECODE: "1",
    HERD_PORT_OLD: "1",
    OLD: "1",
    HERD_OWN: "OLD",
  };
  await world.run(["new", "x", "--log-level", "debug"], { env: caller });
  await started(world, await world.pane("x", "agent"));

  const env = world.read(world.path("x"), "agent.env");
  for (const line of ["API_KEY=s3cret 'value'", "LOG=1", "HERD_BRANCH=x", "HERD_ROLE=agent"])
    assert.ok(env.split("\n").includes(line), line);
  assert.doesNotMatch(env, /^(CLAUDECODE|HERD_PORT_OLD|OLD)=/m);
  assert.equal(world.read(world.path("x"), "agent.last"), `${world.path("x")}/1`);
  const commandLines = world.read(world.home, ".local/state/herd/logs/herd.log");
  assert.match(commandLines, /split-window/);
  assert.doesNotMatch(commandLines, /s3cret/);
});

test("a 20 KB first prompt arrives whole", async (t) => {
  const world = makeWorld(t);
  writeFiles(world.bin, { claude: RECORDER });
  const prompt = `- first\n${'it\'s "quoted" $HOME `id` #{pid};\n'.repeat(650)}`;
  await world.herd("new", "x", "--agent", "claude", "--prompt", prompt);
  await started(world, await world.pane("x", "agent"));
  assert.equal(world.read(world.path("x"), "agent.last"), prompt);
});

test("a misspelt agent leaves its pane with the reason, and open starts it again", async (t) => {
  const world = makeWorld(t);
  await world.herd("new", "x", "--agent", "cluade", "--layout", "solo");
  const pane = await world.pane("x", "agent");
  await eventually(async () => assert.equal((await world.json("show", "x")).state, "exited"));
  assert.match(world.screen(pane), /"cluade" was not found/);

  writeFiles(world.bin, { cluade: RECORDER });
  await world.herd("open", "x");
  await started(world, pane);
});

test("with no config the first agent found is started, or else a shell", async (t) => {
  const world = makeWorld(t, { env: { CODING_AGENT: "" } });
  for (const tool of ["node", "git", "tmux"]) symlinkSync(findProgram(tool), join(world.bin, tool));
  const agent = async () =>
    JSON.parse((await world.run(["config", "--json"], { env: { PATH: world.bin } })).stdout).find(
      ({ key }) => key === "agent",
    ).value;
  assert.equal(await agent(), "none");
  for (const name of ["agent", "gemini", "goose", "aider", "amp", "codex", "claude", "opencode"]) {
    writeFiles(world.bin, { [name]: RECORDER });
    assert.equal(await agent(), name);
  }
  writeFiles(world.repo, { ".cursorrules": "" });
  assert.equal(await agent(), "agent");
});

test("a project takes the session that the user is in, unless it is another project's", async (t) => {
  const world = makeWorld(t);
  const blog = world.makeRepo("blog");
  const [TMUX_PANE, TMUX] = world
    .tmux("new-session", "-dP", "-s", "blog", "-F", "#{pane_id} #{socket_path},1,0")
    .split(" ");
  for (const cwd of [world.repo, blog]) await world.run(["new", "x"], { cwd, env: { TMUX, TMUX_PANE } });
  await world.herd("new", "y");
  assert.equal(world.tmux("list-sessions", "-F", "#{session_name} #{session_windows}"), "blog 3\nblog-2 1");
});

test("in session mode each workspace has a session, and closing ends what ran in it", async (t) => {
  const world = makeWorld(t, {
    config: `mode = "session"\nlayouts.pair.panes = [{ role = "web", command = "node serve.cjs" }]`,
    files: {
      "serve.cjs":
        'const child = require("child_process").spawn("sleep", ["600"], { detached: true }); console.log(child.pid, "runs");',
    },
  });
  for (const name of ["task-1", "task-10"]) await world.herd("new", name);
  assert.equal(world.tmux("list-sessions", "-F", "#{session_name}"), "shop-task-1\nshop-task-10");
  const pane = await world.pane("task-1", "web");
  await started(world, pane);
  const child = Number.parseInt(world.screen(pane), 10);
  assert.ok(isRunning(child));

  await world.herd("close", "task-1");
  await world.herd("close", "task-1");
  assert.equal(world.tmux("list-sessions", "-F", "#{session_name}"), "shop-task-10");
  assert.ok(!isRunning(child));
  await world.herd("close", "--all");
  assert.equal((await world.json("show", "task-10")).state, "closed");
});

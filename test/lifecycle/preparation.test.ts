import assert from "node:assert/strict";
import { appendFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { attachClient, openTerminal } from "../support/client.ts";
import { eventually, HERD, makeWorld, needs, writeFiles } from "../support/world.ts";

const STAGES = ["worktree", "copy", "template", "install", "session"];

test("every step runs between its hooks, in order, and is logged", async (t) => {
  const note = `echo "$0 $(basename "$PWD"):" $(ls -d secret app.conf deps 2>/dev/null) >> "$HOME/order"`;
  const hook = (name) => `${name} = '''${note.replace("$0", name)}'''`;
  const hooks = STAGES.flatMap((stage) => [hook(`pre-${stage}`), hook(`post-${stage}`)]);
  const world = makeWorld(t, {
    files: { "app.conf.herd": 'port={{ port "web" }}\n', ".gitignore": "secret\napp.conf\ndeps\n" },
    config: `files = ["secret"]\ninstall = "touch deps; echo installed $HERD_PORT_WEB"\n[hooks]\n${hooks.join("\n")}`,
  });
  writeFiles(world.repo, { secret: "s" });
  await world.herd("new", "a");

  assert.deepEqual(world.read(world.home, "order").trimEnd().split("\n"), [
    "pre-worktree shop: secret",
    "post-worktree a:",
    "pre-copy a:",
    "post-copy a: secret",
    "pre-template a: secret",
    "post-template a: app.conf secret",
    "pre-install a: app.conf secret",
    "post-install a: app.conf deps secret",
    "pre-session a: app.conf deps secret",
    "post-session a: app.conf deps secret",
  ]);
  const port = await world.herd("port", "web", "a");
  const steps = await world.json("logs", "a");
  const { command, folder, code, output } = steps.find(({ step }) => step === "install");
  assert.deepEqual([folder, code, output], [world.path("a"), 0, `installed ${port}`]);
  assert.match(command, /^touch deps/);
  assert.equal(steps.find(({ step }) => step === "copy").output, "copy: secret");
  assert.match(
    await world.herd("logs", "a"),
    /a {2}install: touch deps.*\n {2}exit code 0, in \S+\/a\n {2}installed \d+/,
  );
  assert.equal((await world.json("logs", "--last", "2")).length, 2);

  await world.herd("open", "a");
  assert.equal(
    world.read(world.home, "order").trimEnd().split("\n").length,
    10,
    "an open window runs no hook",
  );
});

test("a failed step shows its output, and open carries on from it", async (t) => {
  const world = makeWorld(t, {
    config: `install = 'echo ran >> "$HOME/installs"; test -e "$HOME/fixed" || { echo no network >&2; exit 7; }'
      [hooks]
      post-copy = 'echo ran >> "$HOME/copies"'`,
  });
  assert.match(
    await world.fails(1, "new", "a"),
    /install failed with exit code 7.*\n {2}no network\n.*herd open a/,
  );
  const failed = await world.json("show", "a");
  assert.deepEqual(
    [failed.state, failed.step, failed.panes.map(({ role }) => role)],
    ["failed", "install", ["setup"]],
  );
  assert.match(failed.error, /no network/);
  await eventually(() => assert.match(world.screen(failed.panes[0].id), /✕ install failed/));
  assert.equal((await world.json("logs", "a")).at(-1).code, 7);

  writeFiles(world.home, { fixed: "" });
  await world.herd("open", "a");
  const opened = await world.json("show", "a");
  assert.deepEqual(
    [opened.window, opened.error, opened.panes.map(({ role }) => role)],
    [failed.window, null, ["agent", "shell"]],
  );
  assert.equal(world.read(world.home, "installs"), "ran\nran\n");
  assert.equal(world.read(world.home, "copies"), "ran\n");
  assert.equal(world.tmux("display-message", "-p", "-t", opened.window, "#{@herd_phase}"), "");
});

test("a failing pre-worktree leaves nothing, and a failing post-session is tried again", async (t) => {
  const world = makeWorld(t, { config: '[hooks]\npre-worktree = "echo not today; false"' });
  assert.match(await world.fails(1, "new", "a"), /not today/);
  assert.equal(world.git("branch", "--list", "a"), "");
  assert.ok(!world.exists(world.path("a")));

  world.configure(`[hooks]\npost-session = 'test -e fixed && touch passed'`);
  await world.fails(1, "new", "a");
  writeFiles(world.path("a"), { fixed: "" });
  await world.herd("open", "a");
  assert.ok(world.exists(world.path("a"), "passed"));
  assert.equal((await world.json("show", "a")).panes.length, 2);
});

test("the window shows the install while it runs, and a kill there is carried on from", async (t) => {
  const world = makeWorld(t, {
    config: `install = 'echo fetching packages; until test -e "$HOME/go"; do sleep 0.1; done'
      layout = "top"
      layouts.top = { arrange = "services-top", panes = [{ role = "agent" }] }
      services = [{ name = "web", command = "touch served; exec sleep 600" }]`,
  });
  const making = world.run(["new", "a"]);
  const setup = await eventually(() => world.pane("a", "setup"));
  await eventually(() => assert.match(world.screen(setup), /› install: .*\nfetching packages/));
  assert.equal((await world.json("show", "a")).state, "preparing");
  assert.match(await world.fails(1, "service", "start", "web", "a"), /not ready yet/);
  assert.ok(!world.exists(world.path("a"), "served"));
  world.tmux("split-window", "-t", setup);

  making.child.kill("SIGKILL");
  await making;
  const killed = await world.json("show", "a");
  assert.deepEqual([killed.state, killed.step], ["failed", "install"]);
  writeFiles(world.home, { go: "" });
  await world.herd("open", "a");
  await eventually(() => assert.ok(world.exists(world.path("a"), "served")));
  assert.deepEqual(
    (await world.json("show", "a")).panes.map(({ role }) => role),
    ["web", "agent", ""],
  );
});

test("prefix N shows the install in the new window, and then its panes", async (t) => {
  const world = makeWorld(t, {
    config: `install = 'echo fetching; until test -e "$HOME/go"; do sleep 0.1; done'`,
  });
  const client = await attachClient(world);
  client.prefix("N");
  await client.sees(/New workspace/);
  client.type("a");
  client.press("Enter");
  await client.sees(/Preparing a[\s\S]*^fetching/m);
  writeFiles(world.home, { go: "" });
  await client.sees(/─ agent .*─ shell /);
});

test("Ctrl-C during a step marks the workspace and its window as failed", async (t) => {
  const world = makeWorld(t, { config: 'install = "echo fetching; sleep 600"' });
  const terminal = openTerminal(world, [HERD, "new", "a", "--detach"]);
  await terminal.sees(/^fetching/m);
  terminal.press("C-c");
  await terminal.sees(/carries on from the install step/);
  const { state, window } = await world.json("show", "a");
  assert.deepEqual(
    [state, world.tmux("display-message", "-p", "-t", window, "#{@herd_phase}")],
    ["failed", "failed"],
  );
});

test("what the install hooks export reaches later steps and every pane, of that workspace alone", async (t) => {
  const world = makeWorld(t, {
    files: { "activate.sh": 'export TOOL="it\'s 100%25\nof $HERD_BRANCH"\n' },
    config: `install = 'printf %s "$TOOL" > install.txt; export LEAK=1'
      layouts.solo.panes = [{ role = "job", command = 'printf %s "$TOOL|$LATE|$LEAK|$LOCAL" > pane.txt; sleep 600' }]
      layout = "solo"
      [hooks]
      pre-install = "source ./activate.sh; LOCAL=1"
      post-install = 'export LATE="late $HERD_INDEX"; exit 0'`,
  });
  await world.herd("new", "a");
  assert.equal(world.read(world.path("a"), "install.txt"), "it's 100%25\nof a");
  const inPane = () => assert.equal(world.read(world.path("a"), "pane.txt"), "it's 100%25\nof a|late 1||");
  await eventually(inPane);

  await world.herd("close", "a");
  rmSync(join(world.path("a"), "pane.txt"));
  await world.herd("open", "a");
  await eventually(inPane);
  assert.equal(await world.herd("exec", "main", "--", "sh", "-c", 'echo "[$TOOL]"'), "[]");
});

test("pre-remove sees the files, and its failure is logged while the removal goes on", async (t) => {
  const world = makeWorld(t, { config: `[hooks]\npre-remove = "cat README.md; exit 5"` });
  await world.herd("new", "a", "--no-open");
  await world.herd("rm", "a");
  assert.ok(!world.exists(world.path("a")));
  const { code, output } = (await world.json("logs", "a")).find(({ step }) => step === "pre-remove");
  assert.deepEqual([code, output], [5, "# test"]);
});

test("the log rotates, and is still read across the turn", async (t) => {
  const world = makeWorld(t, { config: 'install = "echo for $HERD_BRANCH"' });
  await world.herd("new", "a", "--no-open");
  const file = await world.herd("logs", "--path");
  appendFileSync(file, `{"cut short${"x".repeat(2 * 1024 * 1024)}\n`);
  await world.herd("new", "b", "--no-open");
  assert.ok(statSync(file).size < 10_000);
  assert.equal(statSync(file).mode & 0o777, 0o600);
  assert.deepEqual(
    (await world.json("logs")).flatMap(({ output }) => output ?? []),
    ["for a", "for b"],
  );
});

test("templates, tracked or copied in, render but never over a tracked or edited file", async (t) => {
  const world = makeWorld(t, {
    files: {
      ".env.herd": "\ufeffNAME={{ .Branch }}\r\n",
      "kept.herd": "new",
      kept: "tracked",
      ".gitignore": ".env\nlocal/\n",
    },
    config: 'files = ["local/db.yml.herd", ".env"]',
  });
  writeFiles(world.repo, { "local/db.yml.herd": "db: {{ .Slug }}_{{ .Index }}\n", ".env": "NAME=main\n" });
  const { code, stderr } = await world.run(["new", "feat/x", "--no-open"]);
  const path = world.path("feat-x");
  assert.equal(code, 0);
  assert.match(stderr, /kept is tracked/);
  assert.equal(world.read(path, ".env"), "NAME=feat/x\n");
  assert.equal(statSync(join(path, ".env")).mode & 0o777, 0o600);
  assert.equal(world.read(path, "local/db.yml"), "db: feat-x_1\n");

  writeFiles(path, { ".env": "mine", "local/db.yml.herd": "db: other\n" });
  assert.match(await world.fails(3, "render", "feat/x"), /\.env was edited by hand/);
  assert.deepEqual(
    [".env", "kept", "local/db.yml"].map((name) => world.read(path, name)),
    ["mine", "tracked", "db: other\n"],
  );

  world.commit(world.repo, { "bad.herd": "fine\n{{ .Nope }}" });
  assert.match(await world.fails(2, "new", "b", "--no-open"), /bad\.herd:2.*Nope/);
  assert.equal((await world.json("show", "b")).step, "template");
  writeFiles(world.path("b"), { "bad.herd": "fine" });
  await world.herd("open", "b");
  assert.equal(world.read(world.path("b"), "bad"), "fine");
});

test("a template is never written through a link out of the worktree", async (t) => {
  const world = makeWorld(t, { files: { "out.herd": "rendered" } });
  writeFiles(world.home, { precious: "mine" });
  await world.herd("new", "a", "--no-open");
  rmSync(join(world.path("a"), "out"));
  symlinkSync(join(world.home, "precious"), join(world.path("a"), "out"));
  await world.fails(3, "render", "a");
  assert.equal(world.read(world.home, "precious"), "mine");
});

test("direnv allows only the .envrc that is allowed in the main checkout", needs("direnv"), async (t) => {
  const world = makeWorld(t, { files: { ".envrc": "export FROM_DIRENV=yes\n" } });
  const loads = async (branch) => {
    await world.herd("new", branch, "--no-open");
    const run = await world.run(["exec", world.path(branch), "printenv", "FROM_DIRENV"], {
      program: "direnv",
    });
    return run.stdout === "yes\n";
  };
  assert.equal(await loads("before"), false);
  world.exec("direnv", ["allow", world.repo]);
  assert.equal(await loads("same"), true);

  world.git("switch", "--quiet", "--create", "other");
  world.commit(world.repo, { ".envrc": "export FROM_DIRENV=yes # and more\n" });
  world.git("switch", "--quiet", "main");
  assert.equal(await loads("other"), false);
  world.configure("direnv = false");
  assert.equal(await loads("off"), false);
});

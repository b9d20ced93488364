import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { isRunning } from "../../src/system/holder.ts";
import { attachClient } from "../support/client.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";

const branches = (world) => world.git("branch", "--format=%(refname:short)").split("\n");
const names = async (world) => (await world.json("ls")).map(({ branch }) => branch);

test("rm takes window, worktree, branch and ports, and only of the exact name", async (t) => {
  const world = makeWorld(t);
  await world.herd("new", "task-1", "--no-open");
  await world.herd("new", "task-10", "--detach");
  await world.herd("port", "web", "task-10");

  await world.herd("rm", "task-1");
  assert.deepEqual(branches(world), ["main", "task-10"]);
  assert.ok(!world.exists(world.path("task-1")));
  const { window } = await world.json("show", "task-10");
  assert.ok(window);
  assert.match(await world.fails(2, "rm", "task-1"), /no workspace "task-1"/);

  world.tmux("new-session", "-d", "-s", "other");
  await world.herd("rm", "task-10");
  assert.ok(!world.tmux("list-windows", "-a", "-F", "#{window_id}").split("\n").includes(window));
  assert.deepEqual(await world.json("ports"), []);
  assert.deepEqual(branches(world), ["main"]);
  assert.equal(world.git("worktree", "list").split("\n").length, 1);
  assert.ok(!world.exists("shop__worktrees"));
});

test("the main checkout, the base branch, and locked or nested worktrees stay, even with --force", async (t) => {
  const world = makeWorld(t, { config: 'base = "main"' });
  assert.match(await world.fails(3, "rm", "--force"), /main checkout/);
  world.git("switch", "--quiet", "--create", "side");
  assert.match(await world.fails(3, "rm", "--force", "side"), /main checkout/);

  await world.herd("new", "main", "--no-open");
  assert.match((await world.run(["rm", "--force", "main"])).stderr, /Its branch stays/);
  assert.deepEqual(branches(world), ["main", "side"]);

  await world.herd("new", "outer", "--no-open");
  world.git("worktree", "lock", "--reason", "on a stick", world.path("outer"));
  assert.match(await world.fails(3, "rm", "--force", "outer"), /locked: on a stick/);
  world.git("worktree", "unlock", world.path("outer"));
  world.git("worktree", "add", "--quiet", join(world.path("outer"), "inner"));
  assert.match(await world.fails(3, "rm", "--force", "outer"), /another worktree inside it/);

  // A detached worktree is named after its folder, which here is also an unrelated branch's name.
  world.git("branch", "spike");
  world.git("worktree", "add", "--quiet", "--detach", join(world.dir, "spike"));
  await world.herd("rm", "spike");
  assert.ok(branches(world).includes("spike"));
});

test("rm refuses while work exists nowhere else, and says what", async (t) => {
  const world = makeWorld(t, {
    files: { ".gitignore": ".env\n*.log\n" },
    config: 'files = [".env", "local/notes"]',
  });
  writeFiles(world.repo, { ".env": "KEY=1\n", "local/notes": "mine\n" });
  world.git("config", "status.showUntrackedFiles", "no");
  await world.herd("new", "login", "--detach");
  const path = world.path("login");

  world.commit(path, { "a.txt": "a\n", "quiet.txt": "q\n" });
  world.gitIn(path, "update-index", "--assume-unchanged", "quiet.txt");
  writeFiles(path, { "a.txt": "b\n", "quiet.txt": "edited\n", "new.txt": "n\n", ".env": "KEY=2\n" });
  const said = await world.fails(3, "rm", "login");
  assert.match(said, /3 changed files: a\.txt, quiet\.txt, \.env\n/);
  assert.match(said, /1 untracked file: new\.txt\n/);
  assert.match(said, /1 commit that is not merged or pushed/);
  assert.match(said, /herd join login main/);
  assert.ok((await world.json("show", "login")).window, "a refusal closes nothing");

  rmSync(join(path, "new.txt"));
  writeFiles(path, { "a.txt": "a\n", "quiet.txt": "q\n", ".env": "KEY=1\n", "debug.log": "ignored\n" });
  world.gitIn(path, "switch", "--quiet", "--detach");
  world.commit(path, { "b.txt": "b\n" });
  assert.match(await world.fails(3, "rm", "--keep-branch", "login"), /else:\n {2}1 commit that is not/);

  world.gitIn(path, "switch", "--quiet", "login");
  await world.herd("rm", "--keep-branch", "login");
  assert.ok(branches(world).includes("login"));
});

test("commits are safe once pushed, or squash-merged and then edited on base", async (t) => {
  const world = makeWorld(t);
  world.exec("git", ["init", "--quiet", "--bare", "origin.git"]);
  world.git("remote", "add", "origin", join(world.dir, "origin.git"));
  for (const name of ["pushed", "squashed"]) {
    await world.herd("new", name, "--no-open");
    world.commit(world.path(name), { [name]: "one\n" });
    world.commit(world.path(name), { [name]: "one\ntwo\n" });
    await world.fails(3, "rm", name);
  }
  world.gitIn(world.path("pushed"), "push", "--quiet", "--set-upstream", "origin", "pushed");
  world.git("merge", "--quiet", "--squash", "squashed");
  world.git("commit", "--quiet", "--message", "squash");
  world.commit(world.repo, { squashed: "edited since\n" });

  await world.herd("rm", "pushed");
  await world.herd("rm", "squashed");
  assert.deepEqual(branches(world), ["main"]);
  assert.doesNotMatch(world.git("config", "--local", "--list"), /branch\.pushed/);
  await world.herd("undo", "pushed");
  assert.equal(world.git("rev-parse", "--abbrev-ref", "pushed@{upstream}"), "origin/pushed");
});

test("what a hook or a dying process writes is in the snapshot, and a setsid child is stopped", async (t) => {
  const world = makeWorld(t);
  const log = join(world.dir, "hooks.log");
  writeFiles(world.bin, {
    server: `#!/usr/bin/env node
      const fs = require("fs");
      if (!process.argv[2]) require("child_process").spawn(process.argv[1], ["child"], { detached: true });
      else {
        process.on("SIGHUP", () => {});
        process.on("SIGTERM", () => setTimeout(() => { fs.writeFileSync("last-words", "bye"); process.exit(); }, 200));
        fs.writeFileSync("${world.dir}/child.pid", String(process.pid));
      }
      setInterval(() => {}, 1000);`,
  });
  world.configure(`layout = "served"
    [layouts.served]
    panes = [{ role = "web", command = "server" }]
    [hooks]
    pre-remove = 'cat README.md > dump.sql; echo cannot drop; exit 7'
    post-remove = 'test ! -e "$HERD_WORKTREE" && echo "$HERD_BRANCH $HERD_PORT_WEB $PWD" > ${log}'`);
  await world.herd("new", "api", "--detach");
  const port = await world.herd("port", "web", "api");
  const child = await eventually(() => Number(world.read("child.pid")) || assert.fail());

  const { code, stderr } = await world.run(["rm", "api"]);
  assert.equal(code, 0, stderr);
  assert.match(stderr, /pre-remove failed with exit code 7/);
  assert.match(world.read(world.home, ".local/state/herd/logs/herd.log"), /cannot drop/);
  assert.equal(world.read(log), `api ${port} ${world.repo}\n`);
  assert.ok(!isRunning(child));

  await world.herd("undo", "--no-open");
  assert.equal(world.read(world.path("api"), "dump.sql"), "# test\n");
  assert.equal(world.read(world.path("api"), "last-words"), "bye");
});

test("an untrusted remove hook is never skipped in silence, and none runs for a stranger's code", async (t) => {
  const world = makeWorld(t);
  for (const name of ["a", "b", "stranger"]) await world.herd("new", name, "--no-open");
  writeFiles(world.repo, { ".herd.toml": `[hooks]\npre-remove = 'touch "${world.dir}/ran-$HERD_BRANCH"'` });
  assert.match(await world.fails(3, "rm", "a"), /pre-remove[\s\S]*herd trust/);
  assert.match((await world.run(["rm", "--force", "a"])).stderr, /not trusted, so they do not run/);

  await world.herd("trust");
  const file = join(world.repo, ".git/herd/workspaces.json");
  const stored = JSON.parse(world.read(file));
  stored.workspaces.find(({ branch }) => branch === "stranger").pull = { number: 1, stranger: true };
  writeFiles("/", { [file]: JSON.stringify(stored) });
  await world.herd("rm", "b");
  await world.herd("rm", "stranger");
  assert.deepEqual(
    ["a", "b", "stranger"].map((name) => world.exists(`ran-${name}`)),
    [false, true, false],
  );
});

test("removing the workspace you are in finishes, from its own pane and with prefix X", async (t) => {
  const world = makeWorld(t);
  const client = await attachClient(world);
  const isGone = (name) =>
    eventually(async () => {
      const snapshot = (await world.json("undo", "--list")).find(({ branch }) => branch === name);
      assert.equal(snapshot?.state, "removed");
      assert.ok(!branches(world).includes(name) && !world.exists(world.path(name)));
    });
  const enter = async (name) => {
    await world.herd("new", name, "--detach");
    const pane = await world.pane(name, "shell");
    world.tmux("switch-client", "-t", pane, ";", "select-window", "-t", pane, ";", "select-pane", "-t", pane);
  };

  await enter("typed");
  client.type("herd rm");
  client.press("Enter");
  await isGone("typed");

  await enter("keyed");
  client.prefix("X");
  await client.sees(/Remove keyed\? \(y\/n\)/);
  client.press("y");
  await isGone("keyed");
  await client.seesNo(/Remove keyed\?/);

  await enter("busy");
  writeFiles(world.path("busy"), { "draft.md": "half done\n" });
  client.prefix("X");
  await client.sees(/1 untracked file: draft\.md[\s\S]*Press f/);
  client.press("y");
  await client.sees(/Kept busy/);
  await client.seesNo(/Press f/);
  assert.ok((await names(world)).includes("busy"));
  client.prefix("X");
  await client.sees(/Press f/);
  client.press("f");
  await isGone("busy");
  await client.seesNo(/Press f/);

  await client.command("herd key undo");
  await client.sees(/Enter for busy/);
  client.press("Enter");
  await eventually(async () => assert.ok((await world.json("show", "busy")).window));
  assert.equal(world.read(world.path("busy"), "draft.md"), "half done\n");
});

test("a branch with no commit, an awkward name, and two removals at once", async (t) => {
  const world = makeWorld(t);
  const awkward = 'a$(id)#{pid}";é';
  for (const name of [awkward, "x"]) await world.herd("new", name, "--no-open");
  world.git("config", `branch.${awkward}.description`, "two\nlines");
  world.gitIn(world.path("x"), "switch", "--quiet", "--orphan", "unborn");
  writeFiles(world.path("x"), { first: "1\n" });
  world.gitIn(world.path("x"), "add", "first");

  const runs = await Promise.all(
    [awkward, awkward, "unborn"].map((name) => world.run(["rm", "--force", name])),
  );
  assert.equal(runs[2].code, 0, runs[2].stderr);
  assert.equal((await world.json("undo", "--list")).length, 2);
  assert.deepEqual(await names(world), ["main"]);

  await world.herd("undo", awkward);
  await world.herd("undo", "unborn");
  assert.equal(world.git("config", `branch.${awkward}.description`), "two\nlines");
  assert.equal(
    world.gitIn(world.path("x"), "status", "--short", "--branch"),
    "## No commits yet on unborn\nA  first",
  );
});

test("a snapshot that cannot be written stops the removal, and nothing is lost", async (t) => {
  const world = makeWorld(t);
  await world.herd("new", "x", "--no-open");
  writeFiles(world.path("x"), { draft: "d\n" });
  writeFiles(world.dir, {
    "full.cjs": `require("fs").copyFileSync = () => { throw Object.assign(new Error(), { code: "ENOSPC" }); };`,
  });
  const full = await world.run(["rm", "--force", "x"], {
    env: { NODE_OPTIONS: `--require ${world.dir}/full.cjs` },
  });
  assert.equal(full.code, 1);
  assert.match(full.stderr, /The disk is full/);
  assert.equal(world.read(world.path("x"), "draft"), "d\n");
  assert.deepEqual(readdirSync(join(world.repo, ".git/herd/snapshots")), []);
  await world.herd("rm", "--force", "x");
});

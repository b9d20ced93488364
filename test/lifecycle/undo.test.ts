import assert from "node:assert/strict";
import { chmodSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { collectGarbage, filesIn, stateOf } from "../support/worktree-state.ts";
import { makeWorld, writeFiles } from "../support/world.ts";

test("undo brings back ignored files, detached commits, the index, ports and window, after git gc", async (t) => {
  const world = makeWorld(t, {
    files: { ".gitignore": ".env\nnode_modules\n*.o\n", "build/run.sh": "#!/bin/sh\n" },
    config: 'install = "mkdir -p node_modules && touch node_modules/installed"',
  });
  world.exec("git", ["init", "--quiet", "--bare", "origin.git"]);
  await world.herd("new", "feat/x", "--detach");
  await world.herd("port", "web", "feat/x");
  const path = world.path("feat-x");
  const tip = world.commit(path, { "a.txt": "a\n" });
  world.gitIn(path, "switch", "--quiet", "--detach");
  const leftBehind = world.commit(path, { "left.txt": "behind\n" });
  world.gitIn(path, "switch", "--quiet", "--detach", "feat/x");
  world.commit(path, { "b.txt": "b\n" });
  writeFiles(path, { "a.txt": "staged\n" });
  world.gitIn(path, "add", "a.txt");
  writeFiles(path, {
    "a.txt": "unstaged\n",
    ".env": "SECRET=hunter2\n",
    "build/x.o": "o",
    "node_modules/big": "x",
  });
  const before = stateOf(world, path);
  const shown = await world.json("show", "feat/x");
  const privateFolders = readdirSync(join(world.repo, ".git/herd/workspaces"));

  await world.herd("rm", "--force", "feat/x");
  const [snapshot] = await world.json("undo", "--list");
  assert.equal(snapshot.holds, "1 changed file, 2 commits that are not merged or pushed");
  assert.match(await world.herd("undo", "--list"), /feat\/x .* 1 changed file/);
  const folder = join(world.repo, ".git/herd/snapshots", snapshot.id);
  assert.equal(statSync(folder).mode & 0o777, 0o700);
  assert.equal(statSync(join(folder, "files/.env")).mode & 0o777, 0o600);
  assert.doesNotMatch(world.git("cat-file", "--batch-all-objects", "--batch"), /hunter2/);
  for (const what of ["--all", "--tags"]) world.git("push", "--quiet", join(world.dir, "origin.git"), what);
  assert.equal(
    world.gitIn(join(world.dir, "origin.git"), "for-each-ref", "--format=%(refname)"),
    "refs/heads/main",
  );
  collectGarbage(world);

  await world.herd("undo");
  delete before.files["/node_modules/big"];
  assert.deepEqual(stateOf(world, path), before);
  assert.equal(world.git("rev-parse", "feat/x"), tip);
  assert.equal(world.git("show", `${leftBehind}:left.txt`), "behind");
  world.git("fsck", "--no-dangling");
  const now = await world.json("show", "feat/x");
  assert.deepEqual([now.index, now.ports, !!now.window], [shown.index, shown.ports, true]);
  assert.ok(privateFolders.includes(snapshot.id));
  assert.ok(world.exists(world.repo, ".git/herd/workspaces", snapshot.id));
  assert.equal(world.git("for-each-ref", "refs/herd"), "");
  assert.match(await world.fails(2, "undo"), /nothing to undo/);
});

test("a rebase that stopped at a conflict can go on after undo", async (t) => {
  const world = makeWorld(t);
  await world.herd("new", "x", "--no-open");
  const path = world.path("x");
  world.commit(path, { "README.md": "ours\n" });
  world.commit(path, { later: "later\n" });
  world.commit(world.repo, { "README.md": "theirs\n" });
  writeFiles(path, { later: "stashed by the rebase\n" });
  assert.throws(() => world.gitIn(path, "rebase", "--autostash", "main"));
  const before = stateOf(world, path);

  await world.herd("rm", "--force", "x");
  collectGarbage(world);
  await world.herd("undo", "x");
  assert.deepEqual(stateOf(world, path), before);
  writeFiles(path, { "README.md": "both\n" });
  world.gitIn(path, "add", "README.md");
  world.gitIn(path, "-c", "core.editor=true", "rebase", "--continue");
  assert.equal(world.git("rev-list", "--count", "main..x"), "2");
  assert.equal(world.read(path, "later"), "stashed by the rebase\n");
});

test("a submodule is checked for work, removed, and restored, also to another folder", async (t) => {
  const world = makeWorld(t, { env: { GIT_ALLOW_PROTOCOL: "file" } });
  world.git("submodule", "--quiet", "add", world.makeRepo("lib"), "vendor/lib");
  world.git("commit", "--quiet", "--message", "add lib");
  await world.herd("new", "x", "--no-open");
  const path = world.path("x");
  const lib = join(path, "vendor/lib");
  world.gitIn(path, "submodule", "--quiet", "update", "--init");
  await world.herd("rm", "x");
  await world.herd("undo");

  world.gitIn(lib, "switch", "--quiet", "--create", "fix");
  const fix = world.commit(lib, { "fix.c": "fix\n" });
  world.gitIn(lib, "switch", "--quiet", "-", "--detach");
  writeFiles(lib, { "README.md": "edited\n" });
  const said = await world.fails(3, "rm", "x");
  assert.match(said, /1 changed file: vendor\/lib\/README\.md/);
  assert.match(said, /1 submodule with unpushed commits: vendor\/lib/);
  const before = [stateOf(world, path), stateOf(world, lib)];
  await world.herd("rm", "--force", "x");
  await world.herd("undo");
  assert.deepEqual([stateOf(world, path), stateOf(world, lib)], before);

  await world.herd("rm", "--force", "x");
  await world.herd("new", "x", "--no-open");
  const moved = await world.json("undo");
  assert.equal(world.gitIn(join(moved.path, "vendor/lib"), "rev-parse", "fix"), fix);
  assert.equal(world.gitIn(join(moved.path, "vendor/lib"), "status", "--short"), " M README.md");
});

test("undo overwrites nothing that has taken the branch, folder, index or port", async (t) => {
  const world = makeWorld(t);
  await world.herd("new", "x", "--no-open");
  const port = Number(await world.herd("port", "web", "x"));
  const old = world.commit(world.path("x"), { old: "old\n" });
  await world.herd("rm", "--force", "x");
  await world.herd("new", "x", "--no-open");
  await world.herd("port", "web", "x");
  writeFiles(world.path("x"), { fresh: "fresh\n" });
  const before = stateOf(world, world.path("x"));

  const { code, stderr } = await world.run(["undo", "x"]);
  assert.equal(code, 0, stderr);
  assert.match(stderr, /back as x-restored/);
  assert.match(stderr, new RegExp(`Port ${port} is taken`));
  assert.deepEqual(stateOf(world, world.path("x")), before);
  const restored = await world.json("show", "x-restored");
  assert.equal(world.gitIn(restored.path, "rev-parse", "HEAD"), old);
  assert.deepEqual([restored.index, restored.git.dirty], [2, false]);
  assert.notEqual(restored.ports.web, port);
});

test("above the size limit rm names what would go, and --force saves the rest", async (t) => {
  const world = makeWorld(t, { files: { ".gitignore": "data\ndist\n" }, config: "[snapshots]\nmax_mb = 1" });
  await world.herd("new", "x", "--no-open");
  const path = world.path("x");
  const big = Buffer.alloc(2 * 2 ** 20);
  writeFiles(path, { "data/dump.db": big, "data/key": "k\n", "dist/bundle.js": big });
  const said = await world.fails(3, "rm", "x");
  assert.match(said, /1 file that the snapshot cannot hold: data\/dump\.db \(2 MB\)\n/);
  assert.match(said, /snapshots\.max_mb \(now 1\)/);

  assert.match((await world.run(["rm", "--force", "x"])).stderr, /Deleted for good: .*dump\.db/);
  assert.match((await world.run(["undo"])).stderr, /not saved: dist/);
  assert.deepEqual(readdirSync(join(path, "data")), ["key"]);
});

test("what git cannot see or read comes back too", async (t) => {
  const world = makeWorld(t, {
    files: { ".gitattributes": "*.txt text\n*.bat eol=crlf\n", "a.txt": "a\n", "b.bat": "b\n" },
  });
  await world.herd("new", "x", "--no-open");
  const path = world.path("x");
  writeFiles(path, { "a.txt": "a\r\n", "b.bat": "b\n" });
  world.gitIn(path, "add", ".");
  chmodSync(join(path, "README.md"), 0o600);
  world.commit(world.makeRepo(join(path, "clone")), { "build/tracked": "t\n" });
  if (process.platform === "linux") writeFileSync(Buffer.from(`${path}/caf\xe9`, "latin1"), "Latin-1 name");
  const before = stateOf(world, path);
  writeFiles(world.repo, { ".git/worktrees/x/index.lock": "" });
  // Twice, since a restored file must not pass for one that git has just checked out.
  for (const _ of [1, 2]) {
    await world.herd("rm", "--force", "x");
    await world.herd("undo");
    assert.deepEqual(stateOf(world, path), before);
  }

  writeFiles(world.repo, { ".git/worktrees/x/index": "damaged" });
  assert.match(await world.fails(3, "rm", "x"), /git cannot check/);
  await world.herd("rm", "--force", "x");
  await world.herd("undo");
  assert.deepEqual(filesIn(path), before.files);
});

test("snapshots expire after keep_days, and a damaged one hides no other", async (t) => {
  const world = makeWorld(t);
  const remove = async (name, daysAgo) => {
    await world.herd("new", name, "--no-open");
    await world.herd("rm", name);
    const folder = join(world.repo, ".git/herd/snapshots", (await world.json("undo", "--list"))[0].id);
    const then = Date.now() / 1000 - daysAgo * 86_400;
    utimesSync(folder, then, then);
    return folder;
  };
  const listed = async () => (await world.json("undo", "--list")).map(({ branch }) => branch);
  await remove("old", 31);
  await remove("recent", 29);
  const folder = await remove("new", 0);
  assert.deepEqual(await listed(), ["new", "recent"]);
  assert.equal(world.git("for-each-ref", "refs/herd").split("\n").length, 2);

  writeFiles(folder, { "snapshot.json": "{" });
  assert.match((await world.run(["undo", "--list"])).stderr, /snapshot\.json is damaged/);
  assert.deepEqual(await listed(), ["recent"]);
  rmSync(folder, { recursive: true });

  world.configure("[snapshots]\nkeep_days = 7");
  await world.herd("prune", "--yes");
  assert.deepEqual(await listed(), []);
});

test("cloned and skipped folders are left out, and undo clones them again", async (t) => {
  const world = makeWorld(t, {
    files: { ".gitignore": "deps\ncache\n.env\n", "apps/a/keep": "" },
    config: 'clone = ["apps/*/deps"]\n[snapshots]\nskip = ["cache"]',
  });
  writeFiles(world.repo, { "apps/a/deps/lib": "lib\n", ".env": "KEY=1\n" });
  await world.herd("new", "x", "--no-open");
  const path = world.path("x");
  rmSync(join(path, ".env"));
  writeFiles(path, { "apps/a/deps/built": "b", "apps/cache/c": "c", "deps/mine": "saved\n" });
  await world.herd("rm", "x");
  await world.herd("undo");
  assert.deepEqual(
    ["apps/a/deps/lib", "deps/mine", "apps/a/deps/built", "apps/cache", ".env"].map((name) =>
      world.exists(path, name),
    ),
    [true, true, false, false, false],
  );
});

test("in a bare repository, a sparse worktree that herd did not make goes and comes back", async (t) => {
  const world = makeWorld(t, { files: { "in/a": "a\n", "out/b": "b\n" } });
  const bare = join(world.dir, "bare/.bare");
  world.git("clone", "--quiet", "--bare", world.repo, bare);
  const [main, path] = ["main", "sparse"].map((name) => join(world.dir, "bare", name));
  world.gitIn(bare, "worktree", "add", "--quiet", main, "main");
  world.gitIn(bare, "worktree", "add", "--quiet", path);
  world.gitIn(path, "sparse-checkout", "init", "--cone");
  // git 2.30 leaves core.bare where it now applies to every worktree. Later ones move it themselves.
  world.gitIn(bare, "config", "--local", "core.bare", "false");
  world.gitIn(bare, "config", "--worktree", "core.bare", "true");
  world.gitIn(path, "sparse-checkout", "set", "in");
  chmodSync(join(path, "in/a"), 0o640);
  const before = stateOf(world, path);

  assert.match(await world.fails(3, "rm", "--force", "--project", path, "main"), /main checkout/);
  const { code, stderr } = await world.run(["rm"], { cwd: join(path, "in") });
  assert.equal(code, 0, stderr);
  assert.deepEqual(readdirSync(join(world.dir, "bare")), [".bare", "main"]);
  await world.herd("undo", "--project", main);
  assert.deepEqual(stateOf(world, path), before);
  assert.equal(world.gitIn(path, "sparse-checkout", "list"), "in");
});

test("an undo that is killed during its install carries on, and takes no older snapshot", async (t) => {
  const world = makeWorld(t, { files: { ".gitignore": "node_modules\n" } });
  const fuse = join(world.dir, "fuse");
  world.configure(`install = 'if rm ${fuse}; then kill -9 $PPID; else mkdir node_modules; fi'`);
  for (const name of ["older", "x"]) {
    await world.herd("new", name, "--detach");
    await world.herd("rm", name);
  }
  writeFiles(world.dir, { fuse: "" });
  assert.equal((await world.run(["undo"])).code, null);
  const { branch, window } = await world.json("undo");
  assert.deepEqual([branch, !!window, world.exists(world.path("x"), "node_modules")], ["x", true, true]);
  assert.deepEqual(
    (await world.json("undo", "--list")).map((snapshot) => snapshot.branch),
    ["older"],
  );
});

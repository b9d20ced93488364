import assert from "node:assert/strict";
import { readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { KILL, runWithFault } from "../support/faults.ts";
import { HERD, makeWorld, writeFiles } from "../support/world.ts";

/** The fault comes in place of herd's nth rename. */
const convertWithFault = (world, fault, at) =>
  runWithFault(world, ["init", "--bare"], { ...fault, at, only: /^rename / });

/** A repository in use: stash, staged and ignored files, nested submodules, and worktrees outside and inside it. */
async function busyWorld(t) {
  const world = makeWorld(t, {
    files: { ".gitignore": ".env\n.trees/\n", "main/x": "x", ".herd.toml": 'env.A = "1"' },
  });
  world.git("config", "--global", "protocol.file.allow", "always");
  const library = world.makeRepo("library");
  world.gitIn(library, "submodule", "--quiet", "add", world.makeRepo("inner"), "inner");
  world.gitIn(library, "commit", "--quiet", "-m", "inner");
  world.git("submodule", "--quiet", "add", library, "libs/library");
  world.git("commit", "--quiet", "-m", "library");
  await world.herd("trust");
  await world.herd("new", "a", "--no-open");
  for (const cwd of [world.repo, world.path("a")])
    world.gitIn(cwd, "submodule", "--quiet", "update", "--init", "--recursive");
  world.git("worktree", "add", "--quiet", ".trees/b");
  writeFiles(world.repo, { "README.md": "stashed" });
  world.git("stash", "--quiet");
  writeFiles(world.repo, { staged: "1" });
  world.git("add", "staged");
  writeFiles(world.repo, {
    staged: "2",
    untracked: "",
    ".env": "KEY=1",
    "libs/library/inner/new": "",
    ".trees/b/new": "",
  });
  symlinkSync("staged", join(world.repo, "link"));
  for (const branch of ["main", "a"]) await world.herd("port", "web", branch);
  return world;
}

async function facts(world, root) {
  const trees = [root, world.path("a")].flatMap((tree) => [
    tree,
    join(tree, "libs/library"),
    join(tree, "libs/library/inner"),
  ]);
  const status = (tree) => world.gitIn(tree, "status", "--porcelain=v2", "--branch", "--ignored");
  return {
    statuses: [...trees, join(root, ".trees/b")].map(status),
    git: [
      ["stash", "list"],
      ["reflog"],
      ["for-each-ref"],
      ["diff"],
      ["submodule", "status", "--recursive"],
    ].map((args) => world.gitIn(root, ...args)),
    secret: world.read(root, ".env"),
    workspaces: (await world.json("ls")).map(({ branch, index, main, ports }) => ({
      branch,
      index,
      main,
      ports,
    })),
    waitsForTrust: await world.json("trust", "--dry-run"),
  };
}

const everyFile = (world) =>
  world.exec("sh", [
    "-c",
    "find shop shop__worktrees | sort; find shop shop__worktrees -type f -exec cksum {} + | sort",
  ]);

test("a repository in use converts with all that it holds, though killed after every step", async (t) => {
  const world = await busyWorld(t);
  const before = await facts(world, world.repo);
  // The first renames write the journal. After them, each run gets one rename further than the last.
  assert.equal((await convertWithFault(world, KILL, 5)).code, null);
  assert.throws(() => world.git("status"));
  let kills = 0;
  for (let at = 1; kills < 400; kills++) {
    const journal = () =>
      world.exists(world.repo, ".herd-convert") ? readdirSync(join(world.repo, ".herd-convert")).join() : "";
    const was = journal();
    const { code, stderr } = await convertWithFault(world, KILL, at + 1);
    if (code === 0) break;
    assert.equal(code, null, stderr);
    // A write is made again until it is counted, so a run that got no further is followed by a longer one.
    at = journal() === was ? at + 1 : 1;
  }
  assert.ok(kills > 40 && kills < 400, `${kills} kills`);
  assert.deepEqual(readdirSync(world.repo), [".bare", ".git", "main"]);
  assert.deepEqual(await facts(world, join(world.repo, "main")), before);
  world.git("fsck", "--no-progress");

  assert.equal((await world.json("new", "c", "--no-open")).path, join(world.repo, "c"));
  assert.equal(world.read(world.repo, "c/.env"), "KEY=1");
  await world.herd("init", "--bare");
});

test("a conversion that cannot finish changes nothing, and any command finishes one that was killed", async (t) => {
  const world = await busyWorld(t);
  await world.herd("ls");
  const before = everyFile(world);
  // Early, midway and late, in changes and in their counting.
  for (const at of [4, 20, 55, 70]) {
    const { code, stderr } = await convertWithFault(world, { code: "ENOSPC" }, at);
    assert.match(stderr, /disk is full/, `rename ${at} gave ${code}`);
    assert.equal(everyFile(world), before, `rename ${at}`);
  }
  writeFiles(world.repo, { ".git/index.lock": "" });
  assert.match(await world.fails(3, "init", "--bare"), /left as it is.*index\.lock/);
  rmSync(join(world.repo, ".git/index.lock"));
  assert.match(await world.fails(3, "init", "--bare", "main"), /part of/);
  assert.match(await world.fails(2, "init", "--bare", "--main", "nope"), /no branch "nope"/);
  assert.equal(everyFile(world), before);
  await world.herd("open", "a");
  assert.match(await world.fails(3, "init", "--bare"), /herd close --all/);
  await world.herd("close", "--all");

  await convertWithFault(world, KILL, 21);
  assert.equal((await world.json("show", "main")).path, join(world.repo, "main"));
});

test("on another branch, the files keep that branch, and the default one gets a worktree", async (t) => {
  const world = makeWorld(t, { files: { "kept/a": "", "left/b": "" } });
  world.git("switch", "--quiet", "--create", "feat/x");
  world.git("sparse-checkout", "set", "kept");
  await world.herd("ls");
  await world.herd("init", "--bare");
  assert.deepEqual(
    (await world.json("ls")).map(({ branch, path, main, index, git }) => [
      branch,
      path,
      main,
      index,
      git.dirty,
    ]),
    [
      ["main", join(world.repo, "main"), true, 0, false],
      ["feat/x", join(world.repo, "feat-x"), false, 1, false],
    ],
  );
  assert.deepEqual(
    [world.exists(world.repo, "main/left/b"), world.exists(world.repo, "feat-x/left")],
    [true, false],
  );
});

test("a new or a plain folder gets the layout and a first commit", async (t) => {
  const world = makeWorld(t);
  rmSync(join(world.home, ".gitconfig"));
  writeFiles(world.dir, { "it's plain/a.txt": "a", "it's plain/.env": "KEY=1" });
  for (const [name, files] of [
    ["it's plain", "a.txt"],
    ["new/app", ""],
  ]) {
    world.exec(HERD, ["init", "--bare", "--main", "trunk", name]);
    const folder = join(world.dir, name);
    assert.deepEqual(readdirSync(folder), [".bare", ".git", "trunk"]);
    assert.equal(world.gitIn(folder, "ls-tree", "-r", "--name-only", "HEAD"), files);
    assert.equal(world.gitIn(join(folder, "trunk"), "status", "--porcelain"), "");
  }
  assert.equal(world.read("it's plain/trunk/.env"), "KEY=1");
});

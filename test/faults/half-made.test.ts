// `new` takes back what it made when it fails, and must never take anyone's work or branch with it.

import assert from "node:assert/strict";
import { chmodSync, renameSync, rmSync } from "node:fs";
import { test } from "node:test";
import { KILL, runWithFault } from "../support/faults.ts";
import { stateOf } from "../support/worktree-state.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";
import { assertAgrees, worktreesOf } from "./agreement.ts";

const NEW = ["new", "--no-open", "x"];
const LARGE = "0123456789abcde\n".repeat(1000);

/** git checks out a, b and c, and then stands still in `m` for as long as the file `hold` exists. */
async function heldInCheckout(t) {
  const files = { ".gitattributes": "m filter=hold\n", a: "a\n", b: "b\n", c: LARGE, m: "m\n", z: "z\n" };
  const world = makeWorld(t, { files });
  writeFiles(world.dir, {
    hold: "",
    "bin/hold": `#!/bin/sh\necho $PPID >${world.dir}/git-pid\nwhile [ -e ${world.dir}/hold ]; do sleep 0.05; done\nexec cat`,
    "shop/.git/hooks/post-checkout": `#!/bin/sh\necho ran >>${world.dir}/hook`,
  });
  world.git("config", "filter.hold.smudge", "hold");
  const making = world.run(NEW);
  const checkingOut = await eventually(() => /^(\d+)\n$/.exec(world.read("git-pid"))[1]);
  making.child.kill("SIGKILL");
  await making;
  return { world, path: world.path("x"), checkingOut, release: () => rmSync(`${world.dir}/hold`) };
}

test("a checkout that died halfway is finished around what someone has done there since", async (t) => {
  const { world, path, checkingOut, release } = await heldInCheckout(t);
  // The parent first, or it would tidy up.
  const adding = world.exec("ps", ["-o", "ppid=", "-p", checkingOut]);
  for (const pid of [adding, checkingOut]) process.kill(Number(pid), "SIGKILL");
  release();
  assert.ok(!world.exists(path, "z"));
  writeFiles(path, { a: "edited\n", mine: "mine\n", c: LARGE.slice(0, 4096) });
  chmodSync(`${path}/b`, 0o600);
  await world.herd("ls");
  await world.herd("prune", "--yes");

  await world.herd(...NEW);
  assert.equal(world.gitIn(path, "status", "--porcelain"), " M a\n?? mine");
  assert.equal(world.read(path, "a"), "edited\n");
  assert.equal(world.read("hook"), "ran\n");
  assert.ok(worktreesOf(world).every(({ locked }) => !locked));
  await assertAgrees(world);

  const before = stateOf(world, path);
  await world.herd("rm", "--force", "x");
  await world.herd("undo");
  assert.deepEqual(stateOf(world, path), before);
});

test("a git that has outlived herd is waited for", async (t) => {
  const { world, path, release } = await heldInCheckout(t);
  const again = world.run(NEW);
  again.child.stderr.on("data", (text) => /still checking out x/.test(text) && release());
  assert.equal((await again).code, 0);
  assert.equal(world.gitIn(path, "status", "--porcelain"), "");
  assert.equal(world.read("hook"), "ran\n");
});

test("what someone did after a kill stays: their branch, their lock and their commit", async (t) => {
  const world = makeWorld(t);
  const start = world.git("rev-parse", "HEAD");
  await runWithFault(world, NEW, { ...KILL, only: /^run git .*worktree add/ });
  world.git("branch", "--track", "x", "main");
  world.commit(world.repo, { later: "" });
  await world.herd(...NEW);
  assert.equal(world.git("rev-parse", "x"), start);
  assert.equal(world.git("config", "branch.x.merge"), "refs/heads/main");

  await runWithFault(world, ["new", "--no-open", "y"], { ...KILL, only: /^rename .*herd-workspace/ });
  world.git("worktree", "lock", world.path("y"));
  world.gitIn(world.path("y"), "switch", "--quiet", "--detach");
  const commit = world.commit(world.path("y"), { mine: "" });
  await world.herd("new", "--no-open", "y");
  assert.deepEqual(
    worktreesOf(world).find(({ path }) => path === world.path("y")),
    { path: world.path("y"), branch: undefined, head: commit, locked: true },
  );
  await assertAgrees(world);
});

test("a branch or worktree that someone made just ahead of herd is not taken back", async (t) => {
  const world = makeWorld(t);
  world.configure(`hooks.pre-worktree = 'git branch "$HERD_BRANCH"'`);
  assert.match(await world.fails(1, ...NEW), /already exists/);
  assert.equal(world.git("branch", "--list", "x"), "  x");

  world.configure(`hooks.pre-worktree = 'git worktree add -q "$HERD_WORKTREE" -b y'`);
  await world.fails(1, "new", "--no-open", "y");
  assert.deepEqual(
    (await assertAgrees(world)).map(({ branch }) => branch),
    ["main", "y"],
  );
});

test("when git's hook fails, the worktree goes only if nothing has happened in it", async (t) => {
  const world = makeWorld(t, { files: { ".gitignore": ".env\n" } });
  const deeds = {
    untouched: ":",
    untracked: ": >mine",
    ignored: ": >.env",
    committed: "git commit -q --allow-empty -m mine",
  };
  for (const [name, deed] of Object.entries(deeds)) {
    writeFiles(world.repo, { ".git/hooks/post-checkout": `#!/bin/sh\n${deed}\necho no >&2\nexit 1` });
    const isKept = name !== "untouched";
    assert.equal(/is kept/.test(await world.fails(1, "new", "--no-open", name)), isKept, name);
    assert.equal(world.exists(world.path(name)), isKept);
    assert.equal(world.git("branch", "--list", name) !== "", isKept);
  }
  await world.herd("open", "--detach", "ignored");
  await assertAgrees(world);
});

test("a worktree that was moved with mv keeps what it had staged", async (t) => {
  const world = makeWorld(t);
  await world.herd(...NEW);
  writeFiles(world.path("x"), { a: "staged" });
  world.gitIn(world.path("x"), "add", "a");
  const moved = `${world.dir}/moved`;
  renameSync(world.path("x"), moved);
  assert.match(await world.fails(3, ...NEW), /git worktree repair/);

  world.git("worktree", "repair", moved);
  assert.equal((await world.json(...NEW)).path, moved);
  assert.equal(world.gitIn(moved, "show", ":a"), "staged");
});

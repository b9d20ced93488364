import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeWorld, writeFiles } from "../support/world.ts";

const statuses = async (world) =>
  Object.fromEntries((await world.json("ls")).map(({ branch, git }) => [branch, git]));

test("merged means that the base has a branch's own commits, in whatever form", async (t) => {
  const world = makeWorld(t);
  const twoCommits = (path, name) => {
    world.commit(path, { [name]: "one\n" });
    world.commit(path, { [name]: "one\ntwo\n" });
  };
  const squash = (name) => {
    world.git("merge", "--quiet", "--squash", name);
    world.git("commit", "--quiet", "--message", "squash");
  };
  const cases = {
    empty: [false, () => {}],
    open: [false, twoCommits],
    "fast-forward": [true, (path, name) => [twoCommits(path, name), world.git("merge", "--ff-only", name)]],
    "merge-commit": [true, (path, name) => [twoCommits(path, name), world.git("merge", "--no-ff", name)]],
    "squashed-then-edited": [
      true,
      (path, name) => [twoCommits(path, name), squash(name), world.commit(world.repo, { [name]: "other\n" })],
    ],
    rebased: [
      true,
      (path, name) => [
        twoCommits(path, name),
        world.commit(world.repo, { moved: "on\n" }),
        world.git("cherry-pick", `${name}~`, name),
      ],
    ],
    "half-picked": [
      false,
      (path, name) => [
        twoCommits(path, name),
        world.commit(world.repo, { moved: "again\n" }),
        world.git("cherry-pick", `${name}~`),
      ],
    ],
    "indented-since": [
      false,
      (path, name) => [twoCommits(path, name), squash(name), world.commit(path, { [name]: "one\n  two\n" })],
    ],
    "other-binary": [
      false,
      (path) => [world.commit(path, { bin: "\0a" }), world.commit(world.repo, { bin: "\0b" })],
    ],
    "only-caught-up": [
      false,
      (path) => [world.commit(world.repo, { moved: "more\n" }), world.gitIn(path, "merge", "main")],
    ],
    "reset-away": [
      false,
      (path, name) => [
        twoCommits(path, name),
        world.commit(world.repo, { moved: "last\n" }),
        world.gitIn(path, "reset", "--hard", "main"),
      ],
    ],
    "empty-commit": [
      false,
      (path) =>
        [path, world.repo].map((cwd) => world.gitIn(cwd, "commit", "--allow-empty", "--message", cwd)),
    ],
  };
  for (const [name, [, act]] of Object.entries(cases)) {
    await world.herd("new", name, "--no-open");
    act(world.path(name), name);
  }
  await world.herd("new", "from-merged", "--from", "merge-commit", "--no-open");

  const found = await statuses(world);
  assert.deepEqual(
    Object.keys(found).filter((name) => found[name].merged),
    Object.keys(cases).filter((name) => cases[name][0]),
  );
  for (const [name, { ahead, behind }] of Object.entries(found))
    assert.equal(
      `${behind}\t${ahead}`,
      world.git("rev-list", "--left-right", "--count", `main...${name}`, "--"),
      name,
    );
  assert.deepEqual(await statuses(world), found, "the same from the cache");
});

test("unpushed follows pushes, and a merge that was only fetched counts", async (t) => {
  const world = makeWorld(t);
  world.exec("git", ["init", "--quiet", "--bare", "origin.git"]);
  world.git("remote", "add", "origin", join(world.dir, "origin.git"));
  world.git("push", "--quiet", "origin", "main");
  await world.herd("new", "x", "--no-open");
  for (const text of ["1", "2"]) world.commit(world.path("x"), { x: text });
  world.commit(world.repo, { y: "y" });
  assert.deepEqual(await statuses(world), {
    main: { dirty: false, ahead: 0, behind: 0, unpushed: 1, merged: false },
    x: { dirty: false, ahead: 2, behind: 1, unpushed: 2, merged: false },
  });
  world.git("push", "--quiet", "origin", "x~:refs/heads/x");
  assert.equal((await statuses(world)).x.unpushed, 1);
  world.git("push", "--quiet", "origin", "x:main");
  assert.deepEqual((await statuses(world)).x, {
    dirty: false,
    ahead: 2,
    behind: 1,
    unpushed: 0,
    merged: true,
  });
});

test("files that herd placed make a workspace dirty only once edited or joined by others", async (t) => {
  const world = makeWorld(t, { config: 'files = ["local/rules.md"]' });
  writeFiles(world.repo, { "local/rules.md": "rules\n" });
  await world.herd("new", "x", "--no-open");
  const isDirty = async () => (await statuses(world)).x.dirty;
  assert.equal(await isDirty(), false);
  writeFiles(world.path("x"), { "local/mine.md": "mine\n" });
  assert.equal(await isDirty(), true);
  rmSync(join(world.path("x"), "local/mine.md"));
  writeFiles(world.path("x"), { "local/rules.md": "edited\n" });
  assert.equal(await isDirty(), true);
});

test("a broken worktree, branch or cache, an unrelated history, and a missing or unborn base leave ls working", async (t) => {
  const world = makeWorld(t);
  for (const name of ["bad-index", "bad-history", "fine", "unrelated"])
    await world.herd("new", name, "--no-open");
  world.commit(world.path("fine"), { f: "f" });
  world.gitIn(world.path("unrelated"), "switch", "--quiet", "--orphan", "pages");
  assert.equal((await statuses(world)).pages.ahead, 0);
  world.commit(world.path("unrelated"), { page: "p" });
  const [lost] = ["1", "2"].map((text) => world.commit(world.path("bad-history"), { h: text }));
  rmSync(join(world.repo, ".git/objects", lost.slice(0, 2), lost.slice(2)));
  writeFiles(world.repo, { ".git/worktrees/bad-index/index": "damaged", ".git/herd/comparisons.json": "{" });
  const found = await statuses(world);
  assert.deepEqual([found["bad-index"], found["bad-history"]], [null, null]);
  assert.deepEqual([found.fine.ahead, found.pages.ahead, found.pages.behind], [1, 1, 1]);

  world.configure('base = "nowhere"');
  assert.deepEqual((await statuses(world)).fine, {
    dirty: false,
    ahead: 0,
    behind: 0,
    unpushed: 0,
    merged: false,
  });
  world.configure("");
  world.exec("git", ["init", "--quiet", "unborn"]);
  const [unborn] = await world.json("ls", "--project", join(world.dir, "unborn"));
  assert.deepEqual(unborn.git, { dirty: false, ahead: 0, behind: 0, unpushed: 0, merged: false });
});

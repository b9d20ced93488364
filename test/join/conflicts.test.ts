import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { pairsThatShare, sharedPaths } from "../../src/join/shared-paths.ts";
import { makeWorld, writeFiles } from "../support/world.ts";
import { branchWith, lines, withoutMergeTree } from "./branches.ts";

test("conflicts finds what would collide, committed or not, and touches nothing", async (t) => {
  const odd = 'a "b" $(c) é.txt';
  const world = makeWorld(t, {
    files: { "app.txt": lines(), "lib.txt": lines(), "port.txt.herd": '{{ port "web" }}\n' },
  });
  assert.deepEqual(await world.json("conflicts"), []);
  const paths = [
    await branchWith(world, "committed", { "app.txt": lines({ 1: "one" }) }),
    await branchWith(world, "unstaged"),
    await branchWith(world, "far", { "app.txt": lines({ 30: "far" }), [odd]: "far\n" }),
    await branchWith(world, "untracked"),
    await branchWith(world, "stale", { "lib.txt": lines({ 5: "stale" }), "app.txt": lines({ 10: "stale" }) }),
  ];
  writeFiles(world.path("unstaged"), { "app.txt": lines({ 1: "two" }) });
  writeFiles(world.path("untracked"), { [odd]: "untracked\n" });
  world.commit(world.repo, { "lib.txt": lines({ 5: "main" }) });
  paths.push(await branchWith(world, "fresh", { "app.txt": lines({ 20: "fresh" }) }));
  writeFiles(world.repo, { "app.txt": lines({ 20: "main's draft" }) });

  const state = () => [
    world.git("for-each-ref"),
    world.git("worktree", "list"),
    ...[world.repo, ...paths].map((path) => [
      readFileSync(join(world.gitIn(path, "rev-parse", "--absolute-git-dir"), "index")),
      world.gitIn(path, "--no-optional-locks", "status", "--porcelain"),
    ]),
  ];
  const before = state();
  const expected = [
    { workspaces: ["stale", "main"], files: ["lib.txt"] },
    { workspaces: ["fresh", "main"], files: ["app.txt"] },
    { workspaces: ["committed", "unstaged"], files: ["app.txt"] },
    { workspaces: ["far", "untracked"], files: [odd] },
  ];
  assert.deepEqual(await world.json("conflicts"), expected);
  assert.match(await world.herd("conflicts"), /^committed and unstaged\n {2}app\.txt$/m);
  withoutMergeTree(world);
  assert.deepEqual(await world.json("conflicts"), expected);
  assert.deepEqual(state(), before);
});

test("a new file collides with the renaming of its folder, committed or not", async (t) => {
  const world = makeWorld(t, { files: { "lib/a.txt": lines(), "lib/b.txt": "b\n" } });
  const moved = await branchWith(world, "moved");
  await branchWith(world, "added", { "lib/new.txt": "new\n" });
  world.gitIn(moved, "mv", "lib", "src");
  const expected = [{ workspaces: ["moved", "added"], files: ["src/new.txt"] }];
  assert.deepEqual(await world.json("conflicts"), expected);
  world.gitIn(moved, "commit", "--quiet", "--message", "rename");
  assert.deepEqual(await world.json("conflicts"), expected);
});

test("a rename is followed, a file can stand in a folder's way, and a squashed branch is done", async (t) => {
  const world = makeWorld(t, { files: { "old.txt": lines(), "done.txt": "0\n" } });
  const renamed = await branchWith(world, "renamed", { docs: "a file\n" });
  world.gitIn(renamed, "mv", "old.txt", "new.txt");
  await branchWith(world, "edited", { "old.txt": lines({ 3: "edited" }) });
  await branchWith(world, "folder", { "docs/index.md": "a folder\n" });
  await branchWith(world, "squashed", { "done.txt": "1\n" });
  await world.herd("join", "squashed", "main", "--squash", "--keep");
  world.commit(world.repo, { "done.txt": "2\n" });
  assert.deepEqual(await world.json("conflicts"), [{ workspaces: ["renamed", "folder"], files: ["docs"] }]);
});

test("the pairs that are tried are exactly those whose changes meet", () => {
  const path = fc
    .array(fc.constantFrom("a", "b", "ab"), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join("/"));
  const meet = (a, b) => a === b || a.startsWith(`${b}/`) || b.startsWith(`${a}/`);
  fc.assert(
    fc.property(fc.array(fc.record({ changed: fc.array(path, { maxLength: 3 }) })), (sides) => {
      const all = sides.flatMap((a, at) => sides.slice(at + 1).map((b) => [a, b]));
      const meeting = all.filter(([a, b]) =>
        a.changed.some((one) => b.changed.some((other) => meet(one, other))),
      );
      assert.deepEqual(pairsThatShare(sides), meeting);
      assert.deepEqual(
        all.filter(([a, b]) => sharedPaths(a.changed, b.changed).length > 0),
        meeting,
      );
    }),
    { seed: 1 },
  );
});

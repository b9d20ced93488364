// A git that is killed leaves its lock. herd never deletes one of those, since a git may still hold it.
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { sweep } from "./sweep.ts";

const MAIN_INDEX = () => ["index.lock"];
const INDEXES = (name) => ["index.lock", `worktrees/${name}/index.lock`];
const BRANCH = (name) => [`refs/heads/${name}.lock`];
const TARGET = () => ["refs/heads/main.lock"];

function stale(locks) {
  const paths = (world, name) =>
    locks(name)
      .map((lock) => join(world.repo, ".git", lock))
      .filter((path) => world.exists(dirname(path)));
  return {
    command: (world, name) => `touch ${paths(world, name).join(" ")}`,
    mend(world, name) {
      for (const path of paths(world, name)) rmSync(path);
    },
    skip: /$^/,
    last: 1,
    reason: /\.lock/,
  };
}

for (const [job, what, locks, stops] of [
  ["new", "index.lock", MAIN_INDEX, false],
  ["rm", "index.lock", INDEXES, false],
  ["undo", "index.lock", MAIN_INDEX, false],
  ["send", "index.lock", INDEXES, false],
  ["join", "index.lock", INDEXES, true],
  ["init --bare", "index.lock", INDEXES, true],
  ["new", "lock on its branch", BRANCH, true],
  ["rm", "lock on its branch", BRANCH, true],
  ["undo", "lock on its branch", BRANCH, true],
  ["join", "lock on its branch", BRANCH, true],
  ["join", "lock on its target", TARGET, true],
])
  test(`${job} ${stops ? "names a stale" : "works despite a stale"} ${what}`, async (t) => {
    assert.equal(await sweep(t, job, stale(locks)), Number(stops));
  });

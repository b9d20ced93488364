import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeWorld, writeFiles } from "../support/world.ts";
import { branchWith, wrapGit } from "./branches.ts";

test("a join killed while git wrote the target's files is finished, and other edits stay", async (t) => {
  const world = makeWorld(t, {
    files: { "one.txt": "1\n", "two.txt": "1\n", "gone.txt": "1\n", "mine.txt": "1\n" },
  });
  const a = await branchWith(world, "a", {
    "one.txt": "2\n",
    "two.txt": "2\n",
    "new.txt": "2\n",
    "cut.txt": "2\n",
    "unwritten.txt": "2\n",
  });
  world.gitIn(a, "rm", "gone.txt");
  world.gitIn(a, "commit", "-m", "remove");
  const tip = world.git("rev-parse", "a");
  writeFiles(world.repo, { "mine.txt": "mine\n" });
  wrapGit(
    world,
    'if [ -n "$KILL" ] && [ "$1" = merge ]; then rm gone.txt two.txt; echo 2 >one.txt; echo 2 >new.txt; : >cut.txt; : >.git/index.lock; kill -9 $PPID; exit; fi',
  );
  assert.equal((await world.run(["join", "a", "main"], { env: { KILL: "1" } })).code, null);
  assert.match(await world.fails(3, "join", "a", "main"), /delete .*index\.lock/);
  rmSync(join(world.repo, ".git/index.lock"));
  await world.herd("join", "a", "main");
  assert.equal(world.git("rev-parse", "main"), tip);
  assert.equal(world.git("status", "--porcelain"), " M mine.txt");
});

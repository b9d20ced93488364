import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeWorld, writeFiles } from "../support/world.ts";
import { branchWith, wrapGit } from "./branches.ts";

for (const strategy of ["merge", "squash", "rebase"]) {
  test(`a ${strategy} that is killed after any change is finished by running it again`, async (t) => {
    const world = makeWorld(t, { config: 'check = "true"' });
    // Only the calls that write count: a kill after one that reads is the same as one before it.
    wrapGit(
      world,
      `case " $* " in *" checkout "* | *" commit-tree "* | *" rebase "* | *" merge "* | *" update-ref "* | *" worktree "* | *" branch "*)
  if [ -n "$KILL_AT" ] && echo >>${world.dir}/calls && [ $(wc -l <${world.dir}/calls) -eq "$KILL_AT" ]; then
    "$git" "$@"; kill -9 $PPID; exit
  fi
esac`,
    );
    let step = 1;
    for (; ; step++) {
      const branch = `b${step}`;
      await branchWith(world, branch, { [`${branch}.txt`]: "x\n" });
      const before = world.commit(world.repo, { "main.txt": `${step}\n` });
      writeFiles(world.dir, { calls: "" });
      const command = ["join", `--${strategy}`, branch, "main"];
      const first = await world.run(command, { env: { KILL_AT: String(step) } });
      if (first.code === 0) break;
      assert.equal(first.code, null, first.stderr);

      await world.herd(...command);
      assert.equal(world.git("rev-parse", "main~1"), before, `step ${step}`);
      assert.equal(world.read(world.repo, `${branch}.txt`), "x\n");
      assert.equal(world.git("status", "--porcelain"), "");
      assert.equal(world.git("branch", "--format=%(refname:short)"), "main", `step ${step}`);
      assert.ok(!world.exists(world.path(branch)));
      assert.deepEqual(readdirSync(join(world.home, ".local/state/herd/scratch")), []);
    }
    assert.ok(step > 4, `only ${step} steps were tried`);
  });
}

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

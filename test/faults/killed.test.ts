import assert from "node:assert/strict";
import { test } from "node:test";
import { KILL, runWithFault } from "../support/faults.ts";
import { collectGarbage, stateOf } from "../support/worktree-state.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";
import { FILES, JOBS, work } from "./jobs.ts";
import { sweep, THOROUGH } from "./sweep.ts";

/** The strategies differ only in how they make the commit. */
const MAKING_THE_COMMIT = /^started git .*\b(commit-tree|rebase|merge) /;

for (const job of Object.keys(JOBS))
  test(`${job}, killed at any step, loses nothing and is finished by running it again`, async (t) => {
    const only = job.startsWith("join --") && !THOROUGH ? MAKING_THE_COMMIT : undefined;
    assert.ok((await sweep(t, job, { command: () => KILL.command, only })) > 0);
  });

test("undo works after a killed rm, even if git has pruned the worktree's own git directory", async (t) => {
  const world = makeWorld(t, { files: FILES });
  const { path } = await world.json("new", "--no-open", "x");
  const before = work(world, path);
  await runWithFault(world, ["rm", "--force", "x"], { ...KILL, only: /^rename .*\/snapshots\/\w+\/git$/ });
  assert.ok(!world.exists(path) && world.exists(world.repo, ".git/worktrees/x"));
  collectGarbage(world);
  assert.ok(!world.exists(world.repo, ".git/worktrees/x"));
  await world.herd("undo");
  assert.deepEqual(stateOf(world, path), before);
});

test("an install that has outlived herd is waited for, and never runs beside the next", async (t) => {
  const install = "echo start >>~/runs; until test -e ~/go; do sleep 0.1; done; echo end >>~/runs";
  const world = makeWorld(t, { config: `install = "${install}"` });
  const making = world.run(["new", "--no-open", "x"]);
  await eventually(() => {
    assert.ok(world.exists(world.home, "runs"));
    assert.equal(world.exec("sh", ["-c", "ls shop/.git/herd/workspaces/*/running | wc -l"]).trim(), "1");
  });
  making.child.kill("SIGKILL");
  await making;
  const again = world.run(["new", "--no-open", "x"]);
  again.child.stderr.on(
    "data",
    (text) => /Waiting for|install:/.test(text) && writeFiles(world.home, { go: "" }),
  );
  assert.match((await again).stderr, /Waiting for process \d+/);
  assert.equal(world.read(world.home, "runs"), "start\nend\nstart\nend\n");
});

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { collectGarbage, stateOf } from "../support/worktree-state.ts";
import { makeWorld, writeFiles } from "../support/world.ts";

/** Loaded into herd, it sends kill -9 just before the nth rename, deletion or program. */
const KILLER = `
  let left = Number(process.env.KILL_AT);
  for (const [module, name] of [["fs", "renameSync"], ["fs", "rmSync"], ["child_process", "spawn"]]) {
    const real = require(module)[name];
    require(module)[name] = (...args) => {
      if (--left === 0) process.kill(process.pid, "SIGKILL");
      return real(...args);
    };
  }`;

async function workInProgress(t) {
  const world = makeWorld(t, { files: { ".gitignore": ".env\n" } });
  writeFiles(world.dir, { "killer.cjs": KILLER });
  await world.herd("new", "x", "--no-open");
  const port = await world.herd("port", "web", "x");
  const path = world.path("x");
  world.commit(path, { a: "committed\n" });
  writeFiles(path, { a: "staged\n" });
  world.gitIn(path, "add", "a");
  writeFiles(path, { a: "unstaged\n", ".env": "KEY=1\n", b: "untracked\n" });
  const before = stateOf(world, path);
  const env = (step) => ({
    NODE_OPTIONS: `--require ${join(world.dir, "killer.cjs")}`,
    KILL_AT: String(step),
  });
  return {
    world,
    /** Gives whether herd came as far as that step. */
    async killedAt(step, ...args) {
      const { code, stderr } = await world.run(args, { env: env(step) });
      assert.ok(code === null || code === 0, stderr);
      return code === null;
    },
    async assertWhole(step) {
      assert.deepEqual(stateOf(world, path), before, `step ${step}`);
      assert.equal(await world.herd("port", "web", "x"), port);
      assert.deepEqual(readdirSync(join(path, "..")), ["x"]);
      assert.doesNotMatch(world.git("worktree", "list", "--porcelain"), /locked|prunable/);
    },
  };
}

test("killed at any step, rm and undo lose nothing, and running them again finishes the job", async (t) => {
  const { world, killedAt, assertWhole } = await workInProgress(t);
  const kills = { rm: 0, undo: 0 };
  for (let step = 1; step <= Math.max(kills.rm, kills.undo) + 1; step++) {
    if (await killedAt(step, "rm", "--force", "x")) {
      kills.rm++;
      await world.herd("ls");
      await world.herd("rm", "--force", "x");
    }
    assert.ok(!world.exists("shop__worktrees"), `step ${step}`);
    assert.equal(world.git("branch", "--list", "x"), "");
    assert.deepEqual(JSON.parse(world.read(world.home, ".local/state/herd/ports.json")).leases, []);

    if (await killedAt(step, "undo")) {
      kills.undo++;
      world.git("worktree", "prune");
      // With no snapshot left, it was killed while it tidied up.
      if ((await world.json("undo", "--list")).length > 0) await world.herd("undo");
    }
    await assertWhole(step);
  }
  assert.ok(kills.rm >= 15 && kills.undo >= 15, JSON.stringify(kills));
});

test("undo works after a killed rm, even if git has pruned the worktree's own git directory", async (t) => {
  const { world, killedAt, assertWhole } = await workInProgress(t);
  let step = 0;
  while (world.exists(world.path("x"))) assert.ok(await killedAt(++step, "rm", "--force", "x"));
  assert.ok(world.exists(world.repo, ".git/worktrees/x"));
  collectGarbage(world);
  assert.ok(!world.exists(world.repo, ".git/worktrees/x"));
  await world.herd("undo");
  await assertWhole(step);
});

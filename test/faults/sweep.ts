// Puts a job to one fault at its first step, then afresh at its second, and so on until it has no more.
import assert from "node:assert/strict";
import { join } from "node:path";
import { mountDisk } from "../support/disk.ts";
import { MINOR_STEPS, runWithFault } from "../support/faults.ts";
import { makeWorld } from "../support/world.ts";
import { assertWorded } from "./agreement.ts";
import { FILES, JOBS } from "./jobs.ts";

/** Takes every step, the minor ones too. */
export const THOROUGH = process.env.HERD_TEST_FAULTS === "all";

/** The repository and the state folder lie in `disk`. The folder named by `mount` is a small file system. */
function worldFor(job, mount) {
  const world = makeWorld(undefined, { name: "disk/shop", files: FILES, config: job.config });
  world.env.XDG_STATE_HOME = join(world.dir, "disk/state");
  if (!mount) return world;
  mountDisk(world, mount);
  if (!world.exists(world.repo)) world.makeRepo(world.repo, FILES);
  return world;
}

async function runAgain(world, args, first) {
  const { code, stderr } = await world.run(args);
  // A run that was stopped as it tidied up has left nothing to name.
  if (!/has no workspace|no snapshot of|nothing to undo/.test(stderr)) return assert.equal(code, 0, stderr);
  // An undo that could not open the window has used its snapshot, and says how to go on.
  const [, restored] = /"herd open (\S+)" carries on/.exec(first.stderr) ?? [];
  if (restored) await world.herd("open", restored);
}

/**
 * Of a fault: `command(world)` brings it about and `mend(world)` ends it. A run that it stops must give a `reason`.
 * Of the steps that match `only`, `stride` says which are taken: 2 is every other. Gives how many runs it stopped.
 */
export async function sweep(t, name, fault) {
  const { command, mend, mount, only, reason, stride = 1, last = Infinity } = fault;
  const job = JOBS[name];
  const failures = [];
  let world = worldFor(job, mount);
  t.after(() => world.end());
  let [steps, stopped] = [0, 0];
  for (let at = 1; at <= last; at += THOROUGH ? 1 : stride) {
    await fault.before?.(world);
    const run = await job.start(world, `w${at}`);
    const skip = THOROUGH ? undefined : (fault.skip ?? MINOR_STEPS);
    const first = await runWithFault(world, run.args, { at, only, skip, command: command(world, `w${at}`) });
    try {
      if (first.step) await mend?.(world, `w${at}`, first);
      else assert.equal(first.code, 0);
      assertWorded(first);
      if (first.code !== 0 && reason) assert.match(first.stderr, reason);
      await world.herd("ls");
      run.assertSafe();
      if (first.code !== 0 && ((await run.isDue?.()) ?? true)) await runAgain(world, run.args, first);
      await run.assertDone();
    } catch (error) {
      failures.push(`At step ${at}, ${first.step?.slice(0, 150)}:\n${first.stderr}${error.stack}`);
      await world.end();
      world = worldFor(job, mount);
    }
    if (!first.step) break;
    steps++;
    if (first.code !== 0) stopped++;
  }
  t.diagnostic(`${steps} steps, of which ${stopped} stopped it`);
  if (failures.length > 0) assert.fail(failures.join("\n\n"));
  assert.ok(steps > 0, "the fault never came");
  return stopped;
}

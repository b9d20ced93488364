// Random commands, some at once and some killed, among changes by hand. SEED is the first seed, and RUNS says how many to take.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { KILL, MINOR_STEPS, runWithFault } from "../support/faults.ts";
import { makeWorld } from "../support/world.ts";
import { assertAgrees, assertWorded, worktreesOf } from "./agreement.ts";
import { BY_HAND, COMMANDS } from "./moves.ts";

const FIRST_SEED = Number(process.env.SEED ?? 1);
const TURNS = 50;
/** Two have one slug, and one is the start of another. */
const NAMES = ["a", "feat/x", "feat-x", "task-1", "task-10"];
/** So few ports that first choices collide. */
const CONFIG = `agent = "quiet"
layout = "solo"
agents.quiet = { cmd = "sh", args = ["-c", "cat >/dev/null"] }
ports.range = [21000, 21039]
env.PORT = '{{ port "web" }}'`;

const moveOf = (kinds) =>
  fc.record({
    kind: fc.constantFrom(...kinds),
    one: fc.nat(),
    other: fc.nat(),
    name: fc.constantFrom(...NAMES),
    // Done in the workspace just before a command, so that there is usually something to lose.
    work: fc.subarray(["commit", "write an ignored file", "write a file"], { maxLength: 2 }),
  });
const command = moveOf([...Object.keys(COMMANDS), "new", "new", "new", "undo"]);
const killable = moveOf(["new", "fork", "rm --force", "undo", "join", "prune"]);
const byHand = moveOf(Object.keys(BY_HAND));
const turn = fc.oneof(
  { weight: 3, arbitrary: fc.record({ commands: fc.tuple(command) }) },
  { weight: 2, arbitrary: fc.record({ commands: fc.array(command, { minLength: 2, maxLength: 4 }) }) },
  {
    weight: 1,
    arbitrary: fc.record({ commands: fc.tuple(killable), killAt: fc.integer({ min: 2, max: 20 }) }),
  },
  { weight: 3, arbitrary: fc.record({ byHand: fc.array(byHand, { minLength: 1, maxLength: 2 }) }) },
);

function textsUnder(folder) {
  const files = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => name !== ".git");
  return files.flatMap(({ name }) => {
    const path = join(folder, name);
    return statSync(path).isDirectory() ? textsUnder(path) : readFileSync(path, "utf8");
  });
}

/** Each commit that a ref or a worktree leads to, and each fresh text in those, an index, a worktree or a snapshot. */
function withinReach(world) {
  const worktrees = worktreesOf(world);
  const snapshots = join(world.repo, ".git/herd/snapshots");
  const saved = (world.exists(snapshots) ? readdirSync(snapshots) : []).map((id) =>
    join(snapshots, id, "files"),
  );
  const tips = ["--glob=refs/*", ...worktrees.map(({ head }) => head)];
  const objects = world.git("rev-list", "--objects", "--no-object-names", "--indexed-objects", ...tips);
  const texts = [
    world.exec("git", ["cat-file", "--batch"], { cwd: world.repo, input: `${objects}\n` }),
    ...[...worktrees.map(({ path }) => path), ...saved.filter((path) => world.exists(path))].flatMap(
      textsUnder,
    ),
  ];
  return new Set([
    ...world.git("rev-list", ...tips).split("\n"),
    ...(texts.join("\n").match(/^text\d+$/gm) ?? []),
  ]);
}

const identity = ({ branch, path, index, ports, window }) => ({ branch, path, index, ports, window });

function assertOutcomes(commands, results, before, after) {
  const touched = commands.flatMap(({ touches }) => touches);
  for (const bystander of before.filter(({ branch }) => !touched.includes(branch)))
    assert.deepEqual(identity(after.find(({ path }) => path === bystander.path) ?? {}), identity(bystander));
  const concerns = ({ args, touches, reads = [] }) => [...args.slice(1), ...touches, ...reads];
  for (const [at, command] of commands.entries()) {
    assertWorded(results[at]);
    const meets = (other) =>
      other.readsAll ||
      command.readsAll ||
      concerns(other).some((name) => !name.startsWith("-") && concerns(command).includes(name));
    // A detached workspace keeps its last branch's name, which another may have too.
    const isAmbiguous = concerns(command).some(
      (name) => before.filter(({ branch }) => branch === name).length > 1,
    );
    // A workspace that a kill left half made refuses most things until `new` has run again, and one
    // that was deleted with staged changes until git has pruned it.
    const isStopped =
      results[at].step ||
      /is not whole yet|was stopped while|is locked|git worktree repair/.test(results[at].stderr);
    if (!isAmbiguous && !isStopped && !commands.some((other) => other !== command && meets(other)))
      command.expect(results[at].code, after, results[at].stdout);
  }
}

async function play(world, turns, story) {
  let made = 0;
  let listed = await assertAgrees(world);
  const sent = [];
  const cast = ({ one, other, name }) => ({
    ...{ world, listed, name, fresh: () => `text${++made}` },
    // The main checkout is the less interesting one, and is first in the list.
    one: listed[one % 8 === 0 ? 0 : listed.length - 1 - (one % Math.max(1, listed.length - 1))],
    other: listed[other % 2 === 0 ? 0 : other % listed.length],
  });
  for (const turn of turns) {
    const deeds =
      turn.byHand ?? turn.commands.flatMap((move) => move.work.map((kind) => ({ ...move, kind })));
    for (const move of deeds) {
      const chosen = cast(move);
      story.push(`by hand: ${move.kind} (${chosen.one.branch}, ${chosen.name})`);
      try {
        if (world.exists(chosen.one.path)) await BY_HAND[move.kind](chosen);
      } catch (error) {
        if (!error.status) throw error;
        story.push("  refused");
      }
    }
    if (deeds.length > 0) listed = await assertAgrees(world);
    if (!turn.commands) continue;
    const commands = turn.commands.map((move) => COMMANDS[move.kind](cast(move)));
    // What people throw away themselves is gone. Only herd must keep everything.
    const precious = withinReach(world);
    const kill = { ...KILL, at: turn.killAt, only: /^(?!started)/, skip: MINOR_STEPS };
    const results = await Promise.all(
      commands.map(({ args }) => (turn.killAt ? runWithFault(world, args, kill) : world.run(args))),
    );
    for (const [at, { code, stderr, step }] of results.entries()) {
      story.push(
        `${at > 0 ? "   & " : "herd "}${commands[at].args.join(" ")} -> ${step ? `killed at ${step}` : code} ${code ? stderr : ""}`.trimEnd(),
      );
      if (code === 0 && commands[at].mail) sent.push(commands[at].mail);
    }
    const before = listed;
    listed = await assertAgrees(world);
    assertOutcomes(commands, results, before, listed);
    const reached = withinReach(world);
    assert.deepEqual(
      [...precious].filter((thing) => !reached.has(thing)),
      [],
      "beyond reach",
    );
  }
  const stored = (await world.json("mail")).map(({ text }) => text);
  for (const text of sent) assert.equal(stored.filter((one) => one === text).length, 1, text);
  world.git("fsck", "--no-dangling", "--no-progress");
}

for (let seed = FIRST_SEED; seed < FIRST_SEED + Number(process.env.RUNS ?? 2); seed++)
  test(`herd agrees with git and tmux, and loses nothing, through ${TURNS} random turns (SEED=${seed})`, async (t) => {
    const world = makeWorld(t, { config: CONFIG, files: { ".gitignore": "*.local\n", shared: "" } });
    const story = [];
    await play(world, fc.sample(fc.noBias(turn), { seed, numRuns: TURNS }), story).catch((error) => {
      assert.fail(`${story.join("\n")}\n\n${error.stack}`);
    });
  });

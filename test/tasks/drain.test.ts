import assert from "node:assert/strict";
import { test } from "node:test";
import { agentAt, SCRIPTED_CONFIG, watcherOf } from "../support/scripted-agent.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";

const CONCURRENCY = 3;
const CONFLICT = "<sh resolve>";

// Each agent logs its own start, with the tasks whose work it sees and the workspaces that exist then.
const WORK = `#!/bin/sh
echo "$1|$(ls done | xargs)|$(git worktree list | wc -l)" >>"$HOME/starts"
echo "$1" >"done/$1"
case $1 in
7) touch red ;;
10 | 11)
  echo "$1" >"${CONFLICT}"
  # Both have started from the same base before either is joined.
  until grep -q '^10|' "$HOME/starts" && grep -q '^11|' "$HOME/starts"; do sleep 0.05; done ;;
esac
git add -A && git commit -qm "work on $1"
if [ $(($1 % 2)) = 0 ]; then herd task done; fi
`;

// A scripted agent does what a prompt's tags say, so the check's output and a conflict's file name carry the cure.
const CHECK = `#!/bin/sh
if [ -e red ]; then echo "<sh git rm red; git commit -m green>"; exit 1; fi
`;
const RESOLVE = `#!/bin/sh
git merge main; printf '10\\n11\\n' >"${CONFLICT}"; git commit -am resolved
`;

/** 1 to 4 are a diamond, 7 fails its check, 10 and 11 conflict, and the rest hang on earlier ones or on none. */
function parentsOf(id) {
  const fixed = { 2: [1], 3: [1], 4: [2, 3], 8: [7], 10: [4], 11: [4], 12: [10, 11] };
  return fixed[id] ?? (id > 12 && id % 3 > 0 ? [id - 3, id - 9] : []);
}

test("30 tasks drain into base while the watcher is killed twice", async (t) => {
  const world = makeWorld(t, {
    files: { "done/0": "0\n", [CONFLICT]: "none\n", "check.sh": CHECK },
    config: `check = "./check.sh"\n${SCRIPTED_CONFIG}[tasks]\njoin = true\nconcurrency = ${CONCURRENCY}\n`,
  });
  writeFiles(world.bin, { work: WORK, resolve: RESOLVE });
  const ids = Array.from({ length: 30 }, (_, at) => at + 1);
  for (const id of ids)
    await world.herd(
      "task",
      "add",
      "t",
      "--body",
      `<sh work ${id}>`,
      ...parentsOf(id).map((parent) => `--after=${parent}`),
    );
  await world.herd("autopilot", "on");

  const stored = () => JSON.parse(world.read(world.repo, ".git/herd/tasks.json")).tasks;
  const count = (status) => stored().filter((task) => task.status === status).length;
  let mostRunning = 0;
  for (const done of [5, 17, 30]) {
    await eventually(() => {
      mostRunning = Math.max(mostRunning, count("running"));
      assert.ok(
        count("done") >= done || count("failed") > 0,
        JSON.stringify(stored().filter(({ phase }) => phase)),
      );
    }, 240_000);
    if (done < 30) process.kill(await watcherOf(world), "SIGKILL");
  }

  const tasks = await world.json("task", "ls");
  assert.deepEqual(
    tasks.filter(({ status, joined }) => status !== "done" || !joined),
    [],
  );
  assert.equal(mostRunning, CONCURRENCY);
  const starts = world
    .read("home/starts")
    .trim()
    .split("\n")
    .map((line) => line.split("|"));
  assert.deepEqual(
    starts.map(([id]) => Number(id)).sort((a, b) => a - b),
    ids,
  );
  for (const [id, seen, worktrees] of starts) {
    assert.deepEqual(
      parentsOf(Number(id)).filter((parent) => !seen.split(" ").includes(String(parent))),
      [],
    );
    assert.ok(Number(worktrees) <= CONCURRENCY + 1, `${worktrees} worktrees at the start of ${id}`);
  }
  const prompts = (id) => agentAt(world, `task/${id}-t`).prompts();
  assert.match(prompts(7)[1], /check failed/);
  assert.match([...prompts(10), ...prompts(11)].join(), /conflicts with main/);
  assert.equal(world.read(world.repo, CONFLICT), "10\n11\n");
  assert.deepEqual([(await world.json("ls")).length, world.git("status", "--porcelain")], [1, ""]);

  await world.herd("autopilot", "off");
  const line = world.git("rev-list", "--first-parent", "main").split("\n");
  assert.equal(line.length, 31);
  for (const commit of line) {
    world.git("checkout", "--quiet", commit);
    world.exec("./check.sh", [], { cwd: world.repo });
  }
});

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import initSqlJs from "sql.js";
import { openTerminal } from "../support/client.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";
import { BOUQUET, effective, importsTheSame, linked, RECORD, sessionsOf } from "./samples.ts";

async function queue() {
  const database = new (await initSqlJs()).Database();
  database.run(`CREATE TABLE tasks (id INTEGER PRIMARY KEY, title TEXT, description TEXT, status TEXT,
      branch TEXT, labels TEXT, parent_id INTEGER, created_at TEXT, updated_at TEXT);
    INSERT INTO tasks (id, title, description, status, parent_id, created_at) VALUES
      (1, 'Finished', '', 'done', NULL, 'a'), (2, 'Ship it', 'with “care”', 'open', 4, 'b'),
      (4, 'Build it', '', 'in_progress', 1, 'c')`);
  return database.export();
}

test("bouquet's quick start, through bouquet", async (t) => {
  const world = makeWorld(t, { files: { ".gitignore": ".env\nnode_modules\n" } });
  const bouquet = linked(world, "bouquet");
  writeFiles(world.bin, { record: RECORD, uv: '#!/bin/sh\necho "uv $*" >> ~/steps\n' });
  await bouquet(["init"]);
  assert.equal((await effective(world)).values.session_name, "bouquet-shop");
  assert.equal((await bouquet.attempt(["init"])).code, 1);

  writeFiles(world.repo, { ".bouquet.toml": BOUQUET, ".env": "A=1\n", "node_modules/dep/index.js": "" });
  const trees = join(world.dir, ".bouquet-worktrees");
  world.git("worktree", "add", "--quiet", "-b", "old", join(trees, "old"));
  assert.equal((await bouquet.attempt(["start"])).code, 3);
  await world.herd("trust");
  const person = openTerminal(world, ["bouquet", "start", "--repo", world.repo, "--log-level", "DEBUG"], {
    cwd: world.home,
  });
  await person.sees(/\[bq-flora\].*0:dashboard\*.*1:.*old/);
  await person.sees(/Workspaces.*\bold\b.*\[bq-flora\]/is);
  await bouquet(["start"]);

  await world.herd("new", "feat/x");
  assert.equal(
    world.tmux("list-windows", "-a", "-F", "#S #W"),
    "bq-flora dashboard\nbq-flora old\nbq-flora feat/x",
  );
  assert.deepEqual(world.read("home/steps").trim().split("\n"), [
    "setup A=1 dep",
    "uv python pin 3.13",
    "uv sync --frozen",
    "node t2",
    "after flora feat/x",
  ]);
  const api = await world.pane("feat/x", "api");
  await eventually(() => assert.match(world.screen(api), new RegExp(`port 8010 in ${trees}/feat-x`)));
  await eventually(() =>
    assert.match(world.read("home/agent-feat-x"), /^quick\n.*^BOUQUET_WORKTREE_INDEX=2$/ms),
  );

  writeFiles(world.home, { "queue.db": await queue() });
  const bytes = readFileSync(join(world.home, "queue.db"));
  assert.match(await importsTheSame(world, ["shop/.bouquet.toml"]), /Added 2 tasks/);
  assert.deepEqual(readFileSync(join(world.home, "queue.db")), bytes);
  const tasks = async () =>
    Object.fromEntries((await world.json("task", "ls")).map((task) => [task.title, task]));
  const { "Build it": parent, "Ship it": child, ...others } = await tasks();
  assert.deepEqual([parent.status, child.status, child.after, others], ["open", "blocked", [parent.id], {}]);
  assert.match(await world.herd("task", "show", child.id), /with “care”/);
  await world.herd("task", "start", parent.id);
  assert.match((await tasks())["Build it"].workspace, /^job\//);

  writeFiles(trees, { "feat-x/draft.txt": "unsaved\n" });
  world.tmux("new-session", "-d", "-s", "mine");
  await bouquet(["stop", "flora"], { cwd: world.home });
  assert.deepEqual(sessionsOf(world), ["mine"]);
  assert.equal(world.git("worktree", "list").split("\n").length, 1);
  assert.match(world.read("home/steps"), /teardown feat\/x/);
  assert.equal((await tasks())["Build it"].status, "open");
  await world.herd("undo", "feat/x");
  assert.equal(world.read(trees, "feat-x/draft.txt"), "unsaved\n");
});

test("start's name and --config hold for later commands, and a session of that name is joined", async (t) => {
  const world = makeWorld(t);
  const bouquet = linked(world, "bouquet");
  // Its stock "uv sync" fails here, as in any project that is not Python's.
  writeFiles(world.bin, { uv: "#!/bin/sh\nexit 1\n", record: RECORD });
  writeFiles(world.home, { "other.toml": 'agent.command = "record"\n' });
  const start = ["start", "demo", "--config", join(world.home, "other.toml")];
  assert.equal((await bouquet.attempt(start)).code, 3);
  await world.herd("trust");
  world.tmux("new-session", "-d", "-s", "bouquet-demo", "-n", "theirs");
  await bouquet(start);
  await world.herd("new", "a");
  assert.deepEqual(sessionsOf(world), ["bouquet-demo"]);
  assert.equal(world.tmux("list-windows", "-F", "#W"), "dashboard\ntheirs\na");

  writeFiles(world.home, {
    ".local/state/bouquet/demo.tasks.db": "not a database, but long enough to be read",
  });
  assert.match(await world.fails(2, "import", "--dry-run"), /demo.tasks.db cannot be read/);
});

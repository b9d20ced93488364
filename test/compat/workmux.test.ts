import assert from "node:assert/strict";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";
import { effective, importsTheSame, RECORD, WORKMUX, WORKMUX_USER } from "./samples.ts";

test("a workmux project, from a new worktree to its merge", async (t) => {
  const world = makeWorld(t, { files: { ".workmux.yaml": WORKMUX, ".gitignore": ".env\ncache\n" } });
  writeFiles(world.home, { ".config/workmux/config.yaml": WORKMUX_USER });
  writeFiles(world.bin, { record: RECORD });
  writeFiles(world.repo, { ".env": "A=1\n", "cache/x": "" });
  assert.match(await world.fails(3, "new", "team/login"), /\.workmux\.yaml/);
  assert.ok(!world.exists("home/steps"));
  await world.herd("trust");
  const { origins, notes } = await effective(world);
  assert.equal(origins.join_strategy, join(world.home, ".config/workmux/config.yaml"));
  assert.equal(origins.install, join(world.repo, ".workmux.yaml"));
  assert.match(notes, /config.yaml:5: "nerdfont" has no effect/);
  assert.match(notes, /\.workmux.yaml:11: "panes\[1\].size" has no effect/);

  await world.herd("new", "team/login");
  const path = join(world.dir, "shop-trees/wm-login");
  assert.equal(realpathSync(join(path, "cache")), join(world.repo, "cache"));
  await eventually(() => assert.match(world.read("home/agent-wm-login"), /^mine\n/));
  const server = await world.pane("team/login", "echo");
  await eventually(() => assert.match(world.screen(server), /serving wm-login/));
  await world.herd("new", "other/login", "--layout", "two");
  await eventually(() => assert.match(world.read("home/agent-2-wm-login-2"), /^mine\n--again\n/));

  world.commit(path, { a: "1" });
  world.commit(path, { b: "2" });
  await world.herd("join", "team/login", "main");
  assert.equal(world.git("rev-list", "--count", "main"), "2");
  assert.deepEqual(world.read("home/steps").trim().split("\n"), [
    "global",
    "created wm-login A=1",
    "global",
    "created wm-login-2 A=1",
    "merging team/login into main",
    `removing ${path}`,
  ]);
  await importsTheSame(world, ["shop/.workmux.yaml", "home/.config/workmux/config.yaml"]);
  assert.doesNotMatch(world.read("shop/.herd.toml"), /\[agents|join_strategy/);
});

test("herd's own config wins over a user file that names no project, and ends the reading in place", async (t) => {
  const world = makeWorld(t, { config: 'join_strategy = "rebase"' });
  writeFiles(world.home, { ".config/workmux/config.yaml": WORKMUX_USER });
  const { values } = await effective(world);
  assert.deepEqual([values.join_strategy, values.agent], ["rebase", "mine"]);

  writeFiles(world.repo, { ".herd.toml": 'layout = "solo"\n' });
  assert.equal((await effective(world)).values.agent, "none");
  assert.match((await world.run(["import"])).stderr, /has herd config of its own/);
  assert.equal(world.read("shop/.herd.toml"), 'layout = "solo"\n');
  world.git("clean", "-fq");
  await importsTheSame(world, ["home/.config/workmux/config.yaml"]);
});

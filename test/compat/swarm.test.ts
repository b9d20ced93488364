import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { openTerminal } from "../support/client.ts";
import { addEngine, IMAGE, needsEngine, page } from "../support/engine.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";
import {
  effective,
  importsTheSame,
  linked,
  sessionsOf,
  swarm,
  swarmContainer,
  swarmContainerFile,
} from "./samples.ts";

const LAYOUT = '#!/bin/sh\ntmux new-window -d -t "=$1:" -n tests -c "$2"\n';

test("Swarm's worktrees, sessions, layout script and variables", async (t) => {
  const world = makeWorld(t, { name: "my.shop" });
  const containerFile = swarmContainerFile(world.repo, "my.shop");
  writeFiles(world.home, {
    ".config/swarm/config.yaml": swarm(world.dir),
    [containerFile]: swarmContainer(world.repo),
    "my layout.sh": LAYOUT,
  });
  world.git("worktree", "add", "--quiet", "-b", "old", join(world.dir, "my.shop__wt__old"));
  const away = async (args, env = {}) => {
    const { code, stdout, stderr } = await world.run(args, { cwd: world.home, env });
    assert.equal(code, 0, stderr);
    return stdout;
  };
  assert.deepEqual(
    JSON.parse(await away(["projects", "--json"])).map(({ name }) => name),
    ["my.shop"],
  );
  await away(["open", "old", "--project", "my.shop"]);
  await world.herd("new", "feat/$x.y");
  assert.deepEqual(sessionsOf(world), ["my_shop--wt--feat_x_y", "my_shop--wt--old"]);
  await eventually(() =>
    assert.equal(
      world.tmux("display", "-p", "-t", "=my_shop--wt--feat_x_y:tests", "#{pane_current_path}"),
      join(world.dir, "my.shop__wt__feat_x_y"),
    ),
  );
  await world.herd("new", "feat_x_y", "--no-open");
  assert.ok(world.exists("my.shop__wt__feat_x_y-2"));

  for (const [pattern, path] of [
    ["patternB", "my.shop/.worktrees/b_patternB"],
    ["patternC", ".worktrees/my.shop/b_patternC"],
  ]) {
    await away(["new", `b/${pattern}`, "--no-open", "--project", world.repo], {
      SWARM_WORKTREE_PATTERN: pattern,
    });
    assert.ok(world.exists(path, "README.md"));
  }
  const env = { SWARM_DEFAULT_BASE_BRANCH: "old", SWARM_CREATE_SESSION_ON_CREATE: "false" };
  const { values, origins, notes } = await effective(world, { env });
  assert.deepEqual([values.base, origins.base], ["old", "$SWARM_DEFAULT_BASE_BRANCH"]);
  assert.deepEqual(values["container.port_range"], [4300, 4399]);
  assert.equal(values["container.env.RELEASE"], "1.10");
  assert.match(notes, /config.yaml:6: "status_cache_ttl" has no effect/);
  assert.match(notes, /\$SWARM_CREATE_SESSION_ON_CREATE has no effect/);

  const outside = world.makeRepo("home/elsewhere");
  assert.equal((await effective(world, { cwd: outside })).values.mode, "window");
  writeFiles(world.home, { ".config/swarm/containers/elsewhere/compose.yml": "services: {}\n" });
  assert.match(
    (await effective(world, { cwd: outside })).values["container.compose"],
    /elsewhere\/compose.yml$/,
  );
  await importsTheSame(world, ["home/.config/swarm/config.yaml", `home/${containerFile}`]);
});

test("Swarm's container commands, on its container file", needsEngine("podman"), async (t) => {
  const world = makeWorld(t, { config: 'container.engine = "podman"', files: { "index.html": "hello" } });
  const engine = await addEngine(world, "podman");
  const swarmCommand = linked(world, "swarm");
  writeFiles(world.repo, { ".env.development": "FROM_FILE=yes\n" });
  writeFiles(world.home, {
    ".config/swarm/config.yaml": swarm(world.dir),
    [swarmContainerFile(world.repo)]: swarmContainer(world.repo, IMAGE, "[]"),
  });
  await world.herd("new", "a", "--no-open");
  const container = (verb) => swarmCommand(["container", verb], { cwd: join(world.dir, "shop__wt__a") });
  await container("build");
  await container("up");
  const [port] = Object.values((await world.json("show", "a")).ports);
  assert.ok(port >= 4300 && port <= 4399, String(port));
  assert.equal(await page(port), "hello");
  assert.match(await container("status"), /running/);
  assert.match(await container("logs"), /serving 1.10 yes/);
  await container("down");
  assert.equal(engine.call("ps", "--quiet"), "");
});

test("bare swarm is the dashboard, with the repositories in its root", async (t) => {
  const world = makeWorld(t);
  linked(world, "swarm");
  const person = openTerminal(world, [`SWARM_AI_WORKING_DIR=${world.dir}`, "swarm"], { cwd: world.home });
  await person.sees(/shop.*main/s);
});

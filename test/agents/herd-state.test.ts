import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { makeWorld, ROOT, writeFiles } from "../support/world.ts";

test("herd-state marks its own pane, and the time only of a change", async (t) => {
  const world = makeWorld(t);
  const pane = world.tmux("new-session", "-d", "-P", "-F", "#{pane_id}");
  world.tmux("split-window");
  const inPane = { TMUX: world.tmux("display", "-p", "#{socket_path},1,0"), TMUX_PANE: pane };
  const say = (args, env = inPane) => world.run(args, { program: join(ROOT, "scripts/herd-state"), env });
  const since = () => Number(world.tmux("display", "-p", "-t", pane, "#{@herd_since}"));

  await say(["working"]);
  assert.equal(world.tmux("list-panes", "-F", "[#{@herd_state}]"), "[working]\n[]");
  world.tmux("set", "-p", "-t", pane, "@herd_since", "5");
  await say(["working"]);
  assert.equal(since(), 5);
  await say(["idle"]);
  assert.ok(Math.abs(since() - Date.now() / 1000) < 60);

  assert.equal((await say(["busy"])).code, 2);
  assert.deepEqual(await say(["idle"], {}), { code: 0, stdout: "", stderr: "" });
  writeFiles(world.dir, { "spool/herd-state": '#!/bin/sh\necho "spooled $1"\n' });
  assert.equal(
    (await say(["waiting"], { HERD_SPOOL: join(world.dir, "spool") })).stdout,
    "spooled waiting\n",
  );
});

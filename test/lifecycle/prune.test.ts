import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { openTerminal } from "../support/client.ts";
import { HERD, makeWorld, writeFiles } from "../support/world.ts";

const names = async (world) => (await world.json("ls")).map(({ branch }) => branch);

function squashMerge(world, name, path = world.path(name)) {
  world.commit(path, { [`${name}.txt`]: "done\n" });
  world.git("merge", "--quiet", "--squash", name);
  world.git("commit", "--quiet", "--message", `squash ${name}`);
}

test("prune clears what is merged and clean, after a yes, and leaves the rest", async (t) => {
  const world = makeWorld(t, { config: 'agent = "bot"\n[agents.bot]\ncmd = "sleep"\nargs = ["600"]' });
  for (const name of ["done", "late", "dirty", "team", "empty", "open"])
    await world.herd("new", name, "--no-open");
  await world.herd("new", "busy", "--detach");
  world.git("worktree", "add", "--quiet", join(world.dir, "by-hand"));
  for (const name of ["done", "late", "dirty", "team", "busy"]) squashMerge(world, name);
  squashMerge(world, "by-hand", join(world.dir, "by-hand"));
  world.commit(world.path("open"), { o: "o" });
  writeFiles(world.path("dirty"), { note: "n" });
  const file = join(world.repo, ".git/herd/workspaces.json");
  const stored = JSON.parse(world.read(file));
  stored.workspaces.find(({ branch }) => branch === "team").team = true;
  writeFiles("/", { [file]: JSON.stringify(stored) });
  // A second pane, whose state no watcher will correct.
  world.tmux("set", "-p", "-t", await world.pane("busy", "shell"), "@herd_state", "working");

  const plan = await world.json("prune", "--dry-run");
  assert.deepEqual(
    plan.clear.map(({ name }) => name),
    ["done", "late"],
  );
  assert.deepEqual(
    plan.keep.map(({ name }) => name),
    ["dirty", "team", "busy", "by-hand"],
  );
  assert.match(await world.fails(3, "prune"), /herd prune --yes/);
  assert.equal((await names(world)).length, 9);

  const terminal = openTerminal(world, [HERD, "prune"]);
  await terminal.sees(/clear +workspace +done +merged and clean[\s\S]*Clear 2 items\?/);
  world.commit(world.path("late"), { more: "work that came while the question stood\n" });
  terminal.press("y", "Enter");
  await terminal.sees(/Cleared 1 item[\s\S]*late: it is no longer merged/);
  assert.deepEqual(await names(world), ["main", "late", "dirty", "team", "empty", "open", "busy", "by-hand"]);

  await world.herd("undo", "done");
  assert.equal(world.read(world.path("done"), "done.txt"), "done\n");
});

test("prune clears the windows, leases and records of worktrees that were removed by hand", async (t) => {
  const world = makeWorld(t);
  for (const name of ["removed", "deleted", "alive"]) {
    await world.herd("new", name, "--detach");
    await world.herd("port", "web", name);
  }
  const { window, ports } = (await world.json("ls")).find(({ branch }) => branch === "alive");
  world.commit(world.path("deleted"), { kept: "on its branch\n" });
  world.git("worktree", "remove", world.path("removed"));
  rmSync(world.path("deleted"), { recursive: true });

  const { clear } = await world.json("prune", "--yes");
  assert.deepEqual(
    clear.map(({ kind }) => kind),
    ["window", "window", "lease", "lease", "record", "record"],
  );
  assert.equal(world.tmux("list-windows", "-a", "-F", "#{window_id}"), window);
  const { leases } = JSON.parse(world.read(world.home, ".local/state/herd/ports.json"));
  assert.deepEqual(
    leases.map(({ port }) => port),
    [ports.web],
  );
  assert.equal(world.git("show", "deleted:kept"), "on its branch");
  assert.match((await world.run(["prune"])).stderr, /Nothing to prune/);
});

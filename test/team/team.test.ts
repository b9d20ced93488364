import assert from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { judgeRole } from "../../src/team/revival.ts";
import { openTerminal } from "../support/client.ts";
import { agentAt, SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { eventually, HERD, makeWorld, writeFiles } from "../support/world.ts";

const states = async (world) =>
  (await world.json("team", "status")).map(({ role, state }) => `${role} ${state}`);
const windows = (world) =>
  world.tmux("list-windows", "-a", "-F", "#{window_name}:#{window_panes}").split("\n");
const THREE =
  'team.roles = [{ name = "lead", workspace = "main" }, { name = "coder" }, { name = "critic" }]\n';

async function teamWorld(t, config = THREE, ...flags) {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG + config });
  // Keeps the server alive whatever happens to the team.
  world.tmux("new-session", "-d", "-s", "mine", "-n", "mine");
  await world.herd("team", "up", ...flags);
  await eventually(async () => assert.ok((await states(world)).every((line) => line.endsWith(" idle"))));
  return world;
}

test("team init writes a team that starts, and each agent is told the rules, its role and its teammates", async (t) => {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG, files: { ".herd.toml": 'layout = "solo"' } });
  await world.herd("team", "init");
  assert.match(await world.fails(2, "team", "init"), /has a \[team\] already/);
  assert.match(world.read(world.repo, ".herd.toml"), /^layout = "solo"\n\n\[team\]/);
  await world.herd("team", "up");

  assert.deepEqual(windows(world), ["architect:1", "coder:1", "reviewer:1"]);
  assert.deepEqual(
    (await world.json("team", "status")).map(({ branch }) => branch),
    ["main", "coder", "reviewer"],
  );
  const coder = agentAt(world, "coder", "coder");
  await coder.becomes("idle");
  await world.herd("send", "coder", '<sh cp "$HERD_ROLE_FILE" told.txt>');
  const told = await eventually(() => world.read(world.path("coder"), "told.txt"));
  assert.match(
    told,
    /# Constitution[\s\S]*## Project[\s\S]*## Engineering[\s\S]*## Workflow[\s\S]*# Coder[\s\S]*- architect, in the main checkout\n- reviewer, in the branch reviewer[\s\S]*herd send/,
  );
});

test("roles share workspaces, mail by name and hand off commits, and the logger follows", async (t) => {
  const world = await teamWorld(
    t,
    `services = [{ name = "web", command = "cat" }]
team.roles = [{ name = "left", workspace = "pair" }, { name = "right", workspace = "pair" }, { name = "critic" },
  { name = "logger", agent = "none", workspace = "main" }, { name = "scratch", agent = "none", workspace = "main" }]`,
  );
  assert.deepEqual(windows(world), ["mine:1", "left:2", "right:1", "critic:2", "logger:2", "scratch:1"]);

  const commit = world.commit(world.path("pair"), { "a.txt": "a" }, "Add a");
  await world.herd("send", "right", '<sh herd team handoff critic "have a look">');
  const critic = agentAt(world, "critic", "critic");
  await eventually(() =>
    assert.deepEqual(critic.prompts(), [
      `[from right] have a look\n\nHand-off from the branch pair: "Add a". Merge it first: git merge ${commit}`,
    ]),
  );
  assert.deepEqual(agentAt(world, "pair", "left").prompts(), []);
  await agentAt(world, "main", "logger").sees(/right → critic\n {2}have a look/);

  await world.herd("send", "critic", "<hold>");
  await critic.becomes("working");
  await world.herd("send", "critic", "later");
  assert.match(
    await eventually(async () => {
      const text = await world.herd("team", "status");
      assert.match(text, /critic +scripted +● working +critic +1/);
      return text;
    }),
    /left +scripted +○ idle +pair +0/,
  );

  await world.herd("team", "down");
  assert.deepEqual(windows(world), ["mine:1"]);
  assert.equal((await world.json("ls")).length, 3);
});

test("a missing prompt or a doubled role is exit 2 before anything starts", async (t) => {
  const world = makeWorld(t);
  assert.match(await world.fails(2, "team", "up"), /no team\.\n"herd team init"/);
  world.configure('team.roles = [{ name = "a" }, { name = "b", prompt_file = "b.md" }]');
  assert.match(await world.fails(2, "team", "up"), /b\.md is missing/);
  symlinkSync(join(world.home, ".gitconfig"), join(world.repo, "b.md"));
  assert.match(await world.fails(3, "team", "up"), /outside the repository/);
  world.configure('team.roles = [{ name = "a" }, { name = "a" }]');
  assert.match(await world.fails(2, "team", "up"), /has "a" twice/);
  assert.ok(!world.exists("shop__worktrees"));
});

test("in a plain folder, team up offers to make the repository", async (t) => {
  const world = makeWorld(t);
  const cwd = join(world.dir, "plain");
  mkdirSync(cwd);
  await world.run(["team", "init"], { cwd });
  assert.match((await world.run(["team", "up"], { cwd })).stderr, /not a git repository[\s\S]*--yes/);
  assert.ok(!world.exists(cwd, ".git"));

  const terminal = openTerminal(world, [HERD, "team", "up"], { cwd });
  await terminal.sees(/Make it one/);
  terminal.type("y\r");
  await terminal.sees(/architect\*.*coder.*reviewer/);
  assert.match(world.gitIn(cwd, "ls-files"), /team\/coder\.md/);
});

test("a role that is closed or crashes comes back, until the limit; close and rm are final", async (t) => {
  const world = await teamWorld(t, `${THREE}team.restarts = 2`);
  const [lead, coder] = [agentAt(world, "main", "lead"), agentAt(world, "coder", "coder")];
  const comesBack = async (agent, end) => {
    const before = agent.field("#{pane_pid}");
    end();
    await eventually(() => assert.ok(agent.state() === "idle" && agent.field("#{pane_pid}") !== before));
  };
  await world.herd("close", "critic");
  await comesBack(lead, () => lead.signal("SIGKILL"));
  await comesBack(coder, () => world.tmux("kill-window", "-t", coder.pane()));
  await comesBack(coder, () => coder.signal("SIGKILL"));
  coder.signal("SIGKILL");
  await eventually(async () =>
    assert.match(await world.herd("team", "status"), /coder .*exited.*2, given up/),
  );
  assert.deepEqual(await states(world), ["lead idle", "coder exited", "critic closed"]);

  const running = lead.field("#{pane_pid}");
  assert.match((await world.run(["team", "up"])).stderr, /Started coder, critic\./);
  assert.equal(lead.field("#{pane_pid}"), running);
  await world.herd("rm", "critic");
  await comesBack(coder, () => coder.signal("SIGKILL"));
  assert.deepEqual(await states(world), ["lead idle", "coder idle", "critic closed"]);
  assert.ok(!world.exists(world.path("critic")));

  world.tmux("kill-window", "-t", lead.pane());
  await eventually(() => assert.deepEqual(windows(world), ["mine:1"]));
  assert.ok(world.exists(world.path("coder")));
});

test("the grid holds every role, also one that comes back and after a reboot", async (t) => {
  const world = await teamWorld(t, THREE, "--grid");
  assert.deepEqual(windows(world), ["mine:1", "team:3"]);
  const gone = agentAt(world, "coder", "coder").pane();
  world.tmux("kill-pane", "-t", gone);
  await eventually(() => assert.deepEqual(windows(world), ["mine:1", "team:3"]));

  await world.killServer();
  await world.herd("open", "--all");
  assert.deepEqual(windows(world), ["team:3"]);
  await world.herd("close", "coder");
  await world.herd("open", "coder");
  assert.equal(
    world.tmux("list-panes", "-a", "-F", "#{window_name} #{@herd_role}"),
    "team lead\nteam coder\nteam critic",
  );
});

test("in session mode the terminal command attaches a desktop window to each role", async (t) => {
  const world = makeWorld(t, {
    config: `${SCRIPTED_CONFIG}${THREE}mode = "session"\nteam.terminal = 'my-terminal "$HERD_ROLE" -e'`,
  });
  writeFiles(world.bin, {
    "my-terminal":
      '#!/bin/sh\ntitle=$1; shift 2\nexec tmux -L "desktop-$title" new-session -d env -u TMUX "$@"\n',
  });
  for (const role of ["lead", "coder", "critic"]) world.onEnd(() => world.killServer(`desktop-${role}`));
  await world.herd("team", "up");
  await eventually(() =>
    assert.deepEqual(world.tmux("list-clients", "-F", "#{session_name}").split("\n").sort(), [
      "shop-coder",
      "shop-critic",
      "shop-main-lead",
    ]),
  );
});

test("the wait before a restart doubles, and a steady run clears the count", () => {
  const crashed = { pane: "dead", isFirst: false, wanted: true };
  const verdict = (role, now) => judgeRole({ startedAt: 0, downSince: 0, ...role }, crashed, 5, now);
  assert.deepEqual(
    [999, 1000].map((now) => verdict({ restarts: 0 }, now)),
    ["leave", "restart"],
  );
  assert.deepEqual(
    [7999, 8000].map((now) => verdict({ restarts: 3 }, now)),
    ["leave", "restart"],
  );
  assert.equal(verdict({ restarts: 5 }, 0), "give up");
  assert.equal(verdict({ restarts: 5, downSince: 300_000 }, 301_000), "restart");
});

test("team down stops a role that the config has dropped or moved", async (t) => {
  const world = await teamWorld(t);
  world.configure(
    `${SCRIPTED_CONFIG}team.roles = [{ name = "lead", workspace = "main" }, { name = "coder", workspace = "new" }]`,
  );
  await world.herd("team", "up");
  await world.herd("team", "up");
  assert.equal(windows(world).length, 5);
  await world.herd("team", "down");
  assert.deepEqual(windows(world), ["mine:1"]);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { attachClient } from "../support/client.ts";
import { agentAt, openAgent, SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { eventually, HERD, makeWorld, writeFiles } from "../support/world.ts";
import { driving, openDashboard } from "./drive.ts";

const POPUP = /q quit/;
const branches = async (world) => (await world.json("ls")).map(({ branch }) => branch).sort();

test("a workspace's whole life, by keys", async (t) => {
  const services = `env.PORT = '{{ port "web" }}'\nservices = [{ name = "web", command = "sleep 600" }]\n`;
  const world = makeWorld(t, { config: SCRIPTED_CONFIG + services });
  world.git("switch", "-qc", "release");
  const release = world.commit(world.repo, { "release.txt": "1" });
  world.git("switch", "-q", "main");
  const dashboard = await openDashboard(world);
  const agent = agentAt(world, "login");

  await t.test("new: keys typed ahead reach the form, which checks the name", async () => {
    dashboard.type("nadd login\r");
    await dashboard.sees(/That cannot be a branch name/);
    dashboard.press("C-a", "C-d", "DC", "DC", "DC", "DC");
    dashboard.fill("", "release", "", ["Right"], "\x1b[200~two\rlines\x1b[201~");
    await dashboard.sees(/Made login/);
    assert.match(dashboard.selected(), /login/);
    assert.equal(world.git("rev-parse", "login"), release);
    assert.ok(await world.pane("login", "shell"));
    await eventually(() => assert.deepEqual(agent.prompts(), ["two\nlines"]));
  });

  await t.test("prompt, and answer the agent's dialog without leaving", async () => {
    dashboard.press("p");
    dashboard.fill("go on <dialog>");
    await dashboard.sees(/◆ login[\s\S]*a answer/);
    await dashboard.answer("a", /login asks[\s\S]*touch made.txt[\s\S]*3 {2}No/, "Enter", "3");
    await agent.becomes("idle");
    assert.deepEqual(agent.keys(), ["3"]);
  });

  await t.test("auto-accept, services and copying", async () => {
    await dashboard.answer("A", /run whatever they ask to/, "y");
    await dashboard.sees(/login .*auto +svc 1\/1/);
    await dashboard.answer("s", /Stop web \(running/, "1");
    await dashboard.sees(/svc 0\/1[\s\S]*Stopped web/);
    await dashboard.answer("s", /Start web \(stopped/, "Enter");
    await dashboard.sees(/svc 1\/1[\s\S]*Started web/);
    dashboard.outer("set", "-s", "set-clipboard", "on");
    const url = `http://localhost:${await world.herd("port", "web", "login")}`;
    for (const [key, text] of [
      ["p", world.path("login")],
      ["b", "login"],
      ["1", url],
    ]) {
      await dashboard.answer("y", /branch {2}login/, key);
      await eventually(() => assert.equal(world.tmux("show-buffer"), text));
      // The outer server stands for the terminal, and got this by OSC 52.
      assert.equal(dashboard.outer("show-buffer"), text);
    }
  });

  await t.test("fork, prompt all, and ask all for their status", async () => {
    dashboard.press("f");
    dashboard.fill("signup");
    await dashboard.sees(/Forked login as signup/);
    dashboard.press("P");
    dashboard.fill("rebase, please");
    for (const one of [agent, agentAt(world, "signup")])
      await eventually(() => assert.equal(one.prompts().at(-1), "[from user] rebase, please"));
    await dashboard.answer("S", /Ask 2 agents in shop/, "y");
    await dashboard.dismiss(/Status of shop[\s\S]*login[\s\S]*Read \d+ characters[\s\S]*signup/);
  });

  await t.test("remove shows what is unsaved and takes no y for it; undo brings it back", async () => {
    writeFiles(world.path("signup"), { "draft.txt": "mine" });
    await dashboard.select("signup");
    await dashboard.answer("d", /1 untracked file: draft.txt/, "y", "Enter", "n");
    await dashboard.seesNo(/draft.txt/);
    assert.ok(world.exists(world.path("signup")));
    await dashboard.answer("d", /Force the removal/, "f");
    await dashboard.sees(/Removed signup/);
    assert.deepEqual(await branches(world), ["login", "main"]);
    await dashboard.answer("u", /1 {2}signup \(/, "Enter");
    await dashboard.sees(/Restored signup/);
    assert.equal(world.read(world.path("signup"), "draft.txt"), "mine");
  });

  await t.test("join, close and prune", async () => {
    world.commit(world.path("login"), { "login.txt": "in" });
    await dashboard.select("login");
    dashboard.press("J");
    dashboard.fill("", "", ["Right"]);
    await dashboard.sees(/login .*merged[\s\S]*Joined login into main/);
    assert.equal(world.read(world.repo, "login.txt"), "in");
    await dashboard.answer("c", /Its files stay/, "y");
    await dashboard.sees(/· login +closed[\s\S]*Closed login/);
    await dashboard.answer("X", /clear workspace login/, "y");
    await dashboard.sees(/Cleared 1 item/);
    assert.deepEqual(await branches(world), ["main", "signup"]);
  });

  await t.test("outside tmux, Enter attaches, and detaching comes back", async () => {
    await dashboard.select("main");
    await dashboard.answer("Enter", /\[shop\].*main/, "C-b", "d");
    await dashboard.sees(/○ main/);
  });

  await t.test("q only leaves, and stopping everything asks first", async () => {
    await dashboard.answer("Q", /of 2 workspaces in shop/, "n", "q");
    await eventually(() => assert.equal(dashboard.outer("display", "-p", "#{pane_dead}"), "1"));
    assert.ok((await world.json("ls")).every(({ window }) => window));
    const again = await openDashboard(world);
    await again.answer("Q", /of 2 workspaces in shop/, "y");
    await again.sees(/Stopped everything/);
    assert.ok((await world.json("ls")).every(({ window }) => !window));
  });
});

test("in the popup, slow work holds up no key and outlives the dashboard", async (t) => {
  const hook = `echo installing; until [ -e "$HOME/go" ]; do sleep 0.1; done; [ "$HERD_BRANCH" != bad ]`;
  const world = makeWorld(t, { files: { ".herd.toml": `install = '''${hook}'''\n` } });
  const client = driving(await attachClient(world));
  // The notice of a failure must still be there after a slow `ls`.
  world.tmux("set", "-g", "display-time", "0");
  const open = async () => {
    client.prefix("H");
    await client.sees(/q quit/);
  };
  await open();

  await t.test("trust is asked in a dialog, and progress shows in the row", async () => {
    client.press("n");
    client.fill("good");
    await client.sees(/wants to run commands[\s\S]*Trust it\?/);
    client.press("y");
    await client.sees(/◌ good .*Making good: .*installing/);
    client.press("n");
    client.fill("bad");
    await client.sees(/◌ bad .*installing/);
  });

  await t.test("after q the work ends as it would have, and its error waits to be read", async () => {
    client.press("q");
    await client.seesNo(POPUP);
    writeFiles(world.home, { go: "" });
    await eventually(async () =>
      assert.deepEqual(
        (await world.json("ls")).map(({ state }) => state),
        ["closed", "idle", "failed"],
      ),
    );
    await client.sees(/Making bad failed. The dashboard says why/);
    await open();
    await client.sees(/Making bad failed ─/);
    client.press("j", "d", "x");
    await client.dismiss(/Making bad failed ─/);
    await eventually(() => assert.equal(world.exec("ls", [`${world.home}/.local/state/herd/failures`]), ""));
  });

  await t.test("a q typed right behind an action does not lose it", async () => {
    client.type("tTyped ahead\rq");
    await client.seesNo(POPUP);
    await eventually(async () => assert.equal((await world.json("task", "ls"))[0]?.title, "Typed ahead"));
    await open();
  });

  await t.test("Enter goes to the workspace, and closes the popup", async () => {
    await client.select("good");
    client.press("Enter");
    // The popup is blank for a moment before it closes, and would take the next keys.
    await client.sees(/── agent ──/);
    await client.seesNo(POPUP);
    assert.equal(world.tmux("list-clients", "-F", "#{@herd_workspace}"), "good");
  });

  await t.test("a dashboard can remove the workspace that it runs in", async () => {
    client.type(`${HERD}\r`);
    await client.sees(/q quit/);
    await client.select("good");
    await client.answer("d", /Nothing in it is unsaved/, "y");
    await eventually(async () => assert.deepEqual(await branches(world), ["bad", "main"]));
    await eventually(() => assert.equal(world.git("branch", "--list", "good"), ""));
  });
});

test("tasks: a tree that is added to, started, completed and cut", async (t) => {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG });
  const dashboard = await openDashboard(world);
  const statuses = async () => (await world.json("task", "ls")).map(({ status }) => status);
  dashboard.press("t");
  dashboard.fill("Design", "With care");
  await dashboard.sees(/Added task 1/);
  await dashboard.answer("3", /autopilot off/, "j", "N");
  dashboard.fill("Build");
  await dashboard.sees(/Added task 2/);
  dashboard.press("n");
  dashboard.fill("Ship", "", "1, 9");
  await dashboard.sees(/There is no task 9/);
  dashboard.press("BSpace", "2", "Enter");
  await dashboard.sees(/›○ #1 Design +open.*\n│ └ · #2 Build +blocked.*\n│ {3}└ · #3 Ship +after 1, 2/);

  await dashboard.answer("s", /Started task 1/, "c");
  await dashboard.sees(/Complete task 1/);
  dashboard.press("w");
  await dashboard.sees(/✓ #1 Design[\s\S]*○ #2 Build[\s\S]*Task 1 is done/);
  dashboard.press("j");
  await dashboard.answer("d", /Delete task 2/, "y");
  await dashboard.sees(/would start without its work: 3[\s\S]*all the same/);
  await dashboard.answer("n", /Kept task 2/, "G");
  await dashboard.answer("d", /Delete task 3/, "y");
  await dashboard.sees(/Deleted task 3/);
  assert.deepEqual(await statuses(), ["done", "open"]);

  await dashboard.answer("T", /start shop's open tasks by itself/, "y");
  await dashboard.sees(/autopilot on[\s\S]*[●✓] #2 Build/);
  await dashboard.answer("T", /autopilot off/, "q");
  assert.equal((await world.json("autopilot", "status")).on, false);
});

test("a configured project is cloned, and the person's mail is read", async (t) => {
  const world = makeWorld(t);
  const origin = world.makeRepo("origin/api");
  world.configure(`${SCRIPTED_CONFIG}[projects.api]\nrepo = "file://${origin}"\npath = "${world.dir}/api"\n`);
  await openAgent(world, "login");
  await world.herd("send", "login", "<sh herd send user 'All green'>");
  const dashboard = await openDashboard(world);
  await dashboard.sees(/api +not cloned[\s\S]*shop .*✉ 1/);
  dashboard.press("i");
  await dashboard.dismiss(/Mail for you in shop[\s\S]*login → user[\s\S]*All green/);
  dashboard.press("1", "j");
  await dashboard.answer("Enter", /Clone api/, "y");
  await dashboard.sees(/api +1 workspace/);
  assert.ok(world.exists("api/README.md"));
});

test("L clones a URL, and says why another cannot be cloned", async (t) => {
  const world = makeWorld(t);
  world.configure(`projects_dir = "${world.dir}/code"\n`);
  const origin = world.makeRepo("origin/api");
  const dashboard = await openDashboard(world, { cwd: world.home });
  dashboard.press("L");
  dashboard.fill(`file://${origin}-gone`);
  await dashboard.dismiss(/Cloning failed[\s\S]*api-gone/);
  dashboard.press("L");
  dashboard.fill(`file://${origin}`);
  await dashboard.sees(/api +1 workspace[\s\S]*›· main[\s\S]*Cloned api to/);
  assert.equal(
    world.gitIn(`${world.dir}/code/local/origin/api`, "remote", "get-url", "origin"),
    `file://${origin}`,
  );
});

test("a workspace of several panes: . chooses one, and services restart", async (t) => {
  const world = makeWorld(t, {
    config: `${SCRIPTED_CONFIG}services = [{ name = "web", command = "echo serving as $$.; exec sleep 600" }]
layouts.two.panes = [{ role = "agent" }, { role = "critic", agent = "scripted" }]\n`,
  });
  const agent = await openAgent(world, "login", "--layout", "two");
  const critic = agentAt(world, "login", "critic");
  await critic.becomes("idle");
  const dashboard = await openDashboard(world, { cwd: world.path("login") });
  const server = () => /serving as (\d+)\./.exec(dashboard.screen())?.[1];

  await t.test("p and a mean the pane that is shown", async () => {
    await dashboard.sees(/login {2}\. agent critic web/);
    await dashboard.answer(".", /q quit/, "p");
    await dashboard.sees(/Prompt \S*critic/);
    dashboard.fill("judge it <dialog>");
    await dashboard.sees(/◆ login/);
    await dashboard.answer("a", /asks[\s\S]*3 {2}No/, "3");
    await eventually(() => assert.deepEqual(critic.keys(), ["3"]));
    assert.deepEqual([agent.prompts(), critic.prompts()], [[], ["[from user] judge it <dialog>"]]);
  });

  await t.test("a restart ends the service and shows the new one", async () => {
    await dashboard.answer(".", /serving as/, "s");
    await dashboard.sees(/Restart all/);
    const before = /serving as (\d+)\./.exec(agentAt(world, "login", "web").screen())[1];
    dashboard.press("r");
    await dashboard.sees(/svc 1\/1[\s\S]*Restarted web/);
    await eventually(() => assert.ok(server() && server() !== before, dashboard.screen()));
    assert.throws(() => process.kill(Number(before), 0), /ESRCH/);
  });

  await t.test("Enter goes to that pane", async () => {
    dashboard.press("Enter");
    await eventually(() => assert.equal(world.tmux("list-clients", "-F", "#{@herd_role}"), "web"));
  });
});

test("Q stops a team and autopilot, and leaves the person's own windows", async (t) => {
  const team = 'team.roles = [{ name = "lead", workspace = "main" }, { name = "coder" }]\n';
  const world = makeWorld(t, { config: SCRIPTED_CONFIG + team });
  world.tmux("new-session", "-d", "-s", "mine", "-n", "mine");
  await world.herd("team", "up");
  await world.herd("task", "add", "Design <hold>");
  await world.herd("autopilot", "on");
  const dashboard = await openDashboard(world);
  await dashboard.sees(/● task\/1-design[\s\S]*autopilot on/);
  const teamServer = () => JSON.parse(world.read(world.repo, ".git/herd/team.json")).server;
  assert.ok(teamServer());

  await dashboard.answer("Q", /of 3 workspaces in shop/, "y");
  await dashboard.sees(/autopilot off[\s\S]*Stopped everything/);
  // The watcher revives the roles of a team for as long as it is noted on a server.
  assert.equal(teamServer(), undefined);
  assert.deepEqual(
    (await world.json("team", "status")).map(({ state }) => state),
    ["closed", "closed"],
  );
  assert.equal(world.tmux("list-windows", "-a", "-F", "#{window_name}"), "mine");
  assert.equal((await world.json("autopilot", "status")).on, false);
  assert.deepEqual(
    (await world.json("ls")).map(({ state }) => state),
    ["closed", "closed", "closed"],
  );
  await dashboard.answer("Q", /Nothing runs/, "q");
});

test("Enter on a team's closed workspace starts its role, as open does", async (t) => {
  const team = 'team.roles = [{ name = "lead", workspace = "main" }, { name = "coder" }]\n';
  const world = makeWorld(t, { config: SCRIPTED_CONFIG + team });
  await world.herd("team", "up");
  await world.herd("close", "coder");
  const dashboard = await openDashboard(world);
  await dashboard.sees(/coder +closed/);
  dashboard.press("G");
  await dashboard.sees(/›· coder/);
  dashboard.press("Enter");
  await eventually(async () =>
    assert.deepEqual(
      (await world.json("show", "coder")).panes.map(({ role }) => role),
      ["coder"],
    ),
  );
});

test("a failed task says why, and is retried in the workspace that it had", async (t) => {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG });
  await world.herd("task", "add", "Design", "--body", "<exit>");
  await world.herd("autopilot", "on");
  const dashboard = await openDashboard(world);
  await dashboard.sees(/✕ #1 Design +failed/, 90_000);
  await world.herd("autopilot", "off");
  dashboard.press("3", "G");
  await dashboard.sees(/why +.*exited[\s\S]*R retry/);
  await dashboard.answer("R", /○ #1 Design +open[\s\S]*Task 1 is open again/, "R");
  await dashboard.dismiss(/only a failed one can be retried/);
  dashboard.press("s");
  await dashboard.sees(/Started task 1 in task\/1-design\./);
  const agent = agentAt(world, "task/1-design");
  await eventually(() => assert.match(agent.prompts().at(-1), /An earlier try failed/));
});

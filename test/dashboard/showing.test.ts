import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { mockGitHub } from "../support/mock-github.ts";
import { agentAt, openAgent, SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { eventually, makeWorld, needs, ROOT, writeFiles } from "../support/world.ts";
import { openDashboard } from "./drive.ts";

test("the dashboard shows every project and follows changes by itself", async (t) => {
  const world = makeWorld(t, { files: { "a.txt": "one\n" } });
  world.configure(`${SCRIPTED_CONFIG}projects_dir = "${world.dir}/code"\nenv.PORT = '{{ port "web" }}'
[projects.manual]\nrepo = "git@example.invalid:acme/manual.git"\n`);
  world.makeRepo("code/acme/api");
  const [cart, login] = [await openAgent(world, "cart"), await openAgent(world, "login")];
  const dashboard = await openDashboard(world);

  await t.test("known, configured and found projects", async () => {
    await dashboard.sees(/api +1 workspace[\s\S]*manual +not cloned[\s\S]*shop +3 workspaces +○ 2/);
    await dashboard.sees(
      new RegExp(`○ cart +shop +idle +\\d+[sm] +claude +web:${await world.herd("port", "web", "cart")}`),
    );
  });

  await t.test("an agent that waits moves to the top, and the selection stays on its row", async () => {
    await dashboard.select("cart");
    await world.herd("send", "login", "<dialog>");
    await dashboard.sees(/◆ login +shop +waiting[^\n]*\n│›○ cart/);
  });

  await t.test("badges follow commits, edits, mail and auto-accept", async () => {
    world.commit(world.path("cart"), { "a.txt": "cart\n" }, "Count the cart");
    world.commit(world.repo, { "b.txt": "b\n" });
    await dashboard.sees(/○ cart .*↑1↓1 unpushed/);
    writeFiles(world.path("cart"), { "notes.txt": "mine" });
    await dashboard.sees(/○ cart .*modified/);
    await world.herd("accept", "on", "cart");
    await world.herd("send", "login", "then rebase");
    await dashboard.sees(/◆ login .*↓1 ✉ 1[\s\S]*○ cart .*auto/);
    world.commit(world.path("login"), { "a.txt": "login\n" });
    await dashboard.sees(/◆ login .*↑1↓1/);
    dashboard.press("r");
    await dashboard.sees(/◆ login .*conflict[\s\S]*○ cart .*conflict/);
  });

  await t.test("the tabs: the live screen in colour, the diff, the mail and the facts", async () => {
    world.exec("sh", ["-c", `printf '\\n\\033[35mpainted\\033[0m' > ${cart.field("#{pane_tty}")}`]);
    await eventually(() => assert.match(dashboard.screen("-e"), /\x1b\[35mpainted/));
    await dashboard.answer(
      "Right",
      /1 file against main +\+1 -1[\s\S]*untracked notes.txt[\s\S]*-one[\s\S]*\+cart/,
      "k",
    );
    await dashboard.answer("]", /user → login +queued: .*dialog[\s\S]*then rebase/, "]");
    await dashboard.sees(
      /path +\S+shop__worktrees\/login[\s\S]*last commit +\w{7} change[\s\S]*with cart: a.txt/,
    );
    assert.deepEqual(login.keys(), []);
  });

  await t.test("the mouse selects rows and tabs, and the wheel moves", async () => {
    const mouse = (button, text) => {
      const rows = dashboard.screen().split("\n");
      const y = rows.findIndex((row) => row.includes(text));
      const place = `${button};${rows[y].indexOf(text) + 1};${y + 1}`;
      dashboard.type(`\x1b[<${place}M\x1b[<${place}m`);
    };
    mouse(0, "○ cart");
    await dashboard.sees(/›○ cart[\s\S]*/);
    mouse(0, "Diff");
    await dashboard.sees(/\+cart/);
    mouse(64, "○ cart");
    await dashboard.sees(/›◆ login/);
  });

  await t.test("a project narrows the lists, and so does the filter", async () => {
    await dashboard.answer("1", /projects +3/, "j", "Enter");
    await dashboard.seesNo(/○ cart/);
    await dashboard.answer("Escape", /○ cart/, "/", "z", "z", "Enter");
    await dashboard.sees(/Nothing matches/);
    await dashboard.answer("Escape", /○ cart/, "?");
    await dashboard.dismiss(/Keys[\s\S]*Fork it[\s\S]*Stop everything/);
  });

  await t.test("it folds at 80×24, and survives any size", async () => {
    const resize = (x, y) => dashboard.outer("resize-window", "-x", String(x), "-y", String(y));
    resize(10, 3);
    await dashboard.sees(/Too small/);
    resize(80, 24);
    await dashboard.sees(
      /^╭─ 1 Projects · 2 Workspaces · 3 Tasks ─+╮\n[\s\S]*◆ login[\s\S]*Screen · Diff[\s\S]*q quit/,
    );
    const rows = dashboard.screen().split("\n");
    assert.deepEqual(new Set(rows.slice(0, 23).map((row) => row.length)), new Set([80]));
  });

  await t.test("a worktree removed by hand goes, and a damaged store is named", async () => {
    world.git("worktree", "remove", "--force", world.path("cart"));
    await dashboard.seesNo(/○ cart/);
    writeFiles(join(world.dir, "code/acme/api"), { ".git/herd/tasks.json": "{" });
    await dashboard.answer("1", /api .*✕ problem/, "j");
    await dashboard.sees(/tasks.json[\s\S]*damaged/);
  });
});

test("an edit shows in a quiet workspace long before its turn would come", async (t) => {
  const world = makeWorld(t, { files: { "src/cart/sum.ts": "1", ".gitignore": "*.log\n" } });
  const names = Array.from({ length: 20 }, (_, at) => `work-${at + 10}`);
  for (const name of names) world.git("worktree", "add", "--quiet", "-b", name, world.path(name));
  world.commit(world.repo, { "b.txt": "b" });
  const dashboard = await openDashboard(world);
  const rowsWith = (badge) => dashboard.screen().match(new RegExp(`work-\\d+(?= .*${badge})`, "g")) ?? [];
  await eventually(() => assert.deepEqual(rowsWith("↓1").sort(), names));
  world.commit(world.path("work-29"), { "new/folder/a.txt": "a" });
  await dashboard.sees(/work-29 .*↑1/);

  // In turns, these eight would take over a minute.
  const edited = names.slice(-8);
  for (const name of edited.slice(0, 6)) writeFiles(world.path(name), { "src/cart/sum.ts": "2" });
  writeFiles(world.path("work-28"), { "src/untracked.ts": "" });
  writeFiles(world.path("work-29"), { "new/folder/a.txt": "b" });
  writeFiles(world.path("work-10"), { "src/ignored.log": "" });
  await eventually(() => assert.deepEqual(rowsWith("modified").sort(), edited));
});

test("at 80×24 a wide pane's dialog can be read to its end, whichever agent draws it", async (t) => {
  const world = makeWorld(t, {
    config: 'agents.still = { cmd = "still", kind = "claude" }\nlayout = "solo"\n',
  });
  writeFiles(world.bin, { still: "#!/bin/sh\nexec sleep 600\n" });
  await world.herd("new", "login", "--detach", "--agent", "still");
  const agent = agentAt(world, "login");
  world.tmux("resize-window", "-t", agent.pane(), "-x", "160", "-y", "50");
  const dashboard = await openDashboard(world, { width: 80, height: 24, cwd: world.path("login") });
  const dialogs = {
    claude: /touch made.txt.*to proceed\?.*1\. Yes.*access to \S+ from this project.*prompts for you.*4\. No/,
    codex: /run the following command\?.*1\. Yes, proceed.*start with `touch made.txt` \(p\).*3\. No/,
    gemini: /touch made.txt.*Allow execution.*1\. Allow once.*3\. No, suggest changes/,
    opencode: /Permission required.*touch made.txt.*Allow once Allow always Reject/,
  };
  for (const [name, dialog] of Object.entries(dialogs)) {
    const drawn = world.read(ROOT, `test/agents/screens/${name}/permission-wide.txt`);
    writeFileSync(agent.field("#{pane_tty}"), `\x1b[0m\x1b[2J\x1b[H${drawn}`);
    await eventually(() => assert.match(dashboard.screen().replace(/[\s│┃]+/g, " "), dialog));
  }
});

test("a pull request shows with its checks, and opens in the browser", needs("gh"), async (t) => {
  const world = makeWorld(t);
  const github = await mockGitHub(world);
  writeFiles(world.bin, { browser: `#!/bin/sh\necho "$1" > ${world.dir}/opened\n` });
  await world.herd("new", "login", "--no-open");
  const commit = world.commit(world.path("login"), { "a.txt": "a" });
  github.addPull({ branch: "login", commit, checks: { lint: "FAILURE" } });
  const dashboard = await openDashboard(world, { env: ["BROWSER=browser"], cwd: world.path("login") });
  await dashboard.sees(/›· login .*#1✕/);
  await dashboard.answer("Left", /checks +failing: lint/, "o");
  await eventually(() => assert.match(world.read("opened"), /\/pull\/1\n$/));

  await t.test("issues are the tasks when GitHub is the backend", async () => {
    github.addIssue({ title: "Fix the footer" });
    world.configure('tasks.backend = "github"\n');
    await dashboard.sees(/○ #2 Fix the footer/);
    dashboard.press("3", "G");
    await dashboard.sees(/issue +http:\S+\/issues\/2[\s\S]*o open/);
    dashboard.press("o");
    await eventually(() => assert.match(world.read("opened"), /^http:\S+\/issues\/2\n$/));
  });
});

test("an agent with no adapter goes by its name, wherever it was chosen", async (t) => {
  const config = `agent = "helper"\nagents.helper.cmd = "cat"\nagents.pedant.cmd = "cat"
layouts.review.panes = [{ role = "critic", agent = "pedant" }]\n`;
  const world = makeWorld(t, { config });
  await world.herd("new", "login", "--detach");
  await world.herd("new", "cart", "--detach", "--layout", "review");
  const dashboard = await openDashboard(world);
  await dashboard.sees(/ login .* helper/);
  await dashboard.sees(/ cart .* pedant/);
});

test("an empty dashboard says how to begin", async (t) => {
  const world = makeWorld(t);
  const nowhere = await openDashboard(world, { cwd: world.home, width: 80, height: 24 });
  await nowhere.sees(/There is no project yet[\s\S]*run it in any git repository/);
  nowhere.press("n");
  await nowhere.dismiss(/press L to clone one/);
  await (await openDashboard(world, { width: 80, height: 24 })).sees(/n +make a workspace/);
  assert.match(await world.fails(2, "dashboard"), /needs a terminal/);
});

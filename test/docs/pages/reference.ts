// These examples are also those of --help. Each stands alone, so some get what they need just before.
import assert from "node:assert/strict";
import { needsEngine } from "../../support/engine.ts";
import { agentAt, openAgent } from "../../support/scripted-agent.ts";
import { eventually } from "../../support/world.ts";
import { addNodeImage } from "../node-image.ts";
import { branches, hostRepository, roles } from "../shop.ts";

export const options = needsEngine("docker");

const WEB = `services = [{ name = "web", command = 'node server.js --port {{ port "web" }}' }]`;

async function workspaces(page) {
  const world = page.shop({ config: WEB, files: { ".env.herd": "{{ .Branch }}" } });
  const cwd = world.path("fix-login");
  await page.run("herd new");
  await page.run("herd open");
  await page.run("herd close");
  assert.deepEqual(await roles(world, "fix-login"), []);
  await page.run("herd ls", /"branch": "fix-login"/);
  await page.run("herd show", /closed/);
  await page.run("herd exec", /tests pass on fix-login/);
  await page.run("herd rm");
  assert.deepEqual(await branches(world), ["main"]);
  await page.run("herd undo");
  await page.run("herd prune", /nothing/i);
  world.commit(cwd, { "login.ts": "" });
  await page.run("herd fork");
  await page.run("herd join");
  assert.match(world.git("log", "-1"), /Squashed-from/);
  await page.run("herd conflicts", /No workspace collides/);

  await world.herd("new", "fix-login");
  const port = (await page.run("herd port", /^\d+\n/, { cwd })).trim();
  await page.run("herd ports", new RegExp(port));
  await page.run("herd render", /\.env/);
  await page.run("herd service ls", /web +● running/);
  await page.run("herd service start", /web/, { cwd });
  await page.run("herd service stop", /stopped/i);
  await page.run("herd service restart", /web/, { cwd });
  await agentAt(world, "fix-login", "web").sees(/listening/);
  await page.run("herd service logs", new RegExp(`listening on ${port}`), { cwd });
}

async function containers(page) {
  const world = page.shop();
  await addNodeImage(world);
  await world.herd("new", "fix-login", "--no-open");
  await page.run("herd container init");
  await page.run("herd container path", /\.herd\.toml/);
  await page.run("herd container build", /deps-/);
  await page.run("herd container up", /is up/);
  await page.run("herd container down");
  await page.run("herd container status", /down/);
  await world.herd("container", "up", "fix-login");
  await page.start("herd container logs").sees(/app \| listening on 3000/);
  await page.run("herd container exec", /tests pass on fix-login/);
}

async function reviewAndMail(page) {
  const world = page.shop({ files: { "src/app.ts": "line\n".repeat(12) } });
  const [fixer, agent] = await Promise.all(["fix-login", "feat/login"].map((name) => openAgent(world, name)));
  const cwd = world.path("fix-login");
  await page.run("herd review add", /1 note/, { cwd });
  await page.run("herd review path", /review-notes\.md/, { cwd });
  await page.run("herd review view", /empty cart/);
  await page.run("herd review dispatch");
  await eventually(() => assert.match(fixer.prompts()[0], /empty cart/));
  await world.herd("review", "add", "README.md:1", "never mind");
  await page.run("herd review clear", /Cleared 1 note/);

  await page.run("herd send");
  await page.run("herd ask", /^Read \d+ characters/);
  await world.herd("ask", "feat/login", "<sh herd send user finished>");
  await page.run("herd inbox", /finished/);
  await page.run("herd mail", /rebase on main/);
  await page.run("herd wait", /^idle/);
  await page.run("herd peek", /for shortcuts/);
  await world.herd("send", "feat/login", "<dialog>");
  await agent.becomes("waiting");
  await page.start("herd next").sees(/Do you want to proceed/);
  await page.run("herd accept");
  await agent.becomes("idle");
  await page.run("herd mcp", /"task_add"/, { input: '{"jsonrpc":"2.0","id":1,"method":"tools/list"}\n' });
}

async function teamsAndTasks(page) {
  const world = page.shop();
  await page.run("herd team init");
  await page.run("herd team up");
  assert.equal(world.tmux("list-windows", "-a", "-F", "#{window_panes}"), "3");
  await page.run("herd team down");
  await page.run("herd team status", /architect.*coder.*reviewer/s);
  await page.run("herd team handoff");
  await page.start("herd team log").sees(/The login form is done/);

  await world.herd("task", "add", "Add the users table");
  await page.run("herd task add", /^2\n/);
  assert.doesNotMatch(await page.run("herd task ls"), /Add the/);
  await page.run("herd task show", /blocked/);
  await world.herd("task", "done", "1", "--force");
  await page.run("herd task start");
  assert.ok((await branches(world)).includes("task/2-add-the-login-form"));
  await page.run("herd task done");
  assert.ok(!(await branches(world)).includes("task/2-add-the-login-form"));
}

async function failedTask(page) {
  const world = page.shop();
  const status = async () => (await world.json("task", "ls")).map((task) => task.status).join();
  await world.herd("task", "add", "One");
  await world.herd("task", "add", "<exit>");
  await world.herd("autopilot", "on");
  await eventually(async () => assert.equal(await status(), "running,failed"));
  await world.herd("autopilot", "off");
  await page.run("herd task retry");
  assert.equal(await status(), "running,open");
  await page.run("herd task rm");
  assert.equal(await status(), "running");
  await page.run("herd autopilot on", /\bon\b/);
  await page.run("herd autopilot off");
  await page.run("herd autopilot status", /\boff\b/);
}

async function settingUp(page) {
  const cloner = page.shop();
  hostRepository(cloner, "shop");
  await page.run("herd init", /npm install/);
  await page.run("herd clone", /acme\/shop/);
  await page.run("herd projects", /acme\/shop/);

  const world = page.shop({ files: { ".workmux.yaml": "post_create: [echo installing]\n" } });
  await page.run("herd import", /install = .*echo installing/);
  await page.run("herd trust", /echo installing/);
  await world.herd("new", "fix-login", "--no-open");
  await page.run("herd logs", /echo installing/);
  await page.start("herd dashboard").sees(/fix-login/);
  await page.run("herd doctor", /tmux/);
  await page.run("herd config", /^install = .*\.workmux\.yaml/m);
  await page.run("herd integrate", /run-shell/);
  await page.run("herd completions", /^#compdef herd/);
}

export async function follow(page) {
  for (const part of [workspaces, containers, reviewAndMail, teamsAndTasks, failedTask, settingUp])
    await part(page);
}

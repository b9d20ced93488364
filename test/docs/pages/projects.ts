import assert from "node:assert/strict";
import { join } from "node:path";
import { mockGitHub } from "../../support/mock-github.ts";
import { agentAt } from "../../support/scripted-agent.ts";
import { eventually, needs } from "../../support/world.ts";
import { hostRepository } from "../shop.ts";

export const options = needs("gh");

async function cloning(page) {
  const world = page.shop({ config: page.block("toml") });
  for (const name of ["shop", "site"]) hostRepository(world, name);
  const acme = join(world.home, "projects/example.com/acme");
  assert.equal(await page.run("herd clone shop"), `${acme}/shop\n`);
  assert.equal(world.gitIn(`${acme}/shop`, "config", "user.email"), "me@example.com");
  assert.equal(await page.run("herd clone https"), `${acme}/site\n`);
  assert.equal(await page.run("herd clone https"), `${world.home}/site/main\n`);
  assert.ok(world.exists(world.home, "site/.bare"));
}

async function bareLayout(page) {
  const world = page.shop();
  await page.run("herd init --bare");
  await world.herd("new", "fix-login", "--no-open");
  const drawn = page.block("text").match(/(?<=^ {2})[^\s/]+/gm);
  assert.deepEqual(world.exec("ls", ["-A", world.repo]).split("\n").sort(), drawn.sort());
  await page.run("herd init --bare ~");
  assert.equal(world.gitIn(join(world.home, "new-project/trunk"), "branch", "--show-current"), "trunk");
}

async function pullRequests(page) {
  const world = page.shop();
  const github = await mockGitHub(world);
  const origin = join(world.dir, "origin");
  world.git("clone", "--quiet", ".", origin);
  world.git("remote", "add", "origin", origin);
  for (const number of [121, 122, 123]) {
    const branch = `change-${number}`;
    world.gitIn(origin, "switch", "--quiet", "--create", branch, "main");
    const commit = world.commit(origin, { number: `${number}` });
    world.gitIn(origin, "update-ref", `refs/pull/${number}/head`, commit);
    github.addPull({ number, branch, commit, fork: number === 123 });
  }
  await page.run("herd new --pr 121");
  assert.equal(world.git("rev-parse", "--abbrev-ref", "change-121@{upstream}"), "origin/change-121");
  await page.run("herd new review-login");
  assert.equal(world.read(world.path("review-login"), "number"), "122");
  await eventually(() => assert.deepEqual(agentAt(world, "review-login").prompts(), ["Review this change"]));

  await world.fails(3, "new", "--pr", "123");
  const terminal = page.start("herd open pr-123");
  await terminal.sees(/fork.*y\/n/is);
  terminal.type("n\r");
  await terminal.sees(/exit 3/);
  await page.run("herd new --pr 123");
  await agentAt(world, "pr-123").becomes("idle");
}

export async function follow(page) {
  const world = page.shop();
  await page.run("herd init", /install = "npm install --no-save"/);
  assert.match(world.read(world.repo, ".herd.toml"), /check = "npm run test"/);
  await world.herd("new", "trusted", "--no-open");

  await cloning(page);
  await bareLayout(page);
  await pullRequests(page);
}

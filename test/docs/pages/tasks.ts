import assert from "node:assert/strict";
import { agentAt } from "../../support/scripted-agent.ts";
import { eventually } from "../../support/world.ts";

export async function follow(page) {
  const world = page.shop({ config: page.block("toml") });
  assert.equal(await page.run("herd task add"), "1\n");
  assert.equal(await page.run("herd task add"), "2\n");
  await page.run("herd autopilot on");
  await page.run("herd task ls", /1 .*Add the users table.*\n.*2 .*blocked.*Add the login form/);

  const first = "task/1-add-the-users-table";
  await eventually(() => assert.match(agentAt(world, first).prompts()[0], /Add the users table/));
  await world.herd("send", first, "<sh touch users.sql; git add users.sql; git commit -m users>");
  const second = agentAt(world, "task/2-add-the-login-form");
  await eventually(() => assert.match(second.prompts()[0], /Email and password/), 90_000);
  assert.ok(world.exists(world.repo, "users.sql"), "The first task is joined.");
  assert.match(await world.herd("logs"), /npm test/);
}

import assert from "node:assert/strict";
import { agentAt, openAgent } from "../../support/scripted-agent.ts";
import { eventually } from "../../support/world.ts";

const PAIR = 'layouts.pair.panes = [{ role = "agent" }, { role = "reviewer", agent = "claude" }]\n';

export async function follow(page) {
  const world = page.shop({ config: PAIR + page.block("toml") });
  const agent = await openAgent(world, "feat/login");
  const reviewer = agentAt(world, "feat/login", "reviewer");
  await page.run("herd send feat/login ");
  await page.run("herd send feat/login:reviewer");
  await eventually(() => assert.deepEqual(reviewer.prompts(), ["[from user] look at the last commit"]));
  await page.run("herd send --all");
  await page.run("herd ask", /^Read \d+ characters/);
  assert.deepEqual(agent.prompts(), [
    "[from user] rebase on main, then run the tests",
    "[from user] main has moved",
    "[from user, who awaits your answer] which files did you change?",
  ]);
  await eventually(() => assert.equal(reviewer.prompts()[1], "[from user] main has moved"));
  await page.run("herd mail", /delivered.*rebase on main/);
  assert.match(await world.herd("config"), /^mail\.max_replies .*30.*config\.toml/m);
}

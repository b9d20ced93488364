import assert from "node:assert/strict";
import { openAgent, waitsBecause } from "../../support/scripted-agent.ts";

export async function follow(page) {
  const world = page.shop();
  const agent = await openAgent(world, "feat/login");
  await page.run("herd accept on");
  await world.herd("ask", "feat/login", "<dialog>");
  assert.deepEqual(agent.keys(), ["1"]);
  assert.match(await world.herd("logs"), /touch made\.txt/);

  await page.run("herd accept off");
  await world.herd("send", "feat/login", "<dialog>");
  await agent.becomes("waiting");
  await world.herd("send", "feat/login", "next");
  await waitsBecause(world, /dialog/);
  assert.deepEqual(agent.keys(), ["1"]);
}

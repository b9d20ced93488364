import assert from "node:assert/strict";
import { agentAt } from "../../support/scripted-agent.ts";
import { eventually } from "../../support/world.ts";
import { roles, standIn } from "../shop.ts";

export async function follow(page) {
  const world = page.shop();
  const agent = agentAt(world, "feat/login");
  await page.run("herd new");
  await eventually(() => assert.deepEqual(agent.prompts(), ["Build the login form"]));
  await page.run("herd ls", /feat\/login/);
  await page.run("herd exec", /tests pass on feat\/login/);
  await page.run("herd close");
  assert.deepEqual(await roles(world, "feat/login"), []);
  await page.start("herd open").sees(/─ agent .*─ shell ─/);

  world.configure(page.block("toml") + page.block("toml"));
  standIn(world, "codex", "echo I am the critic; exec cat");
  await world.herd("new", "cart");
  assert.deepEqual(await roles(world, "cart"), ["coder", "critic", "tests", "shell"]);
  await agentAt(world, "cart", "coder").becomes("idle");
  await agentAt(world, "cart", "critic").sees(/I am the critic/);
  await agentAt(world, "cart", "tests").sees(/tests pass on cart --watch/);

  const plain = page.shop();
  plain.configure("");
  const range = async (from) => (await from.json("config")).find(({ key }) => key === "ports.range").value;
  assert.deepEqual(await range(world), await range(plain), "The page's range is the default.");
}

import assert from "node:assert/strict";
import { agentAt, openAgent } from "../../support/scripted-agent.ts";
import { standIn } from "../shop.ts";

export async function follow(page) {
  const world = page.shop({ config: page.block("toml") + page.block("toml") });
  const mine = standIn(world, "my-agent", "herd-state waiting; exec cat");
  await world.herd("new", "one", "--agent", "mine");
  assert.deepEqual(await mine(), ["--model", "large"]);
  await agentAt(world, "one").becomes("waiting");

  const atWork = standIn(world, "claude-at-work", 'exec claude "$@"');
  await openAgent(world, "two", "--agent", "work");
  assert.ok((await atWork()).includes("--settings"), "It gets Claude Code's hooks.");
}

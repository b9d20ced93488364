import assert from "node:assert/strict";
import { openAgent } from "../../support/scripted-agent.ts";
import { standIn } from "../shop.ts";

export async function follow(page) {
  const world = page.shop({ config: page.block("toml"), env: { CODING_AGENT: "none" } });
  const cwd = world.makeRepo("home/src/shop");
  assert.match((await world.run(["config"], { cwd })).stdout, /^layout +.*"dev"/m);
  assert.match(await world.herd("config"), /^agent +.*"claude"/m);
  assert.doesNotMatch(await world.herd("config"), /"dev"/, "The entry is for the repository at its path.");

  world.commit(world.repo, { ".herd.toml": 'install = "touch made"' });
  await page.run("herd trust --dry-run", /touch made/);
  await world.fails(3, "new", "one", "--no-open");
  await page.run("herd trust");
  await world.herd("new", "one", "--no-open");
  await page.run("herd trust --revoke");
  await world.fails(3, "new", "two", "--no-open");

  const jailed = page.shop({ config: page.block("toml") });
  const jail = standIn(jailed, "ai-jail", 'echo "$LOG" >log; shift 3; exec "$@"');
  await openAgent(jailed, "login");
  assert.deepEqual((await jail()).slice(0, 4), ["--rw-map", jailed.path("login"), "--", "claude"]);
  assert.equal(jailed.read(jailed.path("login"), "log"), "1\n");
}

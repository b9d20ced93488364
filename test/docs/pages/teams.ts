import assert from "node:assert/strict";
import { parse } from "smol-toml";
import { agentAt } from "../../support/scripted-agent.ts";
import { eventually } from "../../support/world.ts";
import { branches, roles, standIn } from "../shop.ts";

export async function follow(page) {
  const world = page.shop();
  const team = [
    ["main", "architect"],
    ["coder", "coder"],
    ["reviewer", "reviewer"],
  ];
  const [architect, coder, reviewer] = team.map(([branch, role]) => agentAt(world, branch, role));
  await page.run("herd team init");
  assert.deepEqual(parse(world.read(world.repo, ".herd.toml")), parse(page.block("toml")));
  await page.run("herd team up");
  await page.run("herd send");
  await eventually(() => assert.deepEqual(architect.prompts(), ["[from user] Add a wish list to the shop"]));
  await page.run("herd team status", /architect.*coder.*reviewer/s);
  await page.run("herd team down");
  assert.deepEqual(await roles(world, "coder"), []);
  assert.deepEqual(await branches(world), ["coder", "main", "reviewer"]);

  world.configure(page.block("toml"));
  const kitty = standIn(world, "kitty");
  await world.herd("team", "up");
  assert.match((await kitty()).join(" "), /^--title (architect|coder|reviewer) \S*tmux .*attach-session/);
  assert.notEqual(coder.field("#{session_id}"), reviewer.field("#{session_id}"));

  const commit = world.commit(world.path("coder"), { "wishes.ts": "" });
  await world.herd("send", "coder", `<sh ${page.take("herd team handoff")}>`);
  await eventually(() =>
    assert.match(reviewer.prompts()[0], new RegExp(`from coder.*git merge.*${commit.slice(0, 7)}`, "s")),
  );
}

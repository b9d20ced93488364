import assert from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { openTerminal } from "../../support/client.ts";
import { openAgent } from "../../support/scripted-agent.ts";
import { eventually, needs, ROOT, writeFiles } from "../../support/world.ts";

export const options = needs("nvim");

const CART = `${"\n".repeat(11)}const first = items[0];\n${"more();\n".repeat(40)}`;
const timeless = (text) => text.replace(/\d{4}-\d\d-\d\d \d\d:\d\d/, "TIME");

export async function follow(page) {
  const world = page.shop({ files: { "src/cart.ts": CART } });
  const agent = await openAgent(world, "cart");
  const cwd = world.path("cart");
  const notes = () => world.read(cwd, ".agents/plans/review-notes.md");
  await page.run("herd review add", /1 note/, { cwd });
  assert.equal(timeless(notes()), timeless(page.block("markdown")).replace("/home/you/shop", cwd));
  await page.run("herd review add", /2 notes/, { cwd });
  await page.run("herd review view", /empty cart.*repeats total/s, { cwd });
  await page.run("herd review dispatch", /Mailed 2 notes/, { cwd });
  await eventually(() => assert.match(agent.prompts()[0], /empty cart.*repeats total/s));

  writeFiles(world.home, { ".config/nvim/init.lua": page.block("lua") });
  mkdirSync(join(world.home, ".tmux/plugins"), { recursive: true });
  symlinkSync(ROOT, join(world.home, ".tmux/plugins/herd"));
  const nvim = openTerminal(world, ["nvim", "+12", "src/cart.ts"], { cwd });
  await nvim.sees(/const first/);
  nvim.type("\\rn");
  await nvim.sees(/Note:/);
  nvim.type("from the editor\r");
  await eventually(() => assert.match(notes(), /line 12 .*const first.*from the editor/s));
}

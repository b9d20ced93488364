import assert from "node:assert/strict";
import { standIn } from "../shop.ts";

/** The arguments that the config's command gives to `program`, when an agent shows a dialog. */
async function notice(page, program) {
  const world = page.shop({ config: page.block("toml") });
  const called = standIn(world, program);
  await world.herd("new", "login", "--prompt", "<dialog>");
  return (await called()).join("|");
}

export async function follow(page) {
  const world = page.shop();
  const values = async () => (await world.json("config")).map(({ key, value }) => [key, value]);
  world.configure("");
  const defaults = await values();
  world.configure(page.block("toml"));
  assert.deepEqual(await values(), defaults);

  assert.match(await notice(page, "notify-send"), /^--\|[^|]*shop[^|]*\|[^|]+$/);
  assert.match(
    await notice(page, "osascript"),
    /^-e\|on run argv\|-e\|display [^|]*\|-e\|end run\|--\|[^|]*shop[^|]*\|[^|]+$/,
  );
}

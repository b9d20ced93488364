import assert from "node:assert/strict";

export async function follow(page) {
  const world = page.shop();
  await world.herd("new", "login", "--no-open");
  await world.herd("new", "bread", "--no-open", "--project", world.makeRepo("bakery"));

  const all = page.start("herd dashboard");
  await all.sees(/bread/);
  await all.sees(/login/);
  all.press("q");
  await all.sees(/exit 0/);

  const one = page.start("herd dashboard --project");
  await one.sees(/login/);
  assert.doesNotMatch(one.screen(), /bread/);
}

import assert from "node:assert/strict";
import { branches } from "../shop.ts";

async function workOn(world, branch, files) {
  await world.herd("new", branch, "--no-open");
  return world.commit(world.path(branch.replace("/", "-")), files);
}

export async function follow(page) {
  const world = page.shop();
  const commit = await workOn(world, "feat/login", { "login.ts": "" });
  await page.run("herd fork");
  assert.equal(world.git("rev-parse", "feat/login-2"), commit);
  await page.run("herd conflicts", /No workspace collides/);
  await page.run("herd join");
  assert.equal(world.git("rev-parse", "main"), commit);
  assert.deepEqual(await branches(world), ["feat/login-2", "main"]);

  world.configure(page.block("toml"));
  await workOn(world, "cart", { broken: "" });
  await world.fails(1, "join", "cart", "main");
  world.gitIn(world.path("cart"), "mv", "broken", "mended");
  const tip = world.commit(world.path("cart"), { mended: "" });
  await world.herd("join", "cart", "main");
  assert.match(
    world.git("log", "-1", "--format=%P %B"),
    new RegExp(`^${commit} .*Squashed-from: .*${tip}`, "s"),
  );

  const clashing = page.shop();
  await workOn(clashing, "feat/cart", { "package.json": "cart", "src/app.ts": "cart" });
  await workOn(clashing, "feat/login", { "src/app.ts": "login" });
  clashing.commit(clashing.repo, { "package.json": "main" });
  const [, command, output] = /^\$ (.*)\n([\s\S]*)\n$/.exec(page.block("console"));
  assert.equal(clashing.exec("sh", ["-c", command], { cwd: clashing.repo }), output);
}

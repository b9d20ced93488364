import assert from "node:assert/strict";
import { test } from "node:test";
import { makeWorld } from "../support/world.ts";

test("where the disk ignores case, a branch that differs from another only by case is refused", async (t) => {
  const world = makeWorld(t);
  world.git("config", "core.ignorecase", "true");
  world.git("branch", "feat/login");
  for (const name of ["Main", "feat/Login", "Feat/other"])
    assert.match(await world.fails(2, "new", "--no-open", name), /this disk ignores case/);
  await world.herd("new", "--no-open", "feat/other");
});

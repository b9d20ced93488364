import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeWorld, ROOT } from "../support/world.ts";

test("the compiled code is kept, and made again when it is damaged", async (t) => {
  const world = makeWorld(t);
  const port = await world.herd("port", "web");
  const folder = join(world.home, ".cache/herd");
  const file = join(folder, readdirSync(folder)[0]);
  const { ino, size } = statSync(file);
  assert.equal(await world.herd("port", "web"), port);
  assert.equal(statSync(file).ino, ino, "a run that needs nothing new writes nothing");

  const index = readFileSync(file).indexOf("\n") + 1;
  const damages = [
    () => truncateSync(file, size >> 1),
    () => writeFileSync(file, ""),
    () => writeFileSync(file, "[1]\n"),
    // V8 refuses code whose first bytes are wrong, as it does that of another version.
    () => writeFileSync(file, readFileSync(file).fill(0, index, index + 16)),
  ];
  for (const damage of damages) {
    await world.herd("port", "web");
    damage();
    const damaged = readFileSync(file);
    assert.equal(await world.herd("port", "web"), port);
    assert.notDeepEqual(readFileSync(file), damaged);
  }
});

test("a logged stack names the file and line, with the cache and without", async (t) => {
  const world = makeWorld(t);
  for (const cached of [false, true]) {
    if (cached) await world.herd("port", "web", "main");
    await world.fails(2, "port", "web", "nowhere");
    const { stack } = (await world.json("logs", "--all")).at(-1);
    const [, file, line] = /at findWorkspace \((.*):(\d+):\d+\)/.exec(stack) ?? assert.fail(stack);
    assert.equal(file, join(ROOT, "dist/workspace/workspace.cjs"));
    assert.match(readFileSync(file, "utf8").split("\n")[line - 1], /throw new .*HerdError/);
  }
});

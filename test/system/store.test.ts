import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readStored, updateStored } from "../../src/system/store.ts";
import { makeWorld, ROOT } from "../support/world.ts";

const FORMAT = { version: 1, empty: () => ({ seen: [] }) };

function writer(path, change) {
  const script = `const { updateStored } = require(${JSON.stringify(join(ROOT, "dist/system/store.cjs"))});
    updateStored(${JSON.stringify(path)}, { version: 1, empty: () => ({ seen: [] }) }, ${change});`;
  return spawn(process.execPath, ["-e", script], { stdio: ["ignore", "pipe", "inherit"] });
}

test("20 writers at once lose nothing, though the one that holds the lock is killed", async (t) => {
  const path = join(makeWorld(t).dir, "data/list.json");
  const holder = writer(
    path,
    '(data) => { data.seen.push("killed"); console.log("holding"); return new Promise(() => setInterval(() => {}, 1000)); }',
  );
  await once(holder.stdout, "data");
  const writers = Array.from({ length: 20 }, (_, at) =>
    once(writer(path, `(data) => { data.seen.push(${at}); }`), "exit"),
  );
  holder.kill("SIGKILL");
  await Promise.all(writers);

  assert.deepEqual(
    readStored(path, FORMAT).seen.toSorted((a, b) => a - b),
    [...Array(20).keys()],
  );
  assert.equal(statSync(path).mode & 0o777, 0o600);
});

test("a damaged or newer file is named and kept, never read as empty", async (t) => {
  const world = makeWorld(t);
  const path = join(world.dir, "list.json");
  for (const [contents, message] of [
    ["", /list\.json is damaged/],
    ['{"version":1,"seen":[1', /list\.json is damaged/],
    ["null", /no version/],
    ['{"version":1,"seen":3}', /"seen" is missing or of the wrong type/],
    ['{"version":2,"seen":[]}', /newer herd/],
  ]) {
    writeFileSync(path, contents);
    await assert.rejects(
      updateStored(path, FORMAT, (data) => data.seen.push(1)),
      { message },
    );
    assert.equal(world.read(path), contents);
  }
});

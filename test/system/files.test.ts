import assert from "node:assert/strict";
import { mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { explain } from "../../src/system/errors.ts";
import { makeDir, removeIfPresent } from "../../src/system/files.ts";
import { mountDisk, needsMount } from "../support/disk.ts";
import { makeWorld, writeFiles } from "../support/world.ts";

test("removing a link removes the link, wherever it points", (t) => {
  const folder = join(makeWorld(t).dir, "links");
  writeFiles(folder, { "real/file": "kept" });
  symlinkSync("real", join(folder, "to-folder"));
  symlinkSync("gone", join(folder, "dangling"));
  for (const name of ["to-folder", "dangling", "missing", "real/file/below"])
    removeIfPresent(join(folder, name));
  assert.deepEqual(readdirSync(folder, { recursive: true }).sort(), ["real", "real/file"]);
});

test("a folder that a read-only disk will not give up is named with the cause", needsMount(), (t) => {
  const world = makeWorld(t);
  const disk = mountDisk(world, "disk");
  mkdirSync(join(disk, "folder"));
  world.exec("mount", ["-o", "remount,ro", disk]);
  removeIfPresent(join(disk, "missing"));
  assert.throws(
    () => rmSync(join(disk, "folder"), { recursive: true }),
    (error) => explain(error).message.startsWith(`The file system is read-only: ${disk}/folder\n`),
  );
});

test("a folder that a read-only disk will not take is named with the cause", needsMount(), async (t) => {
  const world = makeWorld(t);
  const disk = mountDisk(world, "dïsk");
  world.exec("mount", ["-o", "remount,ro", disk]);
  makeDir(disk);
  for (const path of [join(disk, "a"), join(disk, "a/b/c"), Buffer.from(join(disk, "a/b"))])
    assert.throws(
      () => makeDir(path),
      (error) => explain(error).message.startsWith(`The file system is read-only: ${disk}/a\n`),
    );
  world.env.XDG_STATE_HOME = disk;
  const { code, stderr } = await world.run(["new", "x"]);
  assert.equal(code, 1);
  assert.ok(stderr.includes(`The file system is read-only: ${disk}/herd\n`), stderr);
});

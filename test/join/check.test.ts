import assert from "node:assert/strict";
import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeWorld, writeFiles } from "../support/world.ts";
import { branchWith } from "./branches.ts";

test("check sees the merged files, and its failure leaves both sides as they were", async (t) => {
  const world = makeWorld(t);
  world.configure(
    `check = 'echo x >litter; if [ -e a ] && [ -e b ]; then echo "$HERD_SOURCE breaks $HERD_TARGET"; exit 7; fi'`,
  );
  const source = await branchWith(world, "a", { a: "" });
  const before = world.commit(world.repo, { b: "" });
  assert.match(
    await world.fails(1, "join", "a", "main"),
    /check failed with exit code 7.*a breaks main\nNothing was joined/s,
  );
  assert.equal(world.git("rev-parse", "main"), before);
  for (const path of [source, world.repo]) assert.equal(world.gitIn(path, "status", "--porcelain"), "");
});

test("check has the source's env files, dependencies and submodules, and cannot change them", async (t) => {
  const files = {
    ".gitignore": ".env\nnode_modules/\nvendor/\ntarget/\ndata.bin\n",
    "lib/index.js": "old\n",
    "package.json": "{}\n",
  };
  const world = makeWorld(t, { files });
  world.git(
    "-c",
    "protocol.file.allow=always",
    "submodule",
    "add",
    world.makeRepo("part", { "part.txt": "part\n" }),
    "part",
  );
  world.git("commit", "-m", "submodule");
  const source = await branchWith(world, "a", { "a.txt": "a\n" });
  writeFiles(source, {
    ".env": "secret\n",
    "node_modules/dep/index.js": "dep\n",
    "target/out": "",
    "data.bin": "",
  });
  truncateSync(join(source, "data.bin"), 300 * 2 ** 20);
  symlinkSync("../lib", join(source, "node_modules/lib"));
  writeFiles(world.repo, { "vendor/main.txt": "main's\n" });
  world.commit(world.repo, { "lib/index.js": "new\n" });
  const seen = join(world.dir, "seen");
  world.configure(`install = "echo installed >>${seen}"
check = ["cat .env node_modules/*/index.js vendor/main.txt part/part.txt >>${seen}", "test -L data.bin -a ! -e target", "rm -r node_modules/dep; : >.env"]`);

  await world.herd("join", "a", "main", "--keep");
  assert.equal(world.read(seen), "secret\ndep\nnew\nmain's\npart\n");
  assert.equal(world.read(source, ".env") + world.read(source, "node_modules/dep/index.js"), "secret\ndep\n");

  world.commit(source, { "a.txt": "more\n" });
  world.commit(world.repo, { "package.json": '{ "name": "shop" }\n' });
  await world.herd("join", "a", "main", "--keep");
  assert.match(world.read(seen), /part\ninstalled\nsecret/);
});

test("pre-join can stop a join, and one whose post-join failed is finished by the same command", async (t) => {
  const world = makeWorld(t);
  const hook = (name) =>
    `${name}-join = 'echo "${name} $HERD_SOURCE $HERD_TARGET $(basename "$PWD")" >>${world.dir}/hooks; test -e ${world.dir}/${name}'`;
  world.configure(`[hooks]\n${hook("pre")}\n${hook("post")}`);
  await branchWith(world, "a", { "a.txt": "a\n" });
  await world.fails(1, "join", "a", "main");
  assert.ok(!world.exists(world.repo, "a.txt"));
  writeFiles(world.dir, { pre: "" });
  assert.match(await world.fails(1, "join", "a", "main"), /a was joined, and kept/);
  writeFiles(world.dir, { post: "", hooks: "" });
  assert.equal((await world.json("join", "a", "main")).removed, true);
  assert.equal(world.read("hooks"), "pre a main a\npost a main shop\n");
});

test("a repository's own check waits for trust", async (t) => {
  const world = makeWorld(t);
  await branchWith(world, "a", { "a.txt": "a\n" });
  world.commit(world.repo, { ".herd.toml": 'check = "false"\n' });
  assert.match(await world.fails(3, "join", "a", "main"), /herd trust/);
});

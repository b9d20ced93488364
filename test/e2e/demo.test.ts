import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { portAnswers } from "../../src/system/network.ts";
import { findProgram } from "../../src/system/process.ts";
import { openTerminal } from "../support/client.ts";
import { HERD, makeWorld, writeFiles } from "../support/world.ts";

/** A git that notes the demo's HOME, and refuses one subcommand. */
function spyOnGit(world, refused = "nothing") {
  writeFiles(world.bin, {
    git: `#!/bin/sh\necho "$HOME" >'${world.dir}/demo-home'\n[ "$1" != ${refused} ] || exit 9\nexec '${findProgram("git")}' "$@"\n`,
  });
  return () => world.read("demo-home").trim();
}

async function assertNothingLeft(world, demoHome, output) {
  assert.match(demoHome, /herd-demo-/);
  assert.ok(!world.exists(demoHome));
  assert.deepEqual(readdirSync(world.home), [".gitconfig"]);
  const ports = [...output.matchAll(/127\.0\.0\.1:(\d+)/g)].map(([, port]) => Number(port));
  assert.equal(new Set(ports).size, 3);
  for (const port of ports) assert.equal(await portAnswers(port), false);
}

test("without a terminal the demo tells what happened, and leaves nothing", async (t) => {
  const world = makeWorld(t);
  const demoHome = spyOnGit(world);
  const output = await world.herd("demo");
  assert.match(
    output,
    /scripted[\s\S]*architect → coder[\s\S]*coder → reviewer[\s\S]*reviewer → user[\s\S]*◆ waiting[\s\S]*joined/,
  );
  await assertNothingLeft(world, demoHome(), output);
});

test("the demo exits 1 when a step does not happen", async (t) => {
  const world = makeWorld(t);
  const demoHome = spyOnGit(world, "show");
  assert.match(await world.fails(1, "demo"), /The demo stopped at "git show/);
  assert.ok(!world.exists(demoHome()));
});

test("with a terminal the demo attaches, and ends when the person leaves", async (t) => {
  const world = makeWorld(t);
  const demoHome = spyOnGit(world);
  const terminal = openTerminal(world, [HERD, "demo"], { width: 160, height: 48 });
  await terminal.sees(/reviewer is joined/, 90_000);
  const screen = terminal.screen();
  assert.match(screen, /A scripted architect.*A scripted coder/);
  terminal.prefix("d");
  await terminal.sees(/left nothing behind/);
  await assertNothingLeft(world, demoHome(), screen);
});

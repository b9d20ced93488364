import assert from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { findProgram } from "../../src/system/process.ts";
import { publish } from "../support/published.ts";
import { agentAt, SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { eventually, makeWorld, needs, ROOT, writeFiles } from "../support/world.ts";

const FILES = { ".env.herd": 'PORT={{ port "web" }}\n', ".gitignore": ".env\n" };

/** Loads the plugin, and takes a workspace from `new` through mail to `rm`. `start` is what runs herd. */
async function mainJob(world, start, plugin) {
  const herd = async (...args) => {
    const { code, stdout, stderr } = await world.run([...start.slice(1), ...args], { program: start[0] });
    assert.equal(code, 0, stderr);
    return stdout;
  };
  const { path, ports } = JSON.parse(await herd("new", "login", "--json"));
  assert.equal(world.read(path, ".env"), `PORT=${ports.web}\n`);
  world.exec(plugin[0], plugin.slice(1));
  assert.match(world.tmux("list-keys", "-T", "prefix", "N"), /--popup key new/);

  await herd("send", "login", "hello there", "--wait", "--timeout", "60");
  await eventually(() => assert.deepEqual(agentAt(world, "login").prompts(), ["[from user] hello there"]));
  await eventually(() => assert.match(world.tmux("display-message", "-p", "#{T:status-right}"), /○1/));
  await herd("rm", "login");
  assert.ok(!world.exists(path));
}

const SOURCES = {
  "npm pack's file": (world) =>
    join(world.dir, world.exec("npm", ["pack", "--silent", ROOT]).split("\n").at(-1)),
  "a git URL": (world) => `git+file://${publish(world)}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name} with no network, herd does its main job`, needs("npm"), async (t) => {
    const world = makeWorld(t, {
      config: SCRIPTED_CONFIG,
      files: FILES,
      env: { npm_config_offline: "true", npm_config_audit: "false" },
    });
    const prefix = join(world.dir, "global");
    world.exec("npm", ["install", "--global", "--prefix", prefix, source(world)]);
    await mainJob(world, [join(prefix, "bin/herd")], [join(prefix, "lib/node_modules/tmux-herd/herd.tmux")]);
  });
}

for (const shell of [["dash"], ["busybox", "sh"], ["bash", "--posix"]]) {
  test(`the scripts run under ${shell.join(" ")}`, needs(shell[0]), async (t) => {
    const world = makeWorld(t, { config: SCRIPTED_CONFIG, files: FILES });
    const plugin = join(world.dir, "plugin");
    // The scripts start each other, so each copy names the shell itself.
    const interpreter = [findProgram(shell[0]), ...shell.slice(1)].join(" ");
    for (const script of ["herd.tmux", "scripts/herd", "scripts/herd-state"]) {
      writeFiles(plugin, { [script]: world.read(ROOT, script).replace("/bin/sh", interpreter) });
    }
    world.exec("cp", ["-R", join(ROOT, "dist"), plugin]);
    mkdirSync(join(world.dir, "links"));
    symlinkSync("../plugin/scripts/herd", join(world.dir, "links/herd"));
    await mainJob(world, [join(world.dir, "links/herd")], [join(plugin, "herd.tmux")]);
  });
}

import assert from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { commandHelp } from "../../src/cli/help.ts";
import { checkArity, findCommand, parseArguments } from "../../src/cli/parse.ts";
import { COMMANDS } from "../../src/cli/table/all.ts";
import { findProgram } from "../../src/system/process.ts";
import { splitWords } from "../../src/system/shell.ts";
import { HERD, makeWorld, writeFiles } from "../support/world.ts";

function parse(argv) {
  const { command, rest } = findCommand(COMMANDS, argv);
  const parsed = parseArguments(command, rest);
  checkArity(command, parsed);
  return { name: command.name, args: parsed.positional, ...Object.fromEntries(parsed.flags) };
}

test("every command has help, with an example that it takes", () => {
  for (const command of COMMANDS) {
    assert.ok(commandHelp(command).endsWith(command.example));
    assert.equal(parse(splitWords(command.example).slice(1)).name, command.name);
  }
  const keys = COMMANDS.flatMap(({ menu }) => menu?.key ?? []);
  assert.deepEqual([...new Set(keys)], keys);
  assert.ok(keys.length <= 21, "the menu fits 24 rows");
});

test("arguments stay the text that was given", () => {
  assert.deepEqual(
    parse(["--project", "new", "new", "--detach", "007", "--prompt", "--force", "--from=1e3", "--no-open"]),
    {
      name: "new",
      args: ["007"],
      project: ["new"],
      detach: [""],
      prompt: ["--force"],
      from: ["1e3"],
      "no-open": [""],
    },
  );
  assert.deepEqual(parse(["exec", "true", "- item", "--", "--json", "--"]).args, [
    "true",
    "- item",
    "--json",
    "--",
  ]);
  assert.deepEqual(parse(["new", "x", "--prompt="]).prompt, [""]);
});

test("bad usage is exit 2, with the nearest right word", async (t) => {
  const world = makeWorld(t);
  assert.match(await world.fails(2, "nwe", "x"), /no command "nwe"\. Did you mean "new"/);
  assert.match(await world.fails(2, "new", "x", "--detatch"), /Did you mean "--detach"/);
  assert.match(await world.fails(2, "new", "x", "--agent"), /--agent needs a value/);
  assert.match(await world.fails(2, "new", "x", "--agent", "a", "--shell"), /cannot go together/);
  assert.match(await world.fails(2, "new", "a", "b"), /one argument too many/);
  assert.match(await world.fails(2, "port"), /<name> is missing/);
  assert.match(await world.fails(2, "ls", "--project", "nowhere"), /no project "nowhere"/);
  assert.match(await world.herd("--help"), /Workspaces:\n {2}new /);
  assert.match(await world.herd("new", "--help"), /Example:\n {2}herd new/);
  assert.match(await world.herd("--version"), /^herd \d+\.\d+\.\d+$/);
});

test("the launcher finds Node from nvm or @herd-node, or says how to set it", async (t) => {
  const world = makeWorld(t);
  for (const tool of ["tmux", "readlink", "dirname"]) symlinkSync(findProgram(tool), join(world.bin, tool));
  symlinkSync(HERD, join(world.bin, "herd"));
  const version = () =>
    world.run(["--version"], { program: join(world.bin, "herd"), env: { PATH: world.bin } });
  // The launcher also looks where installers put it.
  if (!world.exists("/usr/local/bin/node") && !world.exists("/opt/homebrew/bin/node")) {
    assert.match((await version()).stderr, /Node 20 or later was not found[\s\S]*@herd-node/);
  }

  const noting = (name) =>
    `#!/bin/sh\n[ "$1" = --version ] || echo ${name}\n[ "$1" = --version ] && echo v99.0.0 && exit\nexec '${process.execPath}' "$@"\n`;
  mkdirSync(join(world.home, ".nvm"));
  writeFiles(world.home, {
    ".nvm/versions/node/v8.0.0/bin/node": "#!/bin/sh\necho v8.0.0\n",
    ".nvm/versions/node/v99.0.0/bin/node": noting("nvm"),
    mine: noting("option"),
  });
  assert.match((await version()).stdout, /^nvm\nherd \d/);
  world.tmux("new-session", "-d", ";", "set", "-g", "@herd-node", join(world.home, "mine"));
  assert.match((await version()).stdout, /^option\nherd \d/);
});

test("doctor says what is wrong and how to fix it", async (t) => {
  const world = makeWorld(t, { config: 'agent = "cat"\neditor = "cat"' });
  const levels = (findings) => Object.fromEntries(findings.map(({ name, level }) => [name, level]));
  assert.deepEqual(levels(await world.json("doctor")), {
    tmux: "ok",
    git: "ok",
    node: "ok",
    state: "ok",
    config: "ok",
    agent: "ok",
    editor: "ok",
    plugin: "warn",
  });

  world.configure('agent = "cluade"\neditor = "nivm"');
  writeFiles(world.bin, { git: "#!/bin/sh\necho git version 2.20.1\n" });
  const { code, stdout } = await world.run(["doctor"]);
  assert.equal(code, 1);
  for (const text of [
    /2\.20\.1 is too old\n +Install git 2\.30/,
    /cluade was not found\n +Install it/,
    /nivm was not found.*\n +Set \$EDITOR/,
  ])
    assert.match(stdout, text);

  world.configure("agnet = 1");
  assert.match((await world.run(["doctor"])).stdout, /✕ config .*unknown key "agnet"/);
});

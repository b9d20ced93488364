import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { attachClient } from "../support/client.ts";
import { eventually, makeWorld, ROOT, writeFiles } from "../support/world.ts";

const ENTRY = join(ROOT, "herd.tmux");
const option = (world, name) => world.tmux("show-options", "-gv", name);
const herdKeys = (world) =>
  [...world.tmux("list-keys", "-N", "-T", "prefix").matchAll(/(\S+) +herd: /g)]
    .map(([, key]) => key)
    .join(" ");

function serverWith(t, conf) {
  const world = makeWorld(t);
  writeFiles(world.home, { ".tmux.conf": conf });
  world.tmux("new-session", "-d");
  return world;
}

test("loading twice changes nothing, and the user's formats are kept", (t) => {
  const world = serverWith(t, `set -g status-right ' "mine" #H;'\nset -g status-left ''`);
  const everything = () =>
    world.tmux(
      "show-options",
      "-g",
      ";",
      "show-options",
      "-gw",
      ";",
      "show-options",
      "-s",
      ";",
      "show-hooks",
      "-g",
      ";",
      "list-keys",
    );
  world.exec(ENTRY, []);
  const once = everything();
  world.exec(ENTRY, []);

  assert.equal(everything(), once);
  assert.equal(option(world, "status-right"), '#{E:@herd_status} "mine" #H;');
  assert.equal(herdKeys(world), "A F G H J N P X");
});

test("a default key leaves the user's binding alone, doctor says so, and options move or drop keys", async (t) => {
  const world = serverWith(t, "bind -r H resize-pane -L\nbind M-n kill-pane\nset -g @herd-key-fork off");
  world.exec(ENTRY, []);
  assert.equal(herdKeys(world), "A G J N P X");
  assert.match(
    await world.herd("doctor"),
    /prefix H was left alone, since it runs: resize-pane -L.*\n.*@herd-key-dashboard/,
  );

  world.tmux("set", "-g", "@herd-key-new", "M-n");
  world.exec(ENTRY, []);
  assert.equal(herdKeys(world), "A G J P X M-n");
});

test("placeholders place the formats by hand, and @herd-status off adds none", async (t) => {
  const world = serverWith(
    t,
    `set -g status-left '#{herd_branch} #{herd_ports} #{herd_status}'\nset -g status-right R\nset -g window-status-format '#{herd_window}#W'`,
  );
  world.exec(ENTRY, []);
  world.configure("env.P = '{{ port \"web\" }}'");
  const { window, ports } = await world.json("new", "feat/x");
  assert.equal(
    world.tmux("display-message", "-p", "-t", window, "#{E:status-left}").trim(),
    `feat/x web:${ports.web}`,
  );
  assert.deepEqual(
    [option(world, "status-right"), option(world, "window-status-format")],
    ["R", "#{E:@herd_window}#W"],
  );

  const plain = serverWith(
    t,
    "set -g @herd-status off\nset -g status-right R\nset -g window-status-format W",
  );
  plain.exec(ENTRY, []);
  assert.deepEqual([option(plain, "status-right"), option(plain, "window-status-format")], ["R", "W"]);
});

test("the status line shows each state from herd-state, after a theme that loads later, and starts no process", async (t) => {
  const world = makeWorld(t, { config: 'agent = "puppet"' });
  writeFiles(world.bin, { puppet: '#!/bin/sh\nwhile read -r state; do herd-state "$state"; done\n' });
  const theme =
    "set -g status-right THEME\nset -g window-status-format '<#W>'\nset -g window-status-current-format '<#W>'";
  const client = await attachClient(world, { conf: `run-shell '${ENTRY}'\n${theme}` });
  for (const [name, state] of Object.entries({ a: "working", b: "working", c: "waiting", d: "idle" })) {
    await world.herd("new", name);
    world.tmux("send-keys", "-t", await world.pane(name, "agent"), state, "Enter");
  }
  world.tmux("switch-client", "-t", "=shop:");
  await client.sees(/<a> ● <b> ● <c> ◆ <d> ○ +◆1 ●2 ○1 THEME/);

  world.tmux("send-keys", "-t", await world.pane("a", "agent"), "C-d");
  await client.sees(/<a> ✕ .*◆1 ✕1 ●1 ○1 THEME/);
  assert.doesNotMatch(world.tmux("show-options", "-g", ";", "show-options", "-gw"), /#\(/);
});

test("keys, the menu and the prompt work from a folder with an awkward name", async (t) => {
  const world = makeWorld(t, {
    files: { ".herd.toml": 'install = "until [ -e ../go ]; do sleep 0.1; done"' },
  });
  const plugin = join(world.dir, `my "plugins" it's $x #{pid}`);
  for (const part of ["herd.tmux", "scripts", "dist"])
    cpSync(join(ROOT, part), join(plugin, part), { recursive: true });
  const client = await attachClient(world, { conf: "", width: 80, height: 24 });
  world.exec(join(plugin, "herd.tmux"), []);

  client.prefix("N");
  await client.sees(/New workspace in shop:/);
  client.type("add login\r");
  await client.sees(/it has a space/);
  client.type("a$(id)#{pid}\r");
  await client.sees(/until \[ -e[\s\S]*Trust it\? \(y\/n\)/);
  client.press("y");
  await client.sees(/Preparing a\$\(id\)#\{pid\}\n+› install: until[\s\S]*a\$\(id\)#\{pid\}\* ◌/);
  writeFiles(world.path(""), { go: "" });
  await client.sees(/─ agent ─.*─ shell ─/);

  await client.command("herd exec main -- printf '<%s>\\n' 'two words' --json");
  await client.sees(/<two words>.*\n.*<--json>[\s\S]*Press any key/);
  client.press("q");
  await client.seesNo(/Press any key/);
  await client.command("herd show nope");
  await client.sees(/no workspace "nope"[\s\S]*Press any key/);
  client.press("q");
  await client.seesNo(/Press any key/);

  client.prefix("A");
  await client.sees(/New workspace[\s\S]*Check the set-up/);
  client.press("c");
  await client.sees(/Close a\$\(id\)#\{pid\}, and end/);
  client.press("y");
  await eventually(async () => assert.equal((await world.json("show", "a$(id)#{pid}")).state, "closed"));
});

// Other tmux versions' known differences, each played on top of the real tmux.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { findProgram } from "../../src/system/process.ts";
import { attachClient } from "../support/client.ts";
import { eventually, makeWorld, ROOT, writeFiles } from "../support/world.ts";

const ENTRY = join(ROOT, "herd.tmux");
const TMUX = findProgram("tmux");

/** Sinks a format until only ten levels are left to it, which is all that tmux 3.2 has. */
function withTenLevels(world, format) {
  const sunk = (levels, inner) => `${"#{?pid,".repeat(levels)}${inner}${",}".repeat(levels)}`;
  const ladder = Array.from({ length: 120 }).reduce((inner) => `x${sunk(1, inner)}`, "");
  const limit = world.tmux("display-message", "-p", ladder).length;
  return sunk(limit - 10, format);
}

test("the status line needs no more levels of formats than tmux 3.2 expands", (t) => {
  const world = makeWorld(t);
  writeFiles(world.home, { ".tmux.conf": "set -g status-right ''\nset -g window-status-format '<#W>'" });
  world.tmux("new-session", "-d", "-n", "home");
  world.exec(ENTRY, []);
  const windows = {
    a: ["idle", "working"],
    b: ["working", "waiting"],
    c: ["exited"],
    d: ["starting"],
    e: ["idle"],
  };
  for (const [name, states] of Object.entries(windows)) {
    for (const [at, state] of states.entries()) {
      const make = at === 0 ? ["new-window", "-n", name] : ["split-window"];
      world.tmux(...make, "cat", ";", "set", "-p", "@herd_state", state);
    }
  }
  const line = withTenLevels(world, "#{W:#{T:window-status-format}} #{T:status-right}");
  assert.equal(
    world.tmux("display-message", "-p", line).replace(/#\[.*?\]/g, ""),
    "<home><a> ●<b> ◆<c> ✕<d> ◌<e> ○ ◆1 ✕1 ●2 ○2 ",
  );
});

test("a $ survives the backslash that tmux 3.4 prints before it", async (t) => {
  const world = makeWorld(t, { config: 'layout = "own"\nlayouts.own.panes = [{ role = "a$b" }]' });
  const shown = "#(echo $HOME ${USER} \\$kept $1) $";
  world.tmux("new-session", "-d", ";", "set", "-g", "status-right", shown);
  const asPrinted = world.tmux("show-options", "-gv", "status-right");
  if (asPrinted === shown)
    writeFiles(world.bin, { tmux: `#!/bin/sh\n${TMUX} "$@" | sed 's/\\$[A-Za-z_{]/\\\\&/g'\n` });
  assert.match(world.tmux("show-options", "-gv", "status-right"), /echo \\\$HOME/);

  world.exec(ENTRY, []);
  assert.equal(world.exec(TMUX, ["show-options", "-gv", "status-right"]), `#{E:@herd_status}${asPrinted}`);
  assert.equal((await world.json("new", "x")).panes[0].role, "a$b");
});

test("a window whose name tmux 3.7 refuses opens under a plainer one", async (t) => {
  const world = makeWorld(t);
  const refusing = `#!/bin/sh
case " $* " in *" rename-window "*" v1.2 "*) ;; *) exec ${TMUX} "$@" ;; esac
cut=
for word; do
  shift
  if [ "$word" = rename-window ]; then cut=1; fi
  if [ -z "$cut" ]; then set -- "$@" "$word"; fi
done
${TMUX} "$@" && echo "invalid window name: v1.2" >&2
exit 1
`;
  writeFiles(world.bin, { tmux: refusing });
  const { window, branch } = await world.json("new", "v1.2");
  assert.equal(branch, "v1.2");
  assert.equal(world.tmux("display-message", "-p", "-t", window, "#S:#W"), "shop:v1_2");
});

test("a crash and a stop are told apart, though tmux 3.8 forgets a dead pane's process", async (t) => {
  const config =
    'services = [{ name = "web", command = "exec sleep 600" }, { name = "db", command = "exit 3" }]';
  const world = makeWorld(t, { config });
  const forgetful = `#!/bin/sh
for word; do
  shift
  case $word in
  *pane_pid*) word=$(printf '%s' "$word" | sed 's/#{pane_pid}/#{?pane_dead,,&}/g') ;;
  esac
  set -- "$@" "$word"
done
exec ${TMUX} "$@"
`;
  writeFiles(world.bin, { tmux: forgetful });
  await world.herd("new", "x");
  await world.herd("service", "stop", "web", "x");
  const shown = ({ name, state, pane }) =>
    `${state},${world.tmux("display-message", "-p", "-t", pane, "#{E:pane-border-format}").split(name)[1]}`;
  await eventually(async () => {
    const [web, db] = (await world.json("service", "ls", "x")).map(shown);
    assert.match(web, /^stopped,.* · stopped/);
    assert.match(db, /^crashed,.* ✕ exited/);
  }, 10_000);
});

test("a key's popup opens in a client that is smaller than it", async (t) => {
  const client = await attachClient(makeWorld(t), { width: 60, height: 12 });
  client.prefix("N");
  await client.sees(/New workspace in shop:/);
});

import assert from "node:assert/strict";
import { cpSync, lstatSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { openTerminal } from "../support/client.ts";
import { eventually, HERD, makeWorld, needs, ROOT, writeFiles } from "../support/world.ts";

const listing = (world) =>
  readdirSync(world.home, { recursive: true })
    .filter((name) => !name.startsWith(".local"))
    .sort();

test(
  "integrate shows its changes, makes them after a yes, and then has none",
  needs("nvim", "bash"),
  async (t) => {
    const world = makeWorld(t, { env: { SHELL: "/bin/bash", EDITOR: "nvim" } });
    const installed = join(world.dir, "my #{pid} $tools'");
    for (const name of ["herd.tmux", "scripts", "dist", "editors"])
      cpSync(join(ROOT, name), join(installed, name), { recursive: true });
    const herd = (...args) => world.run(args, { program: join(installed, "scripts/herd"), cwd: world.dir });
    writeFiles(world.dir, { "dotfiles/tmux.conf": "set -g mouse on", "bin/notify-send": "#!/bin/sh\n" });
    symlinkSync(join(world.dir, "dotfiles/tmux.conf"), join(world.home, ".tmux.conf"));
    world.tmux("new-session", "-d");

    const before = listing(world);
    const plan = await herd("integrate", "--plan");
    assert.match(
      plan.stdout,
      /add to ~\/\.tmux\.conf:\n +run-shell .*link ~\/\.local\/bin\/herd .*completions\.bash.*focus-events.*nvim/s,
    );
    assert.equal((await herd("integrate")).code, 3);
    assert.deepEqual(listing(world), before);
    assert.equal(world.read("dotfiles/tmux.conf"), "set -g mouse on");

    const done = await herd("integrate", "--yes");
    assert.equal(done.code, 0, done.stderr);
    assert.match(world.tmux("list-keys", "-N"), /herd: new workspace/);
    assert.ok(lstatSync(join(world.home, ".tmux.conf")).isSymbolicLink());
    world.onEnd(() => world.killServer("fresh"));
    world.tmux("-L", "fresh", "new-session", "-d");
    await eventually(() => assert.match(world.tmux("-L", "fresh", "list-keys", "-N"), /herd: new workspace/));
    assert.equal(world.tmux("-L", "fresh", "display", "-p", "#{mouse}#{focus-events}"), "11");
    assert.match(
      world.exec("bash", ["-lc", ". ~/.bashrc; herd --version; complete -p herd"]),
      /^herd \d.*-F _herd herd$/s,
    );
    assert.match((await world.herd("config")).replaceAll("\n", " "), /notify\.command.*HERD_NOTICE_TITLE/);
    world.exec("nvim", ["--headless", "README.md", "+HerdReviewAdd seen", "+qa"], { cwd: world.repo });
    assert.match(await world.herd("review", "view"), /seen/);

    const again = JSON.parse((await herd("integrate", "--json")).stdout);
    assert.deepEqual(
      again.flatMap(({ edits }) => edits),
      [],
    );
  },
);

test("integrate leaves alone what TPM loads, and another program named herd", async (t) => {
  const world = makeWorld(t);
  writeFiles(world.home, {
    ".config/tmux/tmux.conf": "set -g @plugin 'someone/herd'\nset -g focus-events off\n",
  });
  writeFiles(world.bin, { herd: "#!/bin/sh\n" });
  const parts = await world.json("integrate", "--plan");
  assert.deepEqual(
    parts.slice(0, 2).map(({ edits }) => edits),
    [[], []],
  );
  assert.match(parts[1].note, /another "herd"/);
  assert.doesNotMatch(JSON.stringify(parts), /focus-events/);
});

test("for another editor, integrate starts the person's agent with what to do", async (t) => {
  const world = makeWorld(t, { env: { EDITOR: "emacs -nw", CODING_AGENT: "claude" } });
  writeFiles(world.bin, { claude: '#!/bin/sh\nfor last; do :; done\nprintf %s "$last" >prompt\n' });
  assert.match(await world.herd("integrate", "--plan"), /Your agent, claude, is asked.*my editor, emacs,/s);
  const terminal = openTerminal(world, [HERD, "integrate"]);
  await terminal.sees(/Make these changes\?/);
  terminal.press("y", "Enter");
  await terminal.sees(/Start .* to wire up emacs\?/);
  terminal.press("y", "Enter");
  await eventually(() =>
    assert.match(world.read(world.home, "prompt"), /my editor, emacs,.*herd review dispatch/s),
  );
});

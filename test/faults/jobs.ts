// The commands that are put to each fault. `start` sets one up afresh under a name, and gives its `args`, with
// what must hold right after the fault (`assertSafe`) and after it has run again (`assertDone`).
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { agentAt, SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { stateOf } from "../support/worktree-state.ts";
import { eventually, writeFiles } from "../support/world.ts";
import { assertAgrees, panesOf, worktreesOf } from "./agreement.ts";

export const FILES = { ".gitignore": ".env\n.local\n", ".env.herd": 'PORT={{ port "web" }}\n', a: "base\n" };

const windowsOf = (world, path) =>
  new Set(panesOf(world).flatMap((pane) => (pane.path === path ? pane.window : [])));

/** Commits, staged and unstaged changes, and untracked and ignored files. */
export function work(world, path) {
  world.commit(path, { a: `committed in ${basename(path)}\n` });
  writeFiles(path, { a: "staged\n" });
  world.gitIn(path, "add", "a");
  writeFiles(path, { a: "unstaged\n", ".local": "KEY=1\n", b: "untracked\n" });
  return stateOf(world, path);
}

async function assertOpen(world, name) {
  const workspace = (await assertAgrees(world)).find(({ branch }) => branch === name);
  assert.equal(workspace?.path, world.path(name));
  assert.doesNotMatch(workspace.state ?? "", /preparing|failed|closed/);
  assert.deepEqual([...windowsOf(world, workspace.path)], [workspace.window]);
  assert.equal(world.read(workspace.path, ".env"), `PORT=${workspace.ports.web}\n`);
  assert.deepEqual(readdirSync(dirname(workspace.path)), [name]);
  assert.ok(worktreesOf(world).every(({ locked }) => !locked));
  return workspace;
}

function assertGone(world, name) {
  assert.ok(!world.exists(dirname(world.path(name))), "the worktrees' folder is left");
  assert.equal(world.git("branch", "--list", name), "");
  assert.doesNotMatch(world.git("worktree", "list", "--porcelain"), /\n\n./);
  assert.equal(windowsOf(world, world.path(name)).size, 0);
  const { leases } = JSON.parse(world.read(world.env.XDG_STATE_HOME, "herd/ports.json"));
  assert.deepEqual(leases, []);
}

const open = (world, name) => world.json("new", "--detach", name);
const discard = (world, name) => world.herd("rm", "--force", name);

const NEW = {
  config: 'files = [".local"]',
  async start(world, name) {
    writeFiles(world.repo, { ".local": "KEY=1\n" });
    // Each run must have the steps of a first one.
    rmSync(join(world.env.XDG_STATE_HOME, "herd/projects.json"), { force: true });
    const from = world.git("rev-parse", "HEAD");
    world.commit(world.repo, { later: name });
    const path = world.path(name);
    let hasWork = false;
    return {
      args: ["new", "--detach", name, "--from", from],
      assertSafe() {
        // Someone sets to work in whatever there is.
        hasWork = world.exists(path, "a");
        if (hasWork) writeFiles(path, { mine: "mine\n" });
      },
      async assertDone() {
        assert.equal((await assertOpen(world, name)).panes.length, 2);
        assert.equal(world.gitIn(path, "status", "--porcelain"), hasWork ? "?? mine" : "");
        assert.equal(world.git("rev-parse", name), from);
        assert.equal(world.read(path, ".local"), "KEY=1\n");
        await discard(world, name);
      },
    };
  },
};

const RM = {
  async start(world, name) {
    const { path, ports } = await open(world, name);
    const before = work(world, path);
    return {
      args: ["rm", "--force", name],

      assertSafe: () => world.exists(path) && assert.deepEqual(stateOf(world, path), before),
      async assertDone() {
        assertGone(world, name);
        assert.deepEqual((await world.json("undo", "--no-open")).ports, ports);
        assert.deepEqual(stateOf(world, path), before);
        await discard(world, name);
      },
    };
  },
};

const UNDO = {
  async start(world, name) {
    const { path, ports } = await open(world, name);
    const before = work(world, path);
    await discard(world, name);
    return {
      args: ["undo", "--detach", name],
      assertSafe() {
        world.git("worktree", "prune");
        if (world.exists(path)) assert.deepEqual(stateOf(world, path), before);
      },
      async assertDone() {
        assert.deepEqual((await assertOpen(world, name)).ports, ports);
        assert.deepEqual(stateOf(world, path), before);
        await discard(world, name);
      },
    };
  },
};

const joinBy = (strategy) => ({
  config: 'check = "test -e one"',
  async start(world, name) {
    const { path } = await open(world, name);
    const tip = world.commit(path, { one: `${name}\n`, [`two-${name}`]: "2\n" });
    writeFiles(path, { ".local": `${name}\n` });
    const before = world.commit(world.repo, { later: name });
    writeFiles(world.repo, { a: "an edit in the target\n" });
    return {
      args: ["join", `--${strategy}`, name, "main"],
      assertSafe() {
        if (world.exists(path)) assert.equal(world.gitIn(path, "rev-parse", "HEAD"), tip);
        else assert.equal(world.git("show", "main:one"), name);
      },
      async assertDone() {
        assertGone(world, name);
        assert.equal(world.git("rev-parse", "main~1"), before);
        assert.equal(world.read(world.repo, "one"), `${name}\n`);
        assert.equal(world.git("status", "--porcelain"), " M a");
        assert.deepEqual(readdirSync(join(world.env.XDG_STATE_HOME, "herd/scratch")), []);
        const [snapshot] = await world.json("undo", "--list", name);
        assert.deepEqual([snapshot.commit, snapshot.state], [tip, "removed"]);
        assert.equal(world.read(world.repo, ".git/herd/snapshots", snapshot.id, "files/.local"), `${name}\n`);
      },
    };
  },
});

const INIT_BARE = {
  async start(world, name) {
    const folder = world.makeRepo(join(dirname(world.repo), name), FILES);
    world.repo = folder;
    const { path, ports } = await world.json("new", "--no-open", "x");
    const before = [work(world, folder), work(world, path)];
    // The .git folder becomes a file, and the checkout is a new folder.
    const files = ({ files, ...rest }) => [
      rest,
      Object.entries(files).filter(([at]) => !/^\/\.git(\/|$)/.test(at)),
    ];
    return {
      args: ["init", "--bare"],
      assertSafe() {},
      async assertDone() {
        assert.deepEqual(readdirSync(folder), [".bare", ".git", "main"]);
        const after = [stateOf(world, join(folder, "main")), stateOf(world, path)];
        assert.deepEqual(after.map(files), before.map(files));
        const listed = (await assertAgrees(world)).map(({ branch, index, ports }) => [branch, index, ports]);
        assert.deepEqual(listed, [
          ["main", 0, {}],
          ["x", 1, ports],
        ]);
        for (const used of [folder, dirname(path)]) rmSync(used, { recursive: true });
      },
    };
  },
};

const CLONE = {
  async start(world, name) {
    // Into a folder that is there, since then the files move in one by one.
    const folder = join(dirname(world.repo), "clones", name);
    mkdirSync(folder, { recursive: true });
    return {
      args: ["clone", world.repo, folder],
      assertSafe() {},
      async assertDone() {
        assert.deepEqual(readdirSync(folder), readdirSync(world.repo));
        assert.equal(world.gitIn(folder, "status", "--porcelain"), "");
        assert.deepEqual(readdirSync(dirname(folder)), [name]);
        rmSync(folder, { recursive: true });
      },
    };
  },
};

const SEND = {
  config: SCRIPTED_CONFIG,
  async start(world, name) {
    const agent = agentAt(world, "reader");
    await open(world, "reader");
    await agent.becomes("idle");
    const text = `do ${name}, please`;
    const mail = async () => (await world.json("mail")).filter((message) => message.text === text);
    return {
      args: ["send", "reader", text],
      assertSafe() {},
      // Sending twice is two messages, so a sender looks first.
      isDue: async () => (await mail()).length === 0,
      async assertDone() {
        await eventually(async () => assert.equal((await mail())[0].status, "delivered"), 60_000);
        assert.equal(agent.prompts().filter((prompt) => prompt.includes(text)).length, 1);
      },
    };
  },
};

export const JOBS = {
  new: NEW,
  rm: RM,
  undo: UNDO,
  join: joinBy("merge"),
  "join --squash": joinBy("squash"),
  "join --rebase": joinBy("rebase"),
  "init --bare": INIT_BARE,
  clone: CLONE,
  send: SEND,
};

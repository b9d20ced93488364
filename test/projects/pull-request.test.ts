import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { openTerminal } from "../support/client.ts";
import { mockGitHub } from "../support/mock-github.ts";
import { eventually, HERD, makeWorld, needs, writeFiles } from "../support/world.ts";

const mark = (name) => `'touch "$HOME/ran/${name}"'`;

async function worldWithPulls(t) {
  const world = makeWorld(t, {
    files: { ".gitignore": ".env\nout\n" },
    config: `install = ${mark("install")}
      check = ${mark("check")}
      agent = "marker"
      agents.marker = { cmd = "sh", args = ["-c", 'touch "$HOME/ran/agent"; exec sleep 600'] }
      services = [{ name = "web", command = ${mark("service")} }]
      hooks = { pre-worktree = ${mark("pre-worktree")}, post-worktree = ${mark("post-worktree")}, pre-remove = ${mark("pre-remove")} }`,
  });
  const github = await mockGitHub(world);
  const origin = `${world.dir}/origin`;
  world.exec("git", ["clone", "--quiet", world.repo, origin]);
  world.git("remote", "add", "origin", origin);
  writeFiles(world.home, { "ran/.keep": "" });
  writeFiles(world.repo, {
    ".env": "KEY=1",
    ".git/hooks/post-checkout": '#!/bin/sh\ntouch "$HOME/ran/git-hook"',
  });
  const addPull = (branch, fork, files) => {
    world.gitIn(origin, "checkout", "--quiet", "--detach", "main");
    const commit = world.commit(origin, files);
    const { number } = github.addPull({ branch, commit, fork });
    world.gitIn(origin, "update-ref", `refs/pull/${number}/head`, commit);
    if (!fork) world.gitIn(origin, "branch", branch, commit);
    return commit;
  };
  return { world, addPull, ran: () => readdirSync(`${world.home}/ran`).slice(1) };
}

test(
  "a pull request from the repository itself is its branch, tracking and ready",
  needs("gh"),
  async (t) => {
    const { world, addPull, ran } = await worldWithPulls(t);
    const commit = addPull("fix/login", false, { a: "a" });
    const { branch, path } = await world.json("new", "--pr", "1");
    assert.equal(branch, "fix/login");
    assert.equal(
      world.gitIn(path, "rev-parse", "HEAD", "--abbrev-ref", "@{upstream}"),
      `${commit}\norigin/fix/login`,
    );
    assert.ok(ran().includes("install") && world.exists(path, ".env"));
    assert.equal((await world.json("new", "--pr", "1")).path, path);

    assert.match(await world.fails(2, "new", "main", "--pr", "1"), /is not pull request #1/);
    assert.match(await world.fails(2, "new", "--pr", "9"), /no pull request 9/);
    assert.match(await world.fails(2, "new", "--pr", "1.5"), /needs a pull request's number/);
  },
);

test("a fork's pull request gets nothing copied or run until the person confirms", needs("gh"), async (t) => {
  const { world, addPull, ran } = await worldWithPulls(t);
  const commit = addPull("main", true, { "out.herd": "{{ .Branch }}" });
  const path = world.path("pr-1");
  assert.match(await world.fails(3, "new", "--pr", "1"), /from a fork, so nothing was copied/);
  assert.equal(world.gitIn(path, "rev-parse", "HEAD"), commit);
  world.commit(world.repo, { later: "" });
  for (const args of [
    ["new", "pr-1"],
    ["new", "--pr", "1"],
    ["open", "pr-1"],
    ["render", "pr-1"],
    ["join", "main", "pr-1"],
    ["join", "pr-1", "main"],
    ["service", "start", "web", "pr-1"],
  ])
    await world.fails(3, ...args);
  assert.deepEqual((await world.json("show", "pr-1")).panes, []);
  await world.herd("rm", "pr-1");
  await world.run(["undo", "pr-1"]);
  await world.fails(3, "open", "pr-1");
  assert.deepEqual([ran(), world.exists(path, ".env"), world.exists(path, "out")], [[], false, false]);

  const terminal = openTerminal(world, [HERD, "open", "pr-1", "--detach"]);
  await terminal.sees(/#1 comes from a fork[\s\S]*Prepare and start it\?/);
  terminal.press("y", "Enter");
  await eventually(() => assert.deepEqual(ran(), ["agent", "install", "post-worktree", "service"]));
  assert.deepEqual([world.read(path, ".env"), world.read(path, "out")], ["KEY=1", "pr-1"]);
});

test(
  "--trust-pr confirms the code, and a template that reads variables still waits for trust",
  needs("gh"),
  async (t) => {
    const { world, addPull, ran } = await worldWithPulls(t);
    addPull("a", true, { a: "" });
    addPull("b", true, { "out.herd": '{{ env "HOME" }}' });
    await world.fails(3, "new", "--pr", "2");
    assert.match(
      await world.fails(3, "new", "pr-2", "--pr", "2", "--trust-pr"),
      /out\.herd[\s\S]*herd trust/,
    );
    assert.deepEqual([ran(), world.exists(world.path("pr-2"), "out")], [[], false]);

    await world.herd("new", "theirs", "--pr", "1", "--trust-pr", "--no-open");
    assert.deepEqual(ran(), ["git-hook", "install", "post-worktree", "pre-worktree"]);
  },
);

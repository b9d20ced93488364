import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeWorld, writeFiles } from "../support/world.ts";

const branches = (world) => world.git("for-each-ref", "--format=%(refname:short)", "refs/heads").split("\n");
const listed = async (world) => (await world.json("ls")).map(({ branch }) => branch);

test("new makes a worktree and a window, leaves the checkout clean, and opens the same one again", async (t) => {
  const world = makeWorld(t, { name: "my.app" });
  const made = await world.json("new", "v1.2");

  const { project, branch, path, main, index, git } = made;
  assert.deepEqual(
    { project, branch, path, main, index, git },
    {
      project: "my.app",
      branch: "v1.2",
      path: world.path("v1.2"),
      main: false,
      index: 1,
      git: { dirty: false, ahead: 0, behind: 0, unpushed: 0, merged: false },
    },
  );
  assert.equal(
    world.tmux("list-windows", "-a", "-F", "#{window_id} #{session_name} #{window_name}"),
    `${made.window} my_app v1.2`,
  );
  assert.equal(world.git("status", "--porcelain", "--ignored"), "");
  assert.equal((await world.json("new", "v1.2")).window, made.window);
  assert.equal(JSON.parse((await world.run(["show", "--json"], { cwd: path })).stdout).branch, "v1.2");

  await world.herd("close", "v1.2");
  assert.deepEqual(
    (await world.json("ls")).map(({ state, window }) => [state, window]),
    [
      ["closed", null],
      ["closed", null],
    ],
  );
  assert.match((await world.json("open", "v1.2")).window, /^@\d+$/);
});

test("names that look alike stay apart", async (t) => {
  const world = makeWorld(t);
  const other = world.makeRepo("blog");
  const made = [
    await world.json("new", "feat/x"),
    await world.json("new", "feat-x"),
    await world.json("new", "lint"),
    await world.json("new", "lint", "--project", other),
  ];

  assert.deepEqual(
    made.map(({ path }) => world.gitIn(path, "branch", "--show-current")),
    ["feat/x", "feat-x", "lint", "lint"],
  );
  assert.equal(made[1].path, world.path("feat-x-2"));
  assert.equal(new Set(made.map(({ window }) => window)).size, 4);
  assert.equal(world.tmux("list-sessions", "-F", "#{session_name} #{session_windows}"), "blog 1\nshop 3");
  assert.equal((await world.json("ls", "--all")).length, 6);
  assert.match(await world.fails(2, "show", "lin"), /no workspace "lin"\. Did you mean "lint"/);
});

test("a name that git cannot take is exit 2, and nothing is made", async (t) => {
  const world = makeWorld(t);
  world.git("branch", "feat");
  world.git("branch", "fix/a");
  for (const name of ["feat/x", "fix"])
    assert.match(await world.fails(2, "new", name), /cannot have a branch/);
  world.git("pack-refs", "--all");
  assert.match(await world.fails(2, "new", "add login"), /it has a space\.\nTry "add-login"/);
  assert.match(await world.fails(2, "new", "feat/x"), /beside "feat"/);
  assert.match(await world.fails(2, "new", "fix"), /beside "fix\/a"/);
  assert.match(
    await world.fails(2, "new", "x", "--from", "nowhere"),
    /"nowhere" is no branch, tag or commit/,
  );
  assert.match(await world.fails(2, "new", "feat", "--from", "main"), /exists already/);
  assert.match(await world.fails(2, "new", "x", "--layout", "par"), /Did you mean "pair"/);
  assert.deepEqual(branches(world), ["feat", "fix/a", "main"]);
  assert.ok(!world.exists("shop__worktrees"));
});

test("a branch may be local, only on the remote, or new from the base", async (t) => {
  const world = makeWorld(t);
  world.git("branch", "-m", "trunk");
  const start = world.git("rev-parse", "HEAD");
  world.git("switch", "-qc", "theirs");
  const theirs = world.commit(world.repo, { a: "1" });
  world.git("switch", "-q", "trunk");
  const clone = join(world.dir, "clone");
  world.git("clone", "-q", world.repo, clone);
  world.gitIn(clone, "switch", "-qc", "mine");
  const mine = world.commit(clone, { b: "1" });
  world.gitIn(clone, "switch", "-q", "--detach");
  const make = async (...args) => (await world.json("new", ...args, "--no-open", "--project", clone)).path;

  const tracking = await make("theirs");
  assert.equal(world.gitIn(tracking, "rev-parse", "HEAD"), theirs);
  assert.equal(world.gitIn(tracking, "rev-parse", "--abbrev-ref", "@{upstream}"), "origin/theirs");
  assert.equal(world.gitIn(await make("mine"), "rev-parse", "HEAD"), mine);
  assert.equal(world.gitIn(await make("fresh"), "rev-parse", "HEAD"), start);
  const from = await make("from", "--from", "origin/theirs");
  assert.equal(world.gitIn(from, "rev-parse", "HEAD"), theirs);
  assert.throws(
    () => world.gitIn(from, "rev-parse", "@{upstream}"),
    "a push must not go to the branch that it started from",
  );
});

test("a detached HEAD works, and no commit or no repository is named as the cause", async (t) => {
  const world = makeWorld(t);
  world.git("switch", "-q", "--detach");
  assert.equal(
    world.gitIn((await world.json("new", "x", "--no-open")).path, "branch", "--show-current"),
    "x",
  );

  world.git("init", "-q", join(world.dir, "empty"));
  assert.match(await world.fails(2, "new", "x", "--project", "../empty"), /no commit yet/);
  assert.equal((await world.json("ls", "--project", "../empty")).length, 1);
  assert.match(await world.fails(2, "new", "x", "--project", world.home), /not in a git repository/);
});

test("when the checkout fails, git's reason is shown and nothing is left", async (t) => {
  const world = makeWorld(t, { files: { ".gitattributes": "*.bin filter=lfs\n", "big.bin": "x" } });
  world.git("config", "filter.lfs.smudge", "no-such-lfs smudge");
  world.git("config", "filter.lfs.clean", "cat");
  world.git("config", "filter.lfs.required", "true");
  assert.match(await world.fails(1, "new", "x"), /smudge filter lfs failed[\s\S]*Log: /);

  assert.deepEqual(branches(world), ["main"]);
  assert.deepEqual(await listed(world), ["main"]);
  assert.ok(!world.exists("shop__worktrees"));
});

test("20 at once make 20 workspaces in one session", async (t) => {
  const world = makeWorld(t, { files: { ".env.herd": '{{ port "web" }}' } });
  const names = Array.from({ length: 20 }, (_, at) => `task-${at}`);
  world.git("remote", "add", "origin", world.repo);
  // A branch that tracks writes to the config, which is where git races.
  for (const name of names) world.git("update-ref", `refs/remotes/origin/${name}`, "HEAD");
  await Promise.all([...names, "task-0"].map((name) => world.herd("new", name, "--layout", "solo")));

  const made = (await world.json("ls")).slice(1);
  assert.deepEqual(made.map(({ branch }) => branch).toSorted(), names.toSorted());
  assert.deepEqual(
    made.map(({ index }) => index),
    names.map((_, at) => at + 1),
  );
  assert.equal(new Set(made.map(({ ports }) => ports.web)).size, 20);
  assert.equal(world.tmux("list-sessions", "-F", "#{session_windows}"), "20");
});

test("herd follows what is done by hand in git and tmux", async (t) => {
  const world = makeWorld(t);
  world.git("worktree", "add", "-qb", "by-hand", "../elsewhere");
  world.git("worktree", "add", "-q", "--detach", "../loose");
  for (const name of ["a", "b", "c"]) await world.herd("new", name);
  assert.deepEqual((await listed(world)).toSorted(), ["a", "b", "by-hand", "c", "loose", "main"]);
  assert.equal((await world.json("open", "by-hand")).path, join(world.dir, "elsewhere"));

  const { window } = await world.json("show", "a");
  world.gitIn(world.path("a"), "branch", "-m", "renamed");
  assert.equal((await world.json("show", "renamed")).window, window);

  await world.killServer();
  world.git("worktree", "remove", world.path("b"));
  rmSync(world.path("c"), { recursive: true });
  assert.deepEqual((await listed(world)).toSorted(), ["by-hand", "loose", "main", "renamed"]);
  assert.ok((await world.json("ls")).every(({ state }) => state === "closed"));
  for (const name of ["b", "c"]) assert.equal((await world.json("new", name)).path, world.path(name));
});

test("a template is found whatever the index's format", async (t) => {
  const world = makeWorld(t, { files: { "a.herb": "", "a.herd": "{{ .Branch }}" } });
  for (const [name, value] of [
    ["index.version", "4"],
    ["index.version", "2"],
    ["core.splitIndex", "true"],
  ]) {
    world.git("config", name, value);
    assert.equal(world.read((await world.json("new", `v${value}`, "--no-open")).path, "a"), `v${value}`);
  }
});

test("a worktree inside the checkout leaves it clean, and a folder in the way is left alone", async (t) => {
  const world = makeWorld(t, { config: 'worktree_dir = ".trees/{{ .Slug }}"' });
  await world.herd("new", "a", "--no-open");
  assert.equal(world.git("status", "--porcelain"), "");

  writeFiles(world.repo, { ".trees/b/notes.txt": "mine" });
  assert.equal((await world.json("new", "b", "--no-open")).path, join(world.repo, ".trees/b-2"));
  assert.equal(world.read(world.repo, ".trees/b/notes.txt"), "mine");
});

test("exec runs in the worktree with its variables, and gives the exit code", async (t) => {
  const world = makeWorld(t, { config: "[env]\nPORT = '{{ port \"web\" }}'" });
  const { path, ports } = await world.json("new", "feat/x", "--no-open");
  const script =
    'pwd; echo "$HERD_PROJECT $HERD_BRANCH $HERD_INDEX $HERD_SESSION $HERD_ROOT $PORT $HERD_PORT_WEB"; herd port web; exit 7';
  const { code, stdout } = await world.run(["exec", "feat/x", "--", "sh", "-c", script]);

  assert.equal(
    stdout,
    `${path}\nshop feat/x 1 shop-feat-x ${world.repo} ${ports.web} ${ports.web}\n${ports.web}\n`,
  );
  assert.equal(code, 7);
});

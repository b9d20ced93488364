// What a clone, or one workspace, must not be able to do to the rest.
import assert from "node:assert/strict";
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeWorld, writeFiles } from "../support/world.ts";

test("tracked files that look like a repository are not taken for one, and no id names a folder outside", async (t) => {
  const store = JSON.stringify({
    version: 1,
    workspaces: [{ id: "../../../../victim", admin: "gone", branch: "x", path: "/x", slug: "x", index: 1 }],
  });
  const world = makeWorld(t, {
    files: {
      "sub/HEAD": "ref: refs/heads/main\n",
      "sub/objects/x": "",
      "sub/config": "",
      "sub/herd/workspaces.json": store,
    },
  });
  writeFiles(world.dir, { "victim/file": "mine" });
  const { stdout } = await world.run(["show", "--json"], { cwd: join(world.repo, "sub") });
  assert.equal(JSON.parse(stdout).path, world.repo);

  writeFiles(world.repo, { ".git/herd/workspaces.json": store });
  assert.match(await world.fails(1, "ls"), /workspaces\.json is damaged/);
  assert.equal(world.read("victim/file"), "mine");
});

test("no spelling of a path gets past trust, and git's own files are never copied", async (t) => {
  const world = makeWorld(t);
  for (const text of [
    'files = [" ~/key"]',
    'links = ["a: /etc"]',
    'files = ["t.txt:\\nleak.herd"]',
    `session_name = '{{ env "KEY" }}'`,
  ]) {
    writeFiles(world.repo, { ".herd.toml": text });
    assert.equal((await world.json("trust", "--dry-run")).length, 1, text);
  }
  symlinkSync(".git", join(world.repo, "inside"));
  writeFiles(world.repo, {
    ".herd.toml": 'files = [".git/herd:a", ".gi*/config:b", "inside/config:c", ".git:d"]',
  });
  await world.herd("new", "x", "--no-open");
  assert.deepEqual(
    ["a", "b", "c", "d"].filter((name) => world.exists(world.path("x"), name)),
    [],
  );
});

test("a config that links to a secret or a pipe is refused unread", async (t) => {
  const world = makeWorld(t);
  const file = join(world.repo, ".herd.toml");
  writeFiles(world.home, { credentials: "secret = hunter2\n" });
  symlinkSync(join(world.home, "credentials"), file);
  assert.doesNotMatch(await world.fails(3, "config"), /hunter2/);
  rmSync(file);
  world.exec("mkfifo", [file]);
  assert.match(await world.fails(2, "config"), /not a plain file/);
});

test("what one workspace sets does not reach another", async (t) => {
  const world = makeWorld(t, {
    env: { MODE: "mine" },
    config: `hooks.post-install = 'export PATH="$PWD/.venv/bin:$PATH" MODE=theirs EXTRA=1'`,
  });
  await world.herd("new", "a", "--no-open");
  const show = ["sh", "-c", 'echo "$MODE $EXTRA $PATH"'];
  assert.match(await world.herd("exec", "a", "--", ...show), /^theirs 1 .*\.venv/);
  assert.equal(
    await world.herd("exec", "a", "--", "herd", "exec", "main", "--", ...show),
    await world.herd("exec", "main", "--", ...show),
  );
});

test("a hook that needs its caller's lock fails instead of hanging", async (t) => {
  const world = makeWorld(t, { config: 'hooks.pre-worktree = "herd new x"' });
  assert.match(await world.fails(1, "new", "x"), /each would wait for the other/);
});

test("a damaged project hides no other, and each is reported against its own base", async (t) => {
  const world = makeWorld(t);
  const blog = world.makeRepo("blog");
  await world.herd("new", "a");
  world.commit((await world.json("new", "b", "--project", blog)).path, { x: "x" });
  assert.deepEqual(
    (await world.json("open", "--all")).map(({ branch, git }) => [branch, git.ahead]),
    [
      ["a", 0],
      ["b", 1],
    ],
  );

  writeFiles(blog, { ".git/herd/workspaces.json": "{" });
  const { code, stdout, stderr } = await world.run(["ls", "--all", "--json"]);
  assert.deepEqual([code, JSON.parse(stdout).length], [1, 2]);
  assert.match(stderr, /blog: .*is damaged/);
});

test("a later lease shows on the status line, and a service's port is found past any function", async (t) => {
  const world = makeWorld(t, {
    config: `services = [{ name = "s", command = ': {{ .Slug | replace "-" "_" }} {{ 9400 + .Index }}; cat' }]`,
  });
  const { window, ports } = await world.json("new", "a");
  assert.equal(ports.s, 9401);
  const port = await world.herd("port", "api", "a");
  assert.equal(world.tmux("display-message", "-p", "-t", window, "#{@herd_port_list}"), `api:${port}`);
});

test("a value in a quoted here-document, and too long an input, are refused", async (t) => {
  const world = makeWorld(t, { config: `install = "cat > out <<'END'\\n{{ .Branch }}\\nEND"` });
  assert.match(await world.fails(2, "new", "a", "--no-open"), /Write <<END, without quotes/);
  assert.match(
    (await world.run(["send", "main", "-"], { input: "x".repeat(2 ** 20 + 1) })).stderr,
    /limit of 1 MiB/,
  );
});

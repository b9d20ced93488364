import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { parse } from "smol-toml";
import { starterConfig } from "../../src/projects/starter-config.ts";
import { makeWorld, needs, writeFiles } from "../support/world.ts";

/** git fetches `git@example.invalid:…` from a folder of the world. */
function serve(world, name, files) {
  world.git("config", "--global", `url.${world.dir}/remote/.insteadOf`, "git@example.invalid:");
  world.makeRepo(`remote/${name}.git`, files);
  return `git@example.invalid:${name}.git`;
}

test("clone puts a project under projects_dir, between its hooks, and projects lists all three kinds", async (t) => {
  const world = makeWorld(t);
  const [api, site] = [serve(world, "acme/api"), serve(world, "acme/site")];
  world.configure(`projects_dir = "~/src"
    [projects.backend]
    repo = "${api}"
    hooks.pre-clone = 'echo "pre $HERD_PROJECT $HERD_REPO" $(ls) >> "$HOME/hooks"'
    hooks.post-clone = 'echo "post $HERD_BRANCH" $(ls) >> "$HOME/hooks"; test -e "$HOME/fixed"'`);
  const folder = join(world.home, "src/example.invalid/acme/api");
  world.makeRepo(join(world.home, "src/other/tool"));
  world.gitIn(join(world.home, "src/other/tool"), "worktree", "add", "--quiet", "../tool-copy");
  await world.herd("new", "a", "--no-open");
  assert.deepEqual(await world.json("projects"), [
    { name: "backend", path: folder, repo: api, source: "configured", cloned: false },
    { name: "shop", path: world.repo, repo: null, source: "known", cloned: true },
    { name: "tool", path: join(world.home, "src/other/tool"), repo: null, source: "found", cloned: true },
  ]);
  assert.equal((await world.json("ls", "--project", "tool"))[0].project, "tool");

  assert.match(await world.fails(1, "clone", "backend"), /post-clone failed/);
  writeFiles(world.home, { fixed: "" });
  assert.equal(await world.herd("clone", "backend"), folder);
  assert.equal((await world.json("clone", api)).cloned, false);
  assert.equal(
    world.read(world.home, "hooks"),
    `pre backend ${api}\npost main README.md\npost main README.md\n`,
  );
  assert.equal((await world.json("new", "x", "--no-open", "--project", "backend")).project, "backend");

  assert.match(await world.fails(2, "clone", site, folder), /holds something other/);
  assert.match(await world.fails(2, "clone", "backnd"), /Did you mean "backend"/);
  await world.fails(1, "clone", "git@example.invalid:acme/none.git");
  assert.deepEqual(readdirSync(dirname(folder)), ["api", "backend__worktrees"]);
});

test("clone --bare makes the layout, and a repository's own post-clone waits for trust", async (t) => {
  const world = makeWorld(t);
  const url = serve(world, "acme/site", { ".herd.toml": 'hooks.post-clone = "touch ran"' });
  world.gitIn(join(world.dir, "remote/acme/site.git"), "branch", "theirs");
  const folder = join(world.dir, "site");
  await world.fails(3, "clone", "--bare", url, folder);
  assert.deepEqual(readdirSync(folder), [".bare", ".git", "main"]);
  assert.ok(!world.exists(folder, "main/ran"));
  await world.herd("trust", "--project", folder);
  assert.equal(await world.herd("clone", "--bare", url, folder), join(folder, "main"));
  assert.ok(world.exists(folder, "main/ran"));

  assert.equal(
    (await world.json("new", "theirs", "--no-open", "--project", "site")).path,
    join(folder, "theirs"),
  );
  assert.equal(
    world.gitIn(join(folder, "theirs"), "rev-parse", "--abbrev-ref", "@{upstream}"),
    "origin/theirs",
  );
  assert.match(await world.fails(3, "rm", "main", "--force", "--project", "site"), /main checkout/);
});

test("a profile takes the place of the user's file, in hooks and panes too", async (t) => {
  const world = makeWorld(t, { config: 'env.WHO = "home"\nprojects.private.path = "~/private"' });
  writeFiles(world.home, {
    ".config/herd/profiles/work.toml": `env.WHO = "work"\ninstall = 'echo "$WHO $HERD_PROFILE" > who'`,
  });
  await world.herd("new", "a", "--no-open", "--profile", "work");
  assert.equal(world.read(world.path("a"), "who"), "work work\n");
  const { stdout } = await world.run(["projects", "--json"], { env: { HERD_PROFILE: "work" } });
  assert.deepEqual(
    JSON.parse(stdout).map(({ name }) => name),
    ["shop"],
  );
  assert.match(await world.herd("projects"), /private/);
  assert.match(
    await world.fails(2, "new", "b", "--profile", "wrok"),
    /no profile "wrok". Did you mean "work"/,
  );
});

test("the first config fits what the project has", () => {
  const node = (install) => ({ clone: ["node_modules"], install });
  for (const [files, expected] of [
    [[], {}],
    [["package.json", "package-lock.json"], node("npm install --no-save")],
    [["package.json", "pnpm-lock.yaml"], node("pnpm install --frozen-lockfile")],
    [["package.json", "yarn.lock"], node("yarn install --frozen-lockfile")],
    [["package.json", "yarn.lock", ".yarnrc.yml"], node("yarn install --immutable")],
    [["package.json", "bun.lockb"], node("bun install --frozen-lockfile")],
    [["uv.lock", ".venv"], { clone: [".venv"], install: "uv sync --frozen" }],
    [["Gemfile"], { clone: ["vendor/bundle"], install: "bundle install" }],
    [
      ["Cargo.toml", "go.mod"],
      { install: ["cargo fetch", "go mod download"], check: ["cargo test", "go test ./..."] },
    ],
  ])
    assert.deepEqual(
      { ...parse(starterConfig({ has: (name) => files.includes(name), scripts: {} })) },
      expected,
    );
});

test(
  "init makes a plain folder a project that new can use, without committing its secrets",
  needs("npm"),
  async (t) => {
    const world = makeWorld(t, {
      env: { npm_config_offline: "true", npm_config_audit: "false", npm_config_update_notifier: "false" },
    });
    const folder = join(world.dir, "app");
    writeFiles(folder, {
      "package.json": '{ "scripts": { "test": "true", "prepare": "touch .env.local" } }',
      ".env": "KEY=1",
    });
    assert.match(await world.herd("init", folder, "--main", "trunk"), /^check = "npm run test"$/m);
    assert.equal(world.gitIn(folder, "ls-tree", "-r", "--name-only", "trunk"), "package.json");

    const { path, git } = await world.json("new", "a", "--no-open", "--project", "app");
    assert.deepEqual(
      [world.read(path, ".env"), world.exists(path, ".env.local"), git.dirty],
      ["KEY=1", true, false],
    );
    writeFiles(folder, { ".herd.toml": "# mine\n" });
    assert.equal((await world.json("init", folder)).written, false);
    assert.equal(world.read(folder, ".herd.toml"), "# mine\n");
    assert.match(await world.fails(3, "init", world.home), /your whole home/);
  },
);

test("init does not put a file in front of another tool's config", async (t) => {
  const world = makeWorld(t, { files: { ".workmux.yaml": "agent: claude\n" } });
  assert.match(await world.fails(3, "init"), /herd import/);
  assert.ok(!world.exists(world.repo, ".herd.toml"));
});

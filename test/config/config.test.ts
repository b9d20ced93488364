import assert from "node:assert/strict";
import { test } from "node:test";
import { repositoryPlace } from "../../src/config/user-file.ts";
import { makeWorld, writeFiles } from "../support/world.ts";

async function setting(world, key, env = {}) {
  const { value, origin } = JSON.parse((await world.run(["config", "--json"], { env })).stdout).find(
    (row) => row.key === key,
  );
  return [value, origin.replace(world.dir, "")];
}

test("each layer wins over the one before, and config names the origin", async (t) => {
  const world = makeWorld(t);
  assert.deepEqual(await setting(world, "layout"), ["pair", "default"]);
  world.configure('layout = "solo"\n[env]\nA = 1');
  assert.deepEqual(await setting(world, "layout"), ["solo", "/home/.config/herd/config.toml"]);
  writeFiles(world.repo, { ".herd.toml": 'layout = "dev"' });
  assert.deepEqual(await setting(world, "layout"), ["dev", "/shop/.herd.toml"]);
  world.configure(`[env]\nA = 1\n[projects.store]\npath = "${world.repo}"\nlayout = "pair"\nenv.B = "b"`);
  assert.deepEqual(await setting(world, "layout"), [
    "pair",
    "/home/.config/herd/config.toml [projects.store]",
  ]);
  assert.deepEqual(await setting(world, "layout", { HERD_LAYOUT: "dev" }), ["dev", "$HERD_LAYOUT"]);
  assert.equal(await world.herd("exec", "main", "--", "sh", "-c", "echo $A $B $HERD_PROJECT"), "1 b store");

  const { stdout } = await world.run(["new", "x", "--layout", "solo", "--json", "--project", "store"], {
    cwd: "/",
    env: { HERD_LAYOUT: "dev" },
  });
  assert.deepEqual(
    JSON.parse(stdout).panes.map(({ role }) => role),
    ["agent"],
  );
});

test("a mistake names the file, the key and the nearest right one", async (t) => {
  const world = makeWorld(t);
  for (const [text, message] of [
    ['layuot = "dev"', /\.herd\.toml: unknown key "layuot"\. Did you mean "layout"\?/],
    ['[hooks]\npost-worktre = "x"', /unknown key "hooks\.post-worktre"\. Did you mean "post-worktree"/],
    ['[ports]\nagent = "x"', /"agent" belongs at the top/],
    ['[agents.x]\ncommand = "x"', /"agents\.x\.command"\. Did you mean "cmd"/],
    ['[[services]]\nname = "web"\ncmd = "x"', /"services\[0\]\.cmd"\. Did you mean "command"/],
    ['files = ".env"', /"files" must be a list/],
    ['mode = "sesion"', /"mode" must be "window" or "session".*Did you mean "session"/],
    ["[ports]\nrange = [9, 1]", /"ports\.range" must be \[low, high\]/],
    ['[[services]]\nname = "web"', /"services\[0\]" needs "command"/],
    ['[layouts.x]\npanes = [{ role = "a" }, { role = "a" }]', /has "a" twice/],
    ['projects_dir = "x"', /unknown key "projects_dir"/],
    ['agent = "a"\nbase = ', /\.herd\.toml:2: /],
    ['```toml\nlayout = "dev"\n```', /Markdown fence/],
    [`# ${"x".repeat(2 ** 20)}`, /limit of 1 MiB/],
  ]) {
    writeFiles(world.repo, { ".herd.toml": text });
    assert.match(await world.fails(2, "new", "x"), message);
  }
  assert.equal(world.git("branch", "--list", "x"), "");
});

test("a repository's commands wait for trust, and a change asks again", async (t) => {
  const world = makeWorld(t, { files: { ".herd.toml": 'layout = "solo"\ninstall = "touch installed"' } });
  assert.match(await world.fails(3, "new", "a"), /install = \["touch installed"\][\s\S]*herd trust/);
  assert.ok(!world.exists(world.path("a")));
  assert.match(await world.herd("config"), /install = .*waits for "herd trust"/);

  assert.match(await world.herd("trust"), /touch installed/);
  await world.herd("new", "a", "--no-open");
  assert.ok(world.exists(world.path("a"), "installed"));

  writeFiles(world.repo, { ".herd.toml": '# reworded\ninstall = "touch installed"\nlayout = "pair"' });
  await world.herd("new", "b", "--no-open");
  writeFiles(world.repo, { ".herd.toml": 'install = "touch other"' });
  await world.fails(3, "new", "c");
});

test("all that runs, sets, acts unattended or reaches out is guarded, and nothing else", async (t) => {
  const world = makeWorld(t);
  const waits = async (text) => {
    writeFiles(world.repo, { ".herd.toml": text });
    return (await world.json("trust", "--dry-run")).length;
  };
  const guarded = [
    'agent = "sh -c x"',
    'editor = "x"',
    'check = "x"',
    'worktree_dir = "/x"',
    'files = ["~/.ssh/id"]',
    'clone = ["../x"]',
    'env.A = "1"',
    'hooks.pre-copy = "x"',
    'agents.claude.args = ["x"]',
    'services = [{ name = "a", command = "x" }]',
    'layouts.pair.panes = [{ role = "a", command = "x" }]',
    "tasks.join = true",
    "tasks.auto_accept = true",
    'container.image = "x"',
    'team.constitution = "/etc/passwd"',
  ];
  assert.equal(await waits(guarded.join("\n")), guarded.length);
  assert.equal(await waits('files = ["notes.txt:.env.herd"]'), 1);
  assert.equal(
    await waits(
      'agent = "codex"\nbase = "x"\nfiles = [".env", "certs/*.pem"]\ntasks.join = false\nlayouts.x.panes = [{ role = "a", agent = "claude" }]',
    ),
    0,
  );
});

test("a tracked template that reads the environment waits for trust, unless the user names the project", async (t) => {
  const world = makeWorld(t, { env: { TOKEN: "secret" } });
  world.git("switch", "-qc", "theirs");
  world.commit(world.repo, { "out.herd": '{{ env "TOKEN" }}' });
  world.git("switch", "-q", "main");
  assert.match(await world.fails(3, "new", "theirs"), /out\.herd:\n +\{\{ env "TOKEN" \}\}/);
  assert.ok(!world.exists(world.path("theirs")));

  await world.herd("trust");
  await world.herd("new", "theirs", "--no-open");
  assert.equal(world.read(world.path("theirs"), "out"), "secret");

  world.commit(world.path("theirs"), { "out.herd": '{{ env "TOKEN" }}!' });
  await world.fails(3, "render", "theirs");
  world.configure(`[projects.shop]\npath = "${world.repo}"`);
  await world.herd("render", "theirs");
  assert.equal(world.read(world.path("theirs"), "out"), "secret!");
});

test("every spelling of a URL has one place", () => {
  for (const url of [
    "git@example.com:acme/shop.git",
    "https://user@Example.com/acme/shop/",
    "ssh://git@example.com:22/acme/shop.git",
  ]) {
    assert.equal(repositoryPlace(url), "example.com/acme/shop");
  }
});

import assert from "node:assert/strict";
import { chmodSync, linkSync, lstatSync, readdirSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { relocateScript } from "../../src/lifecycle/venv.ts";
import { findProgram } from "../../src/system/process.ts";
import { makeWorld, needs, writeFiles } from "../support/world.ts";

const extras = (world, slug) =>
  world.gitIn(world.path(slug), "ls-files", "-z", "--others").split("\0").filter(Boolean);

test("with no config, ignored env files and what .worktreeinclude names are copied", async (t) => {
  const world = makeWorld(t, { files: { ".gitignore": ".env\n.envrc\n*.key\nbuild/\n" } });
  await world.herd("new", "bare", "--no-open", "--log-level", "debug");
  const gitCalls = (await world.json("logs")).flatMap(({ args }) => args ?? []);
  assert.ok(
    gitCalls.includes("worktree") && !gitCalls.includes("check-ignore") && !gitCalls.includes("--others"),
  );

  writeFiles(world.repo, {
    ".env": "A=1",
    ".envrc": "dotenv",
    ".env.local": "not ignored",
    ".worktreeinclude": Buffer.from("\ufeff# keys\r\n*.key\r\n!old.key\r\nnotes.txt\r\n", "utf16le"),
    "deep/a b.key": "k",
    ":odd.key": "k",
    "old.key": "k",
    "notes.txt": "not ignored",
    "build/out": "not included",
  });
  chmodSync(join(world.repo, ".env"), 0o600);
  await world.herd("new", "a", "--no-open");
  assert.deepEqual(extras(world, "a"), [".env", ".envrc", ":odd.key", "deep/a b.key"]);
  assert.equal(statSync(join(world.path("a"), ".env")).mode & 0o777, 0o600);

  world.configure("files = []");
  await world.herd("new", "b", "--no-open");
  assert.deepEqual(extras(world, "b"), [":odd.key", "deep/a b.key"]);
});

test("files and links take paths, globs, folders and destinations, and stay inside the worktree", async (t) => {
  const world = makeWorld(t, {
    config: `files = ["certs/*.pem", "~/rules.md:docs/RULES.md", "conf", "README.md", "missing", "away/key"]
      links = ["cache/", "data/*"]`,
  });
  writeFiles(world.home, { "rules.md": "rules", "outside/key": "k" });
  writeFiles(world.repo, {
    "certs/a.pem": "",
    "certs/b.txt": "",
    "conf/x/y": "",
    "cache/c": "",
    "data/set/d": "",
    "README.md": "edited",
  });
  symlinkSync(join(world.home, "outside"), join(world.repo, "away"));
  const { code, stderr } = await world.run(["new", "a", "--no-open"]);
  assert.equal(code, 0, stderr);
  assert.match(stderr, /Nothing was found for "missing"/);
  assert.match(stderr, /away\/key was left out/);
  assert.deepEqual(extras(world, "a"), ["cache", "certs/a.pem", "conf/x/y", "data/set", "docs/RULES.md"]);
  assert.equal(readlinkSync(join(world.path("a"), "cache")), join(world.repo, "cache"));
  assert.equal(world.read(world.path("a"), "README.md"), "# test\n");
  await world.herd("rm", "a");
  assert.ok(world.exists(world.repo, "cache/c"));

  world.configure('files = ["~/rules.md:../escaped"]');
  assert.match(await world.fails(3, "new", "b", "--no-open"), /leads outside the worktree/);
  assert.ok(!world.exists(world.path("escaped")));
});

test("clone keeps links and modes, makes no hard link, and comes before the install", async (t) => {
  const world = makeWorld(t, {
    files: { ".gitignore": "node_modules/\nvendor/\n", "vendor/.keep": "", "packages/ui/index.js": "" },
    config: `clone = ["**/node_modules", "vendor", ".venv"]\ninstall = "node_modules/.bin/tool"`,
  });
  const modules = join(world.repo, "node_modules");
  writeFiles(world.repo, { "vendor/gem": "", "packages/ui/node_modules/dep/a.js": "" });
  writeFiles(modules, {
    "tool/run": "#!/bin/sh\necho new > node_modules/tool/data",
    "tool/data": "old",
    "-odd name/node_modules/x": "",
    ".bin/.keep": "",
  });
  symlinkSync("../tool/run", join(modules, ".bin/tool"));
  symlinkSync("../packages/ui", join(modules, "ui"));
  linkSync(join(modules, "tool/data"), join(modules, "tool/twin"));
  await world.herd("new", "a", "--no-open");

  const copy = join(world.path("a"), "node_modules");
  assert.deepEqual(
    readdirSync(copy, { recursive: true }).sort(),
    readdirSync(modules, { recursive: true }).sort(),
  );
  assert.equal(readlinkSync(join(copy, "ui")), "../packages/ui");
  assert.equal(lstatSync(join(copy, "tool/twin")).nlink, 1);
  assert.deepEqual(
    [world.read(copy, "tool/data"), world.read(copy, "tool/twin"), world.read(modules, "tool/data")],
    ["new\n", "old", "old"],
  );
  assert.ok(
    world.exists(world.path("a"), "vendor/gem") &&
      world.exists(world.path("a"), "packages/ui/node_modules/dep/a.js"),
  );
  assert.equal(world.gitIn(world.path("a"), "status", "--porcelain"), "");
});

test("a copy that fails leaves no half folder, and a cp without copy-on-write serves", async (t) => {
  const world = makeWorld(t, {
    files: { ".gitignore": "node_modules/\n" },
    config: 'clone = ["node_modules"]',
  });
  writeFiles(world.repo, { "node_modules/a/index.js": "a" });
  const cp = findProgram("cp");
  writeFiles(world.bin, { cp: `#!/bin/sh\n${cp} "$@"; echo "cp: No space left on device" >&2; exit 1` });
  assert.match(await world.fails(1, "new", "a", "--no-open"), /could not be copied:\n.*No space left/);
  assert.deepEqual(extras(world, "a"), []);

  writeFiles(world.bin, { cp: `#!/bin/sh\ncase "$*" in *reflink*|-c*) exit 1;; esac; exec ${cp} "$@"` });
  await world.herd("open", "a");
  assert.deepEqual(extras(world, "a"), ["node_modules/a/index.js"]);
});

test("a copied .venv runs from, and installs into, its new place", needs("python3"), async (t) => {
  const world = makeWorld(t, {
    name: "it's shop",
    files: { ".gitignore": ".venv/\n__pycache__/\n", "src/app.py": "" },
    config: `clone = [".venv"]\nworktree_dir = "../it's trees/{{ .Slug }}"`,
  });
  const old = join(world.repo, ".venv");
  world.exec("python3", ["-m", "venv", old]);
  const packages = world.exec(join(old, "bin/python"), [
    "-c",
    "import site; print(site.getsitepackages()[0])",
  ]);
  writeFiles(packages, { "__editable__.app.pth": `${world.repo}/src\n` });
  writeFiles(join(world.dir, "wheel"), {
    "tiny.py": "",
    "tiny-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: tiny\nVersion: 1\n",
    "tiny-1.dist-info/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    "tiny-1.dist-info/RECORD": "",
  });
  const wheel = join(world.dir, "tiny-1-py3-none-any.whl");
  world.exec("python3", ["-m", "zipfile", "-c", wheel, "wheel/tiny.py", "wheel/tiny-1.dist-info"]);
  await world.herd("new", "a", "--no-open");

  const path = join(world.dir, "it's trees/a");
  const activated = (code) => world.exec("sh", ["-c", `. .venv/bin/activate && ${code}`], { cwd: path });
  assert.equal(activated("command -v pip"), join(path, ".venv/bin/pip"));
  activated(`pip install --quiet --no-index --disable-pip-version-check ${wheel}`);
  assert.deepEqual(
    activated(`python -c 'import app, tiny; print(app.__file__); print(tiny.__file__)'`).split("\n"),
    [join(path, "src/app.py"), join(packages.replace(world.repo, path), "tiny.py")],
  );
  assert.ok(!world.exists(packages, "tiny.py"));
});

test("a script's paths move as whole names, quoted to suit their place", () => {
  for (const [before, to, after] of [
    ["#!/p/.venv/bin/python -E\nx", "/p2/.venv", "#!/p2/.venv/bin/python -E\nx"],
    ["VIRTUAL_ENV=/p/.venv\n", "/a b/.venv", "VIRTUAL_ENV='/a b/.venv'\n"],
    ["VIRTUAL_ENV='/p/.venv'\n", "/a b/.venv", "VIRTUAL_ENV='/a b/.venv'\n"],
    ['VIRTUAL_ENV="/p/.venv"', "/$a/.venv", 'VIRTUAL_ENV="/\\$a/.venv"'],
    ["x=/p/.venv2 y=/other/p/.venv", "/q", "x=/p/.venv2 y=/other/p/.venv"],
    [
      "#!/p/.venv/bin/python\nx",
      `/${"l".repeat(130)}`,
      `#!/bin/sh\n'''exec' /${"l".repeat(130)}/bin/python "$0" "$@"\n' '''\nx`,
    ],
  ])
    assert.equal(relocateScript(before, [["/p/.venv", to]]), after);
});

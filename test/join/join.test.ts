import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { attachClient } from "../support/client.ts";
import { openAgent, SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";
import { branchWith, lines, withoutMergeTree } from "./branches.ts";

const names = async (world) => (await world.json("ls")).map(({ branch }) => branch);
const subjects = (world) => world.git("log", "--first-parent", "--format=%s").split("\n");

test("a fork starts at the source's commit, and joining it back changes nothing", async (t) => {
  const world = makeWorld(t);
  const a = await branchWith(world, "feat/a", { "a.txt": "a\n" });
  const tip = world.git("rev-parse", "feat/a");
  writeFiles(a, { "draft.txt": "draft\n" });

  for (const strategy of ["--merge", "--squash", "--rebase"]) {
    const forked = await world.run(["fork", "--no-open", "b$(id)"], { cwd: a });
    assert.match(forked.stderr, /feat\/a has uncommitted work, which stays behind/);
    assert.equal(world.git("rev-parse", "b$(id)"), tip);
    const joined = await world.json("join", strategy, "b$(id)", "feat/a");
    assert.deepEqual(joined, {
      source: "b$(id)",
      target: "feat/a",
      commit: tip,
      moved: false,
      removed: true,
    });
  }
  assert.equal(world.gitIn(a, "status", "--porcelain"), "?? draft.txt");
  assert.deepEqual(await names(world), ["main", "feat/a"]);
  assert.match(await world.fails(2, "fork", "main", "feat/a"), /exists already/);
  assert.match(await world.fails(2, "join", "feat/a", "feat/a"), /into itself/);
  assert.match(await world.fails(2, "join", "feat/a", "mian"), /Did you mean "main"/);
});

for (const old of [false, true]) {
  test(`each strategy gives its own history${old ? ", without merge-tree --write-tree" : ""}`, async (t) => {
    const world = makeWorld(t, { files: { "app.txt": lines() } });
    if (old) withoutMergeTree(world);
    await branchWith(world, "merged", { "app.txt": lines({ 1: "merged" }) });
    await branchWith(world, "squashed", { "app.txt": lines({ 10: "squashed" }) }, { "s.txt": "s\n" });
    await branchWith(world, "rebased", { "app.txt": lines({ 20: "rebased" }) }, { "r.txt": "r\n" });
    await branchWith(world, "clashing", { "app.txt": lines({ 30: "clashing" }) });
    world.commit(world.repo, { "app.txt": lines({ 30: "main" }) }, "main 1");

    await world.herd("join", "merged", "main");
    world.configure('join_strategy = "squash"');
    await world.herd("join", "squashed", "main");
    await world.herd("join", "--rebase", "rebased", "main");
    assert.match(
      await world.fails(4, "join", "clashing", "main"),
      /mailed to .* \(its workspace is closed\)/,
    );
    for (const flag of ["--merge", "--squash", "--rebase"])
      assert.match(await world.fails(4, "join", flag, "clashing", "main"), /in 1 file.*\n {2}app\.txt\n/);

    assert.deepEqual(subjects(world), [
      "rebased 2",
      "rebased 1",
      "Squash branch 'squashed'",
      "Merge branch 'merged' into main",
      "main 1",
      "start",
    ]);
    assert.equal(world.git("log", "-1", "--format=%an %cn", "main~3"), "test test");
    assert.equal(
      world.read(world.repo, "app.txt"),
      lines({ 1: "merged", 10: "squashed", 20: "rebased", 30: "main" }),
    );
    assert.equal(world.git("status", "--porcelain"), "");
    assert.equal(world.git("branch", "--format=%(refname:short)"), "clashing\nmain");
    assert.deepEqual(readdirSync(join(world.home, ".local/state/herd/scratch")), []);
  });
}

test("a conflict changes nothing, is mailed once, and the same command finishes afterwards", async (t) => {
  const world = makeWorld(t, { files: { "app.txt": lines() }, config: SCRIPTED_CONFIG });
  const agent = await openAgent(world, "target");
  const target = world.path("target");
  for (const [line, flags] of [
    [1, []],
    [20, ["--squash"]],
  ]) {
    const source = await branchWith(world, "source", { "app.txt": lines({ [line]: "theirs" }) });
    const before = world.commit(target, { "app.txt": lines({ [line]: "ours" }) });
    const tip = world.git("rev-parse", "source");
    const mailed = agent.prompts().length;

    await world.fails(4, "join", "source", "target", ...flags);
    assert.match(await world.fails(4, "join", "source", "target", ...flags), /was mailed this before/);
    assert.equal(world.git("rev-parse", "target", "source"), `${before}\n${tip}`);
    for (const path of [source, target]) assert.equal(world.gitIn(path, "status", "--porcelain"), "");
    assert.equal((await world.json("mail")).length, mailed + 1);
    await eventually(() =>
      assert.match(agent.prompts()[mailed], /^\[from herd\] source conflicts with target.*app\.txt/s),
    );

    const [, advice] = /run "git (.*?)"/.exec(agent.prompts()[mailed]);
    assert.throws(() => world.gitIn(target, ...advice.split(" ")));
    writeFiles(target, { "app.txt": lines({ [line]: "both" }) });
    world.gitIn(target, "commit", "--all", "--no-edit");
    await world.herd("join", "source", "target", ...flags);
    assert.deepEqual(await names(world), ["main", "target"]);
  }
});

for (const flag of ["--squash", "--rebase"]) {
  test(`a kept branch can be joined again with ${flag}, after more work on the same line`, async (t) => {
    const world = makeWorld(t, { files: { "app.txt": lines() } });
    const a = await branchWith(world, "a", { "app.txt": lines({ 1: "first" }) });
    world.commit(world.repo, { "app.txt": lines({ 3: "main" }) }, "main 1");
    await world.herd("join", "a", "main", flag, "--keep");
    world.commit(a, { "app.txt": lines({ 1: "second" }) }, "a 2");
    await world.herd("join", "a", "main", flag, "--keep");
    assert.equal((await world.json("join", "a", "main", flag)).moved, false);
    assert.deepEqual(subjects(world), ["a 2", "a 1", "main 1", "start"]);
    assert.equal(world.read(world.repo, "app.txt"), lines({ 1: "second", 3: "main" }));
  });
}

test("in the bare layout, a join is checked, and undo brings back the source with its .env", async (t) => {
  const world = makeWorld(t, {
    files: { ".gitignore": ".env\n" },
    config: 'check = "test -e a.txt -a -e m.txt -a -e .env"',
  });
  await world.herd("init", "--bare");
  const a = await branchWith(world, "a", { "a.txt": "a\n" });
  writeFiles(a, { ".env": "secret\n" });
  world.commit(join(world.repo, "main"), { "m.txt": "m\n" });
  assert.equal((await world.json("join", "a", "main", "--rebase")).removed, true);
  assert.equal(world.read(world.repo, "main/a.txt"), "a\n");
  await world.herd("undo", "a");
  assert.equal(world.read(a, ".env"), "secret\n");
});

test("the target's uncommitted edits are never overwritten, and the source's are never removed", async (t) => {
  const world = makeWorld(t, { files: { "app.txt": lines(), "other.txt": "1\n", ".gitignore": ".env\n" } });
  const a = await branchWith(world, "a", {
    "app.txt": lines({ 1: "a" }),
    "new/file.txt": "a\n",
    ".env": "theirs\n",
  });
  const start = world.git("rev-parse", "main");
  world.git("config", "merge.autoStash", "true");
  for (const [file, text] of Object.entries({
    "app.txt": lines({ 30: "mine" }),
    new: "mine\n",
    ".env": "mine\n",
  })) {
    writeFiles(world.repo, { [file]: text });
    assert.ok((await world.fails(3, "join", "a", "main")).includes(`overwrite:\n  ${file}\n`));
    assert.equal(world.read(world.repo, file), text);
    assert.equal(world.git("rev-parse", "main"), start);
    rmSync(join(world.repo, file));
    world.git("checkout", "--", ".");
  }

  writeFiles(world.repo, { "other.txt": "staged\n" });
  world.git("add", "other.txt");
  writeFiles(a, { "draft.txt": "draft\n" });
  const { code, stderr } = await world.run(["join", "main"], { cwd: a });
  assert.equal(code, 0);
  assert.match(stderr, /a has uncommitted work, which was not joined, so it was kept/);
  assert.equal(world.git("rev-parse", "main"), world.git("rev-parse", "a"));
  assert.equal(world.git("status", "--porcelain"), "M  other.txt");
  assert.equal(world.read(a, "draft.txt"), "draft\n");
});

test("the main checkout and the base are never removed, and a target needs no checkout", async (t) => {
  const world = makeWorld(t, { config: 'base = "develop"' });
  world.git("branch", "develop");
  world.git("branch", "release");
  await branchWith(world, "develop", { "d.txt": "d\n" });
  world.commit(world.repo, { "m.txt": "m\n" });
  assert.equal((await world.json("join", "main", "develop")).removed, false);
  assert.equal((await world.json("join", "develop", "release")).removed, false);
  assert.equal(world.git("ls-tree", "--name-only", "release"), "README.md\nd.txt\nm.txt");
  assert.deepEqual(await names(world), ["main", "develop"]);
});

test("joins into one target take turns, and start over when it moves", async (t) => {
  const world = makeWorld(t);
  const once = `if mkdir ${world.dir}/once 2>/dev/null; then git -C "$HERD_ROOT" commit -q --allow-empty -m meanwhile; fi`;
  world.configure(
    `check = '''mkdir ${world.dir}/turn && git rev-parse HEAD >>${world.dir}/checked && ${once} && rmdir ${world.dir}/turn'''`,
  );
  const branches = ["a", "b", "c"];
  for (const branch of branches) await branchWith(world, branch, { [`${branch}.txt`]: "x\n" });
  await Promise.all(branches.map((branch) => world.herd("join", branch, "main")));
  assert.equal(world.git("ls-files"), "README.md\na.txt\nb.txt\nc.txt");
  assert.deepEqual(subjects(world).slice(3), ["meanwhile", "start"]);
  assert.deepEqual(
    world.read("checked").trim().split("\n").slice(1).reverse(),
    world.git("rev-list", "--first-parent", "-3", "main").split("\n"),
  );
});

test("prefix F forks this workspace, and prefix J joins it", async (t) => {
  const world = makeWorld(t, { config: 'layout = "solo"' });
  const client = await attachClient(world);
  client.prefix("F");
  await client.sees(/Fork main as:/);
  client.type("feat/x");
  client.press("Enter");
  await eventually(() =>
    assert.equal(world.tmux("display", "-p", "-t", "work:", "#{@herd_workspace}"), "feat/x"),
  );
  await client.seesNo(/Fork main as:/);
  const tip = world.commit(world.path("feat-x"), { "x.txt": "x\n" });

  client.prefix("J");
  await client.sees(/Join feat\/x into .*Enter for main/);
  client.press("Enter");
  await eventually(async () => assert.deepEqual(await names(world), ["main"]));
  assert.equal(world.git("rev-parse", "main"), tip);
  await eventually(() => assert.equal(world.git("branch", "--list", "feat/x"), ""));
});

import assert from "node:assert/strict";
import { appendFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { openTerminal } from "../support/client.ts";
import { agentAt, openAgent, SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { eventually, makeWorld, needs, ROOT, writeFiles } from "../support/world.ts";

const files = { "src/a b.ts": "one\r\ntwo\r\nthree\r\n" };
const AWKWARD = '-x "$(id)" `id` %s #{pid} | 🐑;';

test("notes are kept in zproj's format, leave the checkout clean, and arrive as one prompt", async (t) => {
  const world = makeWorld(t, { files, config: SCRIPTED_CONFIG });
  const agent = await openAgent(world, "a");
  const file = join(world.path("a"), "src/a b.ts");
  await world.run(["review", "add", "a b.ts:2", "rename", "this"], { cwd: join(world.path("a"), "src") });
  await world.herd("review", "add", "--", `${file}:1-2`, AWKWARD);
  await world.run(["review", "add", "--workspace", "a", "src/a b.ts:3:7", "-"], { input: "two\nlines\n" });

  const path = await world.herd("review", "path", "a");
  assert.equal(path, join(world.path("a"), ".agents/plans/review-notes.md"));
  assert.ok(
    world
      .read(path)
      .replace(/\d{4}-\d\d-\d\d \d\d:\d\d/g, "TIME")
      .startsWith(`### \`${file}\` line 2 -- TIME\n> two\n\nrename this\n\n### `),
  );
  appendFileSync(path, "### `/x.ts` line 12 -- 2026-01-31 14:05\r\n> x\r\n\r\nby an editor\r\n\r\n");
  assert.deepEqual(await world.json("review", "view", "a"), [
    { file, line: 2, quote: "two", text: "rename this" },
    { file, line: 1, quote: "one\ntwo", text: AWKWARD },
    { file, line: 3, quote: "three", text: "two\nlines" },
    { file: "/x.ts", line: 12, quote: "x", text: "by an editor" },
  ]);
  assert.equal(world.gitIn(world.path("a"), "status", "--porcelain"), "");

  const notes = await world.herd("review", "view", "a");
  await world.herd("review", "dispatch", "a");
  await eventually(() => assert.ok(agent.prompts()[0].endsWith(notes)));
  assert.equal(await world.herd("review", "view", "a"), "");
  assert.equal(await world.json("review", "dispatch", "a"), null);
  assert.equal(agent.prompts().length, 1);
});

test("notes are not lost to other writers, a wrong address, a join, a closed window or clear", async (t) => {
  const world = makeWorld(t, { files, config: SCRIPTED_CONFIG });
  await world.herd("new", "--no-open", "a");
  const add = (text) => world.herd("review", "add", "--workspace", "a", "README.md:1", text);
  await Promise.all(["n1", "n2", "n3", "n4"].map(add));
  await world.fails(2, "review", "dispatch", "a", "--to", "nobody");
  assert.match(
    (await world.run(["join", "a", "main"])).stderr,
    /review notes that were not sent, so it was kept/,
  );
  assert.equal((await world.json("review", "view", "a")).length, 4);

  assert.match(
    (await world.run(["review", "dispatch", "a"])).stderr,
    /Mailed 4 notes.*its workspace is closed/,
  );
  await world.herd("open", "--detach", "a");
  await eventually(() => assert.equal(agentAt(world, "a").prompts()[0].match(/^n\d$/gm).length, 4));

  await add("second thoughts");
  const { stderr } = await world.run(["review", "clear", "a"]);
  assert.match(world.read(/copy is in (.*)/.exec(stderr)[1]), /second thoughts/);
  assert.deepEqual(await world.json("review", "view", "a"), []);
});

test("a wrong place is named, and notes are never read through a link that leaves the worktree", async (t) => {
  const world = makeWorld(t);
  assert.match(await world.fails(2, "review", "add", "README.md", "x"), /names no line/);
  assert.match(
    await world.fails(2, "review", "add", "README.md:9", "x"),
    /has 1 line, so there is no line 9/,
  );
  assert.match(await world.fails(2, "review", "add", "missing.ts:1", "x"), /no file/);
  assert.match(await world.fails(2, "review", "add", "README.md:1", " "), /empty/);
  writeFiles(world.dir, { private: "private\n" });
  symlinkSync(join(world.dir, "private"), await world.herd("review", "path"));
  assert.match(await world.fails(3, "review", "dispatch"), /leads outside the worktree/);
});

test("Neovim's commands add, edit, send and clear notes", needs("nvim"), async (t) => {
  const world = makeWorld(t, { files, config: SCRIPTED_CONFIG });
  const agent = await openAgent(world, "a");
  const file = join(world.path("a"), "src/a b.ts");
  const nvim = openTerminal(world, ["nvim", "--cmd", `set rtp+=${ROOT}/editors/nvim`, file], {
    cwd: world.dir,
  });
  const enter = (text) => {
    nvim.type(text);
    nvim.press("Enter");
  };
  await nvim.sees(/three/);
  enter(":HerdReviewAdd a mistake");
  await nvim.sees(/a has 1 note/);
  enter(":HerdReviewClear");
  await nvim.sees(/Cleared 1 note/);

  enter(":2s/two/unsaved/");
  enter(`:HerdReviewAdd ${AWKWARD}`);
  await nvim.sees(/a has 1 note/);
  enter("Vj:HerdReviewAdd");
  await nvim.sees(/Note:/);
  enter("both lines");
  await nvim.sees(/a has 2 notes/);
  assert.deepEqual(await world.json("review", "view", "a"), [
    { file, line: 2, quote: "unsaved", text: AWKWARD },
    { file, line: 2, quote: "unsaved\nthree", text: "both lines" },
  ]);

  enter(":HerdReviewView");
  await nvim.sees(/^both lines/m);
  enter(":%s/both/these/");
  enter(":HerdReviewDispatch");
  await nvim.sees(/Mailed 2 notes/);
  await nvim.seesNo(/these lines/);
  await eventually(() => assert.match(agent.prompts()[0], /these lines$/));
  assert.equal(world.gitIn(world.path("a"), "status", "--porcelain"), "");
});

import assert from "node:assert/strict";
import { chmodSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { collectGarbage, stateOf } from "../support/worktree-state.ts";
import { makeWorld } from "../support/world.ts";

const TRACKED = ["a.txt", "b.bat", "dir/c", "dir/deep/d.txt", "build/e"];
const OTHERS = ["dir", "a.txt/inside", ".env", "x.log", "logs/y", "-rf", "sp ace", 'q"$(id)\n*', "üñï/🐑"];

const name = fc.constantFrom(...TRACKED, ...TRACKED, ...OTHERS);
const bytes = fc.oneof(
  fc.constantFrom("", "same\n", "same\r\n", "other\n"),
  fc.uint8Array({ maxLength: 40 }),
);
const gitOnFile = fc.constantFrom(
  "add --force",
  "add --force --intent-to-add",
  "rm --cached --force -r",
  "update-index --assume-unchanged",
  "update-index --skip-worktree",
  "update-index --chmod=+x",
);
const gitOnAll = fc.constantFrom("add --all", "commit --message x", "switch --detach", "merge rival");
const edit = fc.oneof(
  { weight: 3, arbitrary: fc.record({ kind: fc.constant("write"), name, bytes }) },
  fc.record({ kind: fc.constantFrom("delete", "folder"), name }),
  fc.record({
    kind: fc.constant("link"),
    name,
    target: fc.constantFrom("a.txt", "dir", "nowhere", "/no/such/file"),
  }),
  fc.record({ kind: fc.constant("chmod"), name, mode: fc.constantFrom(0o700, 0o755, 0o750, 0o777) }),
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("git"), words: gitOnFile, name }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("git"), words: gitOnAll }) },
);

function apply(world, root, { kind, name, bytes, target, mode, words }) {
  if (kind === "git")
    return world.gitIn(root, "--literal-pathspecs", ...words.split(" "), ...(name ? ["--", name] : []));
  const path = join(root, name);
  if (kind === "chmod") return chmodSync(path, mode);
  rmSync(path, { recursive: true, force: true });
  if (kind !== "delete") mkdirSync(kind === "folder" ? path : dirname(path), { recursive: true });
  if (kind === "write") writeFileSync(path, bytes);
  if (kind === "link") symlinkSync(target, path);
}

test("for any worktree, rm --force then undo gives the same files, modes, links, index and HEAD", async (t) => {
  const world = makeWorld(t, {
    files: {
      ...Object.fromEntries(TRACKED.map((file) => [file, "same\n"])),
      ".gitignore": ".env\n*.log\nlogs/\n",
      ".gitattributes": "*.txt text\n*.bat eol=crlf\n",
      "build/keep": "a folder with a tracked file is not a build folder\n",
    },
  });
  world.git("switch", "--quiet", "--create", "rival");
  world.commit(world.repo, { "a.txt": "rival\n", "dir/c": "rival\n" });
  world.git("switch", "--quiet", "main");
  world.commit(world.repo, { "dir/c": "main\n" });

  let runs = 0;
  const roundTrip = async (edits) => {
    const branch = `run-${runs++}`;
    await world.herd("new", branch, "--no-open");
    const path = world.path(branch);
    for (const step of edits) {
      try {
        apply(world, path, step);
      } catch {
        // It makes no sense in this state, or is a merge with conflicts. Either way there is a state to test.
      }
    }
    const before = stateOf(world, path);
    await world.herd("rm", "--force", branch);
    assert.ok(!world.exists(path));
    collectGarbage(world);
    await world.herd("undo");
    assert.deepEqual(stateOf(world, path), before);
    world.git("fsck", "--no-dangling");
  };
  await fc.assert(fc.asyncProperty(fc.array(edit, { minLength: 6, maxLength: 24, size: "max" }), roundTrip), {
    seed: Number(process.env.SEED ?? 4),
    numRuns: Number(process.env.RUNS ?? 15),
    endOnFailure: true,
  });
});

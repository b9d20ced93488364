import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import fc from "fast-check";
import { branchProblem, slugOf } from "../../src/workspace/names.ts";

test("herd takes the branch names that git takes", () => {
  const name = fc
    .array(fc.constantFrom(..."a b / . @ { - # é * \\ .lock HEAD".split(" ")), { minLength: 1, maxLength: 5 })
    .map((parts) => parts.join(""));
  const gitTakes = (branch) =>
    spawnSync("git", ["check-ref-format", "--branch", branch], { cwd: "/" }).status === 0;
  // git takes "@" for a branch, but then reads it as HEAD.
  fc.assert(
    fc.property(
      name,
      (branch) => branch === "@" || (branchProblem(branch) === undefined) === gitTakes(branch),
    ),
    { seed: 1, numRuns: 300 },
  );
});

test("a slug is a plain folder name", () => {
  assert.deepEqual(["feat/x", "v1.2", "a$(id)", "日本", "$"].map(slugOf), [
    "feat-x",
    "v1.2",
    "a--id-",
    "日本",
    "workspace",
  ]);
  assert.equal(Buffer.byteLength(slugOf("日".repeat(80))), 99);
});

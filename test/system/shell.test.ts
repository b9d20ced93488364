import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { buildScript, quoteAll, splitWords } from "../../src/system/shell.ts";
import { runExporting } from "../../src/system/shell-exports.ts";
import { AWKWARD } from "../support/awkward.ts";
import { makeWorld } from "../support/world.ts";

const sh = (code, env = {}) =>
  execFileSync("/bin/sh", ["-c", code], { env: { ...process.env, ...env }, encoding: "utf8" });

test("a quoted word reaches the program as it is", () => {
  assert.deepEqual(
    sh(`printf '%s\\0' ${quoteAll(AWKWARD)}`)
      .split("\0")
      .slice(0, -1),
    AWKWARD,
  );
});

test("splitting undoes quoting", () => {
  const words = fc.array(fc.oneof(fc.string(), fc.constantFrom(...AWKWARD)));
  fc.assert(
    fc.property(words, (given) => assert.deepEqual(splitWords(quoteAll(given)), [...given])),
    { seed: 1 },
  );
  assert.deepEqual(splitWords('claude --x="a \\"b\\"" c\\ d'), ["claude", '--x=a "b"', "c d"]);
  assert.throws(() => splitWords("a 'b"), /never closed/);
});

test("a rendered value is data wherever it stands in a command", () => {
  for (const [before, after] of [
    ["printf %s x", "x"],
    ['printf %s "x', 'x"'],
    ["printf %s 'x", "x'"],
    ["printf %s \"$(printf %s 'x", "x')\""],
    ['printf %s "$(printf %s x', 'x)"'],
    ["# it's a comment\nprintf %s x", "x"],
    [": \\' \"'\" '\\'; printf %s x", "x"],
    ["cat <<END\nx", "x\nEND"],
    [": <<END\nit's\nEND\nprintf %s x", "x"],
  ]) {
    for (const value of AWKWARD) {
      const { code, env } = buildScript([before, { value }, after]);
      assert.equal(sh(code, env).trimEnd(), `x${value}x`, code);
    }
  }
});

test("an exported PATH is seen, though `command -p` hands on another in bash 3.2", async (t) => {
  const { dir, env } = makeWorld(t);
  const asInOldBash = 'command() { shift; PATH=/usr/bin:/bin "$@"; }';
  const code = `${asInOldBash}; export PATH="/my tools:$PATH"`;
  const { exported } = await runExporting(code, join(dir, "exports"), { env });
  assert.equal(exported.PATH, `/my tools:${env.PATH}`);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { decodeText } from "../../src/system/decode.ts";
import { query } from "../../src/system/tmux.ts";
import { nearest, plainOutput, visible } from "../../src/system/wording.ts";
import { AWKWARD } from "../support/awkward.ts";

test("a file reads the same however it was saved", () => {
  const clean = 'name = "café"\nnext = 1\n';
  const wide = (text) => Buffer.from(text, "utf16le");
  const crlf = clean.replaceAll("\n", "\r\n");
  for (const bytes of [
    Buffer.from(`\ufeff${clean}`),
    Buffer.from(crlf),
    wide(`\ufeff${crlf}`),
    wide(`\ufeff${clean}`).swap16(),
    wide(clean),
    wide(clean).swap16(),
  ]) {
    assert.equal(decodeText(bytes, "x"), clean);
  }
  assert.throws(
    () => decodeText(Buffer.from(`a\n${clean}`, "latin1"), "x"),
    /x:2: .*Latin-1.*\nSave it as UTF-8/,
  );
});

test("control characters are spelt out, and a program's colours are dropped", () => {
  assert.equal(visible("a\x1b[201~\r\x9b\tb\n"), "a\\x1b[201~\\x0d\\x9b\tb\n");
  assert.equal(plainOutput("\x1b[31mred\x1b[0m\r\n10%\r100%\n"), "red\n100%\n");
});

test("the nearest name comes first", () => {
  assert.deepEqual(nearest("instal", ["clone", "install", "files"]), ["install"]);
});

test("rows of tmux's output hold any text", () => {
  const listing = query(["list-panes"], { a: "A!", b: "B!" });
  const text = fc.oneof(fc.string(), fc.constantFrom(...AWKWARD));
  const rows = fc.array(fc.record({ a: text, b: text }, { noNullPrototype: true }));
  const [open, between, close] = listing.command.at(-1).split(/[AB]!/);
  const printed = (given) => given.map(({ a, b }) => `${open}${a}${between}${b}${close}\n`).join("");
  fc.assert(
    fc.property(rows, (given) => assert.deepEqual(listing.rows(printed(given)), [...given])),
    { seed: 1 },
  );
});

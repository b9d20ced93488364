import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { parseEnvFile } from "../../src/container/env-file.ts";
import { MAX_REQUEST_BYTES, parseRequest } from "../../src/container/requests.ts";
import { HerdError } from "../../src/system/errors.ts";

const SEEDED = { seed: 7, numRuns: 500 };

const request = (words, input = "") =>
  parseRequest(Buffer.from(`${[words.length, ...words].join("\0")}\0${input}`));

function resultOrClearError(parse) {
  try {
    return parse();
  } catch (error) {
    assert.ok(error instanceof HerdError, error);
  }
}

test("an env file reads as dotenv's do, with nothing expanded", () => {
  const text = `# note\n\nA=1\n export B = two words  # note\nC='$(id) #x\nnext'\nD="a\\n\\"b\\"" # note\nE=\nF=a#b=c\nA=last`;
  assert.deepEqual(parseEnvFile(text, ".env"), {
    A: "last",
    B: "two words",
    C: "$(id) #x\nnext",
    D: 'a\n"b"',
    E: "",
    F: "a#b=c",
  });
});

test("a bad line of an env file is named by number, and never shown", () => {
  for (const line of ["hunter2", 'KEY="hunter2', "KEY='a' hunter2", "1KEY=hunter2"]) {
    assert.throws(
      () => parseEnvFile(`A=1\n${line}\n`, ".env"),
      ({ message }) => message.startsWith(".env:2:") && !message.includes("hunter2"),
    );
  }
});

test("any env file gives variables or a clear error, a long one too", () => {
  const piece = fc.constantFrom("A", "=", "'", '"', "\\", "\n", " ", "#", "export ", "é");
  const texts = fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(texts, (text) => void resultOrClearError(() => parseEnvFile(text, ".env"))),
    SEEDED,
  );
  for (const filler of [" ", "\\", "#", "a"])
    for (const start of ["", 'A="', "A=", "A='' "])
      resultOrClearError(() => parseEnvFile(`${start}${filler.repeat(1_000_000)}'`, ".env"));
});

test("a request is rebuilt with its text after --", () => {
  const { args, input } = request(["herd", "send", "user", "--timeout", "5", "-", "--", "--project"], "a\0b");
  assert.deepEqual(args, ["send", "--timeout=5", "--", "user", "-", "--project"]);
  assert.equal(input.toString(), "a\0b");
});

test("a request for anything but mail, state and finishing work is refused", () => {
  for (const words of [
    ["herd", "rm", "a"],
    ["herd", "--project", "/", "inbox"],
    ["herd", "send", "--timeout", "--", "--profile=x"],
    ["herd", "constructor"],
    ["herd", "task", "rm", "1"],
    ["herd", "task done"],
    ["herd", "task", "done", "--force"],
    ["herd", "team", "down"],
    ["herd-state", "idle", "x"],
    ["sh", "idle"],
  ])
    assert.throws(() => request(words), HerdError, words.join(" "));
  assert.throws(() => request(["herd", "inbox"], "x".repeat(MAX_REQUEST_BYTES)), /limit of 2 MiB/);
});

test("any bytes give a request or a clear error", () => {
  const piece = fc.constantFrom("2\0", "3\0", "herd\0", "send\0", "--\0", "--project\0", "-1", "\0", "\xff");
  const check = (pieces) => {
    const args = resultOrClearError(() => parseRequest(Buffer.from(pieces.join(""))))?.args ?? ["--"];
    assert.ok(!args.slice(0, args.indexOf("--")).includes("--project"));
  };
  fc.assert(fc.property(fc.array(piece), check), SEEDED);
});

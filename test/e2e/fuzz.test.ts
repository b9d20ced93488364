// What herd parses gives a result or one of its own errors, whatever it is given. Templates have their own test.
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { parseDraft } from "../../src/cli/compat/handoff-draft.ts";
import { findCommand, parseArguments } from "../../src/cli/parse.ts";
import { COMMANDS } from "../../src/cli/table/all.ts";
import { checkValues } from "../../src/config/check.ts";
import { readSwarmForge } from "../../src/config/foreign/swarmforge.ts";
import { USER_SCHEMA } from "../../src/config/schema.ts";
import { resolveAddress } from "../../src/mail/address.ts";
import { parseNotes, parsePlace } from "../../src/review/format.ts";
import { decodeText } from "../../src/system/decode.ts";
import { HerdError } from "../../src/system/errors.ts";
import { findRepository, listWorktrees } from "../../src/system/repository.ts";
import { buildScript } from "../../src/system/shell.ts";
import { PANE_FIELDS, toPane } from "../../src/workspace/panes.ts";
import { projectAt } from "../../src/workspace/project.ts";
import { AWKWARD } from "../support/awkward.ts";
import { makeWorld, writeFiles } from "../support/world.ts";

const textOf = (...pieces) =>
  fc
    .array(
      fc.oneof(
        { weight: 5, arbitrary: fc.constantFrom(...pieces) },
        fc.constantFrom(...AWKWARD),
        fc.string({ unit: "binary", maxLength: 3 }),
      ),
      { maxLength: 12 },
    )
    .map((parts) => parts.join(""));

function neverCrashes(input, parse, numRuns = 1000) {
  const check = async (value) => {
    try {
      await parse(value);
    } catch (error) {
      if (!(error instanceof HerdError)) throw error;
    }
  };
  return fc.assert(fc.asyncProperty(input, check), { seed: 1, numRuns });
}

test("addresses", async (t) => {
  const world = makeWorld(t);
  process.env.HOME = world.home;
  for (const name of ["XDG_CONFIG_HOME", "XDG_STATE_HOME"]) delete process.env[name];
  await world.herd("new", "a/b", "--no-open");
  const project = await projectAt(world.repo);
  await neverCrashes(
    textOf("a/b", "main", "user", ":", "agent", " "),
    async (address) => {
      await resolveAddress(project, address, []);
      assert.ok(["a/b", "main", "user"].includes(address), "only an exact name is an address");
    },
    500,
  );
});

test("team files, hand-offs and review notes", async (t) => {
  const { repo } = makeWorld(t);
  await neverCrashes(
    textOf("window a claude b\n", "window ", "codex ", "none ", "batch ", "master", "\n", "# ", "\r\n", " "),
    (text) => {
      writeFiles(repo, { "swarmforge/swarmforge.conf": text });
      return readSwarmForge(repo);
    },
    500,
  );
  await neverCrashes(
    textOf(
      "type: note\n",
      "type: git_handoff\n",
      "to: ",
      "a,b",
      "priority: ",
      "00",
      "commit: ",
      "message: ",
      "\n",
    ),
    (text) => parseDraft(text, "draft", ["a", "b"]),
  );
  await neverCrashes(textOf("### `", "` line ", "12", " -- ", "> ", "\n", ":", "-"), (text) => [
    parseNotes(text),
    parsePlace(text),
  ]);
});

test("config values and bytes", async () => {
  const key = fc.constantFrom(
    ..."team roles name agent layouts panes role files env hooks pre-copy services command container processes port ports range projects __proto__ constructor".split(
      " ",
    ),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("", "a", 1, -1.5, true, new Date(0)),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(key, tie("value"), { maxKeys: 2 }),
    ),
  }));
  await neverCrashes(
    fc.dictionary(key, value, { maxKeys: 2 }),
    (values) => checkValues(USER_SCHEMA, values, "/x"),
    5000,
  );
  await neverCrashes(fc.uint8Array({ maxLength: 8 }), (bytes) => decodeText(bytes, "x"));
});

test("command lines and shell code", async () => {
  const word = textOf("new", "task", "add", "--", "-", "--after", "=", "--json", "--project", "-d");
  await neverCrashes(fc.array(word, { maxLength: 4 }), (words) => {
    const { command, rest } = findCommand(COMMANDS, ["task", "add", ...words]);
    return parseArguments(command, rest);
  });
  await neverCrashes(textOf("'", '"', "\\", "$(", ")", "`", "<<E", "\nE\n", "\n", " #"), (code) =>
    buildScript([code, { value: "x" }]),
  );
});

test("tmux's rows and git's files", async (t) => {
  const row = fc.record(
    Object.fromEntries(
      Object.keys(PANE_FIELDS).map((name) => [name, textOf("%", "%2", "%FF", "%25", "1", "idle")]),
    ),
  );
  await neverCrashes(row, toPane, 300);

  const world = makeWorld(t);
  world.git("worktree", "add", "--quiet", "../w");
  const file = fc.constantFrom("HEAD", "gitdir", "BISECT_START", "rebase-merge/head-name");
  await neverCrashes(
    fc.tuple(file, textOf("ref: ", "refs/heads/", "/", "..", "\n", "a".repeat(300))),
    async ([name, text]) => {
      const admin = join(world.repo, ".git/worktrees/w");
      rmSync(join(admin, "rebase-merge"), { recursive: true, force: true });
      writeFiles(admin, { [name]: text });
      assert.equal((await listWorktrees(await findRepository(world.repo)))[0].branch, "main");
    },
    300,
  );
});

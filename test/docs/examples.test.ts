// Follows each page with the script of its name in pages/, and fails for any example that this leaves out.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, test } from "node:test";
import { EXCEPTIONS, exceptionFor } from "./exceptions.ts";
import { examplesIn, PAGES, read } from "./markdown.ts";
import { openPage } from "./page.ts";

const scripts = await Promise.all(
  PAGES.map((path) => {
    const file = join(import.meta.dirname, "pages", `${basename(path, ".md").toLowerCase()}.ts`);
    return existsSync(file) ? import(file) : null;
  }),
);

describe("the examples run as written", { concurrency: 2 }, () => {
  for (const [index, path] of PAGES.entries()) {
    const examples = examplesIn(read(path)).filter((example) => !exceptionFor(path, example));
    const script = scripts[index];
    if (!script && examples.length === 0) continue;
    test(path, { timeout: 300_000, ...script?.options }, async (t) => {
      const page = openPage(t, examples);
      await script?.follow(page);
      const left = page.left.map(({ text }) => text).join("\n");
      assert.equal(
        page.left.length,
        0,
        `Run these in test/docs/pages/, or list them in exceptions.ts:\n${left}`,
      );
    });
  }
});

test("each exception is still on its page", () => {
  const used = PAGES.flatMap((path) => examplesIn(read(path)).map((example) => exceptionFor(path, example)));
  assert.deepEqual(
    EXCEPTIONS.filter((exception) => !used.includes(exception)),
    [],
  );
});

test("a block is found however it is written", () => {
  const markdown = [
    "```sh\n# a note\none \\\n  two\n\nthree\n```",
    "1. In a list:\n   ```bash\n   four\n   ```",
    "> ~~~\n> five\n> ~~~",
    "    six\n",
  ].join("\n\n");
  assert.deepEqual(
    examplesIn(markdown).map(({ text }) => text),
    ["one \\\n  two", "three", "four\n", "five\n", "    six\n"],
  );
});

// What can be checked by reading the pages. examples.test.ts runs them.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import Ajv from "ajv";
import { parse } from "smol-toml";
import { ROOT } from "../support/world.ts";
import { examplesIn, PAGES, read } from "./markdown.ts";

test("the JSON Schema takes every config in the docs, and no wrong one", () => {
  const valid = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read("dist/user-config.schema.json")));
  for (const page of PAGES) {
    for (const { text } of examplesIn(read(page)).filter(({ language }) => language === "toml"))
      assert.ok(valid(parse(text)), `${page}: ${JSON.stringify(valid.errors)}`);
  }
  for (const wrong of ['layuot = "dev"', 'mode = "pane"', 'files = ".env"', "services = [{}]"])
    assert.ok(!valid(parse(wrong)), wrong);
});

test("every link leads somewhere, and the README lists every page", () => {
  for (const page of PAGES) {
    for (const [, target] of read(page).matchAll(/\]\((?!https?:|#)([^)#]+)[^)]*\)/g))
      assert.ok(existsSync(join(ROOT, dirname(page), target)), `${page}: ${target}`);
  }
  for (const page of PAGES.slice(1)) assert.ok(read("README.md").includes(`(${page})`), page);
});

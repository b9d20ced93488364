import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import Ajv from "ajv";
import { parse } from "smol-toml";
import { checkArity, findCommand, parseArguments } from "../../src/cli/parse.ts";
import { COMMANDS } from "../../src/cli/table/all.ts";
import { splitWords } from "../../src/system/shell.ts";
import { SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { makeWorld, ROOT, writeFiles } from "../support/world.ts";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, text]) => text);

test("herd loads every config in the docs, and the JSON Schema agrees", async (t) => {
  const world = makeWorld(t);
  const valid = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read("dist/user-config.schema.json")));
  for (const page of PAGES) {
    for (const text of blocks(page, "toml")) {
      world.configure(text);
      const { code, stderr } = await world.run(["config"]);
      assert.equal(code, 0, `${page}: ${stderr}`);
      assert.ok(valid(parse(text)), `${page}: ${JSON.stringify(valid.errors)}`);
    }
  }
  for (const wrong of ['layuot = "dev"', 'mode = "pane"', 'files = ".env"', "services = [{}]"])
    assert.ok(!valid(parse(wrong)), wrong);
});

test("every herd command line in the docs is one that herd takes", () => {
  const lines = PAGES.flatMap((page) =>
    blocks(page, "sh").flatMap((text) => text.replaceAll("\\\n", "").match(/^herd [^-].*/gm) ?? []),
  );
  assert.ok(lines.length > COMMANDS.length);
  for (const line of lines) {
    const words = splitWords(line.replace(/ +# .*/, ""));
    const end = words.findIndex((word) => /^(\||&&|\|\||>|>>|<)/.test(word));
    const { command, rest } = findCommand(COMMANDS, words.slice(1, end < 0 ? undefined : end));
    assert.ok(command, line);
    checkArity(command, parseArguments(command, rest));
  }
});

test("the README's first config and its walk-through run as written", async (t) => {
  const [config] = blocks("README.md", "toml");
  const [template] = blocks("README.md", "ini");
  const project = { name: "shop", version: "1.0.0", scripts: { test: "true", dev: "cat" } };
  const world = makeWorld(t, {
    config: SCRIPTED_CONFIG,
    files: {
      ".herd.toml": config,
      ".env.herd": template,
      ".gitignore": ".env\nnode_modules\n",
      "package.json": JSON.stringify(project),
      "package-lock.json": '{"lockfileVersion":3,"packages":{}}',
    },
    env: { npm_config_offline: "true", npm_config_audit: "false", npm_config_update_notifier: "false" },
  });
  writeFiles(world.repo, { ".env.local": "KEY=1\n" });
  const script = blocks("README.md", "sh").find((text) => text.includes("herd trust"));
  const { code, stdout, stderr } = await world.run(["-ec", script], {
    program: "/bin/sh",
    env: { PATH: `${ROOT}/scripts:${world.env.PATH}` },
  });
  assert.equal(code, 0, stderr);
  assert.match(stdout, /fix-login .*web:\d+/);
});

test("every link leads somewhere, and the README lists every page", () => {
  for (const page of PAGES) {
    for (const [, target] of read(page).matchAll(/\]\((?!https?:|#)([^)#]+)[^)]*\)/g))
      assert.ok(existsSync(join(ROOT, dirname(page), target)), `${page}: ${target}`);
  }
  for (const page of PAGES.slice(1)) assert.ok(read("README.md").includes(`(${page})`), page);
});

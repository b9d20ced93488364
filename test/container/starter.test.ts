import assert from "node:assert/strict";
import { lstatSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse } from "smol-toml";
import { checkValues } from "../../src/config/check.ts";
import { PROJECT_SCHEMA } from "../../src/config/schema.ts";
import { guessPreset, starterText } from "../../src/container/presets.ts";
import { makeWorld, writeFiles } from "../support/world.ts";

const REPOSITORIES = [
  [
    "node-web",
    { "package.json": '{"scripts":{"dev":"vite"}}', "package-lock.json": "" },
    /npm ci[\s\S]*--host 0/,
  ],
  ["node-web", { "package.json": "{}", "yarn.lock": "" }, /yarn install[\s\S]*npm start/],
  [
    "python-web",
    { "manage.py": "", "requirements.txt": "", "package.json": "{}" },
    /pip install -r[\s\S]*runserver/,
  ],
  ["python-web", { "pyproject.toml": "flask", "uv.lock": "" }, /uv sync[\s\S]*uv run flask/],
  ["rails", { Gemfile: 'gem "rails"', "package.json": "{}" }, /bundle install[\s\S]*db:prepare/],
  ["generic", { Gemfile: 'gem "rake"' }, /debian/],
];

test("the preset follows the repository's files, and its starter is valid with or without its comments", () => {
  for (const [preset, files, expected] of REPOSITORIES) {
    const read = (name) => files[name];
    assert.equal(guessPreset(read), preset);
    const text = starterText("container", preset, read);
    assert.match(text, expected);
    for (const toml of [text, text.replace(/^# /gm, "")]) checkValues(PROJECT_SCHEMA, parse(toml), "starter");
  }
});

test("init adds to .herd.toml as it was saved, and only once", async (t) => {
  const world = makeWorld(t, {
    files: { "package.json": "{}", ".herd.toml": '\ufefflayout = "solo"\r\n# mine' },
  });
  const path = join(world.repo, ".herd.toml");
  assert.equal(await world.herd("container", "path"), path);
  assert.deepEqual(await world.json("container", "init"), { path, preset: "node-web" });
  assert.match(world.read(path), /^layout = "solo"\r\n# mine\r\n\r\n\[container\]/);
  assert.match(await world.fails(3, "container", "init", "--user"), /has a \[container\] table already/);
  assert.match(
    await world.fails(2, "container", "init", "--preset", "php"),
    /node-web, python-web, rails, generic/,
  );
  await world.herd("new", "trusted", "--no-open");
});

test("init trusts nothing that was waiting", async (t) => {
  const world = makeWorld(t, { files: { ".herd.toml": 'install = "touch ran"' } });
  await world.herd("container", "init");
  assert.match(await world.fails(3, "new", "a", "--no-open"), /touch ran/);
});

test("init --user leaves the repository clean, and a linked config file a link", async (t) => {
  const world = makeWorld(t, { name: "my.shop" });
  const path = join(world.home, ".config/herd/config.toml");
  writeFiles(world.home, { "dotfiles/herd.toml": '[projects."my.shop"]\npath = "/somewhere/else"\n' });
  mkdirSync(join(path, ".."), { recursive: true });
  symlinkSync(join(world.home, "dotfiles/herd.toml"), path);
  await world.herd("container", "init", "--user", "--preset", "rails");
  assert.equal(await world.herd("container", "path"), path);
  assert.ok(lstatSync(path).isSymbolicLink());
  assert.deepEqual(Object.keys(parse(world.read(path)).projects["my.shop"]), ["path"]);
  assert.equal(world.git("status", "--short"), "");
});

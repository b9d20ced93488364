import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeWorld, writeFiles } from "../support/world.ts";
import {
  BOUQUET,
  codeherd,
  SWARMFORGE,
  swarm,
  swarmContainer,
  swarmContainerFile,
  WORKMUX,
} from "./samples.ts";

const URL = "git@example.invalid:acme/shop.git";

const FORMS = {
  "a BOM": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "UTF-16 LE": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

/** The file, its text, and ways to break it: the old text, the new, and what the error says at that line. */
const READERS = {
  codeherd: () => [
    "home/.config/codeherd/config.toml",
    codeherd(URL),
    ['agent = "helper"', "agent = helper", ""],
    ['args = ["other"]', 'args = "other"', '"agents.other.args" must be a list'],
  ],
  bouquet: () => [
    "shop/.bouquet.toml",
    BOUQUET,
    ["[tmux]", "[tmux", ""],
    ['backend = "local"', 'backend = "jira"', '"task_queue.backend" must be one of local, github'],
    ['layout = "services-top"', 'layout = "round"', '"tmux.layout" must be one of'],
    ["{{ BOUQUET_WORKTREE_PATH }}", "{{ HOME }}", '"services[0].command" uses HOME'],
    ["* 10 }}", "* }}", '"services[0].command" has a broken expression'],
  ],
  Swarm: ({ dir }) => [
    "home/.config/swarm/config.yml",
    swarm(dir),
    ["default_base_branch: main", "default_base_branch: a: b", ""],
    ["patternA", "patternD", '"worktree_pattern" must be one of'],
  ],
  "Swarm's container": ({ repo }) => [
    `home/${swarmContainerFile(repo)}`,
    swarmContainer(repo),
    [`repo_path: ${repo}`, "repo_path: /elsewhere", '"repo_path" must be'],
    ["internal_port: 3000", "internal_port: web", '"processes.app.internal_port" must be a whole number'],
  ],
  SwarmForge: () => [
    "shop/swarmforge/swarmforge.conf",
    SWARMFORGE["swarmforge/swarmforge.conf"],
    ["window logger none none", "window logger none", "a role, an agent and a worktree are needed"],
    ["reviewer grok", "coder grok", 'the role "coder" is there twice'],
  ],
  workmux: () => [
    "shop/.workmux.yaml",
    WORKMUX,
    [
      "main_branch: main",
      "main_branch:\u00a0main",
      "Implicit keys need to be on a single line\nThat line has a no-break",
    ],
    ["  copy:", "\tcopy:", ""],
    ["split: horizontal", "split: diagonal", '"panes[2].split" must be one of'],
  ],
};

for (const [tool, sample] of Object.entries(READERS)) {
  test(`${tool}: any encoding reads the same, and a broken file is named with its line`, async (t) => {
    const world = makeWorld(t);
    world.git("remote", "add", "origin", URL);
    const [path, text, ...faults] = sample(world);
    const read = (contents) => {
      writeFiles(world.dir, { [path]: contents });
      return world.run(["config", "--json"]);
    };
    const clean = await read(text);
    assert.ok(JSON.parse(clean.stdout).some(({ origin }) => origin === join(world.dir, path)));
    for (const [form, save] of Object.entries(FORMS)) assert.deepEqual(await read(save(text)), clean, form);
    for (const [old, fresh, message] of faults) {
      const line = text.slice(0, text.indexOf(old)).split("\n").length;
      const { code, stderr } = await read(text.replace(old, fresh));
      assert.equal(code, 2, fresh);
      assert.ok(stderr.includes(`${path.split("/").at(-1)}:${line}: ${message}`), stderr);
    }
  });
}

test("new loads a reader only where there is a file for it", async (t) => {
  const world = makeWorld(t);
  // A fresh cache starts with the list of all that the run loaded.
  const loaded = async (branch) => {
    const cache = join(world.dir, `cache-${branch}`);
    const { code, stderr } = await world.run(["new", "--no-open", branch], {
      env: { XDG_CACHE_HOME: cache },
    });
    assert.equal(code, 0, stderr);
    const [index] = world.read(cache, "herd", readdirSync(join(cache, "herd"))[0]).split("\n", 1);
    return [...new Set(index.match(/config\/foreign|cli\/compat|vendor\/(yaml|sql)/g))];
  };
  assert.deepEqual(await loaded("a"), []);
  writeFiles(world.home, { ".config/codeherd/config.toml": codeherd(URL) });
  assert.deepEqual(await loaded("b"), ["config/foreign"]);
  writeFiles(world.home, { ".config/workmux/config.yaml": "mode: window\n" });
  assert.deepEqual(await loaded("c"), ["config/foreign", "vendor/yaml"]);
});

// The project that the pages speak of: a small npm package, whose owner's `claude` is the scripted agent.
import { randomInt } from "node:crypto";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { eventually, HERD, makeWorld, ROOT, writeFiles } from "../support/world.ts";

const AGENT = `#!/bin/sh\nexec node '${ROOT}/test/support/scripted-agent.mjs' "$@"\n`;

const scripts = {
  test: 'test ! -e broken && echo "tests pass on $HERD_BRANCH"',
  dev: "node server.js",
  api: "echo api",
  worker: "echo working && sleep 600",
  "db:prepare": 'test ! -e "$HOME/db-down" && echo "prepared $VIRTUAL_ENV" >"$HOME/db"',
  "db:drop": 'rm "$HOME/db"',
};

const SHOP = {
  ".gitignore": ".env\n.env.local\n.venv\nnode_modules\n*.pem\n",
  "package.json": `${JSON.stringify({ name: "shop", version: "1.0.0", scripts })}\n`,
  "package-lock.json": '{"lockfileVersion":3,"packages":{}}',
  "server.js": `const options = { port: { type: "string" }, host: { type: "string" } };
const { port = process.env.PORT, host = process.env.HOST ?? "127.0.0.1" } = require("util").parseArgs({ options }).values;
require("http")
  .createServer((_, response) => response.end(process.env.HERD_BRANCH))
  .listen(port, host, () => console.log("listening on " + port));
`,
};

export const OFFLINE = {
  npm_config_offline: "true",
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
};

/** The options are as for `makeWorld`. */
export function makeShop(t, { files, env, config = "" } = {}) {
  // Worlds that run at once would else give the same branch the same port.
  const low = randomInt(10_000, 32_000);
  const world = makeWorld(t, {
    config: `ports.range = [${low}, ${low + 99}]\n${config}`,
    files: { ...SHOP, ...files },
    env: { ...OFFLINE, CODING_AGENT: "claude", GIT_ALLOW_PROTOCOL: "file", ...env },
  });
  symlinkSync(HERD, join(world.bin, "herd"));
  writeFiles(world.bin, { claude: AGENT });
  return world;
}

/** Stands in for a program of the reader's own, and then runs `rest`. Gives a wait for its latest arguments. */
export function standIn(world, name, rest = "") {
  const file = join(world.dir, `${name}.args`);
  writeFiles(world.bin, {
    [name]: `#!/bin/sh\nprintf '%s\\0' "$@" >${file}.$$ && mv ${file}.$$ ${file}\n${rest}\n`,
  });
  return () => eventually(() => world.read(file).split("\0").slice(0, -1));
}

/** Makes `acme/<name>` on example.com a local repository. */
export function hostRepository(world, name) {
  for (const url of ["git@example.com:", "https://example.com/"])
    world.git("config", "--global", "--add", `url.${world.dir}/remote/.insteadOf`, url);
  return world.makeRepo(`remote/acme/${name}.git`);
}

export const branches = async (world) => (await world.json("ls")).map(({ branch }) => branch).sort();

export const roles = async (world, branch) =>
  (await world.json("show", branch)).panes.map(({ role }) => role);

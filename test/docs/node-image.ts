// A real engine that already has the image that the pages name. Its Node and npm are this machine's.
import { cpSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "../../src/system/process.ts";
import { addEngine, IMAGE } from "../support/engine.ts";
import { writeFiles } from "../support/world.ts";
import { OFFLINE } from "./shop.ts";

const offline = Object.entries(OFFLINE).map((pair) => pair.join("="));

/** What would be downloaded is local: apt-get notes its arguments, and the agent's package is a script. */
const FILES = {
  Dockerfile: `FROM ${IMAGE}\nCOPY root/ /\n`,
  "root/bin/apt-get": '#!/bin/sh\necho "$@" >>/apt-get.log\n',
  "root/bin/npm": `#!/bin/sh
[ "$3" != @anthropic-ai/claude-code ] || set -- "$1" "$2" /agent
${offline.join(" ")} npm_config_prefix=/ exec node /npm/bin/npm-cli.js "$@"
`,
  "root/agent/package.json": '{ "name": "agent", "version": "1.0.0", "bin": { "claude": "claude" } }',
  "root/agent/claude": '#!/bin/sh\necho "My key is $ANTHROPIC_API_KEY"\nexec cat\n',
};

export const NODE_IMAGE = "docker.io/library/node:22-bookworm-slim";

export async function addNodeImage(world) {
  const context = join(world.dir, "node-image");
  writeFiles(context, {
    ...FILES,
    "registries.conf": '[[registry]]\nlocation = "docker.io"\nblocked = true\n',
  });
  world.env.CONTAINERS_REGISTRIES_CONF = join(context, "registries.conf");
  await addEngine(world, "docker", { node: process.execPath });
  cpSync(join(realpathSync(findProgram("npm")), "../.."), join(context, "root/npm"), { recursive: true });
  world.exec("podman", ["build", "--quiet", "--tag", NODE_IMAGE, context]);
}

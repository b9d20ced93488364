"use strict";
var import_command = require("../command.cjs");
const handlers = () => Promise.resolve().then(() => require("../commands/container.cjs"));
const CONTAINER_COMMANDS = [
  {
    name: "container init",
    group: "Environment",
    summary: "Write a first [container] table.",
    flags: {
      preset: {
        value: "name",
        doc: "node-web, python-web, rails or generic. Default: guessed from the files."
      },
      user: { doc: "Write it in your own config file, not in the repository's .herd.toml." },
      ...import_command.JSON_FLAG
    },
    example: "herd container init --preset node-web",
    load: async () => (await handlers()).init
  },
  {
    name: "container path",
    group: "Environment",
    summary: "Print the file that holds [container], or would.",
    flags: { user: { doc: "Print your own config file." }, ...import_command.JSON_FLAG },
    example: "herd container path",
    load: async () => (await handlers()).path
  },
  {
    name: "container build",
    group: "Environment",
    args: ["[workspace]"],
    summary: "Build the images that a workspace lacks.",
    flags: { "no-cache": { doc: "Build them again although they exist." }, ...import_command.JSON_FLAG },
    example: "herd container build fix-login",
    load: async () => (await handlers()).build
  },
  {
    name: "container up",
    group: "Environment",
    args: ["[workspace]"],
    summary: "Start a workspace's container, building what is missing.",
    details: "A process that died starts again. A container whose image or config changed is replaced.",
    flags: import_command.JSON_FLAG,
    example: "herd container up fix-login",
    load: async () => (await handlers()).up
  },
  {
    name: "container down",
    group: "Environment",
    args: ["[workspace]"],
    summary: "Remove a workspace's container. Its volumes stay.",
    example: "herd container down fix-login",
    load: async () => (await handlers()).down
  },
  {
    name: "container status",
    group: "Environment",
    args: ["[workspace]"],
    summary: "Show a container's processes, and whether its image is stale.",
    flags: import_command.JSON_FLAG,
    example: "herd container status fix-login",
    load: async () => (await handlers()).status
  },
  {
    name: "container logs",
    group: "Environment",
    args: ["[workspace]"],
    summary: "Print what a container's processes wrote.",
    flags: {
      follow: { short: "f", doc: "Go on printing until the container stops." },
      tail: { value: "lines", doc: "Print only so many of the last lines." }
    },
    example: "herd container logs -f fix-login",
    load: async () => (await handlers()).logs
  },
  {
    name: "container exec",
    group: "Environment",
    args: ["[workspace]", "[command\u2026]"],
    summary: "Run a program, or a shell, inside a workspace's container.",
    details: 'Put "--" before the program. herd exits with its exit code.',
    flags: { service: { value: "name", doc: "The Compose service to enter." } },
    example: "herd container exec fix-login -- npm test",
    load: async () => (await handlers()).exec
  },
  {
    name: "container relay",
    args: ["<id>", "<role>", "<token>"],
    summary: "Run this pane's program in the container. herd starts it by itself.",
    example: "herd container relay id agent token",
    load: async () => (await handlers()).relay
  }
];
module.exports = {
  CONTAINER_COMMANDS: CONTAINER_COMMANDS
};

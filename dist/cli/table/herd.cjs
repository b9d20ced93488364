"use strict";
var import_command = require("../command.cjs");
const HERD_COMMANDS = [
  {
    name: "trust",
    group: "Projects",
    summary: "Let this repository's config and templates run.",
    details: "It prints what it trusts. A later change to any of that asks again.",
    flags: {
      "dry-run": { doc: "Only show what waits for trust." },
      revoke: { doc: "Take all trust back." },
      ...import_command.JSON_FLAG
    },
    example: "herd trust",
    load: async () => (await Promise.resolve().then(() => require("../commands/trust.cjs"))).run
  },
  {
    name: "mcp",
    group: "Agents",
    summary: "Serve herd's operations as MCP tools, over stdio.",
    details: "herd gives it to the agents that it starts, so that one in a sandbox can still send mail.",
    example: "herd mcp",
    load: async () => (await Promise.resolve().then(() => require("../commands/mcp.cjs"))).run
  },
  {
    name: "demo",
    group: "herd",
    summary: "Watch three scripted agents work as a team. It needs no API key.",
    details: "It has its own tmux server, state and repository, and removes them at the end. Without a terminal it prints what happened, and exits 0 only if all of it did.",
    example: "herd demo",
    load: async () => (await Promise.resolve().then(() => require("../commands/demo.cjs"))).demo
  },
  {
    name: "demo-actor",
    args: ["<agent|server>"],
    summary: "Play a part in the demo.",
    example: "herd demo-actor agent",
    load: async () => (await Promise.resolve().then(() => require("../commands/demo.cjs"))).actor
  },
  {
    name: "doctor",
    group: "herd",
    summary: "Check the set-up, and say how to fix what is wrong.",
    details: "It exits 1 if something keeps herd from working.",
    flags: import_command.JSON_FLAG,
    example: "herd doctor",
    menu: { key: "d", label: "Check the set-up" },
    load: async () => (await Promise.resolve().then(() => require("../commands/doctor.cjs"))).run
  },
  {
    name: "config",
    group: "herd",
    summary: "Show each config value, and where it comes from.",
    flags: import_command.JSON_FLAG,
    example: "herd config",
    load: async () => (await Promise.resolve().then(() => require("../commands/config.cjs"))).run
  },
  {
    name: "key",
    args: ["<command\u2026>"],
    summary: "Run what a key or a menu entry does.",
    example: "herd key new",
    load: async () => (await Promise.resolve().then(() => require("../keys/press.cjs"))).press
  },
  {
    name: "menu",
    args: ["<client>"],
    summary: "Show the menu on a tmux client.",
    example: "herd menu /dev/pts/1",
    load: async () => (await Promise.resolve().then(() => require("../keys/menu.cjs"))).showMenu
  }
];
module.exports = {
  HERD_COMMANDS: HERD_COMMANDS
};

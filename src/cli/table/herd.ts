import { type Command, JSON_FLAG } from "../command.ts";

export const HERD_COMMANDS: readonly Command[] = [
  {
    name: "trust",
    group: "Projects",
    summary: "Let this repository's config and templates run.",
    details: "It prints what it trusts. A later change to any of that asks again.",
    flags: {
      "dry-run": { doc: "Only show what waits for trust." },
      revoke: { doc: "Take all trust back." },
      ...JSON_FLAG,
    },
    example: "herd trust",
    load: async () => (await import("../commands/trust.ts")).run,
  },
  {
    name: "mcp",
    group: "Agents",
    summary: "Serve herd's operations as MCP tools, over stdio.",
    details: "herd gives it to the agents that it starts, so that one in a sandbox can still send mail.",
    example: "herd mcp",
    load: async () => (await import("../commands/mcp.ts")).run,
  },
  {
    name: "demo",
    group: "herd",
    summary: "Watch three scripted agents work as a team. It needs no API key.",
    details:
      "It has its own tmux server, state and repository, and removes them at the end. Without a terminal it prints what happened, and exits 0 only if all of it did.",
    example: "herd demo",
    load: async () => (await import("../commands/demo.ts")).demo,
  },
  {
    name: "demo-actor",
    args: ["<agent|server>"],
    summary: "Play a part in the demo.",
    example: "herd demo-actor agent",
    load: async () => (await import("../commands/demo.ts")).actor,
  },
  {
    name: "doctor",
    group: "herd",
    summary: "Check the set-up, and say how to fix what is wrong.",
    details: "It exits 1 if something keeps herd from working.",
    flags: JSON_FLAG,
    example: "herd doctor",
    menu: { key: "d", label: "Check the set-up" },
    load: async () => (await import("../commands/doctor.ts")).run,
  },
  {
    name: "config",
    group: "herd",
    summary: "Show each config value, and where it comes from.",
    flags: JSON_FLAG,
    example: "herd config",
    load: async () => (await import("../commands/config.ts")).run,
  },
  {
    name: "key",
    args: ["<command…>"],
    summary: "Run what a key or a menu entry does.",
    example: "herd key new",
    load: async () => (await import("../keys/press.ts")).press,
  },
  {
    name: "menu",
    args: ["<client>"],
    summary: "Show the menu on a tmux client.",
    example: "herd menu /dev/pts/1",
    load: async () => (await import("../keys/menu.ts")).showMenu,
  },
];

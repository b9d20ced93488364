"use strict";
var import_command = require("../command.cjs");
const TIMEOUT_FLAG = {
  timeout: { value: "secs", doc: "Give up after this long, with exit code 124." }
};
const ADDRESSES = "An address is <workspace>, <workspace>:<role>, a team role, or user.";
const AGENTS_COMMANDS = [
  {
    name: "send",
    group: "Agents",
    args: ["[address]", "[text\u2026]"],
    summary: "Send mail to an agent. It arrives when the agent can take it.",
    details: `${ADDRESSES} With "-" as the text, it is read from stdin.`,
    flags: {
      all: { doc: "To every open agent of the project, in place of an address." },
      wait: { doc: "Return only when it has been taken." },
      ...TIMEOUT_FLAG,
      ...import_command.JSON_FLAG
    },
    example: 'herd send feat/login "rebase on main, then run the tests"',
    menu: { key: "p", label: "Prompt an agent" },
    interactive: async () => (await Promise.resolve().then(() => require("../keys/agents.cjs"))).askSend,
    load: async () => (await Promise.resolve().then(() => require("../commands/send.cjs"))).send
  },
  {
    name: "ask",
    group: "Agents",
    args: ["[address]", "[text\u2026]"],
    summary: "Send mail, wait for the end of that turn, and print the answer.",
    details: `${ADDRESSES} With --all and no text, it asks for a status summary.`,
    flags: {
      all: { doc: "Ask every running agent of the project, in place of an address." },
      ...TIMEOUT_FLAG,
      ...import_command.JSON_FLAG
    },
    example: 'herd ask feat/login "which files did you change?"',
    load: async () => (await Promise.resolve().then(() => require("../commands/send.cjs"))).ask
  },
  {
    name: "inbox",
    group: "Agents",
    summary: "Read your own mail: an agent's in its pane, and otherwise the person's.",
    flags: { all: { doc: "Include mail that was read before." }, ...import_command.JSON_FLAG },
    example: "herd inbox",
    menu: { key: "i", label: "Read your mail" },
    load: async () => (await Promise.resolve().then(() => require("../commands/mail.cjs"))).inbox
  },
  {
    name: "mail",
    group: "Agents",
    summary: "List the project's mail, and why each queued message waits.",
    flags: {
      all: { doc: "All that is kept, not only the last 20 beside the queue. --json implies it." },
      ...import_command.JSON_FLAG
    },
    example: "herd mail",
    menu: { key: "m", label: "List mail" },
    load: async () => (await Promise.resolve().then(() => require("../commands/mail.cjs"))).mail
  },
  {
    name: "wait",
    group: "Agents",
    args: ["<address>"],
    summary: "Wait until an agent is idle, waiting or exited, and print which.",
    details: "An agent with mail still to take does not count as idle.",
    flags: {
      state: {
        value: "state",
        repeats: true,
        doc: "Wait for this state instead. Repeat it, or use commas, for several."
      },
      ...TIMEOUT_FLAG,
      ...import_command.JSON_FLAG
    },
    example: "herd wait feat/login --state idle --timeout 600",
    load: async () => (await Promise.resolve().then(() => require("../commands/agents.cjs"))).wait
  },
  {
    name: "peek",
    group: "Agents",
    args: ["<address>"],
    summary: "Print what a pane shows.",
    flags: { lines: { value: "n", doc: "Its last n lines, from the scrollback if need be." }, ...import_command.JSON_FLAG },
    example: "herd peek feat/login --lines 20",
    load: async () => (await Promise.resolve().then(() => require("../commands/agents.cjs"))).peek
  },
  {
    name: "next",
    group: "Agents",
    summary: "Go to the agent that has waited longest, or else one that finished unseen.",
    details: "Without a terminal, it only prints that agent's address.",
    flags: { client: { value: "name", doc: "The tmux client to move." }, ...import_command.JSON_FLAG },
    example: "herd next",
    menu: { key: "g", label: "Go to the agent that needs you" },
    load: async () => (await Promise.resolve().then(() => require("../commands/agents.cjs"))).next
  },
  {
    name: "accept",
    group: "Agents",
    args: ["<on|off>", "[workspace]"],
    summary: "Have herd answer a workspace's permission dialogs with yes-once.",
    details: 'It never answers a trust or login screen. "herd logs" has each command that it approved.',
    example: "herd accept on feat/login",
    menu: { key: "a", label: "Switch auto-accept" },
    interactive: async () => (await Promise.resolve().then(() => require("../keys/agents.cjs"))).switchAccept,
    load: async () => (await Promise.resolve().then(() => require("../commands/agents.cjs"))).accept
  },
  {
    name: "watcher",
    summary: "Watch this tmux server's agents. herd starts it by itself.",
    example: "herd watcher",
    load: async () => (await Promise.resolve().then(() => require("../../watcher/watch.cjs"))).watch
  }
];
module.exports = {
  AGENTS_COMMANDS: AGENTS_COMMANDS
};

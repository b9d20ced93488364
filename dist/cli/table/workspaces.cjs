"use strict";
var import_command = require("../command.cjs");
const LAUNCH_FLAGS = {
  agent: { value: "agent", doc: "The agent to start: an [agents] name or a command." },
  shell: { doc: "Start a shell in place of the agent." },
  layout: { value: "layout", doc: "solo, pair, dev, or a [layouts] name." },
  prompt: { value: "text", doc: "The agent's first prompt." },
  "prompt-file": { value: "file", doc: 'Read the first prompt from a file, or "-" for stdin.' },
  detach: { short: "d", doc: "Open the window without going to it." }
};
const WORKSPACES_COMMANDS = [
  {
    name: "new",
    group: "Workspaces",
    args: ["[branch]"],
    summary: "Give a branch its worktree, ports, files and agent.",
    details: "The branch may be new, local, or only on a remote that was fetched. If it has a workspace already, that one opens.",
    flags: {
      from: { value: "ref", doc: "Where a new branch starts. Default: the base." },
      pr: { value: "number", doc: "Start from a pull request. The branch's name is then optional." },
      "trust-pr": { doc: "Prepare and start a pull request from a fork without asking." },
      ...LAUNCH_FLAGS,
      container: { doc: "Start its container too." },
      "no-open": { doc: "Make no window." },
      ...import_command.JSON_FLAG
    },
    example: 'herd new fix-login --prompt "Fix the login redirect"',
    menu: { key: "n", label: "New workspace" },
    interactive: async () => (await Promise.resolve().then(() => require("../keys/workspaces.cjs"))).askNew,
    load: async () => (await Promise.resolve().then(() => require("../commands/new.cjs"))).run
  },
  {
    name: "open",
    group: "Workspaces",
    args: ["[workspace]"],
    summary: "Go to a workspace, starting what it lacks.",
    details: "A failed preparation carries on from the step that failed. An agent that exited starts again, with its conversation where it can.",
    flags: {
      all: { doc: "Bring back every window that was open, as after a reboot." },
      ...LAUNCH_FLAGS,
      ...import_command.JSON_FLAG
    },
    example: "herd open fix-login",
    menu: { key: "o", label: "Open a workspace, or restart its agent" },
    interactive: async () => (await Promise.resolve().then(() => require("../keys/workspaces.cjs"))).askOpen,
    load: async () => (await Promise.resolve().then(() => require("../commands/open.cjs"))).run
  },
  {
    name: "close",
    group: "Workspaces",
    args: ["[workspace]"],
    summary: "Close a workspace's window. Its files stay.",
    flags: { all: { doc: "Close every workspace of the project." } },
    example: "herd close fix-login",
    menu: { key: "c", label: "Close this workspace" },
    interactive: async () => (await Promise.resolve().then(() => require("../keys/workspaces.cjs"))).askClose,
    load: async () => (await Promise.resolve().then(() => require("../commands/close.cjs"))).run
  },
  {
    name: "ls",
    group: "Workspaces",
    summary: "List the workspaces.",
    details: "A port that accepts connections has a \u2713. Outside any project, it lists those of every known project.",
    flags: { all: { short: "a", doc: "List those of every known project." }, ...import_command.JSON_FLAG },
    example: "herd ls --json",
    menu: { key: "l", label: "List workspaces" },
    load: async () => (await Promise.resolve().then(() => require("../commands/ls.cjs"))).list
  },
  {
    name: "show",
    group: "Workspaces",
    args: ["[workspace]"],
    summary: "Show one workspace, and why it failed if it did.",
    flags: import_command.JSON_FLAG,
    example: "herd show fix-login",
    menu: { key: "S", label: "Show this workspace" },
    load: async () => (await Promise.resolve().then(() => require("../commands/ls.cjs"))).show
  },
  {
    name: "exec",
    group: "Workspaces",
    args: ["<workspace>", "<command\u2026>"],
    summary: "Run a program in a workspace, with its variables.",
    details: 'Put "--" before the program. herd exits with its exit code.',
    example: "herd exec fix-login -- npm test",
    load: async () => (await Promise.resolve().then(() => require("../commands/exec.cjs"))).run
  },
  {
    name: "port",
    group: "Environment",
    args: ["<name>", "[workspace]"],
    summary: "Print a workspace's port, leasing it if it is new.",
    flags: import_command.JSON_FLAG,
    example: "herd port web",
    load: async () => (await Promise.resolve().then(() => require("../commands/ports.cjs"))).port
  },
  {
    name: "ports",
    group: "Environment",
    summary: "List the leased ports.",
    flags: { all: { short: "a", doc: "List those of every project." }, ...import_command.JSON_FLAG },
    example: "herd ports",
    load: async () => (await Promise.resolve().then(() => require("../commands/ports.cjs"))).ports
  },
  {
    name: "render",
    group: "Environment",
    args: ["[workspace]"],
    summary: "Render the *.herd templates again.",
    details: "A tracked or hand-edited file is left as it is, and the exit code is then 3.",
    flags: import_command.JSON_FLAG,
    example: "herd render fix-login",
    load: async () => (await Promise.resolve().then(() => require("../commands/render.cjs"))).run
  }
];
module.exports = {
  LAUNCH_FLAGS: LAUNCH_FLAGS,
  WORKSPACES_COMMANDS: WORKSPACES_COMMANDS
};

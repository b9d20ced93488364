"use strict";
var import_command = require("../command.cjs");
const SAFETY_COMMANDS = [
  {
    name: "rm",
    group: "Workspaces",
    args: ["[workspace]"],
    summary: "Remove a workspace: its window, worktree, branch and ports.",
    details: 'It refuses, with exit code 3, while the workspace has work that exists nowhere else. A snapshot is saved first, which "herd undo" restores.',
    flags: {
      force: { short: "f", doc: "Remove it although it has such work." },
      "keep-branch": { doc: "Leave the branch, and so its commits." }
    },
    example: "herd rm fix-login",
    menu: { key: "x", label: "Remove this workspace" },
    interactive: async () => (await Promise.resolve().then(() => require("../keys/safety.cjs"))).askRemove,
    load: async () => (await Promise.resolve().then(() => require("../commands/rm.cjs"))).run
  },
  {
    name: "undo",
    group: "Workspaces",
    args: ["[snapshot]"],
    summary: "Bring a removed workspace back, with its files, index and branch.",
    details: "Name its branch, or an id from --list. Default: the one removed last. Its window opens again if it had one.",
    flags: {
      list: { short: "l", doc: "List the snapshots." },
      detach: { short: "d", doc: "Open the window without going to it." },
      "no-open": { doc: "Make no window." },
      ...import_command.JSON_FLAG
    },
    example: "herd undo fix-login",
    menu: { key: "u", label: "Undo a removal" },
    interactive: async () => (await Promise.resolve().then(() => require("../keys/safety.cjs"))).askUndo,
    load: async () => (await Promise.resolve().then(() => require("../commands/undo.cjs"))).run
  },
  {
    name: "prune",
    group: "Workspaces",
    summary: "Clear merged, clean workspaces, and what removed ones left behind.",
    details: "It lists them and asks first. It leaves a team's workspaces, those that herd did not make, and any whose agent is working.",
    flags: {
      "dry-run": { short: "n", doc: "Only list them." },
      yes: { short: "y", doc: "Do not ask." },
      ...import_command.JSON_FLAG
    },
    example: "herd prune --dry-run",
    menu: { key: "r", label: "Prune merged workspaces" },
    load: async () => (await Promise.resolve().then(() => require("../commands/prune.cjs"))).run
  }
];
module.exports = {
  SAFETY_COMMANDS: SAFETY_COMMANDS
};

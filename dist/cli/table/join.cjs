"use strict";
var import_command = require("../command.cjs");
var import_workspaces = require("./workspaces.cjs");
const JOIN_COMMANDS = [
  {
    name: "fork",
    group: "Workspaces",
    args: ["[source]", "<new>"],
    summary: "Start a new workspace at another's commit.",
    details: "Uncommitted work stays behind. The fork gets the source's agent and layout.",
    flags: {
      ...import_workspaces.LAUNCH_FLAGS,
      container: { doc: "Start its container too." },
      "no-open": { doc: "Make no window." },
      ...import_command.JSON_FLAG
    },
    example: "herd fork fix-login fix-login-2",
    menu: { key: "f", label: "Fork this workspace" },
    interactive: async () => (await Promise.resolve().then(() => require("../keys/join.cjs"))).askFork,
    load: async () => (await Promise.resolve().then(() => require("../commands/join.cjs"))).fork
  },
  {
    name: "join",
    group: "Workspaces",
    args: ["[source]", "<target>"],
    summary: "Merge a workspace into another, check the result, and remove it.",
    details: "On a conflict nothing changes, the target's agent is mailed what to resolve, and the exit code is 4. A source with uncommitted work is kept.",
    flags: {
      merge: { doc: "Merge, or fast-forward. The default, unless join_strategy is set." },
      squash: { doc: "Make one commit of the source's." },
      rebase: { doc: "Replay the source's commits on the target." },
      message: { value: "text", short: "m", doc: "The merge or squash commit's message." },
      keep: { doc: "Leave the source's workspace and branch." },
      ...import_command.JSON_FLAG
    },
    example: "herd join fix-login main --squash",
    menu: { key: "j", label: "Join this workspace into another" },
    interactive: async () => (await Promise.resolve().then(() => require("../keys/join.cjs"))).askJoin,
    load: async () => (await Promise.resolve().then(() => require("../commands/join.cjs"))).join
  },
  {
    name: "conflicts",
    group: "Workspaces",
    summary: "Say which workspaces would collide, and in which files.",
    details: "It tries merges of committed and uncommitted work, and changes no index or worktree.",
    flags: import_command.JSON_FLAG,
    example: "herd conflicts",
    menu: { key: "w", label: "Find conflicts" },
    load: async () => (await Promise.resolve().then(() => require("../commands/join.cjs"))).conflicts
  },
  {
    name: "review add",
    group: "Agents",
    args: ["<file:line>", "<note\u2026>"],
    summary: "Note something about a line, for the workspace's agent.",
    details: 'file:12-15 quotes several lines. With "-" as the note, it is read from stdin.',
    flags: {
      workspace: { value: "workspace", doc: "Whose file it is. Default: the one that holds it." },
      quote: { value: "text", doc: "The line's text, if the file is not saved." }
    },
    example: 'herd review add src/app.ts:12 "handle an empty cart"',
    load: async () => (await Promise.resolve().then(() => require("../commands/review.cjs"))).add
  },
  {
    name: "review path",
    group: "Agents",
    args: ["[workspace]"],
    summary: "Print the path of the review notes.",
    flags: import_command.JSON_FLAG,
    example: "herd review path",
    load: async () => (await Promise.resolve().then(() => require("../commands/review.cjs"))).path
  },
  {
    name: "review view",
    group: "Agents",
    args: ["[workspace]"],
    summary: "Print the review notes.",
    flags: import_command.JSON_FLAG,
    example: "herd review view fix-login",
    load: async () => (await Promise.resolve().then(() => require("../commands/review.cjs"))).view
  },
  {
    name: "review dispatch",
    group: "Agents",
    args: ["[workspace]"],
    summary: "Mail the review notes to the agent, as one prompt.",
    flags: {
      to: { value: "address", doc: "Who gets them. Default: the workspace's first agent." },
      ...import_command.JSON_FLAG
    },
    example: "herd review dispatch fix-login",
    load: async () => (await Promise.resolve().then(() => require("../commands/review.cjs"))).dispatch
  },
  {
    name: "review clear",
    group: "Agents",
    args: ["[workspace]"],
    summary: "Discard the review notes.",
    example: "herd review clear",
    load: async () => (await Promise.resolve().then(() => require("../commands/review.cjs"))).clear
  }
];
module.exports = {
  JOIN_COMMANDS: JOIN_COMMANDS
};

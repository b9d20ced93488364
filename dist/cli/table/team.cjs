"use strict";
var import_command = require("../command.cjs");
const handlers = () => Promise.resolve().then(() => require("../commands/team.cjs"));
const TEAM_COMMANDS = [
  {
    name: "team init",
    group: "Teams and tasks",
    summary: "Write an architect, coder and reviewer team.",
    example: "herd team init",
    load: async () => (await handlers()).init
  },
  {
    name: "team up",
    group: "Teams and tasks",
    summary: "Start each role that is not running.",
    details: "In a folder that is no repository, it offers to make one.",
    flags: {
      grid: { doc: "Show all roles in one window." },
      detach: { short: "d", doc: "Do not go to the first role's window." },
      yes: { short: "y", doc: "Make the folder a repository without asking." }
    },
    example: "herd team up --grid",
    menu: { key: "T", label: "Start the team" },
    load: async () => (await handlers()).up
  },
  {
    name: "team down",
    group: "Teams and tasks",
    summary: "Stop the team. Every worktree stays.",
    example: "herd team down",
    load: async () => (await handlers()).down
  },
  {
    name: "team status",
    group: "Teams and tasks",
    summary: "Show each role's state, branch and waiting mail.",
    flags: import_command.JSON_FLAG,
    example: "herd team status",
    load: async () => (await handlers()).status
  },
  {
    name: "team handoff",
    group: "Teams and tasks",
    args: ["<address>", "[text\u2026]"],
    summary: "Mail a commit for the reader to merge.",
    flags: { commit: { value: "ref", doc: "The commit. Default: this workspace's last." }, ...import_command.JSON_FLAG },
    example: 'herd team handoff reviewer "The login form is done"',
    load: async () => (await handlers()).handoff
  },
  {
    name: "team log",
    group: "Teams and tasks",
    summary: "Print the last mail in full, as the logger role does.",
    flags: {
      follow: { short: "f", doc: "Go on printing mail as it is sent." },
      json: { doc: "Print one JSON object a line." }
    },
    example: "herd team log --follow",
    load: async () => (await handlers()).log
  }
];
module.exports = {
  TEAM_COMMANDS: TEAM_COMMANDS
};

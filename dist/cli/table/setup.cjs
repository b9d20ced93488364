"use strict";
var import_command = require("../command.cjs");
const SETUP_COMMANDS = [
  {
    name: "integrate",
    group: "herd",
    summary: "Set up tmux, PATH, completions, notices and your editor.",
    details: "It shows each change and asks first. For an editor other than Neovim, it asks your agent.",
    flags: {
      plan: { doc: "Only show what it would do." },
      yes: { short: "y", doc: "Do it without asking." },
      ...import_command.JSON_FLAG
    },
    example: "herd integrate --plan",
    load: async () => (await Promise.resolve().then(() => require("../commands/integrate.cjs"))).run
  },
  {
    name: "completions",
    group: "herd",
    args: ["<bash|zsh|fish>"],
    summary: "Print the completion script for a shell.",
    example: "herd completions zsh",
    load: async () => (await Promise.resolve().then(() => require("../completion/complete.cjs"))).script
  },
  {
    name: "complete",
    args: ["<shell>", "<line>", "[tail]"],
    summary: "Print what may come next on a line. The completion scripts call it.",
    example: 'herd complete fish "herd open "',
    load: async () => (await Promise.resolve().then(() => require("../completion/complete.cjs"))).complete
  }
];
module.exports = {
  SETUP_COMMANDS: SETUP_COMMANDS
};

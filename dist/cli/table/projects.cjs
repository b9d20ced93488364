"use strict";
var import_command = require("../command.cjs");
const PROJECTS_COMMANDS = [
  {
    name: "init",
    group: "Projects",
    args: ["[folder]"],
    summary: "Write a first .herd.toml, or convert to the .bare layout.",
    details: "A plain folder is first made a repository, with its files as the first commit. --bare converts in place, or changes nothing; if it is stopped, running it again finishes the job.",
    flags: {
      bare: { doc: "Keep git's data in .bare, beside a folder for each worktree. Writes no config." },
      main: { value: "branch", doc: "The default branch of a new repository, or of the .bare layout." },
      ...import_command.JSON_FLAG
    },
    example: "herd init",
    load: async () => (await Promise.resolve().then(() => require("../commands/projects.cjs"))).init
  },
  {
    name: "clone",
    group: "Projects",
    args: ["<url-or-project>", "[folder]"],
    summary: "Clone a repository into projects_dir, with its hooks.",
    details: "It goes to <projects_dir>/<host>/<owner>/<name>, and the main checkout's path is printed.",
    flags: { bare: { doc: "Make the .bare layout." }, ...import_command.JSON_FLAG },
    example: "herd clone git@example.com:acme/shop.git",
    load: async () => (await Promise.resolve().then(() => require("../commands/projects.cjs"))).clone
  },
  {
    name: "projects",
    group: "Projects",
    summary: "List the configured, known and found projects.",
    details: "Known are those that herd has worked in, and found are those under projects_dir.",
    flags: import_command.JSON_FLAG,
    example: "herd projects",
    load: async () => (await Promise.resolve().then(() => require("../commands/projects.cjs"))).list
  }
];
module.exports = {
  PROJECTS_COMMANDS: PROJECTS_COMMANDS
};

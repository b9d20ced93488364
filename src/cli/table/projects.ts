import { type Command, JSON_FLAG } from "../command.ts";

export const PROJECTS_COMMANDS: readonly Command[] = [
  {
    name: "init",
    group: "Projects",
    args: ["[folder]"],
    summary: "Write a first .herd.toml, or convert to the .bare layout.",
    details:
      "A plain folder is first made a repository, with its files as the first commit. --bare converts in place, or changes nothing; if it is stopped, running it again finishes the job.",
    flags: {
      bare: { doc: "Keep git's data in .bare, beside a folder for each worktree. Writes no config." },
      main: { value: "branch", doc: "The default branch of a new repository, or of the .bare layout." },
      ...JSON_FLAG,
    },
    example: "herd init",
    load: async () => (await import("../commands/projects.ts")).init,
  },
  {
    name: "clone",
    group: "Projects",
    args: ["<url-or-project>", "[folder]"],
    summary: "Clone a repository into projects_dir, with its hooks.",
    details: "It goes to <projects_dir>/<host>/<owner>/<name>, and the main checkout's path is printed.",
    flags: { bare: { doc: "Make the .bare layout." }, ...JSON_FLAG },
    example: "herd clone git@example.com:acme/shop.git",
    load: async () => (await import("../commands/projects.ts")).clone,
  },
  {
    name: "projects",
    group: "Projects",
    summary: "List the configured, known and found projects.",
    details: "Known are those that herd has worked in, and found are those under projects_dir.",
    flags: JSON_FLAG,
    example: "herd projects",
    load: async () => (await import("../commands/projects.ts")).list,
  },
];

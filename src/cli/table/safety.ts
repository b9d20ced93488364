import type { Command } from "../command.ts";

export const SAFETY_COMMANDS: readonly Command[] = [
  {
    name: "rm",
    group: "Workspaces",
    args: ["[workspace]"],
    summary: "Remove a workspace: its window, worktree, branch and ports.",
    details: "It refuses, with exit code 3, while the workspace has work that exists nowhere else.",
    flags: {
      force: { short: "f", doc: "Remove it although it has such work." },
      "keep-branch": { doc: "Leave the branch, and so its commits." },
    },
    example: "herd rm fix-login",
    load: async () => (await import("../commands/rm.ts")).run,
  },
];

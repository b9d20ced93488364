// Runs `check` on a commit, in a scratch checkout that has the source's dependencies and env files.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { HerdError } from "../system/errors.ts";
import { statIfPresent } from "../system/files.ts";
import { gitList } from "../system/git.ts";
import type { Reporter } from "../system/reporter.ts";
import { runCommands } from "../workspace/commands.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { JoinError } from "./obstacle.ts";
import { withScratch } from "./scratch.ts";

export async function checkCommit(source: Workspace, commit: string, reporter: Reporter): Promise<void> {
  const { check } = source.project.config;
  if (check.length === 0) return;
  await withScratch(source.project, commit, async (path) => {
    const ignored = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
    for (const name of await gitList(source.path, ignored))
      if (!statIfPresent(join(path, name)))
        cpSync(join(source.path, name), join(path, name), { recursive: true, verbatimSymlinks: true });
    try {
      await runCommands({ ...source, path }, "check", check, reporter);
    } catch (error) {
      if (!(error instanceof HerdError) || error.kind !== "failed") throw error;
      throw new JoinError(
        { kind: "check", output: error.message },
        `${error.message}\nNothing was joined. Fix it in ${source.branch}, then run the command again.`,
      );
    }
  });
}

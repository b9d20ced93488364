import { dependencyFiles, filesDigest } from "../container/dependencies.ts";
import { HerdError } from "../system/errors.ts";
import type { Reporter } from "../system/reporter.ts";
import { runCommands } from "../workspace/commands.ts";
import type { Variables } from "../workspace/environment.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { furnish } from "./furnish.ts";
import { JoinError } from "./obstacle.ts";
import { withScratch } from "./scratch.ts";

/** For `check` and the join hooks. */
export function joinVariables(source: Workspace, target: string): Variables {
  return { HERD_SOURCE: source.branch, HERD_TARGET: target };
}

async function needsInstall(source: Workspace, merged: Workspace): Promise<boolean> {
  if (source.project.config.install.length === 0) return false;
  return filesDigest(await dependencyFiles(source)) !== filesDigest(await dependencyFiles(merged));
}

/** Runs `check` on the commit that the target would move to, in a scratch checkout that stands in for the source. */
export async function checkCommit(
  source: Workspace,
  target: string,
  commit: string,
  reporter: Reporter,
): Promise<void> {
  const { check, install } = source.project.config;
  if (check.length === 0) return;
  reporter.step(`Checking ${source.branch} joined into ${target}, in a scratch checkout`);
  await withScratch(source.project, commit, async (path) => {
    const merged = { ...source, path };
    const options = { variables: joinVariables(source, target) };
    await furnish(source, path);
    try {
      if (await needsInstall(source, merged))
        await runCommands(merged, "install", install, reporter, options);
      await runCommands(merged, "check", check, reporter, options);
    } catch (error) {
      if (!(error instanceof HerdError) || error.kind !== "failed") throw error;
      throw new JoinError(
        { kind: "check", output: error.message },
        `${error.message}\nNothing was joined. Fix it in ${source.branch}, with ${target} merged in if it passes alone, then run the command again.`,
      );
    }
  });
}

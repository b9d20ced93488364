import { readFileSync } from "node:fs";
import { join } from "node:path";
import { HerdError } from "../system/errors.ts";
import { ifPresent, statIfPresent } from "../system/files.ts";
import { findProgram, run } from "../system/process.ts";
import type { Reporter } from "../system/reporter.ts";
import { indent, plainOutput } from "../system/wording.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** direnv says "true" up to 2.32, and "0" from 2.33. */
async function isAllowed(folder: string): Promise<boolean> {
  const { stdout } = await run("direnv", ["status"], { cwd: folder, env: { ...process.env, PWD: folder } });
  return (
    stdout.includes(`Found RC path ${join(folder, ".envrc")}\n`) &&
    /^Found RC allowed (true|0)$/m.test(stdout)
  );
}

/** Passes on the person's own `direnv allow`: only to the very text that they allowed in the main checkout. */
export async function allowDirenv({ project, path, main }: Workspace, reporter: Reporter): Promise<void> {
  const [file, original] = [join(path, ".envrc"), join(project.root, ".envrc")];
  if (main || !project.config.direnv || !statIfPresent(file) || !statIfPresent(original)) return;
  if (!findProgram("direnv") || !(await isAllowed(project.root))) return;
  if (!ifPresent(() => readFileSync(file).equals(readFileSync(original))))
    return reporter.warn(
      '.envrc differs from the main checkout\'s, so it was not allowed. Read it, then run "direnv allow".',
    );
  reporter.step("direnv allow");
  const { code, stderr } = await run("direnv", ["allow", file], { cwd: path });
  if (code !== 0) throw new HerdError("failed", `direnv allow failed:\n${indent(plainOutput(stderr))}`);
}

// Runs a project's own commands (hooks, install, check) for a workspace.
import { join } from "node:path";
import type { HookName, Stage } from "../config/sections/lifecycle.ts";
import { HerdError } from "../system/errors.ts";
import { log } from "../system/log.ts";
import { run } from "../system/process.ts";
import type { Reporter } from "../system/reporter.ts";
import { runExporting } from "../system/shell-exports.ts";
import { indent, plainOutput } from "../system/wording.ts";
import { environmentFor, inheritable, keepVariables, keptVariables } from "./environment.ts";
import { renderCommand } from "./render.ts";
import type { Workspace } from "./workspace.ts";

const SHOWN_LINES = 40;

export interface CommandOptions {
  /** Default: the worktree. */
  readonly cwd?: string;
  /** What the commands export reaches later steps and every pane. */
  readonly keepExports?: boolean;
}

/** Runs each command with `sh`, logs it, and stops at the first that fails, with its last output in the error. */
export async function runCommands(
  workspace: Workspace,
  name: string,
  commands: readonly string[],
  reporter: Reporter,
  { cwd = workspace.path, keepExports = false }: CommandOptions = {},
): Promise<void> {
  for (const command of commands) {
    reporter.step(`${name}: ${command}`);
    const script = await renderCommand(workspace, name, command, await environmentFor(workspace));
    // Asked for again, since rendering may have leased a port.
    const options = {
      cwd,
      env: { ...(await environmentFor(workspace)), ...script.env },
      onOutput: reporter.output,
    };
    const { code, stdout, exported } = keepExports
      ? await runExporting(script.code, join(workspace.folder, "exports.tmp"), options)
      : { ...(await run("/bin/sh", ["-c", script.code], options)), exported: undefined };
    const output = plainOutput(stdout).trimEnd();
    const fields = {
      project: workspace.project.commonDir,
      workspace: workspace.branch,
      step: name,
      command,
      folder: cwd,
      code,
      output,
    };
    log(code === 0 ? "info" : "error", name, fields);
    if (code !== 0) {
      const lastLines = output.split("\n").slice(-SHOWN_LINES).join("\n");
      throw new HerdError(
        "failed",
        `${name} failed with exit code ${code}: ${command}\n${indent(lastLines)}`.trimEnd(),
      );
    }
    if (exported)
      keepVariables(workspace, "exported", {
        ...keptVariables(workspace, "exported"),
        ...inheritable(exported),
      });
  }
}

export function runHook(
  workspace: Workspace,
  name: HookName,
  reporter: Reporter,
  options: CommandOptions = {},
): Promise<void> {
  const keepExports = name.endsWith("-install");
  return runCommands(workspace, name, workspace.project.config.hooks[name], reporter, {
    keepExports,
    ...options,
  });
}

export async function withHooks<T>(
  workspace: Workspace,
  stage: Stage,
  reporter: Reporter,
  work: () => Promise<T>,
): Promise<T> {
  await runHook(workspace, `pre-${stage}`, reporter);
  const result = await work();
  await runHook(workspace, `post-${stage}`, reporter);
  return result;
}

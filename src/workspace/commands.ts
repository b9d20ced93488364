// Runs a project's own commands (hooks, install, check) for a workspace.
import { join } from "node:path";
import type { HookName, Stage } from "../config/sections/lifecycle.ts";
import { HerdError } from "../system/errors.ts";
import { log } from "../system/log.ts";
import { run } from "../system/process.ts";
import type { Reporter } from "../system/reporter.ts";
import { runExporting } from "../system/shell-exports.ts";
import { indent, lastLines, plainOutput } from "../system/wording.ts";
import { environmentFor, inheritable, keepVariables, keptVariables, type Variables } from "./environment.ts";
import { renderCommand } from "./render.ts";
import { isStrangers, strangerRefusal } from "./stranger.ts";
import type { Workspace } from "./workspace.ts";

export interface CommandOptions {
  /** Default: the worktree. */
  readonly cwd?: string;
  /** What the commands export reaches later steps and every pane. */
  readonly keepExports?: boolean;
  /** More variables, which `[env]` can read too. */
  readonly variables?: Variables;
}

/** What `herd logs` shows of a step. herd's own steps have no command. */
export interface StepResult {
  readonly step: string;
  readonly command?: string;
  readonly folder: string;
  readonly code: number;
  readonly output: string;
}

export function logStep({ project, branch }: Workspace, result: StepResult): void {
  log(result.code === 0 ? "info" : "error", result.step, {
    project: project.commonDir,
    workspace: branch,
    ...result,
  });
}

/** Runs each command with `sh`, logs it, and stops at the first that fails, with its last output in the error. */
export async function runCommands(
  workspace: Workspace,
  name: string,
  commands: readonly string[],
  reporter: Reporter,
  { cwd = workspace.path, keepExports = false, variables }: CommandOptions = {},
): Promise<void> {
  const environment = (): Promise<Variables> =>
    environmentFor(workspace, { caller: { ...inheritable(), ...variables } });
  for (const command of commands) {
    if (isStrangers(workspace)) throw strangerRefusal(workspace);
    const { awaitOrphanedCommands, noteRunning } = await import("./orphaned-commands.ts");
    await awaitOrphanedCommands(workspace, reporter);
    reporter.step(`${name}: ${command}`);
    const script = await renderCommand(workspace, name, command, await environment());
    let dropNote: (() => void) | undefined;
    // Asked for again, since rendering may have leased a port.
    const options = {
      cwd,
      env: { ...(await environment()), ...script.env },
      onOutput: reporter.output,
      onStart(pid: number): void {
        dropNote = noteRunning(workspace, pid);
      },
    };
    const { code, stdout, exported } = keepExports
      ? await runExporting(script.code, join(workspace.folder, "exports.tmp"), options)
      : { ...(await run("/bin/sh", ["-c", script.code], options)), exported: undefined };
    dropNote?.();
    const output = plainOutput(stdout).trimEnd();
    logStep(workspace, { step: name, command, folder: cwd, code, output });
    if (code !== 0) {
      throw new HerdError(
        "failed",
        `${name} failed with exit code ${code}: ${command}\n${indent(lastLines(output))}`.trimEnd(),
      );
    }
    if (exported)
      keepVariables(workspace, "exported", {
        ...keptVariables(workspace, "exported"),
        ...inheritable(exported),
      });
  }
}

/** A stranger's pull request gets no hook, so it can be made and removed with none of its code run. */
export async function runHook(
  workspace: Workspace,
  name: HookName,
  reporter: Reporter,
  options: CommandOptions = {},
): Promise<void> {
  if (isStrangers(workspace)) return;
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

import type { Config } from "../config/schema.ts";
import { EXIT, explain } from "../system/errors.ts";
import type { Reporter } from "../system/reporter.ts";
import { logStep, runCommands, runHook, withHooks } from "../workspace/commands.ts";
import type { TemplateFile } from "../workspace/template-files.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { startWantedContainer } from "./container-step.ts";
import { copyFiles } from "./copy-files.ts";
import { allowDirenv } from "./direnv.ts";
import { renderTemplates } from "./templates.ts";

export interface Preparation {
  readonly workspace: Workspace;
  readonly reporter: Reporter;
  /** The tracked templates, if they were just read. */
  readonly templates?: readonly TemplateFile[];
}

export interface Step {
  readonly name: string;
  /** It may run again after a failure or a kill, so it must be safe to repeat. */
  run(preparation: Preparation): Promise<unknown>;
}

/** Logs one of herd's own steps as a command is logged, with what it reported as its output. */
async function logged(
  step: string,
  { workspace, reporter }: Preparation,
  work: (workspace: Workspace, reporter: Reporter) => Promise<void>,
): Promise<void> {
  const lines: string[] = [];
  const noting =
    (tell: (text: string) => void) =>
    (text: string): void => {
      lines.push(text);
      tell(text);
    };
  let code: number = EXIT.done;
  try {
    await work(workspace, { ...reporter, step: noting(reporter.step), warn: noting(reporter.warn) });
  } catch (error) {
    const { kind, message } = explain(error);
    code = EXIT[kind];
    lines.push(message);
    throw error;
  } finally {
    if (lines.length > 0)
      logStep(workspace, { step, folder: workspace.path, code, output: lines.join("\n") });
  }
}

function copy(preparation: Preparation): Promise<void> {
  return withHooks(preparation.workspace, "copy", preparation.reporter, () =>
    logged("copy", preparation, copyFiles),
  );
}

function template(preparation: Preparation): Promise<void> {
  const { workspace, reporter, templates } = preparation;
  // A hook may have written or changed a template since they were read.
  const known = mayTakeLong(workspace.project.config) ? undefined : templates;
  return withHooks(workspace, "template", reporter, () =>
    logged("template", preparation, async (_, noting) => {
      for (const { file, result } of await renderTemplates(workspace, noting, known))
        if (result === "written") noting.step(`template: ${file}`);
    }),
  );
}

function install({ workspace, reporter }: Preparation): Promise<void> {
  return withHooks(workspace, "install", reporter, () =>
    runCommands(workspace, "install", workspace.project.config.install, reporter),
  );
}

export const CONTAINER_STEP = "container";

/** What turns a fresh worktree into a place to work, in order. The window's own step, "session", follows. */
export const PREPARATION: readonly Step[] = [
  { name: "worktree", run: ({ workspace, reporter }) => runHook(workspace, "post-worktree", reporter) },
  { name: "copy", run: copy },
  { name: "template", run: template },
  { name: "install", run: install },
  { name: "direnv", run: (preparation) => logged("direnv", preparation, allowDirenv) },
  { name: CONTAINER_STEP, run: ({ workspace, reporter }) => startWantedContainer(workspace, reporter) },
];

/** Whether preparing runs any of the project's own commands, or copies its dependencies. */
export function mayTakeLong({ hooks, install, clone }: Config): boolean {
  const hooked = Object.entries(hooks).some(
    ([name, commands]) => commands.length > 0 && !/-(clone|join|remove)$/.test(name),
  );
  return hooked || install.length > 0 || clone.length > 0;
}

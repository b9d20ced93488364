import type { Config } from "../config/schema.ts";
import type { Reporter } from "../system/reporter.ts";
import { runCommands, runHook, withHooks } from "../workspace/commands.ts";
import type { TemplateFile } from "../workspace/template-files.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { copyFiles } from "./copy-files.ts";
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

/** What turns a fresh worktree into a place to work, in order. The window's own step, "session", follows. */
export const PREPARATION: readonly Step[] = [
  { name: "worktree", run: ({ workspace, reporter }) => runHook(workspace, "post-worktree", reporter) },
  {
    name: "copy",
    run: ({ workspace, reporter }) =>
      withHooks(workspace, "copy", reporter, () => copyFiles(workspace, reporter)),
  },
  {
    name: "template",
    run: ({ workspace, reporter, templates }) =>
      withHooks(workspace, "template", reporter, () =>
        renderTemplates(workspace, reporter, mayTakeLong(workspace.project.config) ? undefined : templates),
      ),
  },
  {
    name: "install",
    run: ({ workspace, reporter }) =>
      withHooks(workspace, "install", reporter, () =>
        runCommands(workspace, "install", workspace.project.config.install, reporter),
      ),
  },
];

/** Whether preparing runs any of the project's own commands, or copies its dependencies. */
export function mayTakeLong({ hooks, install, clone }: Config): boolean {
  const hooked = Object.entries(hooks).some(
    ([name, commands]) => commands.length > 0 && !/-(clone|join|remove)$/.test(name),
  );
  return hooked || install.length > 0 || clone.length > 0;
}

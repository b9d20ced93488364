// A pull request from a fork is a stranger's code. It gets no secrets and runs nothing until the person confirms.
import { HerdError } from "../system/errors.ts";
import { shortPath } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import type { TemplateFile } from "./template-files.ts";
import { requireTrust } from "./trust.ts";
import { updateWorkspace, type Workspace } from "./workspace.ts";

export function isStrangers({ record }: Workspace): boolean {
  return record.pull?.stranger === true;
}

export function confirmStranger(number: number, reporter: Reporter): Promise<boolean> {
  return reporter.confirm(
    "Prepare and start it?",
    `Pull request #${number} comes from a fork.\nPreparing it gives its code your copied files and variables, and runs it as you.`,
  );
}

export function strangerRefusal({ branch, path, record }: Workspace): HerdError {
  const number = record.pull?.number;
  return new HerdError(
    "refused",
    `${branch} is pull request #${number}, from a fork, so nothing was copied into it or run.\n` +
      `Read it in ${shortPath(path)}. Then confirm with "herd open ${branch}" on a terminal, or "herd new ${branch} --pr ${number} --trust-pr".`,
  );
}

export function acceptStranger(workspace: Workspace): Promise<Workspace> {
  return updateWorkspace(workspace, (record) => {
    if (record.pull) record.pull = { ...record.pull, stranger: false };
  });
}

/** The workspace, once its code and its project's commands may run. Asks the person if it must, else refuses. */
export async function requireRunnable(
  given: Workspace,
  reporter: Reporter,
  tracked: readonly TemplateFile[] = [],
): Promise<Workspace> {
  const { pull } = given.record;
  if (pull?.stranger && !(await confirmStranger(pull.number, reporter))) throw strangerRefusal(given);
  const workspace = pull?.stranger ? await acceptStranger(given) : given;
  return { ...workspace, project: await requireTrust(workspace.project, reporter, tracked) };
}

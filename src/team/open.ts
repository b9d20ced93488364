// Opens workspaces, of which a team's get their roles and not the layout.
import { type Opened, type OpenOptions, openWorkspace } from "../lifecycle/open.ts";
import type { Reporter } from "../system/reporter.ts";
import { panesOf } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { listWorkspaces, type Workspace } from "../workspace/workspace.ts";
import { reopenTeam } from "./up.ts";

export async function openWithTeam(
  workspace: Workspace,
  options: OpenOptions,
  reporter: Reporter,
): Promise<Opened> {
  const { project, branch, record } = workspace;
  const inTeam = record.team && !options.noWindow && (await reopenTeam(project, reporter, workspace));
  if (!inTeam) return openWorkspace(workspace, options, reporter);
  const [place] = await panesOf(workspace);
  if (options.prompt) await (await import("../mail/send.ts")).sendMail(project, branch, options.prompt);
  if (place) await options.onWindow?.(place);
  return { workspace, place };
}

/** Brings back every window that was open. What fails goes to `onFailure`, and keeps no other closed. */
export async function reopenAll(
  project: Project,
  reporter: Reporter,
  onFailure: (subject: string, thrown: unknown) => void,
): Promise<Opened[]> {
  const failing =
    (subject: string) =>
    (thrown: unknown): [] => {
      onFailure(subject, thrown);
      return [];
    };
  const wanted = (await listWorkspaces(project).catch(failing(project.name))).filter(
    ({ record }) => record.open,
  );
  const members = wanted.filter(({ record }) => record.team);
  // Nothing if the team is down, and then its workspaces open like any other.
  const asTeam =
    members.length > 0 &&
    (await reopenTeam(project, reporter).then(
      (up) => up && members.map((workspace): Opened => ({ workspace, place: up.first })),
      failing(`${project.name}: its team`),
    ));
  const opened = [...(asTeam || [])];
  for (const workspace of wanted.filter(({ record }) => !(asTeam && record.team))) {
    const name = `${project.name}: ${workspace.branch}`;
    reporter.step(name);
    opened.push(...(await openWorkspace(workspace, {}, reporter).then((one) => [one], failing(name))));
  }
  return opened;
}

// What a key applies to.
import { HerdError } from "../../system/errors.ts";
import type { Project } from "../../workspace/project.ts";
import type { Assignment } from "../jobs/start.ts";
import { scopeOf, selectedProject, selectedWorkspace } from "../model/rows.ts";
import type { Session } from "../model/session.ts";
import { branchSubject, type ProjectEntry, type WorkspaceRow } from "../model/state.ts";

export type Cloned = ProjectEntry & { readonly project: Project };

const isCloned = (owner: ProjectEntry): owner is Cloned => owner.project !== undefined;

export function theProject({ state }: Session): Cloned {
  const owner = selectedProject(state);
  if (owner && isCloned(owner)) return owner;
  throw new HerdError(
    "usage",
    owner
      ? `${owner.name} is not cloned yet.\nPress Enter on it in the list of projects.`
      : "There is no project yet.\nRun herd in a git repository, or press L to clone one.",
  );
}

/** The selected project, or with "All projects" each of them. */
export function projectsInView({ state }: Session): Cloned[] {
  const scope = scopeOf(state);
  return (scope ? [scope] : state.projects).filter(isCloned);
}

/** An action that does nothing while no workspace is selected. */
export function forWorkspace(
  act: (session: Session, row: WorkspaceRow) => unknown,
): (session: Session) => unknown {
  return (session) => {
    const row = selectedWorkspace(session.state);
    return row && act(session, row);
  };
}

export function inWorkspace({ owner, workspace }: WorkspaceRow, verb: string): Assignment {
  const { project, id, branch } = workspace;
  return { project, workspaceId: id, subject: branchSubject(owner, branch), label: `${verb} ${branch}` };
}

export const inProject = ({ project, id }: ProjectEntry, label: string): Assignment => ({
  project,
  subject: id,
  label,
});

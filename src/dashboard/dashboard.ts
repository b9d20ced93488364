// Paints what is quick to know, and only then loads what listens, follows and acts.
import { isInside } from "../system/paths.ts";
import { currentFolder } from "../system/repository.ts";
import { knownProjects } from "../workspace/known-projects.ts";
import type { Project } from "../workspace/project.ts";
import { lookAtTmux, readWorkspaces, showPanes } from "./glance.ts";
import { hintsFor } from "./keys/table.ts";
import { byName, needsPerson, settleAll, shownWorkspaces } from "./model/rows.ts";
import { initialState, projectEntry, type State } from "./model/state.ts";
import { takeScreen } from "./terminal/screen.ts";
import { compose } from "./view/compose.ts";

export interface DashboardOptions {
  /** The one that the person is in, or named. */
  readonly project: Project | undefined;
  /** Start with that project alone. */
  readonly alone: boolean;
  readonly popup: boolean;
}

/** The selection starts on whoever needs the person most, else where they are. */
function selectFirst(state: State, { project, alone }: DashboardOptions): void {
  if (alone) state.cursors.projects.id = project?.commonDir;
  const rows = shownWorkspaces(state);
  const own = rows.filter(({ owner }) => owner.id === project?.commonDir);
  const folder = alone || !project ? "" : currentFolder();
  const here = own
    .filter(({ workspace }) => folder && isInside(workspace.path, folder))
    .sort((a, b) => b.workspace.path.length - a.workspace.path.length);
  state.cursors.workspaces.id = (rows.find(needsPerson) ?? here[0] ?? own[0])?.id;
  settleAll(state);
}

export async function runDashboard(options: DashboardOptions): Promise<void> {
  const { project, popup } = options;
  const state = initialState();
  // What fails here fails again at the next look, which has a screen to say so on.
  const seen = lookAtTmux().catch(() => ({ panes: [] }));
  const known = await knownProjects().catch(() => []);
  const projects = new Map([...known, ...(project ? [project] : [])].map((one) => [one.commonDir, one]));
  state.projects = [...projects.values()].map((one) => projectEntry(one.name, one)).sort(byName);
  for (const owner of state.projects) await readWorkspaces(owner);
  const screen = takeScreen();
  try {
    await seen.then(({ panes }) => showPanes(state, panes)).catch(() => {});
    selectFirst(state, options);
    screen.paint(compose(state, hintsFor(state), screen.size(), Date.now()).lines);
    await (await import("./live/run.ts")).runSession(state, screen, popup, project);
  } finally {
    screen.release();
  }
}

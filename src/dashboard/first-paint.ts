import { isInside } from "../system/paths.ts";
import { currentFolder } from "../system/repository.ts";
import { knownProjects } from "../workspace/known-projects.ts";
import type { Project } from "../workspace/project.ts";
import { readWorkspaces, recallWorkspaces, showPanes } from "./glance.ts";
import { hintsFor } from "./keys/table.ts";
import type { Seen } from "./look.ts";
import { byName, needsPerson, settleAll, shownWorkspaces } from "./model/rows.ts";
import { initialState, projectEntry, type State } from "./model/state.ts";
import { type Screen, takeScreen } from "./terminal/screen.ts";
import { compose } from "./view/compose.ts";

/** The selection starts on whoever needs the person most, else where they are. */
function selectFirst(state: State, project: Project | undefined, alone: boolean): void {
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

/** What fails here fails again at the first look, which has a screen to say so on. */
export async function firstPaint(
  seen: Promise<Seen>,
  project: Project | undefined,
  alone: boolean,
): Promise<{ state: State; screen: Screen }> {
  const state = initialState();
  const known = await knownProjects().catch(() => []);
  const projects = new Map([...known, ...(project ? [project] : [])].map((one) => [one.commonDir, one]));
  state.projects = [...projects.values()].map((one) => projectEntry(one.name, one)).sort(byName);
  // The person may be in a worktree that herd has not seen yet.
  for (const owner of state.projects)
    await (owner.project === project ? readWorkspaces : recallWorkspaces)(owner);
  const screen = takeScreen();
  try {
    await seen.then(({ panes }) => showPanes(state, panes)).catch(() => {});
    selectFirst(state, project, alone);
    screen.paint(compose(state, hintsFor(state), screen.size(), Date.now()).lines);
    return { state, screen };
  } catch (error) {
    screen.release();
    throw error;
  }
}

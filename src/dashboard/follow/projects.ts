// Which projects there are, and their workspaces.
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { PROJECT_FILE } from "../../config/sources.ts";
import { userFilePath } from "../../config/user-file.ts";
import { listProjects } from "../../projects/list.ts";
import { stateDir } from "../../system/paths.ts";
import { type Project, projectAt } from "../../workspace/project.ts";
import { readPart, readWorkspaces, stampOf, workspacesStamp } from "../glance.ts";
import { byName } from "../model/rows.ts";
import { projectEntry, type State } from "../model/state.ts";
import { changeDetector, type Reading } from "./pacing.ts";

/** Nothing marks a repository that appears deep under `projects_dir`, so that is walked now and then. */
const SEARCH_MS = 60_000;

async function search(state: State, here: Project | undefined): Promise<void> {
  const listed = await listProjects();
  const isListed = listed.some(({ project }) => project?.commonDir === here?.commonDir);
  const current = here && !isListed ? await projectAt(here.folder) : undefined;
  const all = [
    ...listed,
    ...(current ? [{ name: current.name, path: current.folder, repo: null, project: current }] : []),
  ];
  const before = new Map(state.projects.map((owner) => [owner.id, owner]));
  const entries = all.map(({ name, path, repo, project }) => {
    const fresh = projectEntry(name, project);
    return Object.assign(before.get(fresh.id) ?? fresh, { name, path, repo, project });
  });
  state.projects = [...new Set(entries)].sort(byName);
}

export function followProjects(state: State, here: Project | undefined): Reading {
  const changed = changeDetector();
  let searchedAt = 0;
  return async (everything) => {
    const configs = state.projects.flatMap(({ project }) =>
      project ? [join(project.root, PROJECT_FILE)] : [],
    );
    const stamp = stampOf([join(stateDir(), "projects.json"), userFilePath(), ...configs]);
    const searches = changed("", stamp) || everything || Date.now() - searchedAt > SEARCH_MS;
    try {
      if (searches) {
        searchedAt = Date.now();
        await search(state, here);
      }
    } finally {
      for (const owner of state.projects) {
        // This is all file work, and keys must get a turn between projects.
        await nextTurn();
        if (!changed(owner.id, workspacesStamp(owner)) && !searches) continue;
        await readPart(owner, "config", () => owner.project?.config);
        await readWorkspaces(owner);
      }
    }
  };
}

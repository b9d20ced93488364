"use strict";
var import_node_path = require("node:path");
var import_promises = require("node:timers/promises");
var import_sources = require("../../config/sources.cjs");
var import_user_file = require("../../config/user-file.cjs");
var import_list = require("../../projects/list.cjs");
var import_paths = require("../../system/paths.cjs");
var import_project = require("../../workspace/project.cjs");
var import_glance = require("../glance.cjs");
var import_rows = require("../model/rows.cjs");
var import_state = require("../model/state.cjs");
var import_pacing = require("./pacing.cjs");
const SEARCH_MS = 6e4;
async function search(state, here) {
  const listed = await (0, import_list.listProjects)();
  const isListed = listed.some(({ project }) => project?.commonDir === here?.commonDir);
  const current = here && !isListed ? await (0, import_project.projectAt)(here.folder) : void 0;
  const all = [
    ...listed,
    ...current ? [{ name: current.name, path: current.folder, repo: null, project: current }] : []
  ];
  const before = new Map(state.projects.map((owner) => [owner.id, owner]));
  const entries = all.map(({ name, path, repo, project }) => {
    const fresh = (0, import_state.projectEntry)(name, project);
    return Object.assign(before.get(fresh.id) ?? fresh, { name, path, repo, project });
  });
  state.projects = [...new Set(entries)].sort(import_rows.byName);
}
function followProjects(state, here) {
  const changed = (0, import_pacing.changeDetector)();
  let searchedAt = 0;
  return async (everything) => {
    const configs = state.projects.flatMap(
      ({ project }) => project ? [(0, import_node_path.join)(project.root, import_sources.PROJECT_FILE)] : []
    );
    const stamp = (0, import_glance.stampOf)([(0, import_node_path.join)((0, import_paths.stateDir)(), "projects.json"), (0, import_user_file.userFilePath)(), ...configs]);
    const searches = changed("", stamp) || everything || Date.now() - searchedAt > SEARCH_MS;
    try {
      if (searches) {
        searchedAt = Date.now();
        await search(state, here);
      }
    } finally {
      for (const owner of state.projects) {
        await (0, import_promises.setImmediate)();
        if (!changed(owner.id, (0, import_glance.workspacesStamp)(owner)) && !searches) continue;
        await (0, import_glance.readPart)(owner, "config", () => owner.project?.config);
        await (0, import_glance.readWorkspaces)(owner);
      }
    }
  };
}
module.exports = {
  followProjects: followProjects
};

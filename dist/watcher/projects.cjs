"use strict";
var import_project = require("../workspace/project.cjs");
const LIFE_MS = 3e3;
let opened = { at: 0, projects: /* @__PURE__ */ new Map() };
async function recentProject(commonDir, folder, now) {
  if (now - opened.at > LIFE_MS) opened = { at: now, projects: /* @__PURE__ */ new Map() };
  if (!opened.projects.has(folder))
    opened.projects.set(folder, await (0, import_project.projectAt)(folder).catch(() => void 0));
  const project = opened.projects.get(folder);
  return project?.commonDir === commonDir ? project : void 0;
}
module.exports = {
  recentProject: recentProject
};

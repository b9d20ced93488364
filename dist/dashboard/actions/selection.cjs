"use strict";
var import_errors = require("../../system/errors.cjs");
var import_rows = require("../model/rows.cjs");
var import_state = require("../model/state.cjs");
const isCloned = (owner) => owner.project !== void 0;
function theProject({ state }) {
  const owner = (0, import_rows.selectedProject)(state);
  if (owner && isCloned(owner)) return owner;
  throw new import_errors.HerdError(
    "usage",
    owner ? `${owner.name} is not cloned yet.
Press Enter on it in the list of projects.` : "There is no project yet.\nRun herd in a git repository, or press L to clone one."
  );
}
function projectsInView({ state }) {
  const scope = (0, import_rows.scopeOf)(state);
  return (scope ? [scope] : state.projects).filter(isCloned);
}
function forWorkspace(act) {
  return (session) => {
    const row = (0, import_rows.selectedWorkspace)(session.state);
    return row && act(session, row);
  };
}
function inWorkspace({ owner, workspace }, verb) {
  const { project, id, branch } = workspace;
  return { project, workspaceId: id, subject: (0, import_state.branchSubject)(owner, branch), label: `${verb} ${branch}` };
}
const inProject = ({ project, id }, label) => ({
  project,
  subject: id,
  label
});
module.exports = {
  forWorkspace: forWorkspace,
  inProject: inProject,
  inWorkspace: inWorkspace,
  projectsInView: projectsInView,
  theProject: theProject
};

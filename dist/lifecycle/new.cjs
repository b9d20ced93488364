"use strict";
var import_errors = require("../system/errors.cjs");
var import_git = require("../system/git.cjs");
var import_known_projects = require("../workspace/known-projects.cjs");
var import_records = require("../workspace/records.cjs");
var import_stranger = require("../workspace/stranger.cjs");
var import_template_files = require("../workspace/template-files.cjs");
var import_trust = require("../workspace/trust.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_container_step = require("./container-step.cjs");
var import_create = require("./create.cjs");
var import_layout = require("./layout.cjs");
var import_locks = require("./locks.cjs");
var import_start_point = require("./start-point.cjs");
async function isAt(project, branch, from) {
  return await (0, import_start_point.resolveFrom)(project, from) === await (0, import_git.resolveCommit)(project.root, `refs/heads/${branch}`);
}
async function getReady(noWindow) {
  if (!noWindow) (await Promise.resolve().then(() => require("./session.cjs"))).lookAtSessionsEarly();
  await Promise.resolve().then(() => require("./open.cjs"));
}
async function findOrCreate(project, { branch, from, seed, launch, noWindow }, reporter) {
  const record = (0, import_records.readRecords)(project.commonDir).find((known) => known.branch === branch);
  const killed = record?.admin === void 0 ? record : void 0;
  const recovered = killed && await (0, import_create.recoverCreation)(project, killed, reporter);
  if (recovered) return { workspace: recovered, created: true };
  const start = await (0, import_start_point.findStartPoint)(project, branch, from);
  const existing = record || start.kind === "local" ? await (0, import_workspace.workspaceNamed)(project, branch) : void 0;
  if (existing) {
    if (from) reporter.warn(`${branch} exists already, so --from has no effect.`);
    return { workspace: existing, created: false };
  }
  if (start.kind === "local") {
    if (from && !(killed && await isAt(project, branch, from)))
      throw new import_errors.HerdError(
        "usage",
        `The branch ${branch} exists already, so it cannot start from ${from}.
Leave out --from, or choose another name.`
      );
    await (0, import_create.releaseVanished)(project, branch);
  }
  const workspace = await (0, import_create.createWorktree)(
    project,
    branch,
    start,
    { launch, ...seed },
    reporter,
    () => getReady(noWindow)
  );
  try {
    const templates = (0, import_template_files.mayTrackTemplates)(workspace.gitDir) ? await (0, import_template_files.trackedTemplates)(workspace.path) : [];
    const trusted = (0, import_stranger.isStrangers)(workspace) ? project : await (0, import_trust.requireTrust)(project, reporter, templates);
    return { workspace: { ...workspace, project: trusted }, created: true, templates };
  } catch (error) {
    throw await (0, import_create.failCreation)(workspace, error);
  }
}
async function newWorkspace(given, request, reporter) {
  (0, import_start_point.checkBranchName)(request.branch);
  const project = await (0, import_trust.requireTrust)(given, reporter);
  (0, import_layout.planWindow)(project, request.launch ?? {});
  await (0, import_container_step.checkContainer)(project, request.launch);
  await (0, import_known_projects.rememberProject)(project);
  const { workspace, created, templates } = await (0, import_locks.withBranchLock)(
    project,
    request.branch,
    () => findOrCreate(project, request, reporter)
  );
  const { openWorkspace } = await Promise.resolve().then(() => require("./open.cjs"));
  return { ...await openWorkspace(workspace, { ...request, templates }, reporter), created };
}
module.exports = {
  newWorkspace: newWorkspace
};

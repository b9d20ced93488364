"use strict";
var import_open = require("../lifecycle/open.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_up = require("./up.cjs");
async function openWithTeam(workspace, options, reporter) {
  const { project, branch, record } = workspace;
  const inTeam = record.team && !options.noWindow && await (0, import_up.reopenTeam)(project, reporter, workspace);
  if (!inTeam) return (0, import_open.openWorkspace)(workspace, options, reporter);
  const [place] = await (0, import_panes.panesOf)(workspace);
  if (options.prompt) await (await Promise.resolve().then(() => require("../mail/send.cjs"))).sendMail(project, branch, options.prompt);
  if (place) await options.onWindow?.(place);
  return { workspace, place };
}
async function reopenAll(project, reporter, onFailure) {
  const failing = (subject) => (thrown) => {
    onFailure(subject, thrown);
    return [];
  };
  const wanted = (await (0, import_workspace.listWorkspaces)(project).catch(failing(project.name))).filter(
    ({ record }) => record.open
  );
  const members = wanted.filter(({ record }) => record.team);
  const asTeam = members.length > 0 && await (0, import_up.reopenTeam)(project, reporter).then(
    (up) => up && members.map((workspace) => ({ workspace, place: up.first })),
    failing(`${project.name}: its team`)
  );
  const opened = [...asTeam || []];
  for (const workspace of wanted.filter(({ record }) => !(asTeam && record.team))) {
    const name = `${project.name}: ${workspace.branch}`;
    reporter.step(name);
    opened.push(...await (0, import_open.openWorkspace)(workspace, {}, reporter).then((one) => [one], failing(name)));
  }
  return opened;
}
module.exports = {
  openWithTeam: openWithTeam,
  reopenAll: reopenAll
};

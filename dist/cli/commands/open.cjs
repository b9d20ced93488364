"use strict";
var import_errors = require("../../system/errors.cjs");
var import_wording = require("../../system/wording.cjs");
var import_open = require("../../team/open.cjs");
var import_focus = require("../../workspace/focus.cjs");
var import_known_projects = require("../../workspace/known-projects.cjs");
var import_opening = require("../opening.cjs");
const NOT_WITH_ALL = ["agent", "shell", "layout", "prompt", "prompt-file"];
async function projectsToReopen(call) {
  const here = await call.projectIfAny();
  const others = call.flag("project") ? [] : await (0, import_known_projects.knownProjects)();
  return [...here ? [here] : [], ...others.filter(({ commonDir }) => commonDir !== here?.commonDir)];
}
async function openAll(call) {
  const { terminal } = call;
  if (call.args.length > 0) throw call.usage("Name a workspace or pass --all, not both.");
  for (const flag of NOT_WITH_ALL) call.atMostOne("all", flag);
  const opened = [];
  let code = import_errors.EXIT.done;
  const onFailure = (subject, thrown) => {
    const error = (0, import_errors.explain)(thrown);
    terminal.error(`${subject}: ${error.message}`);
    code = import_errors.EXIT[error.kind];
  };
  for (const project of await projectsToReopen(call))
    opened.push(...await (0, import_open.reopenAll)(project, terminal, onFailure));
  if (call.flag("json")) {
    const { summarise } = await Promise.resolve().then(() => require("../../workspace/summary.cjs"));
    const workspaces = opened.map(({ workspace }) => workspace);
    const projects = new Set(workspaces.map(({ project }) => project.commonDir));
    const summaries = [...projects].map(
      (commonDir) => summarise(workspaces.filter(({ project }) => project.commonDir === commonDir))
    );
    terminal.json((await Promise.all(summaries)).flat());
  }
  terminal.done(
    opened.length > 0 || code ? `Opened ${(0, import_wording.plural)(opened.length, "workspace")}.` : 'No window was open. "herd open <workspace>" opens one.'
  );
  const place = opened[0]?.place;
  if (place && !code && terminal.interactive && !call.flag("detach") && !(0, import_focus.insideTmux)()) await (0, import_focus.goTo)(place);
  return code;
}
async function run(call) {
  if (call.flag("all")) return openAll(call);
  const opened = await (0, import_open.openWithTeam)(await call.workspace(call.args[0]), (0, import_opening.openOptions)(call), call.terminal);
  await (0, import_opening.finishOpening)(call, opened, `Opened ${opened.workspace.branch}`);
  return void 0;
}
module.exports = {
  run: run
};

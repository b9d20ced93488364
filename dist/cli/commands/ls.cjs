"use strict";
var import_errors = require("../../system/errors.cjs");
var import_paths = require("../../system/paths.cjs");
var import_wording = require("../../system/wording.cjs");
var import_known_projects = require("../../workspace/known-projects.cjs");
var import_summary = require("../../workspace/summary.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
var import_present = require("../present.cjs");
function gitLabel(git) {
  if (!git) return "unreadable";
  const { dirty, ahead, behind, merged } = git;
  return [dirty && "modified", ahead && `\u2191${ahead}`, behind && `\u2193${behind}`, merged && "merged"].filter(Boolean).join(" ");
}
function pullLabel({ pullRequest: pull }, withNames = false) {
  if (!pull) return "";
  const names = withNames && pull.failing.length > 0 ? ` (${pull.failing.join(", ")})` : "";
  return `#${pull.number} ${pull.state}${pull.checks ? `, checks ${pull.checks}${names}` : ""}`;
}
function paneLabel(terminal, { state, dead, exitCode, agent }) {
  const code = exitCode === null ? "" : ` (exit code ${exitCode})`;
  if (state) return `${(0, import_present.stateLabel)(terminal, state)}${code}${agent ? `, ${agent}` : ""}`;
  return dead ? (0, import_present.stateLabel)(terminal, "exited") + code : "running";
}
async function list(call) {
  const { terminal } = call;
  const current = await call.projectIfAny();
  const everywhere = call.flag("all") || !current;
  const others = everywhere ? (await (0, import_known_projects.knownProjects)()).filter(({ commonDir }) => commonDir !== current?.commonDir) : [];
  if (!current && others.length === 0 && !call.flag("all")) await call.project();
  const summaries = [];
  let code = import_errors.EXIT.done;
  for (const project of [...current ? [current] : [], ...others]) {
    try {
      summaries.push(...await (0, import_summary.summarise)(await (0, import_workspace.listWorkspaces)(project)));
    } catch (error) {
      if (!everywhere) throw error;
      terminal.error(`${project.name}: ${(0, import_errors.explain)(error).message}`);
      code = import_errors.EXIT.failed;
    }
  }
  const row = (summary) => [
    everywhere ? summary.project : "",
    terminal.paint("bold", summary.branch) + (summary.detached ? " (detached)" : ""),
    (0, import_present.stateLabel)(terminal, summary.state),
    gitLabel(summary.git),
    pullLabel(summary),
    (0, import_present.portsLabel)(summary.ports, summary.listening),
    terminal.paint("dim", (0, import_paths.shortPath)(summary.path))
  ];
  await call.report(
    summaries,
    () => (0, import_present.table)(terminal, ["PROJECT", "WORKSPACE", "STATE", "GIT", "PR", "PORTS", "PATH"], summaries.map(row))
  );
  return code;
}
async function show(call) {
  const { terminal } = call;
  const [summary] = await (0, import_summary.summarise)([await call.workspace(call.args[0])]);
  if (!summary) return;
  const facts = [
    ["workspace", terminal.paint("bold", summary.branch) + (summary.main ? " (the main checkout)" : "")],
    ["project", summary.project],
    ["state", (0, import_present.stateLabel)(terminal, summary.state) + (summary.step ? `, at the ${summary.step} step` : "")],
    ["path", (0, import_paths.shortPath)(summary.path)],
    ["index", String(summary.index)],
    ["git", gitLabel(summary.git) || "clean"],
    ["task", summary.task ?? ""],
    ["pull request", pullLabel(summary, true)],
    ["", summary.pullRequest?.url ?? ""],
    ["ports", (0, import_present.portsLabel)(summary.ports, summary.listening)],
    ["auto-accept", summary.autoAccept ? "on" : ""],
    ...summary.panes.map((pane) => [`pane ${pane.role || pane.id}`, paneLabel(terminal, pane)])
  ].filter(([, value]) => value);
  const failure = summary.error ? `

${(0, import_wording.indent)(summary.error)}

"herd open ${summary.branch}" carries on from that step.` : "";
  await call.report(summary, async () => await (0, import_present.table)(terminal, void 0, facts) + failure);
}
module.exports = {
  list: list,
  show: show
};

"use strict";
var import_catalogue = require("../../agents/catalogue.cjs");
var import_join = require("../../config/sections/join.cjs");
var import_environment = require("../../container/environment.cjs");
var import_layout = require("../../lifecycle/layout.cjs");
var import_base = require("../../workspace/base.cjs");
var import_focus = require("../../workspace/focus.cjs");
var import_names = require("../../workspace/names.cjs");
var import_start = require("../jobs/start.cjs");
var import_rows = require("../model/rows.cjs");
var import_state = require("../model/state.cjs");
var import_ask = require("./ask.cjs");
var import_selection = require("./selection.cjs");
const BRANCH = {
  label: "Branch",
  check: (name) => (0, import_ask.needed)(name) || (0, import_names.branchProblem)(name) && `That cannot be a branch name: ${(0, import_names.branchProblem)(name)}.`
};
const PROMPT = { label: "Prompt", hint: "the agent's first, if any" };
async function arrive(session, destination) {
  await ((0, import_focus.insideTmux)() ? (0, import_focus.goTo)(destination) : session.screen.lend(() => (0, import_focus.goTo)(destination)));
  if (session.popup) session.leave();
  else await session.refresh();
}
async function goToRow(session, row) {
  const { state } = session;
  const pane = (0, import_rows.shownPane)(state, row);
  if (pane && row.outline.state !== "failed" && !(pane.dead && pane.kind))
    return arrive(session, { ...pane, pane: pane.id });
  const before = JSON.stringify([state.list, state.cursors[state.list].id]);
  const place = await (0, import_start.runJob)(session, "open", (0, import_selection.inWorkspace)(row, "Opening"), void 0);
  const isWaiting = !state.dialog && !state.filtering && before === JSON.stringify([state.list, state.cursors[state.list].id]);
  if (place && isWaiting) await arrive(session, place);
}
const goToSelected = (0, import_selection.forWorkspace)(goToRow);
async function create(session) {
  const owner = (0, import_selection.theProject)(session);
  const { config, root } = owner.project;
  const usual = (0, import_catalogue.defaultAgent)(config, root);
  const agents = [.../* @__PURE__ */ new Set([usual, ...Object.keys(config.agents), ...(0, import_catalogue.installedAgents)(), import_catalogue.NO_AGENT])];
  const fields = {
    branch: BRANCH,
    from: { label: "Base", hint: await (0, import_base.baseBranch)(owner.project) },
    agent: { label: "Agent", choices: agents },
    layout: { label: "Layout", choices: (0, import_layout.layoutNames)(config), value: config.layout },
    ...(0, import_environment.isConfigured)(owner.project) && { container: { label: "Container", choices: ["no", "yes"] } },
    prompt: PROMPT
  };
  const given = await (0, import_ask.fill)(session, { title: `New workspace in ${owner.name}` }, fields);
  if (!given) return;
  const { branch, from, agent, layout, container, prompt } = given;
  const launch = {
    agent: agent === usual ? void 0 : agent,
    layout: layout === config.layout ? void 0 : layout,
    container: container === "yes" || void 0
  };
  const subject = (0, import_state.branchSubject)(owner, branch);
  session.state.awaited = subject;
  const request = { branch, from: from || void 0, launch, prompt: prompt || void 0 };
  await (0, import_start.runJob)(session, "create", { project: owner.project, subject, label: `Making ${branch}` }, request);
}
const fork = (0, import_selection.forWorkspace)(async (session, row) => {
  const given = await (0, import_ask.fill)(
    session,
    { title: `Fork ${row.outline.branch}` },
    { branch: BRANCH, prompt: PROMPT }
  );
  if (!given) return;
  const subject = (0, import_state.branchSubject)(row.owner, given.branch);
  session.state.awaited = subject;
  await (0, import_start.runJob)(
    session,
    "fork",
    { ...(0, import_selection.inWorkspace)(row, "Forking"), subject },
    { branch: given.branch, prompt: given.prompt || void 0 }
  );
});
const join = (0, import_selection.forWorkspace)(async (session, row) => {
  const { project, branch } = row.workspace;
  const base = await (0, import_base.baseBranch)(project);
  const usual = base === branch ? void 0 : base;
  const given = await (0, import_ask.fill)(
    session,
    { title: `Join ${branch}` },
    {
      into: { label: "Into", hint: usual, check: (name) => (0, import_ask.needed)(name || (usual ?? "")) },
      strategy: { label: "How", choices: import_join.STRATEGIES, value: project.config.join_strategy },
      after: { label: "Then", choices: ["remove it", "keep it"] }
    }
  );
  if (!given) return;
  const options = {
    into: given.into || (usual ?? ""),
    strategy: given.strategy,
    keep: given.after === "keep it"
  };
  await (0, import_start.runJob)(session, "join", (0, import_selection.inWorkspace)(row, "Joining"), options);
});
const close = (0, import_selection.forWorkspace)(async (session, row) => {
  const { branch, state } = row.outline;
  if (state === "closed") session.state.notice = `${branch} is closed already.`;
  else if (await (0, import_ask.confirm)(session, `Close ${branch}`, "End all that runs in its window? Its files stay."))
    await (0, import_start.runJob)(session, "close", (0, import_selection.inWorkspace)(row, "Closing"), void 0);
});
const showNextPane = (0, import_selection.forWorkspace)(({ state }, row) => {
  const shown = (0, import_rows.shownPane)(state, row);
  const at = shown ? row.panes.indexOf(shown) : -1;
  state.pane = row.panes[(at + 1) % row.panes.length]?.id;
  state.tab = "Screen";
});
module.exports = {
  close: close,
  create: create,
  fork: fork,
  goToRow: goToRow,
  goToSelected: goToSelected,
  join: join,
  showNextPane: showNextPane
};

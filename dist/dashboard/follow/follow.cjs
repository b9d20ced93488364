"use strict";
var import_concurrency = require("../../system/concurrency.cjs");
var import_errors = require("../../system/errors.cjs");
var import_glance = require("../glance.cjs");
var import_look = require("../look.cjs");
var import_rows = require("../model/rows.cjs");
var import_conflicts = require("./conflicts.cjs");
var import_detail = require("./detail.cjs");
var import_issues = require("./issues.cjs");
var import_pacing = require("./pacing.cjs");
var import_projects = require("./projects.cjs");
var import_slow_facts = require("./slow-facts.cjs");
var import_stores = require("./stores.cjs");
var import_unread = require("./unread.cjs");
const PACE = { attended: 500, lively: 1500, quiet: 2500 };
const ATTENDED_MS = 1e4;
function follow(session, here, restedFor) {
  const { state } = session;
  const isAttended = () => restedFor() < ATTENDED_MS || state.jobs.size > 0;
  const keysAtRest = () => (0, import_concurrency.pollFor)(() => restedFor() > 200, 2e3, 50);
  const told = /* @__PURE__ */ new Set();
  const tell = (thrown) => {
    const { message } = (0, import_errors.explain)(thrown);
    if (!told.has(message)) session.fail("Could not read", message);
    told.add(message);
  };
  const quick = [(0, import_stores.followStores)(state), (0, import_unread.followUnread)(session)];
  const [projects, detail] = [(0, import_projects.followProjects)(state, here), (0, import_detail.followDetail)(session)];
  const slow = [
    (0, import_slow_facts.followSlowFacts)(session, keysAtRest),
    (0, import_conflicts.followConflicts)(session, isAttended),
    (0, import_issues.followIssues)(state),
    detail
  ].map((work) => (0, import_pacing.oneAtATime)((everything) => work(everything).then(session.repaint, tell)));
  let timer;
  let [lastScreen, dueAt] = ["", 0];
  function lookAgainIn(ms) {
    clearTimeout(timer);
    dueAt = Date.now() + ms;
    timer = setTimeout(() => session.screen.isLent() ? lookAgainIn(PACE.quiet) : look(false), ms);
  }
  const look = (0, import_pacing.oneAtATime)(async (everything) => {
    const row = state.list === "workspaces" && state.tab === "Screen" ? (0, import_rows.selectedWorkspace)(state) : void 0;
    const subject = (0, import_rows.detailSubject)(state);
    const seen = await (0, import_look.lookAtTmux)(row && (0, import_rows.shownPane)(state, row)?.id).catch(tell);
    await projects(everything).catch(tell);
    for (const read of quick) await read(everything).catch(tell);
    try {
      (0, import_glance.showPanes)(state, seen?.panes ?? []);
    } catch (error) {
      tell(error);
    }
    const screen = seen?.screen ?? "";
    if (screen && subject === (0, import_rows.detailSubject)(state)) state.detail = (0, import_detail.screenDetail)(subject, screen);
    state.searched = true;
    session.repaint();
    for (const work of slow) void work(everything);
    lookAgainIn(isAttended() ? PACE.attended : screen === lastScreen ? PACE.quiet : PACE.lively);
    lastScreen = screen;
  });
  lookAgainIn(0);
  let settling;
  return {
    refresh: (everything = false) => look(everything),
    showDetail() {
      if (dueAt > Date.now() + PACE.attended) lookAgainIn(PACE.attended);
      clearTimeout(settling);
      settling = setTimeout(() => slow.at(-1)?.(false), 25);
    }
  };
}
module.exports = {
  follow: follow
};

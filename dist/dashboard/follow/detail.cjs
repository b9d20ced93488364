"use strict";
var import_services = require("../../lifecycle/services.cjs");
var import_list = require("../../mail/list.cjs");
var import_queue = require("../../mail/queue.cjs");
var import_errors = require("../../system/errors.cjs");
var import_tmux = require("../../system/tmux.cjs");
var import_diff = require("../../workspace/diff.cjs");
var import_glance = require("../glance.cjs");
var import_look = require("../look.cjs");
var import_rows = require("../model/rows.cjs");
var import_text = require("../terminal/text.cjs");
var import_tabs = require("../view/tabs.cjs");
var import_pacing = require("./pacing.cjs");
var import_stores = require("./stores.cjs");
const RECENT_MAIL = 300;
const REREAD_MS = 1e4;
let lastScreen;
function screenDetail(subject, captured) {
  if (lastScreen?.captured === captured) return { ...lastScreen, subject };
  const lines = (0, import_tabs.screenLines)(captured);
  lastScreen = { subject, captured, lines: () => lines };
  return lastScreen;
}
function forEachWidth(make) {
  let last;
  return (width) => {
    if (last?.[0] !== width) last = [width, make(width)];
    return last[1];
  };
}
const FETCH = {
  async Screen(state, row) {
    const pane = (0, import_rows.shownPane)(state, row);
    return screenDetail("", pane ? (await (0, import_tmux.tryTmux)([(0, import_look.captureCommand)(pane.id)])).stdout : "").lines;
  },
  async Diff(_, { workspace }) {
    const lines = (0, import_tabs.diffLines)(await (0, import_diff.diffAgainstBase)(workspace));
    return () => lines;
  },
  async Mail(_, { workspace: { project, id } }) {
    const { commonDir } = project;
    const messages = (0, import_queue.allEntries)(commonDir, RECENT_MAIL).flatMap((entry) => (0, import_queue.readMessage)(commonDir, entry) ?? []).filter(({ box, senderBox }) => box.workspaceId === id || senderBox?.workspaceId === id);
    const mail = await (0, import_list.explainMail)(project, messages);
    return forEachWidth((width) => (0, import_tabs.mailLines)(mail, width));
  },
  async Facts(state, { id, workspace, owner }) {
    const [commit, services] = await Promise.all([
      (0, import_diff.lastCommit)(workspace),
      owner.problems.has("config") ? [] : (0, import_services.listServices)(workspace)
    ]);
    return (width) => {
      const row = state.workspaces.find((other) => other.id === id);
      return row ? (0, import_tabs.workspaceFacts)(row, state.slow.get(id) ?? {}, { commit, services }, width) : [];
    };
  }
};
function followDetail({ state }) {
  const changed = (0, import_pacing.changeDetector)();
  let readAt = 0;
  return async (everything) => {
    const row = state.list === "workspaces" ? (0, import_rows.selectedWorkspace)(state) : void 0;
    const { tab } = state;
    const subject = (0, import_rows.detailSubject)(state);
    if (!row || tab === "Screen" && state.detail?.subject === subject) return;
    const { workspace, outline, owner, id } = row;
    const stamp = [
      subject,
      (0, import_glance.stampOf)([workspace.gitDir]),
      (0, import_stores.mailStamp)(owner.id),
      JSON.stringify([outline, state.slow.get(id)?.git])
    ];
    if (!changed("", stamp.join()) && !everything && Date.now() - readAt < REREAD_MS) return;
    readAt = Date.now();
    const lines = await FETCH[tab](state, row).catch(
      (error) => (width) => (0, import_text.wrap)((0, import_errors.explain)(error).message, width, import_text.STYLE.red)
    );
    state.detail = { subject, lines };
  };
}
module.exports = {
  followDetail: followDetail,
  screenDetail: screenDetail
};

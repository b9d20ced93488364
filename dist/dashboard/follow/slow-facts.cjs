"use strict";
var import_node_path = require("node:path");
var import_state = require("../../container/state.cjs");
var import_errors = require("../../system/errors.cjs");
var import_git_status = require("../../workspace/git-status.cjs");
var import_pull_status = require("../../workspace/pull-status.cjs");
var import_standing = require("../../workspace/standing.cjs");
var import_summary = require("../../workspace/summary.cjs");
var import_glance = require("../glance.cjs");
var import_rows = require("../model/rows.cjs");
var import_state2 = require("../model/state.cjs");
var import_edits = require("./edits.cjs");
var import_pacing = require("./pacing.cjs");
const BATCH = 8;
const TURN_MS = 5e3;
const EDIT_REST_MS = 2e4;
const PULLS_MS = 1e4;
const CONTAINER_MS = 6e4;
const SETTLING_MS = 15e3;
const REFS = ["refs/heads", "refs/remotes/origin", "packed-refs", "reftable"];
async function readPorts(state, { id, outline }) {
  (0, import_state2.learn)(state, id, { listening: await (0, import_summary.listeningPorts)(outline.ports) });
}
async function readGit(state, rows) {
  for (const group of (0, import_rows.groupBy)(rows, ({ owner }) => owner.id).values()) {
    const statuses = await (0, import_git_status.gitStatuses)(group.map(({ workspace }) => workspace));
    for (const [at, { id }] of group.entries()) (0, import_state2.learn)(state, id, { git: statuses[at] });
  }
}
async function readStandings(state, rows) {
  const known = rows.filter(({ id }) => state.slow.get(id)?.git);
  const found = await (0, import_standing.standings)(known.map(({ workspace }) => workspace)).catch(() => []);
  for (const [at, { id }] of known.entries()) {
    const git = state.slow.get(id)?.git;
    if (git) (0, import_state2.learn)(state, id, { git: { ...git, ...found[at] } });
  }
}
async function containerOf({ workspace }) {
  const { containerStatus } = await Promise.resolve().then(() => require("../../container/status.cjs"));
  return containerStatus(workspace).catch((error) => ({ state: "unknown", problem: (0, import_errors.explain)(error).message }));
}
function followSlowFacts({ state, repaint }, keysAtRest) {
  const changed = (0, import_pacing.changeDetector)();
  const [readAt, containerAt, settlesAt] = [
    /* @__PURE__ */ new Map(),
    /* @__PURE__ */ new Map(),
    /* @__PURE__ */ new Map()
  ];
  const [edits, restsUntil] = [(0, import_edits.followEdits)(state), /* @__PURE__ */ new Map()];
  let [turnAt, turns, pullsAt] = [Date.now(), 0, 0];
  function newlyEdited() {
    const rows = state.workspaces.filter(
      ({ id }) => edits.touched.has(id) && !state.slow.get(id)?.git?.dirty && (restsUntil.get(id) ?? 0) < Date.now()
    );
    for (const { id } of rows) restsUntil.set(id, Date.now() + EDIT_REST_MS);
    return rows;
  }
  function nextInTurn() {
    if (Date.now() - turnAt < TURN_MS) return [];
    turnAt = Date.now();
    const age = ({ id, panes }) => {
      const read = readAt.get(id) ?? 0;
      const hasStirred = edits.touched.has(id) || panes.some(({ activity }) => activity * 1e3 > read);
      return (turnAt - read) * (hasStirred ? 20 : 1);
    };
    const row = turns++ % 2 === 0 && (0, import_rows.selectedWorkspace)(state) || state.workspaces.toSorted((a, b) => age(b) - age(a))[0];
    return row ? [row] : [];
  }
  const stampFor = ({ workspace, outline, panes }) => [
    (0, import_glance.stampOf)([workspace.gitDir]),
    outline.state,
    Object.values(outline.ports),
    panes.map(({ pid, dead }) => dead || pid)
  ].join();
  async function readContainers(everything) {
    for (const row of state.workspaces.filter(({ workspace }) => (0, import_state.hasContainer)(workspace))) {
      const stamp = (0, import_glance.stampOf)([
        (0, import_node_path.join)(row.workspace.folder, "container"),
        (0, import_node_path.join)(row.workspace.folder, "container/state.json")
      ]);
      const isOld = Date.now() - (containerAt.get(row.id) ?? 0) > CONTAINER_MS * containerAt.size;
      const isNews = changed(
        `container ${row.id}`,
        `${stamp} ${JSON.stringify(state.slow.get(row.id)?.git)}`
      );
      if (!isNews && !isOld && !everything) continue;
      containerAt.set(row.id, Date.now());
      (0, import_state2.learn)(state, row.id, { container: await containerOf(row) });
      repaint();
    }
  }
  return async (everything) => {
    const marked = state.workspaces.filter((row) => changed(row.id, stampFor(row)) || everything);
    for (const { id } of marked) if (readAt.has(id)) settlesAt.set(id, Date.now() + SETTLING_MS);
    edits.forgetRemoved();
    const due = /* @__PURE__ */ new Set([...marked, ...newlyEdited(), ...nextInTurn()]);
    for (const [id, rows] of (0, import_rows.groupBy)(state.workspaces, ({ owner }) => owner.id)) {
      const stamp = (0, import_glance.stampOf)([...REFS.map((name) => (0, import_node_path.join)(id, name)), id]);
      if (changed(`refs ${id}`, stamp)) await readStandings(state, rows);
      if (Date.now() - pullsAt < PULLS_MS && !rows.some((row) => marked.includes(row))) continue;
      const pulls = await (0, import_pull_status.cachedPulls)(rows.map(({ workspace }) => workspace));
      for (const [at, row] of rows.entries()) (0, import_state2.learn)(state, row.id, { pull: pulls[at] });
    }
    if (Date.now() - pullsAt >= PULLS_MS) pullsAt = Date.now();
    for (const row of state.workspaces)
      if (!due.has(row) && (settlesAt.get(row.id) ?? 0) > Date.now()) await readPorts(state, row);
    while (due.size > 0) {
      await keysAtRest();
      const inView = new Set(
        (0, import_rows.shownWorkspaces)(state).slice(state.cursors.workspaces.top).map(({ id }) => id)
      );
      const batch = [...due].sort((a, b) => Number(inView.has(b.id)) - Number(inView.has(a.id))).slice(0, BATCH);
      await edits.listenAnew(batch);
      await readGit(state, batch);
      for (const row of batch) {
        await readPorts(state, row);
        readAt.set(row.id, Date.now());
        due.delete(row);
      }
      repaint();
    }
    await readContainers(everything);
  };
}
module.exports = {
  followSlowFacts: followSlowFacts
};

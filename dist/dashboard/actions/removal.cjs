"use strict";
var import_state = require("../../container/state.cjs");
var import_store = require("../../lifecycle/snapshots/store.cjs");
var import_wording = require("../../system/wording.cjs");
var import_start = require("../jobs/start.cjs");
var import_state2 = require("../model/state.cjs");
var import_labels = require("../view/labels.cjs");
var import_ask = require("./ask.cjs");
var import_selection = require("./selection.cjs");
const OFFERED_SNAPSHOTS = 30;
const remove = (0, import_selection.forWorkspace)(async (session, row) => {
  const title = `Remove ${row.outline.branch}`;
  const assignment = (0, import_selection.inWorkspace)(row, "Removing");
  const unsaved = await (0, import_ask.preparing)(session, title, (0, import_start.askWorker)("unsaved", assignment, void 0));
  if (!unsaved) return;
  const force = unsaved.reasons.length > 0;
  const volumes = (0, import_state.hasContainer)(row.workspace) ? "\nIts container's volumes go for good." : "";
  const after = unsaved.loses ? "What the snapshot cannot hold is lost for good." : "Undo (u) would bring it back.";
  const text = force ? `It has work that exists nowhere else:
${(0, import_wording.indent)(unsaved.reasons.join("\n"))}
${after}${volumes}` : `Nothing in it is unsaved. ${after}${volumes}`;
  const options = [
    force ? { key: "f", label: "Force the removal" } : { key: "y", label: "Remove it" },
    { key: "n", label: "Keep it" }
  ];
  if (await (0, import_ask.choose)(session, { title, text, alarming: force, selected: -1 }, options) === options[0])
    await (0, import_start.runJob)(session, "remove", assignment, { force });
});
async function undo(session) {
  const warnings = [];
  const owners = (0, import_selection.projectsInView)(session);
  const options = owners.flatMap(
    (owner) => (0, import_store.listSnapshots)(owner.project, (text2) => warnings.push(text2)).map((snapshot) => ({ owner, snapshot }))
  ).sort((a, b) => b.snapshot.time - a.snapshot.time).slice(0, OFFERED_SNAPSHOTS).map(({ owner, snapshot: { id, branch, time, holds } }, at) => {
    const when = `${(0, import_labels.duration)((Date.now() - time) / 1e3)} ago`;
    const label = `${branch} (${[owners.length > 1 && owner.name, when, holds].filter(Boolean).join(", ")})`;
    return { key: (0, import_ask.keyAt)(at), label, owner, id, branch };
  });
  const text = [...warnings, ...options.length === 0 ? ["There is nothing to bring back."] : []].join("\n");
  const chosen = await (0, import_ask.choose)(session, { title: "Bring back", text }, options);
  if (!chosen) return;
  const subject = (0, import_state2.branchSubject)(chosen.owner, chosen.branch);
  session.state.awaited = subject;
  await (0, import_start.runJob)(
    session,
    "undo",
    { project: chosen.owner.project, subject, label: `Restoring ${chosen.branch}` },
    chosen.id
  );
}
async function prune(session) {
  const owner = (0, import_selection.theProject)(session);
  const title = `Prune ${owner.name}`;
  const plan = await (0, import_ask.preparing)(session, title, (0, import_start.askWorker)("prunePlan", owner, void 0));
  if (!plan) return;
  const listed = (verb, items) => items.map(({ kind, name, reason }) => `${verb} ${kind} ${name}: ${reason}`);
  const closing = plan.clear.length > 0 ? `Clear ${(0, import_wording.plural)(plan.clear.length, "item")}?` : "Nothing to prune.";
  const text = [...listed("clear", plan.clear), ...listed("keep ", plan.keep), "", closing].join("\n").trim();
  if (plan.clear.length === 0) await (0, import_ask.choose)(session, { title, text }, []);
  else if (await (0, import_ask.confirm)(session, title, text))
    await (0, import_start.runJob)(session, "prune", (0, import_selection.inProject)(owner, `Pruning ${owner.name}`), plan);
}
module.exports = {
  prune: prune,
  remove: remove,
  undo: undo
};

"use strict";
var import_prune = require("../../lifecycle/prune.cjs");
var import_errors = require("../../system/errors.cjs");
var import_wording = require("../../system/wording.cjs");
var import_present = require("../present.cjs");
async function run(call) {
  call.atMostOne("dry-run", "yes");
  const { terminal } = call;
  const project = await call.project();
  const plan = await (0, import_prune.planPrune)(project, terminal);
  const rows = (verb, items) => items.map(({ kind, name, reason }) => [verb, kind, name, reason]);
  await call.report(
    plan,
    () => (0, import_present.table)(terminal, void 0, [...rows("clear", plan.clear), ...rows("keep", plan.keep)])
  );
  if (plan.clear.length === 0) return terminal.done("Nothing to prune.");
  if (call.flag("dry-run")) return;
  if (!call.flag("yes")) {
    if (!terminal.interactive)
      throw new import_errors.HerdError("refused", 'Nothing was cleared.\nTo clear these, run "herd prune --yes".');
    const sure = await terminal.confirm(`Clear ${(0, import_wording.plural)(plan.clear.length, "item")}?`);
    terminal.shown.toRead.length = 0;
    if (!sure) return terminal.done("Nothing was cleared.");
  }
  const { cleared, failed } = await (0, import_prune.applyPrune)(project, plan, terminal);
  const undo = cleared.some(({ kind }) => kind === "workspace") ? ' "herd undo" brings a workspace back.' : "";
  terminal.done(`Cleared ${(0, import_wording.plural)(cleared.length, "item")}.${undo}`);
  if (failed.length === 0) return;
  const reasons = (0, import_wording.indent)(failed.map(({ name, reason }) => `${name}: ${reason}`).join("\n"));
  throw new import_errors.HerdError("failed", `${(0, import_wording.plural)(failed.length, "item")} could not be cleared:
${reasons}`);
}
module.exports = {
  run: run
};

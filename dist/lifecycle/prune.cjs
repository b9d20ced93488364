"use strict";
var import_concurrency = require("../system/concurrency.cjs");
var import_errors = require("../system/errors.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_records = require("../workspace/records.cjs");
var import_standing = require("../workspace/standing.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_leftovers = require("./leftovers.cjs");
var import_remove = require("./remove.cjs");
var import_unsaved = require("./unsaved.cjs");
var import_unsaved_words = require("./unsaved-words.cjs");
async function reasonToKeep(workspace, panes) {
  if (workspace.record.team) return "it belongs to the team";
  if (!workspace.record.made) return "herd did not make it";
  if ((0, import_records.isPreparing)(workspace.record)) return "it is being prepared";
  const busy = panes.filter((0, import_panes.belongsTo)(workspace)).find(import_leftovers.isBusy);
  if (busy) return `its agent is ${busy.state}`;
  try {
    await (0, import_remove.checkRemovable)(workspace);
    return (0, import_unsaved_words.describeUnsaved)(await (0, import_unsaved.unsavedWork)(workspace))[0];
  } catch (error) {
    return (0, import_errors.explain)(error).message.split("\n")[0];
  }
}
async function mergedAmong(workspaces, panes) {
  const found = await (0, import_standing.standings)(workspaces);
  const merged = workspaces.filter(({ main }, at) => !main && found[at]?.merged);
  const reasons = await (0, import_concurrency.mapLimited)(merged, 2, (workspace) => reasonToKeep(workspace, panes));
  const items = merged.map((workspace, at) => {
    const volumes = (0, import_unsaved.hasContainerFolder)(workspace) ? "; its container's volumes go for good" : "";
    const reason = reasons[at] ?? `merged and clean${volumes}`;
    return { kind: "workspace", id: workspace.id, name: workspace.branch, reason };
  });
  return { clear: items.filter((_, at) => !reasons[at]), keep: items.filter((_, at) => reasons[at]) };
}
async function planPrune(project, reporter) {
  const workspaces = await (0, import_workspace.listWorkspaces)(project);
  const panes = await (0, import_panes.listPanes)();
  const leftovers = (await (0, import_leftovers.leftoverItems)(project, panes, reporter)).map(({ clear: _, ...item }) => item);
  const { clear, keep } = await mergedAmong(workspaces, panes);
  return { clear: [...clear, ...leftovers], keep };
}
async function removeIfStillDone(project, id, reporter) {
  const workspace = await (0, import_workspace.workspaceById)(project, id);
  if (!workspace) return;
  const { clear, keep } = await mergedAmong([workspace], await (0, import_panes.listPanes)());
  if (clear.length === 0) throw new import_errors.HerdError("refused", keep[0]?.reason ?? "it is no longer merged");
  await (0, import_remove.removeWorkspace)(workspace, { dropVolumes: true }, reporter);
}
async function applyPrune(project, plan, reporter) {
  const leftovers = await (0, import_leftovers.leftoverItems)(project, await (0, import_panes.listPanes)(), reporter);
  const [cleared, failed] = [[], []];
  for (const item of plan.clear) {
    const leftover = leftovers.find(({ kind, id }) => kind === item.kind && id === item.id);
    if (!leftover && item.kind !== "workspace") continue;
    try {
      await (leftover ? leftover.clear() : removeIfStillDone(project, item.id, reporter));
      cleared.push(item);
    } catch (error) {
      failed.push({ ...item, reason: (0, import_errors.explain)(error).message });
    }
  }
  return { cleared, failed };
}
module.exports = {
  applyPrune: applyPrune,
  planPrune: planPrune
};

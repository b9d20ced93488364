"use strict";
var import_holder = require("../system/holder.cjs");
var import_process_tree = require("../system/process-tree.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_records = require("../workspace/records.cjs");
var import_workspace = require("../workspace/workspace.cjs");
async function closePanes(panes, others = [], strays) {
  (0, import_process_tree.outliveTerminal)();
  const doomed = await (0, import_process_tree.processTrees)(
    [...panes.filter(({ dead }) => !dead).map(({ pid }) => pid), ...others],
    strays
  );
  const kills = panes.map(({ id }) => ["kill-pane", "-t", id]);
  if (kills.length > 0 && (await (0, import_tmux.tryTmux)(kills)).code !== 0) for (const kill of kills) await (0, import_tmux.tryTmux)([kill]);
  await (0, import_process_tree.stopProcesses)(doomed);
}
async function closeWorkspace(workspace, known) {
  const panes = known ?? await (0, import_panes.panesOf)(workspace);
  if (workspace.record.open)
    await (0, import_workspace.updateWorkspace)(workspace, (record) => Object.assign(record, { open: false }));
  const preparer = (0, import_records.isPreparing)(workspace.record) ? [(0, import_holder.pidOf)(workspace.record.pending?.holder ?? "")] : [];
  await closePanes(panes, preparer, { folder: workspace.path, variable: `HERD_OWNER=${workspace.id}` });
  return panes.length > 0;
}
module.exports = {
  closePanes: closePanes,
  closeWorkspace: closeWorkspace
};

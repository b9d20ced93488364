"use strict";
var import_workspace = require("../workspace/workspace.cjs");
var import_dependencies = require("./dependencies.cjs");
var import_open = require("./open.cjs");
async function reopenRestored(restored, { skipped, record }, options, reporter) {
  const { clone, install } = restored.project.config;
  const refills = skipped.length > 0 && clone.length + install.length > 0 && !record.pull?.stranger;
  if (skipped.length > 0 && !refills)
    reporter.warn(`Dependency and build folders were not saved: ${skipped.slice(0, 5).join(", ")}`);
  const noWindow = options.noWindow || !record.open;
  if (!refills)
    return noWindow ? { workspace: restored, place: void 0 } : (0, import_open.openWorkspace)(restored, options, reporter);
  await (0, import_dependencies.copyDependencies)(restored, reporter);
  const workspace = await (0, import_workspace.updateWorkspace)(restored, (stored) => {
    stored.pending ??= { step: "install" };
  });
  return (0, import_open.openWorkspace)(workspace, { ...options, noWindow }, reporter);
}
module.exports = {
  reopenRestored: reopenRestored
};

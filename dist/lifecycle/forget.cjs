"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_leases = require("../ports/leases.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_records = require("../workspace/records.cjs");
async function forgetWorkspace({ project, id }) {
  await (0, import_leases.releaseLeases)((lease) => lease.workspace === id && lease.project === project.commonDir);
  await (0, import_records.updateRecords)(
    project.commonDir,
    (records) => (0, import_records.dropRecords)(project.commonDir, records, (record) => record.id === id)
  );
}
function tidyParent(project, path) {
  const parent = (0, import_node_path.dirname)(path);
  if ((0, import_files.statIfPresent)(parent) && (0, import_files.listIfPresent)(parent).length === 0 && !(0, import_paths.isInside)(parent, project.root))
    (0, import_node_fs.rmdirSync)(parent);
}
module.exports = {
  forgetWorkspace: forgetWorkspace,
  tidyParent: tidyParent
};

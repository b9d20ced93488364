"use strict";
var import_node_path = require("node:path");
var import_choose = require("../ports/choose.cjs");
var import_names = require("./names.cjs");
var import_records = require("./records.cjs");
function paneFolder(commonDir, workspaceId, role) {
  return (0, import_node_path.join)(
    (0, import_records.workspaceFolder)(commonDir, workspaceId),
    "panes",
    `${(0, import_names.slugOf)(role)}-${(0, import_choose.fnv1a)(role).toString(36)}`
  );
}
module.exports = {
  paneFolder: paneFolder
};

"use strict";
var import_server = require("../../mcp/server.cjs");
function run(call) {
  return (0, import_server.serve)({ project: call.project, workspace: call.workspace });
}
module.exports = {
  run: run
};

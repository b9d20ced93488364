"use strict";
var import_pull_checks = require("../../github/pull-checks.cjs");
async function refresh(call) {
  await (0, import_pull_checks.refreshPulls)(await call.project());
}
module.exports = {
  refresh: refresh
};

"use strict";
var import_repository = require("../system/repository.cjs");
async function baseBranch(project) {
  const { commonDir, config } = project;
  const origin = config.base ?? (await (0, import_repository.readSymbolicRef)(commonDir, "refs/remotes/origin/HEAD"))?.replace("refs/remotes/origin/", "");
  return origin ?? (await (0, import_repository.readSymbolicRef)(commonDir, "HEAD"))?.replace("refs/heads/", "");
}
function baseRefs(base) {
  return [`refs/heads/${base}`, `refs/remotes/origin/${base}`, `refs/remotes/${base}`];
}
module.exports = {
  baseBranch: baseBranch,
  baseRefs: baseRefs
};

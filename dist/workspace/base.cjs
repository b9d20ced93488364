"use strict";
var import_repository = require("../system/repository.cjs");
async function originsBranch({ commonDir }) {
  return (await (0, import_repository.readSymbolicRef)(commonDir, "refs/remotes/origin/HEAD"))?.replace("refs/remotes/origin/", "");
}
async function baseBranch(project) {
  return project.config.base ?? await originsBranch(project) ?? (await (0, import_repository.readSymbolicRef)(project.commonDir, "HEAD"))?.replace("refs/heads/", "");
}
function baseRefs(base) {
  return [`refs/heads/${base}`, `refs/remotes/origin/${base}`, `refs/remotes/${base}`];
}
module.exports = {
  baseBranch: baseBranch,
  baseRefs: baseRefs,
  originsBranch: originsBranch
};

"use strict";
var import_node_path = require("node:path");
var import_errors = require("../../system/errors.cjs");
var import_process = require("../../system/process.cjs");
var import_wording = require("../../system/wording.cjs");
function asideOf(path, purpose, time) {
  return (0, import_node_path.join)((0, import_node_path.dirname)(path), `.${(0, import_node_path.basename)(path)}.herd-${purpose}-${time.toString(36)}`);
}
async function erase(folder) {
  const remove = () => (0, import_process.run)("rm", ["-rf", "--", folder], { cwd: "/" });
  if ((await remove()).code === 0) return;
  await (0, import_process.run)("chmod", ["-R", "--", "u+rwX", folder], { cwd: "/" });
  const { code, stderr } = await remove();
  if (code === 0) return;
  const reason = (0, import_wording.indent)(stderr.split("\n").slice(0, 3).join("\n"));
  throw new import_errors.HerdError("failed", `Some files could not be deleted:
${reason}
Delete ${folder} yourself.`);
}
module.exports = {
  asideOf: asideOf,
  erase: erase
};

"use strict";
var import_templates = require("../../lifecycle/templates.cjs");
var import_errors = require("../../system/errors.cjs");
async function run(call) {
  const workspace = await call.workspace(call.args[0]);
  const renderings = await (0, import_templates.renderTemplates)(workspace, call.terminal);
  const done = renderings.filter(({ result }) => result === "written" || result === "unchanged");
  await call.report(renderings, () => done.map(({ file, result }) => `${file}: ${result}`).join("\n"));
  if (renderings.length === 0) call.terminal.done(`${workspace.branch} has no *.herd template.`);
  return done.length === renderings.length ? import_errors.EXIT.done : import_errors.EXIT.refused;
}
module.exports = {
  run: run
};

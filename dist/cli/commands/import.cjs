"use strict";
var import_paths = require("../../system/paths.cjs");
var import_wording = require("../../system/wording.cjs");
var import_config = require("../compat/import/config.cjs");
var import_links = require("../compat/import/links.cjs");
var import_tasks = require("../compat/import/tasks.cjs");
function present({ files, tasks, links }, dryRun) {
  const lines = [
    ...files.map(
      ({ path, project, text }) => dryRun ? `Would write to ${(0, import_paths.shortPath)(path)}:
${(0, import_wording.indent)(text)}
` : `Wrote ${project}'s config to ${(0, import_paths.shortPath)(path)}`
    ),
    ...tasks.length > 0 ? [`${dryRun ? "Would add" : "Added"} ${(0, import_wording.plural)(tasks.length, "task")}:`] : [],
    ...tasks.map(import_wording.indent),
    ...links.map(
      ({ path, made }) => made ? `${dryRun ? "Would link" : "Linked"} ${(0, import_paths.shortPath)(path)}` : `Left ${(0, import_paths.shortPath)(path)} as it is`
    )
  ];
  return lines.join("\n") || "There is nothing to import.";
}
async function run(call) {
  const { terminal } = call;
  const dryRun = call.flag("dry-run");
  const project = await call.projectIfAny();
  const { files, notes } = project ? await (0, import_config.importConfig)(project, dryRun) : await (0, import_config.importAll)(dryRun);
  for (const note of notes) terminal.warn(note);
  const tasks = project ? await (0, import_tasks.importTasks)(project, dryRun, terminal) : [];
  const links = call.flag("links") ? (0, import_links.makeLinks)(dryRun, terminal) : [];
  await call.report({ files, tasks, links }, (result) => present(result, dryRun));
}
module.exports = {
  run: run
};

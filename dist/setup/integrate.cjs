"use strict";
var import_errors = require("../system/errors.cjs");
var import_changes = require("./changes.cjs");
var import_editor = require("./editor.cjs");
var import_shell = require("./shell.cjs");
var import_tmux = require("./tmux.cjs");
function planIntegration(config) {
  return [(0, import_tmux.tmuxPart)(), (0, import_shell.pathPart)(), (0, import_shell.completionsPart)(), (0, import_tmux.noticesPart)(), (0, import_editor.editorPart)(config)];
}
async function applyIntegration(parts, reporter) {
  const failed = [];
  for (const { name, edits } of parts.filter(({ edits: edits2 }) => edits2.length > 0)) {
    try {
      for (const edit of edits) (0, import_changes.applyEdit)(edit);
      if (name === "tmux") await (0, import_tmux.loadIntoTmux)();
    } catch (error) {
      reporter.warn(`${name}: ${(0, import_errors.explain)(error).message}`);
      failed.push(name);
    }
  }
  return failed;
}
module.exports = {
  applyIntegration: applyIntegration,
  planIntegration: planIntegration
};

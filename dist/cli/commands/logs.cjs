"use strict";
var import_log = require("../../system/log.cjs");
var import_paths = require("../../system/paths.cjs");
var import_wording = require("../../system/wording.cjs");
var import_log_entries = require("../../workspace/log-entries.cjs");
const DEFAULT_COUNT = 50;
function present(terminal, entry) {
  const { time, level, message, workspace, command, folder, code, output, args } = entry;
  const [title = "", ...more] = message.split("\n");
  const head = [
    terminal.paint("dim", (0, import_wording.localTime)(time)),
    workspace && terminal.paint("bold", workspace),
    (level === "error" ? terminal.paint("red", title) : title) + (command ? `: ${command}` : ""),
    Array.isArray(args) && args.join(" ")
  ];
  const where = typeof code === "number" && `exit code ${code}, in ${(0, import_paths.shortPath)(String(folder))}`;
  const body = [...more, where && terminal.paint("dim", where), output].filter(Boolean).join("\n");
  return [head.filter(Boolean).join("  "), (0, import_wording.indent)(body)].filter(Boolean).join("\n");
}
async function run(call) {
  if (call.flag("path")) return call.terminal.print((0, import_log.logPath)());
  const project = call.flag("all") ? void 0 : await call.projectIfAny();
  const all = (0, import_log_entries.readLog)({ project: project?.commonDir, workspace: call.args[0] });
  const entries = all.slice(Math.max(0, all.length - (call.number("last") ?? DEFAULT_COUNT)));
  await call.report(entries, () => entries.map((entry) => present(call.terminal, entry)).join("\n"));
  if (all.length === 0)
    call.terminal.done(`Nothing is logged${call.args[0] ? ` for ${call.args[0]}` : ""} yet.`);
}
module.exports = {
  run: run
};

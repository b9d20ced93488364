"use strict";
var import_node_path = require("node:path");
var import_adapters = require("../agents/adapters.cjs");
var import_foreground = require("../system/foreground.cjs");
const SHELL = /^-?(a|ba|c|da|fi|k|mk|tc|z|pw|xon|elvi)?sh$|^-?nu$/;
const isShellName = (command) => SHELL.test((0, import_node_path.basename)(command));
function isInteractiveShell([program = "", ...args]) {
  if ((0, import_node_path.basename)(program) === "busybox") return isInteractiveShell(args);
  const words = args.filter(
    (arg, at) => !arg.startsWith("-") && !/^(--rcfile|--init-file|-[oO])$/.test(args[at - 1] ?? "")
  );
  return isShellName(program) && (words.length === 0 || args.includes("-s"));
}
async function isAtShell(pane) {
  const processes = await (0, import_foreground.terminalProcesses)(pane.pid);
  if (processes.length === 0) return isShellName(pane.command);
  const evenBehind = (0, import_adapters.adapterFor)(pane.kind).blind && !pane.byHand;
  return processes.some(
    ({ args, leads, foreground }) => leads && (foreground || evenBehind) && isInteractiveShell(args)
  );
}
module.exports = {
  isAtShell: isAtShell,
  isInteractiveShell: isInteractiveShell,
  isShellName: isShellName
};

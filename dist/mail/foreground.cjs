"use strict";
var import_node_path = require("node:path");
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
  const commands = await (0, import_foreground.foregroundCommands)(pane.pid);
  return commands.length === 0 ? isShellName(pane.command) : commands.some(isInteractiveShell);
}
module.exports = {
  isAtShell: isAtShell,
  isInteractiveShell: isInteractiveShell,
  isShellName: isShellName
};

"use strict";
var import_node_path = require("node:path");
function ownArguments(command, agent) {
  return command.slice(
    Math.max(
      command.findLastIndex((word) => (0, import_node_path.basename)(word) === agent),
      0
    ) + 1
  );
}
function hasFlag(args, ...flags) {
  return args.some((arg) => flags.includes(arg.split("=")[0] ?? ""));
}
function flagValue(args, flag) {
  const at = args.findLastIndex((arg) => hasFlag([arg], flag));
  return at < 0 ? void 0 : args[at] === flag ? args[at + 1] : args[at]?.slice(flag.length + 1);
}
function mcpProgram({ bin, env }) {
  return env.HERD_SPOOL ? void 0 : (0, import_node_path.join)(bin, "herd");
}
function positional(prompt) {
  return prompt ? ["--", /\s/.test(prompt) ? prompt : `${prompt} `] : [];
}
function flagged(flag, value) {
  return value ? [`${flag}=${value}`] : [];
}
module.exports = {
  flagValue: flagValue,
  flagged: flagged,
  hasFlag: hasFlag,
  mcpProgram: mcpProgram,
  ownArguments: ownArguments,
  positional: positional
};

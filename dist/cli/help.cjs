"use strict";
var import_command = require("./command.cjs");
var import_parse = require("./parse.cjs");
function columns(rows) {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
}
function flagLabel(name, { short, value }) {
  return `${short ? `-${short}, ` : ""}--${name}${value ? ` <${value}>` : ""}`;
}
function commandHelp(command) {
  const flags = Object.entries({ ...command.flags, ...import_command.GLOBAL_FLAGS });
  return [
    `Usage: ${(0, import_parse.usageOf)(command)}`,
    "",
    command.summary,
    ...command.details ? [
      "",
      command.details.replace(/(.{1,78})(?: +|$)/gm, "$1\n").replaceAll("\n\n", "\n").trimEnd()
    ] : [],
    "",
    "Flags:",
    ...columns(flags.map(([name, flag]) => [flagLabel(name, flag), flag.doc])),
    "",
    "Example:",
    `  ${command.example}`
  ].join("\n");
}
function familyHelp(word, family) {
  const rows = family.map((command) => [(0, import_parse.usageOf)(command).slice("herd ".length), command.summary]);
  return [
    `Usage: herd ${word} <command>`,
    "",
    ...columns(rows),
    "",
    "Example:",
    `  ${family[0]?.example}`
  ].join("\n");
}
function overview(commands) {
  const listed = commands.filter(({ group }) => group);
  const lines = columns(listed.map(({ name, summary }) => [name, summary]));
  return [
    "herd gives each task its own worktree, ports, services and coding agent, in tmux.",
    "",
    "Usage: herd <command> [flags]",
    ...import_command.GROUPS.flatMap((group) => ["", `${group}:`, ...lines.filter((_, at) => listed[at]?.group === group)]),
    "",
    "Example:",
    '  herd new fix-login --prompt "Fix the login redirect"',
    "",
    '"herd <command> --help" says more, and "herd --version" gives the version.'
  ].join("\n");
}
module.exports = {
  commandHelp: commandHelp,
  familyHelp: familyHelp,
  flagLabel: flagLabel,
  overview: overview
};

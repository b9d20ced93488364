"use strict";
var import_files = require("./files.cjs");
var import_shell = require("./shell.cjs");
const NOT_OURS = /^(TERM|TERM_PROGRAM(_VERSION)?|TMUX|TMUX_PANE|SHELL|COLUMNS|LINES|SHELLOPTS|BASHOPTS|BASH_VERSINFO|E?UID|PPID|OPTIND|IFS)$/;
function exportLines(env) {
  return Object.entries(env).filter(([name]) => !NOT_OURS.test(name)).map(([name, value]) => `export ${name}=${(0, import_shell.quote)(value)}`);
}
const AWAIT_OUTPUT = "{ command -p stty -icanon -echo min 0 time 0 && command -p cat >/dev/null && command -p stty time 100 && printf '\\033[5n' && command -p dd count=1 >/dev/null; } 2>/dev/null";
const runLines = (code) => ["trap : INT", `/bin/sh -c ${(0, import_shell.quote)(code)}`];
function programLines(program) {
  if ("command" in program) {
    const explain = `printf '\\n%s\\n' ${(0, import_shell.quote)(program.ifMissing)}; ${AWAIT_OUTPUT}; exit 127`;
    return [
      `command -v ${(0, import_shell.quote)(program.command[0] ?? "")} >/dev/null || { ${explain}; }`,
      `exec ${(0, import_shell.quoteAll)(program.command)}`
    ];
  }
  if ("script" in program)
    return ["echo", ...runLines(program.script), 'set -- "$?"', AWAIT_OUTPUT, 'exit "$1"'];
  return [...program.shellAfter ? runLines(program.shellAfter) : [], 'exec "${SHELL:-/bin/sh}"'];
}
function writeLaunchScript(path, { cwd, env, unset, program }) {
  const lines = [
    'command -p rm -f -- "$0"',
    `unset ${unset.join(" ")}`,
    ...exportLines(env),
    `cd ${(0, import_shell.quote)(cwd)} || exit`,
    ...programLines(program)
  ];
  (0, import_files.replaceFile)(path, `${lines.join("\n")}
`);
  return ["/bin/sh", path];
}
module.exports = {
  exportLines: exportLines,
  programLines: programLines,
  writeLaunchScript: writeLaunchScript
};

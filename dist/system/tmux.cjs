"use strict";
var import_errors = require("./errors.cjs");
var import_process = require("./process.cjs");
var import_random = require("./random.cjs");
var import_wording = require("./wording.cjs");
const MAX_ARGUMENT_BYTES = 16e3;
const NO_SERVER = /^(no server running|error connecting to .*\((No such file|Connection refused)|server exited|lost server|no sessions|no current target)/m;
function literal(text) {
  return text.replace(/#+(\[)?/g, (hashes, bracket) => bracket ? hashes : hashes + hashes);
}
function drawnLiteral(text) {
  return text.replaceAll("#", "##");
}
function messageLiteral(text) {
  return drawnLiteral((0, import_wording.visibleLine)(text)).replaceAll("%", "%%");
}
function tmuxWord(text) {
  return `"${text.replace(/["\\$~]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
function ifStill(target, seen, commands) {
  const condition = `#{==:${Object.keys(seen).join("|")},${Object.values(seen).join("|")}}`;
  return [
    "if",
    "-F",
    "-t",
    target,
    condition,
    commands.map((command) => command.map(tmuxWord).join(" ")).join(" ; ")
  ];
}
function argumentsFor(commands) {
  const kept = (arg) => arg.endsWith(";") ? `${arg.slice(0, -1)}\\;` : arg;
  return ["-u", ...commands.flatMap((command, at) => [...at > 0 ? [";"] : [], ...command.map(kept)])];
}
function tryTmux(commands, options = {}) {
  const args = argumentsFor(commands);
  const cwd = "/";
  if (options.input !== void 0 || Buffer.byteLength(args.join(" ")) < MAX_ARGUMENT_BYTES)
    return (0, import_process.run)("tmux", args, { ...options, cwd });
  const start = commands.some(([name]) => name === "new-session") ? [["start-server"]] : [];
  const input = `${commands.map((command) => command.map(tmuxWord).join(" ")).join(" ; ")}
`;
  return (0, import_process.run)("tmux", argumentsFor([...start, ["source-file", "-"]]), { ...options, cwd, input });
}
function tmuxFailure(result) {
  return new import_errors.HerdError("failed", `tmux failed: ${result.stderr.trim() || `exit code ${result.code}`}`);
}
async function tmux(commands, options = {}) {
  if (commands.length === 0) return "";
  const result = await tryTmux(commands, options);
  if (result.code !== 0) throw tmuxFailure(result);
  return result.stdout.replace(/\n$/, "");
}
function attach(session) {
  return (0, import_process.runInTerminal)("tmux", ["attach-session", "-t", session]);
}
const DOLLAR = "$_";
const withPlainDollars = (printed) => printed.replace(/\\(?=\$[A-Za-z_{])/g, "");
function query(command, fields) {
  const mark = (0, import_random.randomWord)(6);
  const [open, between, close] = [`<${mark}<`, `|${mark}|`, `>${mark}>`];
  const names = Object.keys(fields);
  return {
    command: [...command, "-F", open + [DOLLAR, ...Object.values(fields)].join(between) + close],
    rows: (output) => output.split(open).slice(1).map((row) => {
      const [dollar = DOLLAR, ...printed] = row.slice(0, row.indexOf(close)).split(between);
      const values = dollar === DOLLAR ? printed : printed.map(withPlainDollars);
      return Object.fromEntries(names.map((name, at) => [name, values[at] ?? ""]));
    })
  };
}
async function askTmux(commands) {
  const result = await tryTmux(commands);
  if (result.code !== 0 && !NO_SERVER.test(result.stderr)) throw tmuxFailure(result);
  return result.stdout;
}
async function listRows(listing) {
  return listing.rows(await askTmux([listing.command]));
}
async function readFormat(format) {
  return (await listRows(query(["display-message", "-p"], { format })))[0]?.format ?? "";
}
module.exports = {
  askTmux: askTmux,
  attach: attach,
  drawnLiteral: drawnLiteral,
  ifStill: ifStill,
  listRows: listRows,
  literal: literal,
  messageLiteral: messageLiteral,
  query: query,
  readFormat: readFormat,
  tmux: tmux,
  tmuxFailure: tmuxFailure,
  tmuxWord: tmuxWord,
  tryTmux: tryTmux
};

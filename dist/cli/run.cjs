"use strict";
var import_errors = require("../system/errors.cjs");
var import_log = require("../system/log.cjs");
var import_paths = require("../system/paths.cjs");
var import_wording = require("../system/wording.cjs");
var import_call = require("./call.cjs");
var import_parse = require("./parse.cjs");
function applyGlobalFlags(call) {
  const given = call.option("log-level");
  const level = import_log.LOG_LEVELS.find((known) => known === given?.toLowerCase().replace("warning", "warn"));
  if (given !== void 0 && !level) throw call.usage(`--log-level must be one of ${import_log.LOG_LEVELS.join(", ")}.`);
  if (level) (0, import_log.setLogLevel)(level);
  if (call.option("profile")) process.env.HERD_PROFILE = call.option("profile");
}
async function withoutCommand([first, second], rest, terminal) {
  const { COMMANDS } = await Promise.resolve().then(() => require("./table/all.cjs"));
  const { familyHelp, overview } = await Promise.resolve().then(() => require("./help.cjs"));
  const wantsHelp = rest.includes("--help") || rest.includes("-h");
  if (first === void 0) {
    if (!wantsHelp && terminal.interactive) return dispatch(["dashboard", ...rest], terminal);
    const stray = rest.find((word) => /^-/.test(word) && !/^--(project|profile|log-level)/.test(word));
    if (stray && !wantsHelp)
      throw new import_errors.HerdError("usage", `${stray} needs a command.
"herd --help" lists them.`);
    terminal.print(overview(COMMANDS));
    return import_errors.EXIT.done;
  }
  if (first === "help") return dispatch([...second ? [second] : [], ...rest, "--help"], terminal);
  const family = COMMANDS.filter(({ name, group }) => group && name.startsWith(`${first} `));
  if (family.length > 0 && wantsHelp) {
    terminal.print(familyHelp(first, family));
    return import_errors.EXIT.done;
  }
  if (family.length > 0 && second === void 0)
    throw new import_errors.HerdError("usage", `"${first}" needs a second word.
${familyHelp(first, family)}`);
  const wrong = family.length > 0 ? `${first} ${second}` : first;
  const names = (family.length > 0 ? family : COMMANDS.filter(({ group }) => group)).map(({ name }) => name);
  throw new import_errors.HerdError(
    "usage",
    `There is no command "${wrong}".${(0, import_wording.didYouMean)(wrong, names)}
"herd --help" lists them.`
  );
}
const PARTS = [
  async () => (await Promise.resolve().then(() => require("./table/dashboard.cjs"))).DASHBOARD_COMMANDS,
  async () => (await Promise.resolve().then(() => require("./table/workspaces.cjs"))).WORKSPACES_COMMANDS,
  async () => (await Promise.resolve().then(() => require("./table/agents.cjs"))).AGENTS_COMMANDS,
  async () => (await Promise.resolve().then(() => require("./table/safety.cjs"))).SAFETY_COMMANDS
];
async function lookUp(argv) {
  for (const part of PARTS) {
    const found = (0, import_parse.findCommand)(await part(), argv);
    if (found.command) return found;
  }
  return (0, import_parse.findCommand)((await Promise.resolve().then(() => require("./table/all.cjs"))).COMMANDS, argv);
}
async function dispatch(argv, terminal) {
  const { command, words, rest } = await lookUp(
    argv.length === 0 && terminal.interactive ? ["dashboard"] : argv
  );
  if (!command) return withoutCommand(words, rest, terminal);
  const parsed = (0, import_parse.parseArguments)(command, rest);
  if (parsed.flags.has("help")) {
    terminal.print((await Promise.resolve().then(() => require("./help.cjs"))).commandHelp(command));
    return import_errors.EXIT.done;
  }
  (0, import_parse.checkArity)(command, parsed);
  const call = (0, import_call.makeCall)(command, parsed, terminal);
  applyGlobalFlags(call);
  return await (await command.load())(call) ?? import_errors.EXIT.done;
}
function reportFailure(thrown, terminal) {
  const error = (0, import_errors.explain)(thrown);
  const logged = (0, import_log.logFailure)(error);
  terminal.error(
    error.kind === "failed" && logged ? `${error.message}
Log: ${(0, import_paths.shortPath)((0, import_log.logPath)())}` : error.message
  );
  return import_errors.EXIT[error.kind];
}
module.exports = {
  applyGlobalFlags: applyGlobalFlags,
  dispatch: dispatch,
  reportFailure: reportFailure
};

"use strict";
var import_build_info = require("../../system/build-info.cjs");
var import_errors = require("../../system/errors.cjs");
var import_wording = require("../../system/wording.cjs");
var import_call = require("../call.cjs");
var import_parse = require("../parse.cjs");
var import_run = require("../run.cjs");
var import_mapping = require("./mapping.cjs");
const TOOLS = {
  ch: async () => (await Promise.resolve().then(() => require("./codeherd.cjs"))).CODEHERD,
  zproj: async () => (await Promise.resolve().then(() => require("./zproj.cjs"))).ZPROJ,
  bouquet: async () => (await Promise.resolve().then(() => require("./bouquet.cjs"))).BOUQUET,
  swarm: async () => (await Promise.resolve().then(() => require("./swarm.cjs"))).SWARM,
  "swarmforge.sh": async () => (await Promise.resolve().then(() => require("./swarmforge.cjs"))).SWARMFORGE,
  swarmtools: async () => (await Promise.resolve().then(() => require("./swarmtools.cjs"))).SWARMTOOLS
};
function usageOf(tool, { name, args = [], flags = {} }) {
  const shown = Object.entries(flags).map(([flag, { value }]) => `[--${flag}${value ? ` ${value}` : ""}]`);
  return [tool, name, ...args, ...shown].filter(Boolean).join(" ");
}
function help(tool, mappings) {
  const lines = mappings.map((mapping) => `  ${usageOf(tool, mapping)}
      ${mapping.summary}`);
  return [`This is herd, taking the commands of ${tool}. "herd --help" lists its own.`, "", ...lines].join(
    "\n"
  );
}
function withLongProfile(words) {
  return words.map((word, at) => word === "-p" && !words.slice(0, at).includes("--") ? "--profile" : word);
}
function parse(tool, command, rest) {
  try {
    const parsed = (0, import_parse.parseArguments)({ ...command, name: `${tool} ${command.name}`.trim() }, rest);
    if (!parsed.flags.has("help")) (0, import_parse.checkArity)(command, parsed);
    return parsed;
  } catch (error) {
    if (!(error instanceof import_errors.HerdError)) throw error;
    throw new import_errors.HerdError("usage", `${error.message.split("\n")[0]}
Usage: ${usageOf(tool, command)}`);
  }
}
async function run({ args: [tool = "", ...given], terminal, usage }) {
  const mappings = Object.hasOwn(TOOLS, tool) ? await TOOLS[tool]?.() : void 0;
  if (!mappings) throw usage(`herd cannot stand in for "${tool}".${(0, import_wording.didYouMean)(tool, Object.keys(TOOLS))}`);
  if (given[0] === "--version" || tool === "ch" && given[0] === "version") {
    terminal.print(`herd ${(0, import_build_info.installedBuild)().version}`);
    return 0;
  }
  const argv = tool === "ch" ? withLongProfile(given) : given;
  const commands = mappings.map((mapping) => ({ ...mapping, example: "", load: async () => run }));
  const found = (0, import_parse.findCommand)(commands, argv);
  const command = commands.find(({ name }) => name === (found.command?.name ?? ""));
  const isUnknown = !found.command && found.words.length > 0 && !command?.args;
  if (argv[0] === "help" || !found.command && argv.some((word) => /^(--help|-h)$/.test(word))) {
    terminal.print(help(tool, mappings));
    return 0;
  }
  if (!command || isUnknown) {
    const wrong = found.words.join(" ");
    const problem = wrong ? `herd has nothing for "${tool} ${wrong}".` : "A command is missing.";
    throw new import_errors.HerdError("usage", `${problem}
${help(tool, mappings)}`);
  }
  const call = (0, import_call.makeCall)(command, parse(tool, command, found.command ? found.rest : argv), terminal);
  if (call.flag("help")) {
    terminal.print(help(tool, [command]));
    return 0;
  }
  if (tool === "ch" && call.flag("profile")) process.env.CODEHERD_PROFILE = call.option("profile");
  (0, import_run.applyGlobalFlags)({
    ...call,
    option: (name) => name === "profile" && tool === "ch" ? void 0 : call.option(name)
  });
  const line = await command.to(call);
  return line ? (0, import_run.dispatch)([...(0, import_mapping.passed)(call, "project"), ...line], terminal) : 0;
}
module.exports = {
  run: run
};

"use strict";
var import_parse = require("./parse.cjs");
function makeCall(command, { positional, dashesAt, flags }, terminal) {
  const where = () => Promise.resolve().then(() => require("./whereabouts.cjs"));
  const call = {
    args: positional,
    dashesAt,
    terminal,
    flag: (name) => flags.has(name),
    option: (name) => flags.get(name)?.at(-1),
    options: (name) => flags.get(name) ?? [],
    number(name) {
      const text = call.option(name);
      if (text !== void 0 && !/^\d+(\.\d+)?$/.test(text))
        throw call.usage(`--${name} needs a number, not "${text}".`);
      return text === void 0 ? void 0 : Number(text);
    },
    atMostOne(...names) {
      const given = names.filter(call.flag).map((name) => `--${name}`);
      if (given.length > 1) throw call.usage(`${given.join(" and ")} cannot go together.`);
    },
    usage: (problem) => (0, import_parse.usageError)(command, problem),
    project: async () => (await where()).requireProject(call.option("project")),
    projectIfAny: async () => (await where()).findProject(call.option("project")),
    async workspace(name) {
      const workspace = await (await where()).findWorkspaceOrCurrent(await call.project(), name);
      if (!workspace) throw call.usage("You are not in one of this project's workspaces. Name one.");
      return workspace;
    },
    async report(result, present) {
      if (flags.has("json")) terminal.json(result);
      else terminal.print(await present(result));
    }
  };
  return call;
}
module.exports = {
  makeCall: makeCall
};

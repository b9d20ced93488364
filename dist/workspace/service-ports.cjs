"use strict";
var import_choose = require("../ports/choose.cjs");
var import_errors = require("../system/errors.cjs");
var import_parse = require("../template/parse.cjs");
var import_render = require("../template/render.cjs");
var import_text = require("../template/text.cjs");
var import_render2 = require("./render.cjs");
const LOWEST_PORT = 1024;
function renderedPorts(workspace, text, held) {
  if (!text.includes("{{")) return [];
  const parts = (0, import_render.renderParts)((0, import_parse.parseTemplate)(text, "services"), {
    fields: (0, import_render2.templateFields)(workspace),
    functions: { ...import_text.TEXT_FUNCTIONS, port: ([name]) => held[String(name)] ?? 0, env: (0, import_render2.envFunction)({}) }
  });
  return parts.map((part) => typeof part === "string" ? 0 : Number(part.value)).filter((port) => Number.isInteger(port) && port >= LOWEST_PORT && port <= 65535);
}
function portOf(workspace, name, command, held) {
  if (Object.hasOwn(held, name)) return held[name];
  const { env, services } = workspace.project.config;
  const variables = [...command.matchAll(/\$\{?(\w+)/g)].map(([, variable = ""]) => variable);
  const fromVariable = (variable) => Object.hasOwn(env, variable) ? renderedPorts(workspace, env[variable] ?? "", held) : Object.entries(held).flatMap(([lease, port]) => (0, import_choose.portVariable)(lease) === variable ? [port] : []);
  return [
    ...renderedPorts(workspace, command, held),
    ...[...variables, ...services.length === 1 ? ["PORT"] : []].flatMap(fromVariable)
  ][0];
}
function servicePorts(workspace, held) {
  try {
    return Object.fromEntries(
      workspace.project.config.services.flatMap(({ name, command }) => {
        const port = portOf(workspace, name, command, held);
        return port === void 0 ? [] : [[name, port]];
      })
    );
  } catch (error) {
    if (error instanceof import_errors.HerdError) return {};
    throw error;
  }
}
function withServicePorts(workspace, held) {
  const leased = Object.values(held);
  const computed = Object.entries(servicePorts(workspace, held)).filter(([, port]) => !leased.includes(port));
  return { ...held, ...Object.fromEntries(computed) };
}
module.exports = {
  servicePorts: servicePorts,
  withServicePorts: withServicePorts
};

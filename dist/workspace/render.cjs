"use strict";
var import_shell = require("../system/shell.cjs");
var import_parse = require("../template/parse.cjs");
var import_render = require("../template/render.cjs");
var import_text = require("../template/text.cjs");
var import_ports = require("./ports.cjs");
function sessionName({ project, record }) {
  return `${project.name}-${record.slug}`;
}
function templateFields(workspace) {
  return {
    Project: workspace.project.name,
    Branch: workspace.branch,
    Slug: workspace.record.slug,
    Index: workspace.record.index,
    WorktreePath: workspace.path,
    SessionName: sessionName(workspace)
  };
}
function envFunction(env) {
  return ([name, fallback = "", extra], fail) => {
    if (typeof name !== "string" || extra !== void 0)
      return fail('takes a name and a default, as in env "HOST" "localhost"');
    return Object.hasOwn(env, name) && env[name] || fallback;
  };
}
function namedPorts(template) {
  return (0, import_parse.callsIn)(template).flatMap(
    ({ name, args: [first] }) => name === "port" && first?.kind === "value" && typeof first.value === "string" ? [first.value] : []
  );
}
class PortNeeded extends Error {
}
async function parts(workspace, template, env) {
  let ports;
  const port = ([name, extra], fail) => {
    if (typeof name !== "string" || extra !== void 0) return fail('takes one name, as in port "web"');
    ports ??= (0, import_ports.heldPorts)(workspace);
    if (!Object.hasOwn(ports, name)) throw new PortNeeded(name);
    return ports[name] ?? 0;
  };
  for (; ; ) {
    try {
      return (0, import_render.renderParts)(template, {
        fields: templateFields(workspace),
        functions: { ...import_text.TEXT_FUNCTIONS, port, env: envFunction(env) }
      });
    } catch (error) {
      if (!(error instanceof PortNeeded)) throw error;
      ports = await (0, import_ports.ensurePorts)(workspace, [error.message]);
    }
  }
}
async function renderTemplate(workspace, template, env) {
  return (0, import_render.joinParts)(await parts(workspace, template, env));
}
function renderText(workspace, key, text, env = process.env) {
  return renderTemplate(workspace, (0, import_parse.parseTemplate)(text, key), env);
}
async function renderCommand(workspace, key, command, env = process.env) {
  return (0, import_shell.buildScript)(await parts(workspace, (0, import_parse.parseTemplate)(command, key), env));
}
module.exports = {
  envFunction: envFunction,
  namedPorts: namedPorts,
  renderCommand: renderCommand,
  renderTemplate: renderTemplate,
  renderText: renderText,
  sessionName: sessionName,
  templateFields: templateFields
};

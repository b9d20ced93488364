"use strict";
var import_parse = require("../template/parse.cjs");
var import_ports = require("../workspace/ports.cjs");
var import_render = require("../workspace/render.cjs");
var import_layout = require("./layout.cjs");
function stringsIn(value) {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsIn) : [];
}
async function leaseNamedPorts(workspace, files = []) {
  const { env, hooks, install, agents } = workspace.project.config;
  const { panes } = (0, import_layout.planWindow)(workspace.project, workspace.record.launch ?? {});
  const used = panes.map((pane) => pane.type === "agent" ? agents[pane.agent] : pane);
  const texts = stringsIn([env, hooks, install, used]).filter(
    (text) => text.includes("{{") && text.includes("port")
  );
  const templates = [
    ...texts.map((text) => (0, import_parse.parseTemplate)(text, `"${text}"`)),
    ...files.map(({ template }) => template)
  ];
  const names = templates.flatMap((template) => template instanceof Error ? [] : (0, import_render.namedPorts)(template));
  if (names.length > 0) await (0, import_ports.ensurePorts)(workspace, names);
}
module.exports = {
  leaseNamedPorts: leaseNamedPorts
};

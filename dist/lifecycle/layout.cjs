"use strict";
var import_catalogue = require("../agents/catalogue.cjs");
var import_common = require("../config/sections/common.cjs");
var import_errors = require("../system/errors.cjs");
var import_wording = require("../system/wording.cjs");
const BUILT_IN = {
  solo: ["agent"],
  pair: ["agent", "shell"],
  dev: ["agent", "editor", "shell"]
};
function layoutNames(config) {
  return [.../* @__PURE__ */ new Set([...Object.keys(BUILT_IN), ...Object.keys(config.layouts)])];
}
function planPane({ config, root }, pane, chosen) {
  const { role, container, command } = pane;
  if (command) return { role, container, type: "command", command };
  const agent = chosen ?? pane.agent ?? (role === "agent" ? (0, import_catalogue.defaultAgent)(config, root) : import_catalogue.NO_AGENT);
  if (agent !== import_catalogue.NO_AGENT) return { role, container, type: "agent", agent };
  return { role, container, type: "shell", first: role === "editor" ? (0, import_catalogue.defaultEditor)(config) : void 0 };
}
function servicePlans(config) {
  return config.services.map(({ name, command }) => ({ role: name, type: "service", command }));
}
function planWindow(project, choice) {
  const { config } = project;
  const name = choice.layout ?? config.layout;
  if (!layoutNames(config).includes(name)) {
    throw new import_errors.HerdError(
      "usage",
      `There is no layout "${name}".${(0, import_wording.didYouMean)(name, layoutNames(config))}
Add it under [layouts], or use solo, pair or dev.`
    );
  }
  const own = Object.hasOwn(config.layouts, name) ? config.layouts[name] : void 0;
  const listed = own?.panes.length ? own.panes : (BUILT_IN[name] ?? ["agent"]).map((role) => ({
    role,
    agent: void 0,
    command: void 0,
    container: false
  }));
  const agentPanes = listed.filter(({ role, agent, command }) => agent || role === "agent" && !command);
  const replaced = choice.agent === import_catalogue.NO_AGENT ? agentPanes : agentPanes.slice(0, 1);
  const panes = [
    ...listed.map((pane) => planPane(project, pane, replaced.includes(pane) ? choice.agent : void 0)),
    ...servicePlans(config)
  ];
  const doubled = (0, import_common.doubledProblem)(panes.map(({ role }) => role));
  if (doubled) throw new import_errors.HerdError("usage", `The layout "${name}" with its services ${doubled}.`);
  return { arrange: own?.arrange ?? (panes.length > 4 ? "tiled" : "main-vertical"), panes };
}
module.exports = {
  layoutNames: layoutNames,
  planWindow: planWindow,
  servicePlans: servicePlans
};

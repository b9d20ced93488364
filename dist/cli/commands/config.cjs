"use strict";
var import_catalogue = require("../../agents/catalogue.cjs");
var import_load = require("../../config/load.cjs");
var import_merge = require("../../config/merge.cjs");
var import_schema = require("../../config/schema.cjs");
var import_paths = require("../../system/paths.cjs");
var import_base = require("../../workspace/base.cjs");
async function run(call) {
  const project = await call.projectIfAny();
  const { config, settings, untrusted, notes } = project?.loaded ?? (0, import_load.loadUserConfig)();
  const found = {
    agent: (0, import_catalogue.defaultAgent)(config, project?.root),
    editor: (0, import_catalogue.defaultEditor)(config),
    base: project && await (0, import_base.baseBranch)(project)
  };
  const defaults = (0, import_merge.settingsIn)(import_schema.PROJECT_SCHEMA, {
    origin: "default",
    values: { ...config, ...found }
  }).filter(({ value }) => value !== void 0 && JSON.stringify(value) !== "[]");
  const inForce = new Map(
    [...defaults, ...settings.filter((setting) => !untrusted.includes(setting))].map((setting) => [
      setting.key,
      setting
    ])
  );
  const rows = [...inForce.values(), ...untrusted].map((setting) => {
    const { key, value, origin } = setting;
    return { key, value, origin, trusted: !untrusted.includes(setting) };
  });
  const line = ({ key, value, origin, trusted }) => `${`${key} = ${JSON.stringify(value)}`.padEnd(44)}  ${call.terminal.paint(trusted ? "dim" : "yellow", `# ${origin.startsWith("/") ? (0, import_paths.shortPath)(origin) : origin}${trusted ? "" : ', waits for "herd trust"'}`)}`;
  await call.report(rows, () => rows.map(line).join("\n"));
  for (const note of notes) call.terminal.warn(note);
}
module.exports = {
  run: run
};

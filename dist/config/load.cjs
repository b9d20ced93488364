"use strict";
var import_merge = require("./merge.cjs");
var import_schema = require("./schema.cjs");
var import_sources = require("./sources.cjs");
var import_trust_store = require("./trust-store.cjs");
var import_user_file = require("./user-file.cjs");
function settingsOf(layers) {
  return layers.flatMap((layer) => (0, import_merge.settingsIn)(import_schema.PROJECT_SCHEMA, layer));
}
function configFrom(settings) {
  return (0, import_merge.withDefaults)(import_schema.PROJECT_SCHEMA, (0, import_merge.toTable)(settings));
}
async function loadConfig(place) {
  const { layers, ...sources } = await (0, import_sources.readSources)(place);
  const settings = settingsOf(layers);
  const guarded = settings.filter((setting) => setting.needsTrust);
  const trusted = guarded.length > 0 ? (0, import_trust_store.readTrust)(place.commonDir).settings : [];
  const untrusted = guarded.filter((setting) => !trusted.includes((0, import_trust_store.settingItem)(setting).text));
  const config = configFrom(settings.filter((setting) => !untrusted.includes(setting)));
  return { ...sources, config, settings, untrusted };
}
function loadUserConfig() {
  const user = (0, import_user_file.readUserFile)();
  const settings = settingsOf([{ origin: user.path, values: user.values }, ...(0, import_sources.variableLayers)()]);
  return { name: "", namedByUser: false, notes: [], config: configFrom(settings), settings, untrusted: [] };
}
module.exports = {
  loadConfig: loadConfig,
  loadUserConfig: loadUserConfig
};

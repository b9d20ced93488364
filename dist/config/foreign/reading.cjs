"use strict";
var import_node_fs = require("node:fs");
var import_check = require("../check.cjs");
var import_schema = require("../schema.cjs");
var import_keys = require("./keys.cjs");
function layerOf(origin, values, fromRepository = false) {
  const set = JSON.parse(JSON.stringify(values));
  return { origin, values: (0, import_check.checkValues)(import_schema.PROJECT_SCHEMA, set, origin), fromRepository };
}
function verbatim(text) {
  return text.replace(/\{\{+/g, (braces) => `{{ "${braces}" }}`);
}
async function yamlKeys(paths) {
  const path = paths.find(import_node_fs.existsSync);
  return path === void 0 ? void 0 : new import_keys.Keys(path, (await Promise.resolve().then(() => require("./yaml/read.cjs"))).readYaml(path));
}
module.exports = {
  layerOf: layerOf,
  verbatim: verbatim,
  yamlKeys: yamlKeys
};

"use strict";
var import_merge = require("../config/merge.cjs");
var import_schema = require("../config/schema.cjs");
function settingsOf(project) {
  try {
    return project.config;
  } catch {
    return (0, import_merge.withDefaults)(import_schema.PROJECT_SCHEMA, {});
  }
}
module.exports = {
  settingsOf: settingsOf
};

"use strict";
const GROUPS = ["Workspaces", "Environment", "Agents", "Teams and tasks", "Projects", "herd"];
const JSON_FLAG = { json: { doc: "Print the result as JSON." } };
const GLOBAL_FLAGS = {
  project: { value: "project", doc: "The project's name or path. Default: the one you are in." },
  profile: { value: "name", doc: "Use profiles/<name>.toml in place of your config file." },
  "log-level": { value: "level", doc: "debug, info, warn or error." },
  help: { short: "h", doc: "Show this help." }
};
module.exports = {
  GLOBAL_FLAGS: GLOBAL_FLAGS,
  GROUPS: GROUPS,
  JSON_FLAG: JSON_FLAG
};

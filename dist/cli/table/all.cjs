"use strict";
var import_agents = require("./agents.cjs");
var import_compat = require("./compat.cjs");
var import_container = require("./container.cjs");
var import_dashboard = require("./dashboard.cjs");
var import_environment = require("./environment.cjs");
var import_herd = require("./herd.cjs");
var import_join = require("./join.cjs");
var import_projects = require("./projects.cjs");
var import_safety = require("./safety.cjs");
var import_setup = require("./setup.cjs");
var import_tasks = require("./tasks.cjs");
var import_team = require("./team.cjs");
var import_workspaces = require("./workspaces.cjs");
const COMMANDS = [
  ...import_workspaces.WORKSPACES_COMMANDS,
  ...import_safety.SAFETY_COMMANDS,
  ...import_join.JOIN_COMMANDS,
  ...import_environment.ENVIRONMENT_COMMANDS,
  ...import_container.CONTAINER_COMMANDS,
  ...import_agents.AGENTS_COMMANDS,
  ...import_team.TEAM_COMMANDS,
  ...import_tasks.TASKS_COMMANDS,
  ...import_projects.PROJECTS_COMMANDS,
  ...import_compat.COMPAT_COMMANDS,
  ...import_dashboard.DASHBOARD_COMMANDS,
  ...import_herd.HERD_COMMANDS,
  ...import_setup.SETUP_COMMANDS
];
module.exports = {
  COMMANDS: COMMANDS
};

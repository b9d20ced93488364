"use strict";
var import_accept = require("./accept.cjs");
var import_adopt = require("./adopt.cjs");
var import_attention = require("./attention.cjs");
var import_post = require("./post.cjs");
var import_roster = require("./roster.cjs");
var import_states = require("./states.cjs");
var import_tasks = require("./tasks.cjs");
var import_teams = require("./teams.cjs");
const DUTIES = [
  { name: "recognise agents", run: import_adopt.adoptAgents },
  { name: "keep the roster", run: import_roster.keepRosters },
  { name: "correct states", run: import_states.correctStates },
  { name: "deliver mail", run: import_post.deliverMail },
  { name: "tend tasks", run: import_tasks.tendTasks },
  { name: "accept a dialog", run: import_accept.acceptDialogs },
  { name: "send a notice", run: import_attention.callAttention },
  { name: "keep the team up", everyMs: 500, run: import_teams.keepTeamsUp },
  { name: "mark auto-accept", everyMs: 2e3, run: import_accept.markAcceptingWindows },
  { name: "trim old mail", everyMs: 3e4, run: import_post.tidyMail }
];
module.exports = {
  DUTIES: DUTIES
};

"use strict";
var import_fields = require("../fields.cjs");
const STRATEGIES = ["merge", "squash", "rebase"];
const joinSections = {
  check: (0, import_fields.commands)("Must pass before a branch is joined or a task is done."),
  join_strategy: (0, import_fields.withDefault)((0, import_fields.choice)("How a branch is joined when no flag says.", STRATEGIES), "merge")
};
module.exports = {
  STRATEGIES: STRATEGIES,
  joinSections: joinSections
};

"use strict";
var import_fields = require("../fields.cjs");
var import_common = require("./common.cjs");
var import_panes = require("./panes.cjs");
const role = (0, import_fields.table)("A role.", {
  name: (0, import_fields.required)((0, import_fields.text)("Its name, which is also its address.", { problem: import_common.roleProblem })),
  agent: (0, import_fields.text)(`Its agent, or "none". Default: the project's agent.`),
  command: (0, import_fields.text)('With agent = "none", the shell command that its pane runs.'),
  args: (0, import_fields.list)("More arguments for its agent.", (0, import_fields.text)("An argument.")),
  workspace: (0, import_fields.text)('The branch that it works on, or "main" for the main checkout. Default: its name.'),
  prompt_file: (0, import_fields.text)("Its role prompt, relative to the main checkout.")
});
const team = (0, import_fields.table)("A standing team of agents.", {
  constitution: (0, import_fields.text)("The rules that every role gets, relative to the main checkout.", {
    guarded: import_common.mayLeaveRepository
  }),
  roles: (0, import_fields.list)("The roles. Closing the first one's window stops the team.", role, {
    guarded: (roles) => roles.some(
      ({ agent = "none", args, command, prompt_file = "" }) => !(0, import_panes.isPlainAgent)(agent) || args?.length || command || (0, import_common.mayLeaveRepository)(prompt_file)
    ),
    problem: (roles) => (0, import_common.doubledProblem)(roles.map(({ name }) => name))
  }),
  restarts: (0, import_fields.withDefault)(
    (0, import_fields.integer)("How often in a row a role is brought back before herd gives up.", 0, 100),
    5
  ),
  terminal: (0, import_fields.text)("In session mode, opens a desktop window for a role. The attach command is added to it.", {
    guarded: true
  })
});
module.exports = {
  team: team
};

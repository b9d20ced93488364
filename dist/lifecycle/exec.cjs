"use strict";
var import_process = require("../system/process.cjs");
var import_environment = require("../workspace/environment.cjs");
var import_trust = require("../workspace/trust.cjs");
async function execIn(given, [program = "", ...args], reporter) {
  const workspace = { ...given, project: await (0, import_trust.requireTrust)(given.project, reporter) };
  return (0, import_process.runInTerminal)(program, args, {
    cwd: workspace.path,
    env: { ...await (0, import_environment.environmentFor)(workspace), PWD: workspace.path }
  });
}
module.exports = {
  execIn: execIn
};

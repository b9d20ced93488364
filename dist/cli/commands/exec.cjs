"use strict";
var import_exec = require("../../lifecycle/exec.cjs");
async function run(call) {
  const [name, ...command] = call.args;
  const code = await (0, import_exec.execIn)(await call.workspace(name), command, call.terminal);
  if (call.terminal.popup) call.terminal.print(`[exit code ${code}]`);
  return code;
}
module.exports = {
  run: run
};

"use strict";
var import_node_fs = require("node:fs");
var import_tmux = require("../../system/tmux.cjs");
var import_call = require("../call.cjs");
var import_parse = require("../parse.cjs");
var import_all = require("../table/all.cjs");
async function press(call) {
  const { command, rest } = (0, import_parse.findCommand)(import_all.COMMANDS, call.args);
  if (!command) throw call.usage(`There is no command "${call.args.join(" ")}".`);
  const path = await (0, import_tmux.readFormat)("#{@herd_path}");
  if (path && (0, import_node_fs.existsSync)(path)) process.chdir(path);
  const handler = await (command.interactive ?? command.load)();
  return await handler((0, import_call.makeCall)(command, (0, import_parse.parseArguments)(command, rest), call.terminal)) ?? void 0;
}
module.exports = {
  press: press
};

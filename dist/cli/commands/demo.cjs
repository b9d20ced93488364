"use strict";
var import_actors = require("../../demo/actors.cjs");
var import_demo = require("../../demo/demo.cjs");
var import_errors = require("../../system/errors.cjs");
async function demo({ terminal }) {
  await (0, import_demo.runDemo)(terminal.interactive, terminal.print);
  terminal.done("The demo has ended, and left nothing behind.");
  if (terminal.interactive) process.exit(import_errors.EXIT.done);
}
async function actor(call) {
  return call.args[0] === "server" ? (0, import_actors.actAsServer)() : (0, import_actors.actAsAgent)();
}
module.exports = {
  actor: actor,
  demo: demo
};

"use strict";
var import_node_fs = require("node:fs");
var import_catalogue = require("../agents/catalogue.cjs");
var import_decode = require("../system/decode.cjs");
var import_focus = require("../workspace/focus.cjs");
function firstPrompt(call) {
  const file = call.option("prompt-file");
  if (file === void 0) return call.option("prompt");
  if (file !== "-" && !(0, import_node_fs.existsSync)(file)) throw call.usage(`There is no file ${file}.`);
  return (0, import_decode.readGiven)(file);
}
const goesThere = (call) => call.terminal.interactive && !call.flag("detach") && !call.flag("no-open");
function openOptions(call) {
  call.atMostOne("agent", "shell");
  call.atMostOne("prompt", "prompt-file");
  call.atMostOne("detach", "no-open");
  return {
    launch: {
      agent: call.flag("shell") ? import_catalogue.NO_AGENT : call.option("agent"),
      layout: call.option("layout"),
      container: call.flag("container") || void 0
    },
    prompt: firstPrompt(call),
    noWindow: call.flag("no-open"),
    // A popup would hide the window, and attaching takes this terminal over.
    background: goesThere(call) && (call.terminal.popup || !(0, import_focus.insideTmux)()),
    onWindow: goesThere(call) && (0, import_focus.insideTmux)() ? import_focus.switchTo : void 0
  };
}
async function finishOpening(call, { workspace, place }, message) {
  if (call.flag("json"))
    call.terminal.json((await (await Promise.resolve().then(() => require("../workspace/summary.cjs"))).summarise([workspace]))[0]);
  if (!call.terminal.popup || !goesThere(call)) call.terminal.done(message);
  if (place && goesThere(call) && !(0, import_focus.insideTmux)()) await (0, import_focus.goTo)(place);
}
module.exports = {
  finishOpening: finishOpening,
  openOptions: openOptions
};

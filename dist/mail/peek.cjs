"use strict";
var import_tmux = require("../system/tmux.cjs");
var import_address = require("./address.cjs");
async function peek(project, address, lines) {
  const pane = await (0, import_address.findPane)(project, address);
  const captured = await (0, import_tmux.tmux)([["capture-pane", "-p", "-J", "-t", pane.id, "-S", String(-(lines ?? 0))]]);
  const all = captured.trimEnd().split("\n").map((line) => line.trimEnd());
  return {
    address,
    pane: pane.id,
    state: pane.state ?? null,
    text: all.slice(lines ? -lines : 0).join("\n")
  };
}
module.exports = {
  peek: peek
};

"use strict";
var import_tmux = require("../system/tmux.cjs");
var import_panes = require("./panes.cjs");
var import_ports = require("./ports.cjs");
function portsOption(workspace) {
  const ports = Object.entries((0, import_ports.heldPorts)(workspace)).map(([name, port]) => `${name}:${port}`);
  return { "@herd_port_list": (0, import_tmux.drawnLiteral)(ports.join(" ")) };
}
async function showPorts(workspace) {
  await (0, import_panes.markWindows)(workspace, portsOption(workspace)).catch(() => {
  });
}
module.exports = {
  portsOption: portsOption,
  showPorts: showPorts
};

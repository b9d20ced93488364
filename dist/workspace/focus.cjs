"use strict";
var import_tmux = require("../system/tmux.cjs");
function insideTmux() {
  return !!process.env.TMUX;
}
async function switchTo({ session, window, pane }, client) {
  await (0, import_tmux.tryTmux)([
    ["select-window", "-t", `${session}:${window}`],
    ...pane ? [["select-pane", "-t", pane]] : [],
    ...insideTmux() || client ? [["switch-client", ...client ? ["-c", client] : [], "-t", session]] : []
  ]);
}
async function goTo(destination) {
  await switchTo(destination);
  if (!insideTmux()) await (0, import_tmux.attach)(destination.session);
}
module.exports = {
  goTo: goTo,
  insideTmux: insideTmux,
  switchTo: switchTo
};

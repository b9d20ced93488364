"use strict";
var import_tmux = require("../system/tmux.cjs");
var import_panes = require("./panes.cjs");
function ifStill(pane, seen, commands) {
  const condition = `#{==:${Object.keys(seen).join("|")},${Object.values(seen).join("|")}}`;
  return [
    "if",
    "-F",
    "-t",
    pane.id,
    condition,
    commands.map((command) => command.map(import_tmux.tmuxWord).join(" ")).join(" ; ")
  ];
}
async function typeInto(pane, commands, buffer) {
  const seen = {
    "#{pane_pid}": pane.pid,
    "#{pane_dead}": 0,
    [import_panes.LIVE_FIELDS.barred]: "",
    "#{@herd_state}": pane.state ?? "",
    "#{@herd_delivery}": pane.delivery ? `${pane.delivery.id}-${pane.delivery.step}` : "",
    // A name that a format would trip over is left unchecked.
    .../^[\w.-]+$/.test(pane.command) && { "#{pane_current_command}": pane.command }
  };
  const guarded = ifStill(pane, seen, [...commands, ["display", "-p", "typed"]]);
  const all = buffer ? [["load-buffer", "-b", buffer.name, "-"], guarded, ["delete-buffer", "-b", buffer.name]] : [guarded];
  return (await (0, import_tmux.tryTmux)(all, { input: buffer?.text })).stdout.includes("typed");
}
module.exports = {
  ifStill: ifStill,
  typeInto: typeInto
};

"use strict";
var import_tmux = require("../system/tmux.cjs");
var import_panes = require("./panes.cjs");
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
  const guarded = (0, import_tmux.ifStill)(pane.id, seen, [...commands, ["display", "-p", "typed"]]);
  const all = buffer ? [["load-buffer", "-b", buffer.name, "-"], guarded, ["delete-buffer", "-b", buffer.name]] : [guarded];
  return (await (0, import_tmux.tryTmux)(all, { input: buffer?.text })).stdout.includes("typed");
}
module.exports = {
  typeInto: typeInto
};

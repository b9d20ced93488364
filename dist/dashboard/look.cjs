"use strict";
var import_random = require("../system/random.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_panes = require("../workspace/panes.cjs");
const LISTING = (0, import_tmux.query)(["list-panes", "-a", "-f", import_panes.IS_HERD_PANE], {
  ...import_panes.PANE_FIELDS,
  agentName: "#{@herd_agent}",
  unseen: "#{@herd_unseen}",
  activity: "#{window_activity}"
});
const DIVIDER = `<${(0, import_random.randomWord)(10)}>`;
const captureCommand = (pane) => ["capture-pane", "-e", "-p", "-t", pane];
async function lookAtTmux(shown) {
  const capture = shown ? [["display-message", "-p", DIVIDER], captureCommand(shown)] : [];
  const output = await (0, import_tmux.askTmux)([LISTING.command, ...capture]).catch(
    (error) => shown ? (0, import_tmux.askTmux)([LISTING.command]) : Promise.reject(error)
  );
  const [listed = "", screen] = output.split(`${DIVIDER}
`);
  const panes = LISTING.rows(listed).map((row) => ({
    ...(0, import_panes.toPane)(row),
    agentName: (0, import_panes.decodeOption)(row.agentName),
    unseen: !!row.unseen,
    activity: Number(row.activity)
  }));
  return { panes: [...new Map(panes.map((pane) => [pane.id, pane])).values()], screen };
}
module.exports = {
  captureCommand: captureCommand,
  lookAtTmux: lookAtTmux
};

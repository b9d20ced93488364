"use strict";
var import_address = require("../mail/address.cjs");
var import_auto_accept = require("../mail/auto-accept.cjs");
var import_dialogs = require("../mail/dialogs.cjs");
var import_panes = require("../mail/panes.cjs");
var import_log = require("../system/log.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_records = require("../workspace/records.cjs");
var import_deliver = require("./deliver.cjs");
var import_memory = require("./memory.cjs");
const SETTLE_MS = 300;
const AGAIN_MS = 5e3;
function recordOf(pane) {
  return (0, import_records.readRecords)(pane.project).find(({ id }) => id === pane.workspaceId);
}
function willAccept(pane) {
  const { reading } = pane.memory;
  return reading.shows === "dialog" && !!reading.dialog.yesOnce && !pane.barred && recordOf(pane)?.autoAccept === true;
}
async function accept(pane, round) {
  const { memory } = pane;
  const dialog = memory.reading.shows === "dialog" && pane.state === "waiting" ? memory.reading.dialog : void 0;
  const shownFor = (0, import_memory.heldFor)(memory, "dialog", dialog?.text, round.now);
  if (!dialog?.yesOnce || !willAccept(pane) || await (0, import_deliver.atShell)(pane)) return;
  round.hurry(SETTLE_MS / 2);
  const sinceLast = round.now - (memory.clocks.get("accepted")?.since ?? 0);
  if (shownFor < SETTLE_MS || sinceLast <= shownFor && sinceLast < AGAIN_MS) return;
  if (!await (0, import_dialogs.pick)(pane, dialog, dialog.yesOnce)) return;
  memory.clocks.set("accepted", { value: dialog.text, since: round.now });
  (0, import_log.log)("info", `auto-accepted: ${dialog.text.replaceAll("\n", " \xB7 ")}`, {
    project: pane.project,
    workspace: recordOf(pane)?.branch,
    role: pane.role
  });
}
async function acceptDialogs(round) {
  for (const pane of round.panes.filter(import_panes.isAgent)) await accept(pane, round);
}
async function markAcceptingWindows({ projects, panes, hurry }) {
  for (const project of projects) {
    const accepting = new Set(
      (0, import_records.readRecords)(project.commonDir).flatMap(({ id, autoAccept }) => autoAccept ? [id] : [])
    );
    const own = (0, import_address.inProject)(project, panes);
    const windows = new Set(
      own.filter(({ workspaceId }) => accepting.has(workspaceId)).map(({ window }) => window)
    );
    const wrong = own.filter((pane) => pane.showsAccept !== windows.has(pane.window));
    if (wrong.length === 0) continue;
    await (0, import_tmux.tryTmux)(wrong.flatMap((pane) => (0, import_auto_accept.showAutoAccept)(pane, windows.has(pane.window))));
    hurry(0);
  }
}
module.exports = {
  acceptDialogs: acceptDialogs,
  markAcceptingWindows: markAcceptingWindows,
  recordOf: recordOf,
  willAccept: willAccept
};

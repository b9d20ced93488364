"use strict";
var import_tmux = require("../system/tmux.cjs");
var import_focus = require("../workspace/focus.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_panes2 = require("./panes.cjs");
function nextInNeed(panes, current) {
  const longest = (a, b) => (a.since ?? 0) - (b.since ?? 0);
  const waiting = panes.filter(({ state }) => state === "waiting").sort(longest);
  const finished = panes.filter(({ state, unseen }) => unseen && (state === "idle" || state === "exited")).sort(longest);
  const inNeed = [...waiting, ...finished];
  return inNeed[(inNeed.findIndex(({ id }) => id === current) + 1) % inNeed.length];
}
async function paneInNeed(current) {
  const panes = await (0, import_panes2.livePanes)();
  return { pane: nextInNeed(panes, current), panes };
}
async function goToNext(clientName) {
  const clients = await (0, import_tmux.listRows)(
    (0, import_tmux.query)(["list-clients"], { name: "#{client_name}", pane: "#{pane_id}", used: "#{client_activity}" })
  );
  const client = clients.find(({ name }) => name === clientName) ?? clients.sort((a, b) => Number(b.used) - Number(a.used))[0];
  const need = await paneInNeed(client?.pane);
  if (need.pane && client) {
    await (0, import_focus.switchTo)({ ...need.pane, pane: need.pane.id }, client.name);
    await (0, import_tmux.tryTmux)((0, import_panes.setOptions)("-p", need.pane.id, { "@herd_unseen": void 0 }));
  }
  return need;
}
module.exports = {
  goToNext: goToNext,
  nextInNeed: nextInNeed,
  paneInNeed: paneInNeed
};

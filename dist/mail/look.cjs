"use strict";
var import_adapters = require("../agents/adapters.cjs");
var import_screen = require("../agents/screen.cjs");
var import_random = require("../system/random.cjs");
var import_tmux = require("../system/tmux.cjs");
const PANES_A_CALL = 60;
async function capture(panes) {
  const mark = `<${(0, import_random.randomWord)(10)}>`;
  const screens = /* @__PURE__ */ new Map();
  for (let from = 0; from < panes.length; from += PANES_A_CALL) {
    const batch = panes.slice(from, from + PANES_A_CALL);
    const { stdout } = await (0, import_tmux.tryTmux)(
      batch.flatMap(({ id }) => [
        ["display", "-p", "-t", id, import_screen.SCREEN_HEAD],
        ["capture-pane", "-e", "-p", "-t", id],
        ["display", "-p", mark]
      ])
    );
    const captured = stdout.split(`${mark}
`).slice(0, -1);
    for (const [at, screen] of captured.entries()) screens.set(batch[at].id, screen);
  }
  return screens;
}
function readScreen(pane, captured = "") {
  return (0, import_adapters.adapterFor)(pane.kind).read((0, import_screen.parseScreen)(captured));
}
async function look(pane) {
  return readScreen(pane, (await capture([pane])).get(pane.id));
}
module.exports = {
  capture: capture,
  look: look,
  readScreen: readScreen
};

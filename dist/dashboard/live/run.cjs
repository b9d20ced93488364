"use strict";
var import_promises = require("node:timers/promises");
var import_follow = require("../follow/follow.cjs");
var import_table = require("../keys/table.cjs");
var import_dialog = require("../model/dialog.cjs");
var import_rows = require("../model/rows.cjs");
var import_input = require("../terminal/input.cjs");
var import_compose = require("../view/compose.cjs");
var import_route = require("./route.cjs");
const KEYS_REST_MS = 400;
const SPINNER_MS = 250;
const NOTICE_MS = 6e3;
function runSession(state, screen, popup, here) {
  return new Promise((leave, crash) => {
    const interruptions = [];
    const inputs = [];
    let spots = [];
    let [lastInput, noticeAt, notice, subject, isDue] = [0, 0, "", "", false];
    let again;
    function draw() {
      const now = Date.now();
      (0, import_rows.settleAll)(state);
      if (!state.dialog && !state.filtering && now - lastInput > KEYS_REST_MS)
        state.dialog = interruptions.shift();
      if (state.notice !== notice) [notice, noticeAt] = [state.notice, now];
      else if (now - noticeAt > NOTICE_MS) state.notice = "";
      const isNew = subject !== (0, import_rows.detailSubject)(state);
      if (isNew) [subject, state.scroll] = [(0, import_rows.detailSubject)(state), 0];
      const picture = (0, import_compose.compose)(state, (0, import_table.hintsFor)(state), screen.size(), now);
      spots = picture.spots;
      screen.paint(picture.lines);
      if (isNew) follower.showDetail();
      clearTimeout(again);
      if (state.jobs.size > 0 || interruptions.length > 0 && !state.dialog)
        again = setTimeout(repaint, SPINNER_MS);
    }
    function repaint() {
      if (isDue) return;
      isDue = true;
      (0, import_promises.setImmediate)().then(() => {
        isDue = false;
        draw();
      }).catch(crash);
    }
    async function drain() {
      for (let input = inputs[0]; input; input = inputs[0]) {
        const isTyping = state.dialog?.kind === "form" && input.kind === "key" && input.name === input.text;
        (0, import_route.route)(session, input, spots);
        (0, import_rows.settleAll)(state);
        repaint();
        if (!isTyping) await (0, import_promises.setImmediate)();
        inputs.shift();
      }
    }
    const session = {
      state,
      screen,
      popup,
      repaint,
      leave,
      refresh: (everything) => follower.refresh(everything),
      interrupt(asked) {
        interruptions.push(asked);
        repaint();
      },
      fail: (title, text, onRead) => session.interrupt((0, import_dialog.question)({ title, text, alarming: true, answer: () => onRead?.() }))
    };
    const follower = (0, import_follow.follow)(session, here, () => Date.now() - lastInput);
    (0, import_input.listenToInput)((input) => {
      lastInput = Date.now();
      if (inputs.push(input) === 1) drain().catch(crash);
    });
    process.stdout.on("resize", () => {
      screen.forget();
      repaint();
    });
    repaint();
  });
}
module.exports = {
  runSession: runSession
};

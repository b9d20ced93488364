"use strict";
var import_process = require("../system/process.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_ask = require("./ask.cjs");
async function leavePopup({ shown, interactive }) {
  const text = shown.toRead.join("");
  if (text === "") {
    if (shown.done) await (0, import_tmux.tryTmux)([["display-message", "--", (0, import_tmux.messageLiteral)(shown.done)]]);
    return;
  }
  if (!interactive) return;
  const { rows, columns } = process.stderr;
  const height = text.split("\n").reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / columns)), 0);
  if (height > rows && (0, import_process.findProgram)("less")) {
    await (0, import_process.runInTerminal)("less", ["-R", "-Psq closes"], {
      input: text,
      env: { ...process.env, LESS: "", LESSCHARSET: "utf-8" }
    });
  } else await (0, import_ask.askKey)("Press any key to close.");
}
module.exports = {
  leavePopup: leavePopup
};

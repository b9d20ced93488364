"use strict";
var import_node_readline = require("node:readline");
var import_node_stream = require("node:stream");
const BUTTONS = { 0: "click", 64: "up", 65: "down" };
const MOUSE_START = "\x1B[<";
const EDITS_WITH_ALT = /^\x1b[bf\x7f]$|^\x1b[[O]./;
function keyPress(text, raw) {
  const isPrintable = text !== void 0 && /^[^\x00-\x1f\x7f]+$/.test(text);
  const modifier = raw.ctrl ? "ctrl-" : raw.shift ? "shift-" : "";
  const name = isPrintable ? text : modifier + (raw.name === "return" ? "enter" : raw.name);
  return { kind: "key", name, text, raw };
}
function listenToInput(hear) {
  const keys = new import_node_stream.PassThrough();
  (0, import_node_readline.emitKeypressEvents)(keys, { escapeCodeTimeout: 25 });
  let paste;
  let mouse;
  let cutShort = "";
  keys.on("keypress", (text, raw) => {
    const sequence = cutShort + (raw.sequence ?? "");
    cutShort = sequence === "\x1B[200" || sequence === "\x1B[201" ? sequence : "";
    if (cutShort) return;
    if (paste !== void 0) {
      if (sequence !== "\x1B[201~") paste += sequence;
      else {
        hear({ kind: "paste", text: paste });
        paste = void 0;
      }
    } else if (mouse !== void 0) {
      mouse += sequence;
      if (/^[\d;]*$/.test(mouse)) return;
      const [, code = "", x, y] = /^(\d+);(\d+);(\d+)M$/.exec(mouse) ?? [];
      const button = BUTTONS[code];
      if (button) hear({ kind: "mouse", button, x: Number(x) - 1, y: Number(y) - 1 });
      mouse = void 0;
    } else if (sequence === "\x1B[200~") paste = "";
    else if (sequence.endsWith(MOUSE_START)) mouse = "";
    else if (raw.meta && sequence.length > 1 && !EDITS_WITH_ALT.test(sequence)) {
      hear(keyPress(void 0, { name: "escape" }));
      hear(keyPress(sequence.slice(1), { ...raw, meta: false }));
    } else hear(keyPress(text, raw));
  });
  process.stdin.on("data", (chunk) => keys.write(chunk));
}
module.exports = {
  listenToInput: listenToInput
};

"use strict";
var import_node_readline = require("node:readline");
var import_wording = require("../system/wording.cjs");
function askKey(prompt) {
  const { stdin, stderr } = process;
  (0, import_node_readline.emitKeypressEvents)(stdin, { escapeCodeTimeout: 25 });
  stdin.setRawMode(true).resume();
  stderr.write((0, import_wording.visibleLine)(prompt));
  return new Promise((answer) => {
    stdin.once("keypress", (text, key) => {
      stdin.setRawMode(false).pause();
      stderr.write("\n");
      answer(key.name === "escape" || key.ctrl ? void 0 : text);
    });
  });
}
function askLine(prompt, choices = []) {
  const reader = (0, import_node_readline.createInterface)({
    input: process.stdin,
    output: process.stderr,
    escapeCodeTimeout: 25,
    completer: (typed) => [choices.filter((choice) => choice.startsWith(typed)), typed]
  });
  const onKey = (_, key) => key.name === "escape" ? reader.close() : void 0;
  process.stdin.on("keypress", onKey);
  return new Promise((answer) => {
    reader.on("SIGINT", () => reader.close());
    reader.on("close", () => {
      process.stdin.off("keypress", onKey);
      answer(void 0);
    });
    reader.question((0, import_wording.visibleLine)(prompt), (text) => {
      answer(text.trim());
      reader.close();
    });
  });
}
async function askYesNo(question, oneKey) {
  const prompt = `${question} (y/n) `;
  return /^y(es)?$/i.test(await (oneKey ? askKey(prompt) : askLine(prompt)) ?? "");
}
module.exports = {
  askKey: askKey,
  askLine: askLine,
  askYesNo: askYesNo
};

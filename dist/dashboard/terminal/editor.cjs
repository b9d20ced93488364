"use strict";
var import_node_readline = require("node:readline");
var import_node_stream = require("node:stream");
const BREAK = "\uFDD0";
const EDITING = /^(left|right|home|end|backspace|delete|ctrl-([abefhkuwy]|left|right)|b|f)$/;
function makeEditor(initial = "") {
  const line = (0, import_node_readline.createInterface)({ input: new import_node_stream.PassThrough(), terminal: true, historySize: 0, prompt: "" });
  const insert = (text) => line.write(text.replace(/\r\n?|[\n\u2028\u2029]/g, BREAK).replace(/[\x00-\x08\x0b-\x1f\x7f]/g, ""));
  insert(initial);
  return {
    value: () => line.line.replaceAll(BREAK, "\n"),
    sides() {
      const shown = line.line.replaceAll(BREAK, "\u21B5");
      return [shown.slice(0, line.cursor), shown.slice(line.cursor)];
    },
    take(input) {
      if (input.kind === "paste") insert(input.text);
      else if (input.kind !== "key") return;
      else if (input.name === input.text) insert(input.text);
      else if (EDITING.test(input.name)) line.write(null, input.raw);
    }
  };
}
module.exports = {
  makeEditor: makeEditor
};

"use strict";
var import_yaml = require("../../../vendor/yaml.cjs")["yaml"]();
var import_decode = require("../../../system/decode.cjs");
var import_errors = require("../../../system/errors.cjs");
var import_paths = require("../../../system/paths.cjs");
var import_check = require("../../check.cjs");
var import_paste_hint = require("../../paste-hint.cjs");
function readYaml(path) {
  const text = (0, import_decode.readText)(path) ?? "";
  const fail = (line, problem) => {
    throw new import_errors.HerdError("usage", `${(0, import_paths.shortPath)(path)}:${line}: ${problem}${(0, import_paste_hint.pasteHint)(text, line)}`);
  };
  const lineCounter = new import_yaml.LineCounter();
  const options = { lineCounter, prettyErrors: false, merge: true, schema: "failsafe" };
  const document = (0, import_yaml.parseDocument)(text, { ...options, customTags: ["null"] });
  const [error] = document.errors;
  if (error) fail(lineCounter.linePos(error.pos[0]).line, error.message);
  let values;
  try {
    values = JSON.parse(JSON.stringify(document.toJS() ?? {}));
  } catch (thrown) {
    fail(1, `its aliases cannot be resolved: ${thrown.message.split("\n")[0]}`);
  }
  return (0, import_check.isTable)(values) ? values : fail(1, 'expected lines of "key: value".');
}
module.exports = {
  readYaml: readYaml
};

"use strict";
var import_smol_toml = require("../vendor/smol-toml.cjs")["smol-toml"]();
var import_decode = require("../system/decode.cjs");
var import_errors = require("../system/errors.cjs");
var import_paths = require("../system/paths.cjs");
var import_paste_hint = require("./paste-hint.cjs");
function readToml(path) {
  const text = (0, import_decode.readText)(path);
  return text === void 0 ? void 0 : parseToml(text, path);
}
function parseToml(text, path) {
  try {
    return (0, import_smol_toml.parse)(text, { maxDepth: 20 });
  } catch (error) {
    if (!(error instanceof import_smol_toml.TomlError)) throw error;
    const reason = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "");
    throw new import_errors.HerdError(
      "usage",
      `${(0, import_paths.shortPath)(path)}:${error.line}: ${reason}
${error.codeblock.trimEnd()}${(0, import_paste_hint.pasteHint)(text, error.line)}`
    );
  }
}
module.exports = {
  parseToml: parseToml,
  readToml: readToml
};

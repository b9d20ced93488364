"use strict";
var import_smol_toml = require("../../../vendor/smol-toml.cjs")["smol-toml"]();
var import_check = require("../../../config/check.cjs");
var import_decode = require("../../../system/decode.cjs");
var import_errors = require("../../../system/errors.cjs");
var import_paths = require("../../../system/paths.cjs");
function withEntry(path, name, values, hasHeader) {
  const added = `${(0, import_smol_toml.stringify)({ projects: { [name]: values } }).trim()}
`;
  const header = `[${(0, import_check.keyName)(["projects", name])}]`;
  const lines = ((0, import_decode.readText)(path) ?? "").trimEnd().split("\n");
  const at = hasHeader ? lines.findIndex((line) => line.trim().startsWith(header)) : -1;
  let appended = added;
  if (at >= 0 && added.startsWith(header)) {
    const [plain = "", ...tables] = added.slice(header.length).split(/^(?=\[)/m);
    lines.splice(at + 1, 0, plain.trim());
    appended = tables.join("");
  }
  const whole = `${lines.join("\n")}

${appended}`.trimStart();
  try {
    (0, import_smol_toml.parse)(whole);
  } catch (error) {
    if (!(error instanceof import_smol_toml.TomlError)) throw error;
    throw new import_errors.HerdError(
      "usage",
      `${header} cannot be added to ${(0, import_paths.shortPath)(path)}: that name is taken there, or "projects" is written inline.
Change it there, then import again.`
    );
  }
  return { whole, added };
}
module.exports = {
  withEntry: withEntry
};

"use strict";
var import_errors = require("../system/errors.cjs");
var import_paths = require("../system/paths.cjs");
function requireImported({ name, loaded: { borrowed } }) {
  if (!borrowed) return;
  throw new import_errors.HerdError(
    "refused",
    `${name} is configured by ${(0, import_paths.shortPath)(borrowed)}, which herd stops reading once it has config of its own.
Run "herd import" first.`
  );
}
module.exports = {
  requireImported: requireImported
};

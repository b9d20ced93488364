"use strict";
var import_bytes = require("../../system/bytes.cjs");
const ASCII = /^[\0-\x7f]*$/;
function pathOf(root, name) {
  return ASCII.test(name) ? `${root}/${name}` : (0, import_bytes.bytesOf)(`${(0, import_bytes.asBytes)(root)}/${name}`);
}
function parentOf(name) {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}
module.exports = {
  parentOf: parentOf,
  pathOf: pathOf
};

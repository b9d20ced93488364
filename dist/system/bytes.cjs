"use strict";
function asBytes(text) {
  return Buffer.from(text).toString("latin1");
}
function bytesOf(bytes) {
  return Buffer.from(bytes, "latin1");
}
function textOf(bytes) {
  return bytesOf(bytes).toString();
}
module.exports = {
  asBytes: asBytes,
  bytesOf: bytesOf,
  textOf: textOf
};

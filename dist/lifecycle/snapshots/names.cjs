"use strict";
const ASCII = /^[\0-\x7f]*$/;
function nameOf(text) {
  return Buffer.from(text).toString("latin1");
}
function bytesOf(name) {
  return Buffer.from(name, "latin1");
}
function textOf(name) {
  return bytesOf(name).toString();
}
function pathOf(root, name) {
  return ASCII.test(name) ? `${root}/${name}` : bytesOf(`${nameOf(root)}/${name}`);
}
function parentOf(name) {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}
module.exports = {
  bytesOf: bytesOf,
  nameOf: nameOf,
  parentOf: parentOf,
  pathOf: pathOf,
  textOf: textOf
};

"use strict";
var import_wording = require("../system/wording.cjs");
const USER = "user";
const USER_BOX = { workspaceId: USER, role: "" };
function toMail({ box, senderBox, asks, outcome, attempt, ...mail }) {
  return mail;
}
function boxKey({ workspaceId, role }) {
  return `${workspaceId}+${encodeURIComponent(role)}`;
}
function ownerOf(key) {
  return key.slice(0, key.indexOf("+"));
}
function envelope({ from, text, asks }) {
  return `[from ${(0, import_wording.visibleLine)(from)}${asks ? ", who awaits your answer" : ""}] ${(0, import_wording.visible)(text)}`;
}
module.exports = {
  USER: USER,
  USER_BOX: USER_BOX,
  boxKey: boxKey,
  envelope: envelope,
  ownerOf: ownerOf,
  toMail: toMail
};

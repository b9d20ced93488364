"use strict";
const UNKNOWN = { shows: "unknown" };
function showing(dialog) {
  return dialog ? { shows: "dialog", dialog } : UNKNOWN;
}
module.exports = {
  UNKNOWN: UNKNOWN,
  showing: showing
};

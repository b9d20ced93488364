"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../../system/files.cjs");
var import_records = require("../../workspace/records.cjs");
const markIn = (gitDir) => (0, import_node_path.join)(gitDir, import_records.MARKER);
function checkedOutAt({ gitDir, record }) {
  return record.made && (0, import_files.statIfPresent)(markIn(gitDir))?.mtimeMs || 0;
}
function noteCheckout(gitDir) {
  const time = new Date(Date.now() - 50);
  (0, import_node_fs.utimesSync)(markIn(gitDir), time, time);
}
function forgetCheckout(gitDir) {
  (0, import_node_fs.utimesSync)(markIn(gitDir), 0, 0);
}
module.exports = {
  checkedOutAt: checkedOutAt,
  forgetCheckout: forgetCheckout,
  noteCheckout: noteCheckout
};

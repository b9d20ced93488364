"use strict";
var import_start = require("../jobs/start.cjs");
var import_unread = require("../jobs/unread.cjs");
function followUnread(session) {
  return async () => {
    for (const failure of (0, import_unread.unreadFailures)()) (0, import_start.showFailure)(session, failure);
  };
}
module.exports = {
  followUnread: followUnread
};

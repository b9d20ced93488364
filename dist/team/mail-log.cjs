"use strict";
var import_message = require("../mail/message.cjs");
var import_queue = require("../mail/queue.cjs");
var import_concurrency = require("../system/concurrency.cjs");
const PAST = 50;
const LOOK_EVERY_MS = 500;
async function* mailLog({ commonDir }, follow) {
  let seen;
  do {
    if (seen) await (0, import_concurrency.pause)(LOOK_EVERY_MS);
    const entries = new Map(
      [...(0, import_queue.entriesOn)(commonDir, "queue"), ...(0, import_queue.entriesOn)(commonDir, "done")].map((entry) => [entry.id, entry])
    );
    const fresh = [...entries.values()].filter(({ id }) => !seen?.has(id)).sort((a, b) => a.id < b.id ? -1 : 1);
    for (const entry of seen ? fresh : fresh.slice(-PAST)) {
      const message = (0, import_queue.readMessage)(commonDir, entry);
      if (message) yield (0, import_message.toMail)(message);
    }
    seen = new Set(entries.keys());
  } while (follow);
}
module.exports = {
  mailLog: mailLog
};

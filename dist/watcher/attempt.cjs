"use strict";
var import_log = require("../system/log.cjs");
const REPEAT_AFTER_MS = 10 * 6e4;
let logged = { since: 0, failures: /* @__PURE__ */ new Set() };
async function attempt(what, work) {
  try {
    return await work();
  } catch (error) {
    if (Date.now() - logged.since > REPEAT_AFTER_MS) logged = { since: Date.now(), failures: /* @__PURE__ */ new Set() };
    const message = `the watcher could not ${what}: ${error instanceof Error ? error.message : error}`;
    if (!logged.failures.has(message)) (0, import_log.log)("error", message, { stack: error.stack });
    logged.failures.add(message);
    return void 0;
  }
}
module.exports = {
  attempt: attempt
};

"use strict";
var import_concurrency = require("../system/concurrency.cjs");
var import_errors = require("../system/errors.cjs");
var import_records = require("../workspace/records.cjs");
var import_address = require("./address.cjs");
var import_list = require("./list.cjs");
var import_message = require("./message.cjs");
var import_panes = require("./panes.cjs");
var import_queue = require("./queue.cjs");
var import_wake = require("./wake.cjs");
function isStillToCome({ commonDir }, { workspaceId }) {
  return (0, import_records.readRecords)(commonDir).some((record) => record.id === workspaceId && (0, import_records.isPreparing)(record));
}
function poll(ask, { timeout = Number.POSITIVE_INFINITY, signal }) {
  const step = () => {
    signal?.throwIfAborted();
    return ask();
  };
  return (0, import_concurrency.pollFor)(step, timeout * 1e3, 100);
}
async function waitFor(project, address, options = {}) {
  const { states = ["idle", "waiting", "exited"] } = options;
  const { box } = await (0, import_address.resolveAddress)(project, address, await (0, import_panes.livePanes)());
  if (box === import_message.USER_BOX)
    throw new import_errors.HerdError("usage", '"user" is the person, and has no state.\nName an agent.');
  await (0, import_wake.wakeWatcher)();
  let last = "starting";
  const reached = await poll(async () => {
    const queued = (0, import_queue.entriesOn)(project.commonDir, "queue");
    const preparing = isStillToCome(project, box);
    const panes = (0, import_address.inProject)(project, await (0, import_panes.livePanes)());
    const pane = (0, import_address.paneOf)(box, panes);
    if (!pane || !(0, import_panes.isAgent)(pane)) {
      if (preparing) return void 0;
      if (options.states?.includes("exited")) return "exited";
      throw new import_errors.HerdError("failed", `No agent runs at ${address}.
"herd open" starts its workspace.`);
    }
    const boxes = (0, import_panes.boxesOf)(pane, panes);
    const hasMail = pane.state === "idle" && (!!pane.delivery || queued.some((entry) => boxes.includes(entry.box)));
    last = hasMail ? 'idle, with mail that it has not taken ("herd mail" says why)' : pane.state ?? last;
    if (pane.state && states.includes(pane.state) && !hasMail) return pane.state;
    if (pane.dead)
      throw new import_errors.HerdError("failed", `${address} has exited.
"herd peek ${address}" shows its last screen.`);
    return void 0;
  }, options);
  if (reached) return reached;
  throw new import_errors.HerdError("timeout", `After ${options.timeout} s, ${address} is still ${last}.`);
}
async function awaitMessage(project, sent, settled, options) {
  let message = sent;
  let polls = 0;
  const result = await poll(async () => {
    const slowCheck = ++polls % 10 === 0;
    if (slowCheck) await (0, import_list.failOrphans)(project.commonDir);
    message = (0, import_queue.readMessage)(project.commonDir, (0, import_queue.entryOf)(sent)) ?? {
      ...sent,
      status: "failed",
      why: "its file is gone"
    };
    if (message.status === "failed")
      throw new import_errors.HerdError("failed", `The mail to ${sent.to} failed: ${message.why}.`);
    return settled(message, slowCheck);
  }, options);
  if (result !== void 0) return result;
  const [{ why } = (0, import_message.toMail)(message)] = await (0, import_list.explainMail)(project, [message]);
  const state = why ? `the mail to ${sent.to} still waits: ${why}.
It stays queued.` : `${sent.to} has not finished its answer.
"herd peek ${sent.to}" shows how far it is.`;
  throw new import_errors.HerdError("timeout", `After ${options.timeout} s, ${state}`);
}
function awaitDelivery(project, sent, options = {}) {
  return awaitMessage(
    project,
    sent,
    async (message) => message.status === "delivered" ? (0, import_message.toMail)(message) : void 0,
    options
  );
}
module.exports = {
  awaitDelivery: awaitDelivery,
  awaitMessage: awaitMessage,
  isStillToCome: isStillToCome,
  waitFor: waitFor
};

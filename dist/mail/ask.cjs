"use strict";
var import_errors = require("../system/errors.cjs");
var import_address = require("./address.cjs");
var import_panes = require("./panes.cjs");
var import_send = require("./send.cjs");
var import_wait = require("./wait.cjs");
async function awaitAnswer(project, sent, options) {
  const outcome = await (0, import_wait.awaitMessage)(
    project,
    sent,
    async (message, slowCheck) => {
      if (message.outcome || !slowCheck) return message.outcome;
      if ((0, import_wait.isStillToCome)(project, message.box)) return void 0;
      const pane = (0, import_address.paneOf)(message.box, (0, import_address.inProject)(project, await (0, import_panes.livePanes)()));
      if (pane && !pane.dead && (0, import_panes.isAgent)(pane)) return void 0;
      return {
        error: message.status === "queued" ? "it is not running. The question stays queued" : "it exited or was closed"
      };
    },
    options
  );
  if ("answer" in outcome) return outcome.answer;
  throw new import_errors.HerdError("failed", `${sent.to} gave no answer: ${outcome.error}.`);
}
async function ask(project, address, text, options = {}) {
  return awaitAnswer(
    project,
    await (0, import_send.sendMail)(project, address, text, { from: options.from, asks: true }),
    options
  );
}
const STATUS_QUESTION = "In a few lines: what are you working on, what is done, and what blocks you?";
async function askAll(project, text = STATUS_QUESTION, options = {}) {
  const sent = await (0, import_send.sendToAll)(project, text, { from: options.from, asks: true });
  return Promise.all(
    sent.map(
      (message) => awaitAnswer(project, message, options).then(
        (answer) => ({ address: message.to, answer }),
        (error) => {
          if (error instanceof import_errors.HerdError) return { address: message.to, error };
          throw error;
        }
      )
    )
  );
}
module.exports = {
  ask: ask,
  askAll: askAll
};

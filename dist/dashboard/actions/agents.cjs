"use strict";
var import_address = require("../../mail/address.cjs");
var import_dialogs = require("../../mail/dialogs.cjs");
var import_errors = require("../../system/errors.cjs");
var import_wording = require("../../system/wording.cjs");
var import_start = require("../jobs/start.cjs");
var import_dialog = require("../model/dialog.cjs");
var import_rows = require("../model/rows.cjs");
var import_text = require("../terminal/text.cjs");
var import_tabs = require("../view/tabs.cjs");
var import_ask = require("./ask.cjs");
var import_selection = require("./selection.cjs");
const TEXT = { text: { label: "Prompt", check: import_ask.needed } };
function withAgents(session) {
  const inView = (0, import_selection.projectsInView)(session);
  const agents = session.state.workspaces.filter(({ owner }) => inView.includes(owner)).flatMap(({ panes }) => panes.filter(({ kind }) => kind));
  const owners = inView.filter(({ id }) => agents.some(({ project }) => project === id));
  if (owners.length === 0)
    throw new import_errors.HerdError("usage", "No agent runs.\nPress n to start one in a new workspace.");
  return { owners, who: `${(0, import_wording.plural)(agents.length, "agent")} in ${owners.map(({ name }) => name).join(", ")}` };
}
const promptOne = (0, import_selection.forWorkspace)(async (session, row) => {
  const pane = [(0, import_rows.shownPane)(session.state, row), row.agent].find((one) => one?.kind);
  const everyPane = session.state.workspaces.flatMap(({ panes }) => panes);
  const address = pane ? (0, import_address.addressBook)(row.owner.id, everyPane)(pane).address : row.outline.branch;
  const text = pane ? void 0 : "No agent runs there. The prompt will wait for one.";
  const given = await (0, import_ask.fill)(session, { title: `Prompt ${address}`, text }, TEXT);
  if (given) await (0, import_start.runJob)(session, "send", (0, import_selection.inWorkspace)(row, "Prompting"), { address, text: given.text });
});
async function promptAll(session) {
  const { owners, who } = withAgents(session);
  const given = await (0, import_ask.fill)(session, { title: `Prompt ${who}` }, TEXT);
  if (!given) return;
  const sent = await Promise.all(
    owners.map((owner) => (0, import_start.runJob)(session, "send", (0, import_selection.inProject)(owner, `Prompting ${owner.name}`), given))
  );
  if (sent.every(Boolean)) session.state.notice = `Queued for ${who}.`;
}
async function askStatus(session) {
  const { owners, who } = withAgents(session);
  if (!await (0, import_ask.confirm)(
    session,
    "Status summary",
    `Ask ${who} how their work stands? It takes each of them a turn.`
  ))
    return;
  const ask = async (owner) => {
    const answers = await (0, import_start.runJob)(
      session,
      "status",
      (0, import_selection.inProject)(owner, `Asking ${owner.name}'s agents`),
      void 0
    );
    const text = (width) => (answers ?? []).flatMap(({ address, text: text2, failed }) => [
      [],
      [(0, import_text.span)(address, import_text.STYLE.bold)],
      ...(0, import_text.wrap)(text2, width, failed ? import_text.STYLE.red : import_text.STYLE.plain)
    ]).slice(1);
    if (answers) session.interrupt((0, import_dialog.question)({ title: `Status of ${owner.name}`, text }));
  };
  await Promise.all(owners.map(ask));
}
const answer = (0, import_selection.forWorkspace)(async (session, row) => {
  const pane = [(0, import_rows.shownPane)(session.state, row), ...row.panes].find((one) => one?.state === "waiting");
  const title = `${row.outline.branch} asks`;
  if (!pane) return void Object.assign(session.state, { notice: `No agent waits in ${row.outline.branch}.` });
  const read = await (0, import_ask.preparing)(
    session,
    title,
    (0, import_dialogs.dialogIn)(pane).then((dialog2) => ({ dialog: dialog2 }))
  );
  if (!read) return;
  const { dialog } = read;
  if (!dialog?.choices.length)
    throw new import_errors.HerdError(
      "refused",
      "herd cannot read what this agent asks.\nPress Enter on its row to answer it there."
    );
  const options = dialog.choices.map((choice, at) => ({ key: (0, import_ask.keyAt)(at), label: choice.label, choice }));
  const chosen = await (0, import_ask.choose)(session, { title, text: dialog.text, selected: -1 }, options);
  if (chosen)
    await (0, import_start.runJob)(session, "answer", (0, import_selection.inWorkspace)(row, "Answering"), {
      pane: pane.id,
      dialog,
      choice: chosen.choice
    });
});
const switchAccept = (0, import_selection.forWorkspace)(async (session, row) => {
  const { autoAccept, branch } = row.outline;
  if (autoAccept || await (0, import_ask.confirm)(session, "Auto-accept", `Let the agents in ${branch} run whatever they ask to?`))
    await (0, import_start.runJob)(session, "accept", (0, import_selection.inWorkspace)(row, "Switching"), !autoAccept);
});
async function inbox(session) {
  const owners = (0, import_selection.projectsInView)(session).filter(({ mail }) => mail.has("user"));
  if (owners.length === 0) session.state.notice = "No new mail.";
  for (const owner of owners) {
    const mail = await (0, import_start.runJob)(session, "inbox", (0, import_selection.inProject)(owner, "Reading mail"), void 0);
    if (mail?.length)
      session.interrupt(
        (0, import_dialog.question)({ title: `Mail for you in ${owner.name}`, text: (width) => (0, import_tabs.mailLines)(mail, width) })
      );
  }
}
module.exports = {
  answer: answer,
  askStatus: askStatus,
  inbox: inbox,
  promptAll: promptAll,
  promptOne: promptOne,
  switchAccept: switchAccept
};

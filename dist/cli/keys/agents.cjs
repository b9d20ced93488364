"use strict";
var import_address = require("../../mail/address.cjs");
var import_panes = require("../../mail/panes.cjs");
var import_errors = require("../../system/errors.cjs");
var import_ask = require("../ask.cjs");
var import_run = require("../run.cjs");
var import_whereabouts = require("../whereabouts.cjs");
const EVERYONE = "*";
async function askSend(call) {
  const project = await call.project();
  const panes = (0, import_address.inProject)(project, await (0, import_panes.livePanes)());
  const addressOf = (0, import_address.addressBook)(project.commonDir, panes);
  const addresses = panes.filter(import_panes.isAgent).map((pane) => addressOf(pane).address);
  const here = (0, import_panes.firstAgent)(panes, (await (0, import_whereabouts.findWorkspaceOrCurrent)(project, void 0))?.id ?? "");
  const usual = here ? addressOf(here).address : addresses[0];
  if (usual === void 0)
    throw new import_errors.HerdError("usage", `No agent runs in ${project.name}.
Start one with prefix N.`);
  if (addresses.length > 1) call.terminal.output(`Agents: ${addresses.join(", ")}
`);
  const typed = addresses.length > 1 ? await (0, import_ask.askLine)(`To (Enter for ${usual}, ${EVERYONE} for all, Tab completes): `, addresses) : "";
  if (typed === void 0) return void 0;
  const all = typed === EVERYONE || typed === "all" && !addresses.includes(typed);
  const text = await (0, import_ask.askLine)(`Prompt for ${all ? "all" : typed || usual}: `);
  if (!text) return void 0;
  return (0, import_run.dispatch)(
    ["send", ...all ? ["--all", "--"] : ["--", typed || usual], text === "-" ? "- " : text],
    call.terminal
  );
}
async function switchAccept(call) {
  const { branch, record } = await call.workspace();
  const sure = record.autoAccept || await call.terminal.confirm(`Let the agents in ${branch} run whatever they ask to?`);
  return sure ? (0, import_run.dispatch)(["accept", record.autoAccept ? "off" : "on", "--", branch], call.terminal) : void 0;
}
module.exports = {
  askSend: askSend,
  switchAccept: switchAccept
};

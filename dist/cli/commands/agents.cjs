"use strict";
var import_address = require("../../mail/address.cjs");
var import_auto_accept = require("../../mail/auto-accept.cjs");
var import_next = require("../../mail/next.cjs");
var import_notify = require("../../mail/notices/notify.cjs");
var import_peek = require("../../mail/peek.cjs");
var import_wait = require("../../mail/wait.cjs");
var import_focus = require("../../workspace/focus.cjs");
var import_panes = require("../../workspace/panes.cjs");
async function wait(call) {
  const [address = ""] = call.args;
  const states = call.options("state").flatMap((list) => list.split(",")).map((name) => {
    const state = import_panes.AGENT_STATES.find((known) => known === name.trim());
    if (!state) throw call.usage(`--state must be one of ${import_panes.AGENT_STATES.join(", ")}, not "${name}".`);
    return state;
  });
  const options = { states: states.length > 0 ? states : void 0, timeout: call.number("timeout") };
  await call.report(
    { address, state: await (0, import_wait.waitFor)(await call.project(), address, options) },
    ({ state }) => state
  );
}
async function peek(call) {
  const lines = call.number("lines");
  if (lines !== void 0 && !(Number.isInteger(lines) && lines >= 1 && lines <= 1e6))
    throw call.usage("--lines needs a whole number from 1 to 1000000.");
  await call.report(await (0, import_peek.peek)(await call.project(), call.args[0] ?? "", lines), ({ text }) => text);
}
async function next(call) {
  const { terminal } = call;
  const client = call.option("client");
  const moves = client !== void 0 || terminal.interactive && (0, import_focus.insideTmux)();
  const { pane, panes } = await (moves ? (0, import_next.goToNext)(client) : (0, import_next.paneInNeed)());
  if (client !== void 0) return pane ? void 0 : (0, import_notify.showMessage)(client, "No agent needs you.");
  const found = pane && {
    address: (0, import_address.addressBook)(pane.project, panes)(pane).address,
    pane: pane.id,
    state: pane.state
  };
  if (!terminal.popup) await call.report(found ?? null, () => found?.address ?? "");
  if (!pane) terminal.done("No agent needs you.");
  else if (terminal.interactive && !moves) await (0, import_focus.goTo)({ ...pane, pane: pane.id });
}
async function accept(call) {
  const [setting, name] = call.args;
  if (setting !== "on" && setting !== "off") throw call.usage(`Say "on" or "off", not "${setting}".`);
  const { branch } = await (0, import_auto_accept.setAutoAccept)(await call.workspace(name), setting === "on");
  call.terminal.done(
    setting === "on" ? `Auto-accept is on in ${branch}: its agents may run whatever they ask to.` : `Auto-accept is off in ${branch}.`
  );
}
module.exports = {
  accept: accept,
  next: next,
  peek: peek,
  wait: wait
};

"use strict";
var import_wording = require("../../system/wording.cjs");
var import_start = require("../jobs/start.cjs");
var import_rows = require("../model/rows.cjs");
var import_ask = require("./ask.cjs");
var import_selection = require("./selection.cjs");
async function enter(session) {
  const owner = (0, import_rows.scopeOf)(session.state);
  if (!owner || owner.project) Object.assign(session.state, { list: "workspaces", inDetail: false });
  else if (await (0, import_ask.confirm)(session, `Clone ${owner.name}`, `Clone ${owner.repo ?? owner.name}?`))
    await (0, import_start.runJob)(session, "clone", (0, import_selection.inProject)(owner, `Cloning ${owner.name}`), owner.name);
}
async function clone(session) {
  const source = { label: "From", hint: "a URL, or a configured project's name", check: import_ask.needed };
  const given = await (0, import_ask.fill)(session, { title: "Clone a repository" }, { source });
  if (given) await (0, import_start.runJob)(session, "clone", { subject: given.source, label: "Cloning" }, given.source);
}
async function stopEverything(session) {
  const { workspaces, slow } = session.state;
  const running = workspaces.filter(
    ({ panes, id }) => panes.length > 0 || (slow.get(id)?.container?.state ?? "down") !== "down"
  );
  const owners = (0, import_selection.projectsInView)(session).filter(
    (owner) => owner.autopilot.on || running.some((row) => row.owner === owner)
  );
  if (owners.length === 0) return void Object.assign(session.state, { notice: "Nothing runs." });
  const count = running.filter((row) => owners.some((owner) => owner === row.owner)).length;
  const text = `End every agent, service and container of ${(0, import_wording.plural)(count, "workspace")} in ${owners.map(({ name }) => name).join(", ")}, and turn autopilot off? All files stay.`;
  const options = [
    { key: "y", label: "Stop everything" },
    { key: "n", label: "Leave it running" }
  ];
  if ((await (0, import_ask.choose)(session, { title: "Stop everything", text, alarming: true, selected: -1 }, options))?.key !== "y")
    return;
  const folders = owners.map(({ project }) => project.folder);
  await (0, import_start.runJob)(session, "stopAll", { subject: "", label: "Stopping everything" }, folders);
}
module.exports = {
  clone: clone,
  enter: enter,
  stopEverything: stopEverything
};

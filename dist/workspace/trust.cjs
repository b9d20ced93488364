"use strict";
var import_trust_store = require("../config/trust-store.cjs");
var import_errors = require("../system/errors.cjs");
var import_paths = require("../system/paths.cjs");
var import_wording = require("../system/wording.cjs");
var import_parse = require("../template/parse.cjs");
var import_project = require("./project.cjs");
var import_template_files = require("./template-files.cjs");
const KEPT_TEMPLATES = 100;
function describeTrust(items) {
  const origins = [...new Set(items.map(({ origin }) => origin))];
  const textsOf = (origin) => items.filter((item) => item.origin === origin).map(({ text }) => (0, import_wording.indent)(text));
  return origins.flatMap((origin) => [`${(0, import_paths.shortPath)(origin)}:`, ...textsOf(origin)]).join("\n");
}
function untrustedTemplates(project, tracked) {
  const reading = tracked.filter(
    ({ template }) => !(template instanceof Error) && (0, import_parse.callsIn)(template).some(({ name }) => name === "env")
  );
  if (reading.length === 0 || project.loaded.namedByUser) return [];
  const { templates } = (0, import_trust_store.readTrust)(project.commonDir);
  return reading.map(({ name, source }) => ({ kind: "template", origin: name, text: source })).filter((item) => !templates.includes(templateKey(item)));
}
function templateKey({ origin, text }) {
  return `${origin}
${text}`;
}
async function pendingTrust(project, worktrees) {
  const checkouts = worktrees.filter((path) => path !== project.folder || project.checkout);
  const tracked = await Promise.all(checkouts.map((path) => (0, import_template_files.trackedTemplates)(path)));
  const templates = [...untrustedTemplates(project, tracked.flat()), ...(0, import_trust_store.readTrust)(project.commonDir).asked];
  return [
    ...project.loaded.untrusted.map(import_trust_store.settingItem),
    ...new Map(templates.map((item) => [templateKey(item), item])).values()
  ];
}
async function grantTrust(project, items) {
  const granted = items.filter(({ kind }) => kind === "template").map(templateKey);
  await (0, import_trust_store.updateTrust)(project.commonDir, (trust) => {
    trust.settings = project.loaded.settings.filter(({ needsTrust }) => needsTrust).map((setting) => (0, import_trust_store.settingItem)(setting).text);
    trust.templates = [...trust.templates, ...granted].slice(-KEPT_TEMPLATES);
    trust.asked = trust.asked.filter((item) => !granted.includes(templateKey(item)));
  });
  return (0, import_project.openProject)(project);
}
function revokeTrust(project) {
  return (0, import_trust_store.updateTrust)(
    project.commonDir,
    (trust) => Object.assign(trust, { settings: [], templates: [], asked: [] })
  );
}
async function requireTrust(project, reporter, tracked = []) {
  const templates = untrustedTemplates(project, tracked);
  const items = [...project.loaded.untrusted.map(import_trust_store.settingItem), ...templates];
  if (items.length === 0) return project;
  const details = `${project.name} wants to run commands, read variables or reach outside itself:
${(0, import_wording.indent)(describeTrust(items))}`;
  if (await reporter.confirm("Trust it?", details)) return grantTrust(project, items);
  if (templates.length > 0)
    await (0, import_trust_store.updateTrust)(project.commonDir, (trust) => Object.assign(trust, { asked: templates }));
  throw new import_errors.HerdError("refused", `${details}
If you trust it, run "herd trust".`);
}
module.exports = {
  describeTrust: describeTrust,
  grantTrust: grantTrust,
  pendingTrust: pendingTrust,
  requireTrust: requireTrust,
  revokeTrust: revokeTrust
};

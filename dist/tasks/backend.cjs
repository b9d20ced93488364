"use strict";
var import_errors = require("../system/errors.cjs");
var import_queue = require("./queue.cjs");
async function withBackend(project, reporter) {
  const waits = project.loaded.untrusted.some(({ path }) => path.join(".") === "tasks.backend");
  return waits ? (await Promise.resolve().then(() => require("../workspace/trust.cjs"))).requireTrust(project, reporter) : project;
}
async function refreshed(given, reporter) {
  const project = await withBackend(given, reporter);
  if ((0, import_queue.usesGitHub)(project)) await (await Promise.resolve().then(() => require("./issues.cjs"))).pullIssues(project);
  return project;
}
async function wakeAutopilot() {
  await (await Promise.resolve().then(() => require("../mail/wake.cjs"))).wakeWatcher().catch(() => {
  });
}
async function tellGitHub(project) {
  if ((0, import_queue.usesGitHub)(project)) await (await Promise.resolve().then(() => require("./issues.cjs"))).pushIssues(project);
}
async function announce(project) {
  await wakeAutopilot();
  try {
    await tellGitHub(project);
  } catch (error) {
    const kept = "The change is stored here, and goes to GitHub with the next task command.";
    throw new import_errors.HerdError("failed", `${(0, import_errors.explain)(error).message}
${kept}`, { cause: error });
  }
}
module.exports = {
  announce: announce,
  refreshed: refreshed,
  tellGitHub: tellGitHub,
  wakeAutopilot: wakeAutopilot,
  withBackend: withBackend
};

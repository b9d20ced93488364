"use strict";
var import_errors = require("../system/errors.cjs");
async function trustRemoveHooks(project, record, force, reporter) {
  const waits = project.loaded.untrusted.some(
    ({ path }) => path[0] === "hooks" && path[1]?.endsWith("-remove")
  );
  if (!waits || record.pull?.stranger) return project;
  try {
    return await (await Promise.resolve().then(() => require("../workspace/trust.cjs"))).requireTrust(project, reporter);
  } catch (error) {
    if (!force || !(error instanceof import_errors.HerdError) || error.kind !== "refused") throw error;
    reporter.warn(`${project.name}'s remove hooks are not trusted, so they do not run.`);
    return project;
  }
}
async function runRemoveHook(workspace, name, reporter) {
  const { project, path } = workspace;
  if (project.config.hooks[name].length === 0) return;
  const { runHook } = await Promise.resolve().then(() => require("../workspace/commands.cjs"));
  await runHook(workspace, name, reporter, { cwd: name === "pre-remove" ? path : project.root }).catch(
    (error) => reporter.warn(`${(0, import_errors.explain)(error).message}
The removal goes on.`)
  );
}
module.exports = {
  runRemoveHook: runRemoveHook,
  trustRemoveHooks: trustRemoveHooks
};

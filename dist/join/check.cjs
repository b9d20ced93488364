"use strict";
var import_dependencies = require("../container/dependencies.cjs");
var import_errors = require("../system/errors.cjs");
var import_commands = require("../workspace/commands.cjs");
var import_furnish = require("./furnish.cjs");
var import_obstacle = require("./obstacle.cjs");
var import_scratch = require("./scratch.cjs");
function joinVariables(source, target) {
  return { HERD_SOURCE: source.branch, HERD_TARGET: target };
}
async function needsInstall(source, merged) {
  if (source.project.config.install.length === 0) return false;
  return (0, import_dependencies.filesDigest)(await (0, import_dependencies.dependencyFiles)(source)) !== (0, import_dependencies.filesDigest)(await (0, import_dependencies.dependencyFiles)(merged));
}
async function checkCommit(source, target, commit, reporter) {
  const { check, install } = source.project.config;
  if (check.length === 0) return;
  reporter.step(`Checking ${source.branch} joined into ${target}, in a scratch checkout`);
  await (0, import_scratch.withScratch)(source.project, commit, async (path) => {
    const merged = { ...source, path };
    const options = { variables: joinVariables(source, target) };
    await (0, import_furnish.furnish)(source, path);
    try {
      if (await needsInstall(source, merged))
        await (0, import_commands.runCommands)(merged, "install", install, reporter, options);
      await (0, import_commands.runCommands)(merged, "check", check, reporter, options);
    } catch (error) {
      if (!(error instanceof import_errors.HerdError) || error.kind !== "failed") throw error;
      throw new import_obstacle.JoinError(
        { kind: "check", output: error.message },
        `${error.message}
Nothing was joined. Fix it in ${source.branch}, with ${target} merged in if it passes alone, then run the command again.`
      );
    }
  });
}
module.exports = {
  checkCommit: checkCommit,
  joinVariables: joinVariables
};

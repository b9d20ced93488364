"use strict";
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_log = require("../system/log.cjs");
var import_process = require("../system/process.cjs");
var import_shell_exports = require("../system/shell-exports.cjs");
var import_wording = require("../system/wording.cjs");
var import_environment = require("./environment.cjs");
var import_render = require("./render.cjs");
var import_stranger = require("./stranger.cjs");
function logStep({ project, branch }, result) {
  (0, import_log.log)(result.code === 0 ? "info" : "error", result.step, {
    project: project.commonDir,
    workspace: branch,
    ...result
  });
}
async function runCommands(workspace, name, commands, reporter, { cwd = workspace.path, keepExports = false, variables } = {}) {
  const environment = () => (0, import_environment.environmentFor)(workspace, { caller: { ...(0, import_environment.inheritable)(), ...variables } });
  for (const command of commands) {
    if ((0, import_stranger.isStrangers)(workspace)) throw (0, import_stranger.strangerRefusal)(workspace);
    const { awaitOrphanedCommands, noteRunning } = await Promise.resolve().then(() => require("./orphaned-commands.cjs"));
    await awaitOrphanedCommands(workspace, reporter);
    reporter.step(`${name}: ${command}`);
    const script = await (0, import_render.renderCommand)(workspace, name, command, await environment());
    let dropNote;
    const options = {
      cwd,
      env: { ...await environment(), ...script.env },
      onOutput: reporter.output,
      onStart(pid) {
        dropNote = noteRunning(workspace, pid);
      }
    };
    const { code, stdout, exported } = keepExports ? await (0, import_shell_exports.runExporting)(script.code, (0, import_node_path.join)(workspace.folder, "exports.tmp"), options) : { ...await (0, import_process.run)("/bin/sh", ["-c", script.code], options), exported: void 0 };
    dropNote?.();
    const output = (0, import_wording.plainOutput)(stdout).trimEnd();
    logStep(workspace, { step: name, command, folder: cwd, code, output });
    if (code !== 0) {
      throw new import_errors.HerdError(
        "failed",
        `${name} failed with exit code ${code}: ${command}
${(0, import_wording.indent)((0, import_wording.lastLines)(output))}`.trimEnd()
      );
    }
    if (exported)
      (0, import_environment.keepVariables)(workspace, "exported", {
        ...(0, import_environment.keptVariables)(workspace, "exported"),
        ...(0, import_environment.inheritable)(exported)
      });
  }
}
async function runHook(workspace, name, reporter, options = {}) {
  if ((0, import_stranger.isStrangers)(workspace)) return;
  const keepExports = name.endsWith("-install");
  return runCommands(workspace, name, workspace.project.config.hooks[name], reporter, {
    keepExports,
    ...options
  });
}
async function withHooks(workspace, stage, reporter, work) {
  await runHook(workspace, `pre-${stage}`, reporter);
  const result = await work();
  await runHook(workspace, `post-${stage}`, reporter);
  return result;
}
module.exports = {
  logStep: logStep,
  runCommands: runCommands,
  runHook: runHook,
  withHooks: withHooks
};

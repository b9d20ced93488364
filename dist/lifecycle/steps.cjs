"use strict";
var import_errors = require("../system/errors.cjs");
var import_commands = require("../workspace/commands.cjs");
var import_container_step = require("./container-step.cjs");
var import_copy_files = require("./copy-files.cjs");
var import_direnv = require("./direnv.cjs");
var import_templates = require("./templates.cjs");
async function logged(step, { workspace, reporter }, work) {
  const lines = [];
  const noting = (tell) => (text) => {
    lines.push(text);
    tell(text);
  };
  let code = import_errors.EXIT.done;
  try {
    await work(workspace, { ...reporter, step: noting(reporter.step), warn: noting(reporter.warn) });
  } catch (error) {
    const { kind, message } = (0, import_errors.explain)(error);
    code = import_errors.EXIT[kind];
    lines.push(message);
    throw error;
  } finally {
    if (lines.length > 0)
      (0, import_commands.logStep)(workspace, { step, folder: workspace.path, code, output: lines.join("\n") });
  }
}
function copy(preparation) {
  return (0, import_commands.withHooks)(
    preparation.workspace,
    "copy",
    preparation.reporter,
    () => logged("copy", preparation, import_copy_files.copyFiles)
  );
}
function template(preparation) {
  const { workspace, reporter, templates } = preparation;
  const known = mayTakeLong(workspace.project.config) ? void 0 : templates;
  return (0, import_commands.withHooks)(
    workspace,
    "template",
    reporter,
    () => logged("template", preparation, async (_, noting) => {
      for (const { file, result } of await (0, import_templates.renderTemplates)(workspace, noting, known))
        if (result === "written") noting.step(`template: ${file}`);
    })
  );
}
function install({ workspace, reporter }) {
  return (0, import_commands.withHooks)(
    workspace,
    "install",
    reporter,
    () => (0, import_commands.runCommands)(workspace, "install", workspace.project.config.install, reporter)
  );
}
const CONTAINER_STEP = "container";
const PREPARATION = [
  { name: "worktree", run: ({ workspace, reporter }) => (0, import_commands.runHook)(workspace, "post-worktree", reporter) },
  { name: "copy", run: copy },
  { name: "template", run: template },
  { name: "install", run: install },
  { name: "direnv", run: (preparation) => logged("direnv", preparation, import_direnv.allowDirenv) },
  { name: CONTAINER_STEP, run: ({ workspace, reporter }) => (0, import_container_step.startWantedContainer)(workspace, reporter) }
];
function mayTakeLong({ hooks, install: install2, clone }) {
  const hooked = Object.entries(hooks).some(
    ([name, commands]) => commands.length > 0 && !/-(clone|join|remove)$/.test(name)
  );
  return hooked || install2.length > 0 || clone.length > 0;
}
module.exports = {
  CONTAINER_STEP: CONTAINER_STEP,
  PREPARATION: PREPARATION,
  mayTakeLong: mayTakeLong
};

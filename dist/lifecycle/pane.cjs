"use strict";
var import_node_path = require("node:path");
var import_catalogue = require("../agents/catalogue.cjs");
var import_wake = require("../mail/wake.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_launch_script = require("../system/launch-script.cjs");
var import_paths = require("../system/paths.cjs");
var import_shell = require("../system/shell.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_environment = require("../workspace/environment.cjs");
var import_pane_folder = require("../workspace/pane-folder.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_render = require("../workspace/render.cjs");
var import_agent_start = require("./agent-start.cjs");
async function agentContents(workspace, plan, env, options) {
  const { role, briefing } = plan;
  const agent = (0, import_catalogue.agentNamed)(workspace.project.config, plan.agent);
  const command = [];
  for (const word of [...agent.command, ...plan.args ?? []]) {
    const template = word.replace(
      /\{\{.*?\}\}|\$\w+|\$\{\w+\}/gs,
      (part) => part.startsWith("$") ? `{{ ${JSON.stringify((0, import_shell.expandVariables)(part, env))} }}` : part
    );
    const text = await (0, import_render.renderText)(workspace, `agents.${agent.name}`, template, env);
    command.push(word.startsWith("~/") ? (0, import_paths.expandPath)(text, "/") : text);
  }
  const launch = (0, import_agent_start.launchAgent)(workspace, {
    ...options,
    role,
    briefing,
    kind: agent.kind,
    command,
    env,
    folder: (0, import_pane_folder.paneFolder)(workspace.project.commonDir, workspace.id, role)
  });
  const ifMissing = `herd: the agent's command "${command[0]}" was not found${plan.container ? " in the container" : ""}.
Install it or correct the config, then run "herd open".`;
  return {
    program: { command: launch.command, ifMissing },
    env: { ...env, ...launch.env },
    kind: agent.kind,
    firstMail: launch.firstMail
  };
}
async function contentsOf(workspace, plan, env, options) {
  if (plan.type === "agent") return agentContents(workspace, plan, env, options);
  const script = await (0, import_render.renderCommand)(
    workspace,
    plan.role,
    (plan.type === "shell" ? plan.first : plan.command) ?? "",
    env
  );
  const program = plan.type === "shell" ? { shellAfter: script.code } : { script: script.code };
  return { program, env: { ...env, ...script.env } };
}
async function hostContents(workspace, plan, options) {
  const { role } = plan;
  const own = plan.type === "agent" ? (0, import_catalogue.agentNamed)(workspace.project.config, plan.agent).env : void 0;
  const env = await (0, import_environment.environmentFor)(workspace, { role, own, caller: options.caller });
  if (!plan.container) return contentsOf(workspace, plan, env, options);
  const { planPaneInside, writePaneInside } = await Promise.resolve().then(() => require("../container/pane-launch.cjs"));
  const inside = await planPaneInside(workspace, role, env, own);
  const contents = await contentsOf(workspace, plan, inside.env, options);
  const { isInteractiveShell } = await Promise.resolve().then(() => require("../mail/foreground.cjs"));
  if (plan.type === "agent" && "command" in contents.program && isInteractiveShell(contents.program.command)) {
    throw new import_errors.HerdError(
      "usage",
      `The agent of "${role}" is a shell, which cannot take mail in a container.
For a shell, use --shell, or a pane with no agent.`
    );
  }
  const program = writePaneInside(workspace, role, { ...inside, env: contents.env }, contents.program);
  return { ...contents, program, env };
}
async function preparePane(workspace, plan, options) {
  const folder = (0, import_pane_folder.paneFolder)(workspace.project.commonDir, workspace.id, plan.role);
  (0, import_files.makePrivateDir)(folder);
  const { program, env, kind, firstMail } = await hostContents(workspace, plan, options);
  const owner = plan.type === "shell" ? {} : { HERD_OWNER: workspace.id };
  const command = (0, import_launch_script.writeLaunchScript)((0, import_node_path.join)(folder, "launch.sh"), {
    cwd: workspace.path,
    env: { ...env, ...owner, HERD_PANE_DIR: folder },
    unset: import_environment.NESTING_MARKS,
    program
  });
  return { plan, command, kind, firstMail };
}
function identityOptions(workspace) {
  return {
    "@herd_id": workspace.id,
    "@herd_project": (0, import_panes.encodeOption)(workspace.project.commonDir),
    "@herd_workspace": workspace.branch
  };
}
function keepLastOutput(target) {
  return (0, import_tmux.ifStill)(target, { "#{pane_dead}": 0 }, [["pipe-pane", "-t", target, "exec cat >/dev/null"]]);
}
function markPane(workspace, target, { plan, kind }) {
  const isAgent = plan.type === "agent";
  const options = (0, import_panes.setOptions)("-p", target, {
    "remain-on-exit": plan.type === "shell" ? "off" : "on",
    ...identityOptions(workspace),
    "@herd_role": plan.role,
    "@herd_title": (0, import_tmux.drawnLiteral)(plan.role),
    "@herd_type": plan.type,
    ...isAgent && {
      "@herd_kind": kind,
      "@herd_agent": (0, import_panes.encodeOption)(plan.agent),
      "@herd_state": "starting",
      "@herd_since": String(Math.floor(Date.now() / 1e3))
    }
  });
  options.push(["set", "-pF", "-t", target, "@herd_pid", "#{pane_pid}"]);
  if (isAgent || plan.container) options.push(keepLastOutput(target));
  return isAgent ? [
    ...options,
    ["set-hook", "-p", "-t", target, "pane-died", `set -p @herd_state exited ; ${import_wake.WAKE.join(" ")}`]
  ] : options;
}
module.exports = {
  identityOptions: identityOptions,
  markPane: markPane,
  preparePane: preparePane
};

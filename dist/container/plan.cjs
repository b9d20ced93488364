"use strict";
var import_errors = require("../system/errors.cjs");
var import_launch_script = require("../system/launch-script.cjs");
var import_shell = require("../system/shell.cjs");
var import_render = require("../workspace/render.cjs");
var import_dependencies = require("./dependencies.cjs");
var import_engine = require("./engine.cjs");
var import_exchange = require("./exchange.cjs");
var import_git_view = require("./git-view.cjs");
var import_mounts = require("./mounts.cjs");
var import_names = require("./names.cjs");
var import_recipe = require("./recipe.cjs");
var import_variables = require("./variables.cjs");
async function userFlags(engine) {
  const info = import_recipe.USER.startsWith("0:") ? "" : await (0, import_engine.callEngine)(engine, ["info", "--format={{json .}}"]);
  if (/"rootless": ?true/.test(info)) return ["--userns=keep-id", `--user=${import_recipe.USER}`];
  return [`--user=${info.includes("name=rootless") ? "0:0" : import_recipe.USER}`];
}
async function commandLine({ workspace }, key, command, variables) {
  const { code, env } = await (0, import_render.renderCommand)(workspace, key, command, { ...process.env, ...variables });
  return [...(0, import_launch_script.exportLines)(env), (0, import_shell.quoteAll)(["/bin/sh", "-c", code])].join("\n");
}
async function scriptsFor(environment, variables) {
  const { processes, setup } = environment.config;
  const scripts = { variables: (0, import_launch_script.exportLines)(variables).join("\n"), setup: "set -e" };
  for (const command of setup)
    scripts.setup += `
${await commandLine(environment, "container.setup", command, variables)}`;
  for (const [name, { command, port }] of Object.entries(processes)) {
    const key = `container.processes.${name}`;
    if (!command) throw new import_errors.HerdError("usage", `"${key}" needs "command".`);
    const own = (0, import_launch_script.exportLines)({ HERD_ROLE: name, ...port && { PORT: String(port) } });
    scripts[`processes/${name}`] = [...own, await commandLine(environment, key, command, variables)].join(
      "\n"
    );
  }
  return scripts;
}
async function planContainer(environment) {
  const { workspace, config, engine, name } = environment;
  const exposed = Object.entries(config.processes).filter(([, { port }]) => port);
  const [files, forGit, user, ports] = await (0, import_engine.allEnded)([
    (0, import_dependencies.dependencyFiles)(workspace),
    (0, import_git_view.gitVariables)(workspace),
    userFlags(engine),
    (0, import_variables.leaseContainerPorts)(
      workspace,
      exposed.map(([process2]) => process2)
    )
  ]);
  const recipe = (0, import_recipe.recipeFor)(workspace.project, files);
  const volumes = (0, import_mounts.volumesOf)(name, recipe);
  const mounts = [
    { source: workspace.path, target: workspace.path },
    ...(0, import_git_view.gitMounts)(workspace),
    ...(0, import_exchange.exchangeMounts)(workspace),
    ...(0, import_mounts.volumeMounts)(environment, volumes)
  ];
  const flags = [
    `--name=${name}`,
    ...(0, import_engine.labelFlags)({ [import_names.OWNER_LABEL]: name }),
    `--network=${name}`,
    "--pull=never",
    ...user,
    // Under SELinux the other way is to relabel the person's files, which would outlast the container.
    "--security-opt=label=disable",
    "--security-opt=no-new-privileges",
    `--env=HOME=${import_recipe.HOME_DIR}`,
    `--workdir=${workspace.path}`,
    "--entrypoint=/bin/sh",
    ...mounts.map(import_mounts.mountFlag)
  ];
  const portFlags = exposed.map(([process2, { port }]) => `--publish=127.0.0.1:${ports[process2]}:${port}`);
  const scripts = await scriptsFor(environment, { ...forGit, ...await (0, import_variables.containerVariables)(workspace) });
  const digest = (0, import_dependencies.digestOf)(JSON.stringify([recipe.variant.tag, flags, portFlags, scripts]));
  return { recipe, volumes, flags, portFlags, scripts, digest };
}
module.exports = {
  planContainer: planContainer
};

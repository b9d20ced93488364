// Decides all that a workspace's container is started with.
import { HerdError } from "../system/errors.ts";
import { exportLines } from "../system/launch-script.ts";
import { quoteAll } from "../system/shell.ts";
import type { Variables } from "../workspace/environment.ts";
import { renderCommand } from "../workspace/render.ts";
import { dependencyFiles, digestOf } from "./dependencies.ts";
import { allEnded, callEngine, type Engine, labelFlags } from "./engine.ts";
import type { ContainerEnvironment } from "./environment.ts";
import { exchangeMounts } from "./exchange.ts";
import { gitMounts, gitVariables } from "./git-view.ts";
import { mountFlag, type Volume, volumeMounts, volumesOf } from "./mounts.ts";
import { OWNER_LABEL } from "./names.ts";
import { HOME_DIR, type Recipe, recipeFor, USER } from "./recipe.ts";
import { containerVariables, leaseContainerPorts } from "./variables.ts";

export interface ContainerPlan {
  readonly recipe: Recipe;
  readonly volumes: readonly Volume[];
  /** For `run`, whether of setup or of the processes. */
  readonly flags: readonly string[];
  readonly portFlags: readonly string[];
  /** What goes into the run folder, by path. Values travel here, so no command line or `inspect` shows them. */
  readonly scripts: Readonly<Record<string, string>>;
  /** It differs if the container must be replaced. */
  readonly digest: string;
}

/** Whoever is the person outside. Under a rootless Docker that is the container's root. */
async function userFlags(engine: Engine): Promise<string[]> {
  const info = USER.startsWith("0:") ? "" : await callEngine(engine, ["info", "--format={{json .}}"]);
  if (/"rootless": ?true/.test(info)) return ["--userns=keep-id", `--user=${USER}`];
  return [`--user=${info.includes("name=rootless") ? "0:0" : USER}`];
}

async function commandLine(
  { workspace }: ContainerEnvironment,
  key: string,
  command: string,
  variables: Variables,
): Promise<string> {
  const { code, env } = await renderCommand(workspace, key, command, { ...process.env, ...variables });
  return [...exportLines(env), quoteAll(["/bin/sh", "-c", code])].join("\n");
}

async function scriptsFor(
  environment: ContainerEnvironment,
  variables: Variables,
): Promise<Record<string, string>> {
  const { processes, setup } = environment.config;
  const scripts: Record<string, string> = { variables: exportLines(variables).join("\n"), setup: "set -e" };
  for (const command of setup)
    scripts.setup += `\n${await commandLine(environment, "container.setup", command, variables)}`;
  for (const [name, { command, port }] of Object.entries(processes)) {
    const key = `container.processes.${name}`;
    if (!command) throw new HerdError("usage", `"${key}" needs "command".`);
    const own = exportLines({ HERD_ROLE: name, ...(port && { PORT: String(port) }) });
    scripts[`processes/${name}`] = [...own, await commandLine(environment, key, command, variables)].join(
      "\n",
    );
  }
  return scripts;
}

export async function planContainer(environment: ContainerEnvironment): Promise<ContainerPlan> {
  const { workspace, config, engine, name } = environment;
  const exposed = Object.entries(config.processes).filter(([, { port }]) => port);
  const [files, forGit, user, ports] = await allEnded([
    dependencyFiles(workspace),
    gitVariables(workspace),
    userFlags(engine),
    leaseContainerPorts(
      workspace,
      exposed.map(([process]) => process),
    ),
  ]);
  const recipe = recipeFor(workspace.project, files);
  const volumes = volumesOf(name, recipe);
  const mounts = [
    { source: workspace.path, target: workspace.path },
    ...gitMounts(workspace),
    ...exchangeMounts(workspace),
    ...volumeMounts(environment, volumes),
  ];
  const flags = [
    `--name=${name}`,
    ...labelFlags({ [OWNER_LABEL]: name }),
    `--network=${name}`,
    "--pull=never",
    ...user,
    // Under SELinux the other way is to relabel the person's files, which would outlast the container.
    "--security-opt=label=disable",
    "--security-opt=no-new-privileges",
    `--env=HOME=${HOME_DIR}`,
    `--workdir=${workspace.path}`,
    "--entrypoint=/bin/sh",
    ...mounts.map(mountFlag),
  ];
  const portFlags = exposed.map(([process, { port }]) => `--publish=127.0.0.1:${ports[process]}:${port}`);
  const scripts = await scriptsFor(environment, { ...forGit, ...(await containerVariables(workspace)) });
  const digest = digestOf(JSON.stringify([recipe.variant.tag, flags, portFlags, scripts]));
  return { recipe, volumes, flags, portFlags, scripts, digest };
}

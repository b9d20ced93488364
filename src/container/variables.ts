// Which variables a container gets. Of the caller's own, none that the config does not name.
import type { Ports } from "../ports/leases.ts";
import type { Environment } from "../system/process.ts";
import { herdVariables, renderVariables, type Variables } from "../workspace/environment.ts";
import { leaseWithin } from "../workspace/ports.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { readEnvFile } from "./env-file.ts";

/** These name places on the host that a container cannot see. */
const HOST_ONLY = ["HERD_BIN", "HERD_NODE", "HERD_ROOT"];

export function leaseContainerPorts(workspace: Workspace, names: readonly string[]): Promise<Ports> {
  const { container, ports } = workspace.project.config;
  return leaseWithin(workspace, container.port_range ?? ports.range, names);
}

/** Later wins: `env_file`, `container.env`, herd's. */
export async function containerVariables(workspace: Workspace, role = ""): Promise<Variables> {
  const { env, env_file: file } = workspace.project.config.container;
  const fromFile = file ? readEnvFile(workspace, file) : {};
  const own = await renderVariables(workspace, "container.env", env, { ...process.env, ...fromFile });
  const herds = Object.entries(herdVariables(workspace, role)).filter(([name]) => !HOST_ONLY.includes(name));
  return { ...fromFile, ...own, ...Object.fromEntries(herds) };
}

export function pickVariables(env: Environment, names: readonly string[]): Variables {
  return Object.fromEntries(names.flatMap((name) => (env[name] === undefined ? [] : [[name, env[name]]])));
}

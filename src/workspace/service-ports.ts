// Which ports a service listens on, as far as its config tells. Nothing is leased here.
import { portVariable } from "../ports/choose.ts";
import type { Ports } from "../ports/leases.ts";
import { HerdError } from "../system/errors.ts";
import { parseTemplate } from "../template/parse.ts";
import { renderParts } from "../template/render.ts";
import { TEXT_FUNCTIONS } from "../template/text.ts";
import { envFunction, templateFields } from "./render.ts";
import type { Workspace } from "./workspace.ts";

/** Below this, a rendered number is more likely an index or a count. */
const LOWEST_PORT = 1024;

function renderedPorts(workspace: Workspace, text: string, held: Ports): number[] {
  if (!text.includes("{{")) return [];
  const parts = renderParts(parseTemplate(text, "services"), {
    fields: templateFields(workspace),
    functions: { ...TEXT_FUNCTIONS, port: ([name]) => held[String(name)] ?? 0, env: envFunction({}) },
  });
  return parts
    .map((part) => (typeof part === "string" ? 0 : Number(part.value)))
    .filter((port) => Number.isInteger(port) && port >= LOWEST_PORT && port <= 65535);
}

/** The lease of its own name; else the first that its command, or a variable in it, gives; else a lone service's $PORT. */
function portOf(workspace: Workspace, name: string, command: string, held: Ports): number | undefined {
  if (Object.hasOwn(held, name)) return held[name];
  const { env, services } = workspace.project.config;
  const variables = [...command.matchAll(/\$\{?(\w+)/g)].map(([, variable = ""]) => variable);
  const fromVariable = (variable: string): number[] =>
    Object.hasOwn(env, variable)
      ? renderedPorts(workspace, env[variable] ?? "", held)
      : Object.entries(held).flatMap(([lease, port]) => (portVariable(lease) === variable ? [port] : []));
  return [
    ...renderedPorts(workspace, command, held),
    ...[...variables, ...(services.length === 1 ? ["PORT"] : [])].flatMap(fromVariable),
  ][0];
}

/** By service. `held` are the workspace's leases. */
export function servicePorts(workspace: Workspace, held: Ports): Ports {
  try {
    return Object.fromEntries(
      workspace.project.config.services.flatMap(({ name, command }) => {
        const port = portOf(workspace, name, command, held);
        return port === undefined ? [] : [[name, port]];
      }),
    );
  } catch (error) {
    // A broken config or template is reported when the service starts. A listing goes on without it.
    if (error instanceof HerdError) return {};
    throw error;
  }
}

/** The leases, and beside them the services' ports that are no lease, such as `{{ 8000 + .Index }}`. */
export function withServicePorts(workspace: Workspace, held: Ports): Ports {
  const leased = Object.values(held);
  const computed = Object.entries(servicePorts(workspace, held)).filter(([, port]) => !leased.includes(port));
  return { ...held, ...Object.fromEntries(computed) };
}

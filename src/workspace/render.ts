// Renders templates and config strings for one workspace, leasing ports as they are asked for.
import type { Ports } from "../ports/leases.ts";
import type { Environment } from "../system/process.ts";
import { buildScript, type Script } from "../system/shell.ts";
import type { Value } from "../template/expression.ts";
import type { TemplateFunction } from "../template/functions.ts";
import { callsIn, parseTemplate, type Template } from "../template/parse.ts";
import { joinParts, type Part, renderParts } from "../template/render.ts";
import { TEXT_FUNCTIONS } from "../template/text.ts";
import { ensurePorts, heldPorts } from "./ports.ts";
import type { Workspace } from "./workspace.ts";

export function sessionName({ project, record }: Workspace): string {
  return `${project.name}-${record.slug}`;
}

export function templateFields(workspace: Workspace): Record<string, Value> {
  return {
    Project: workspace.project.name,
    Branch: workspace.branch,
    Slug: workspace.record.slug,
    Index: workspace.record.index,
    WorktreePath: workspace.path,
    SessionName: sessionName(workspace),
  };
}

export function envFunction(env: Environment): TemplateFunction {
  return ([name, fallback = "", extra], fail) => {
    if (typeof name !== "string" || extra !== undefined)
      return fail('takes a name and a default, as in env "HOST" "localhost"');
    return (Object.hasOwn(env, name) && env[name]) || fallback;
  };
}

/** The ports that a template names outright. */
export function namedPorts(template: Template): string[] {
  return callsIn(template).flatMap(({ name, args: [first] }) =>
    name === "port" && first?.kind === "value" && typeof first.value === "string" ? [first.value] : [],
  );
}

class PortNeeded extends Error {}

async function parts(workspace: Workspace, template: Template, env: Environment): Promise<Part[]> {
  let ports: Ports | undefined;
  const port: TemplateFunction = ([name, extra], fail) => {
    if (typeof name !== "string" || extra !== undefined) return fail('takes one name, as in port "web"');
    ports ??= heldPorts(workspace);
    if (!Object.hasOwn(ports, name)) throw new PortNeeded(name);
    return ports[name] ?? 0;
  };
  // Leasing must wait on sockets and rendering cannot, so it starts again after each new port.
  for (;;) {
    try {
      return renderParts(template, {
        fields: templateFields(workspace),
        functions: { ...TEXT_FUNCTIONS, port, env: envFunction(env) },
      });
    } catch (error) {
      if (!(error instanceof PortNeeded)) throw error;
      ports = await ensurePorts(workspace, [error.message]);
    }
  }
}

export async function renderTemplate(
  workspace: Workspace,
  template: Template,
  env: Environment,
): Promise<string> {
  return joinParts(await parts(workspace, template, env));
}

/** `key` is what an error calls the text. */
export function renderText(
  workspace: Workspace,
  key: string,
  text: string,
  env: Environment = process.env,
): Promise<string> {
  return renderTemplate(workspace, parseTemplate(text, key), env);
}

/** In a command, a rendered value is data: the script's `env` must be given to the shell that runs its `code`. */
export async function renderCommand(
  workspace: Workspace,
  key: string,
  command: string,
  env: Environment = process.env,
): Promise<Script> {
  return buildScript(await parts(workspace, parseTemplate(command, key), env));
}

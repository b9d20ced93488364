import {
  listServices,
  type Service,
  serviceOutput,
  startServices,
  stopServices,
} from "../../lifecycle/services.ts";
import { listWorkspaces, type Workspace, workspaceNamed } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";
import { table } from "../present.ts";
import type { Terminal } from "../terminal.ts";

function stateLabel(terminal: Terminal, { state, exitCode }: Service): string {
  if (state === "running") return terminal.paint("green", "● running");
  if (state !== "crashed") return terminal.paint("dim", `· ${state}`);
  return terminal.paint("red", `✕ crashed${exitCode === null ? "" : ` (exit code ${exitCode})`}`);
}

/** A lone word that is a workspace and no service means all of that workspace's services. */
async function target(call: Call): Promise<{ workspace: Workspace; name: string | undefined }> {
  const [name, named] = call.args;
  const project = await call.project();
  const isService = project.config.services.some((service) => service.name === name);
  const whole =
    name !== undefined && named === undefined && !isService && (await workspaceNamed(project, name));
  return whole ? { workspace: whole, name: undefined } : { workspace: await call.workspace(named), name };
}

export async function list(call: Call): Promise<void> {
  const { terminal } = call;
  const project = await call.project();
  const all = call.flag("all");
  const services: Service[] = [];
  for (const workspace of all ? await listWorkspaces(project) : [await call.workspace(call.args[0])])
    services.push(...(await listServices(workspace)));
  const row = (service: Service): string[] => [
    all ? service.workspace : "",
    terminal.paint("bold", service.name),
    stateLabel(terminal, service),
    service.port === null ? "" : `${service.port}${service.listening ? "✓" : ""}`,
    terminal.paint("dim", service.command ?? ""),
  ];
  await call.report(services, () =>
    services.length > 0
      ? table(terminal, ["WORKSPACE", "SERVICE", "STATE", "PORT", "COMMAND"], services.map(row))
      : "",
  );
  if (project.loaded.untrusted.some(({ key }) => key === "services"))
    terminal.warn(`${project.name}'s services wait for "herd trust".`);
  else if (services.length === 0)
    terminal.print(call.flag("json") ? "" : `${project.name} has no [[services]].`);
}

async function startOrRestart(call: Call, restart: boolean): Promise<void> {
  const { workspace, name } = await target(call);
  const started = await startServices(workspace, { name, restart }, call.terminal);
  call.terminal.done(
    started.length > 0
      ? `${restart ? "Restarted" : "Started"} ${started.join(", ")} in ${workspace.branch}`
      : `${name ?? "Every service"} is running already.`,
  );
}

export const start = (call: Call): Promise<void> => startOrRestart(call, false);
export const restart = (call: Call): Promise<void> => startOrRestart(call, true);

export async function stop(call: Call): Promise<void> {
  const { workspace, name } = await target(call);
  const stopped = await stopServices(workspace, name);
  call.terminal.done(
    stopped.length > 0
      ? `Stopped ${stopped.join(", ")} in ${workspace.branch}`
      : `${name === undefined ? "No service was" : `${name} was not`} running.`,
  );
}

export async function logs(call: Call): Promise<void> {
  const { workspace, name } = await target(call);
  const names = name === undefined ? (await listServices(workspace)).map((service) => service.name) : [name];
  const outputs: { name: string; output: string }[] = [];
  for (const each of names)
    outputs.push({ name: each, output: await serviceOutput(workspace, each, call.number("lines")) });
  await call.report(outputs, () =>
    outputs
      .map(
        (each) =>
          (names.length > 1 ? `${call.terminal.paint("bold", `› ${each.name}`)}\n` : "") + each.output,
      )
      .join("\n\n"),
  );
}

import type { ContainerStatus } from "../../container/status.ts";
import { shortPath } from "../../system/paths.ts";
import { heldPorts } from "../../workspace/ports.ts";
import { workspaceById, workspaceNamed } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";
import type { Style, Terminal } from "../terminal.ts";

const STYLES: Readonly<Record<string, Style>> = { running: "green", degraded: "yellow", exited: "red" };

const address = (port: number | null | undefined): string => (port ? `http://127.0.0.1:${port}` : "");

async function describe(terminal: Terminal, status: ContainerStatus): Promise<string> {
  const { table } = await import("../present.ts");
  const painted = (state: string): string => terminal.paint(STYLES[state] ?? "dim", state);
  const rows = status.processes.map(({ name, state, exitCode, port }) => [
    `  ${name}`,
    painted(state) + (exitCode === null ? "" : ` with code ${exitCode}`),
    address(port),
  ]);
  const notes = [
    status.state === "degraded" &&
      '"herd container logs" tells why it ended, and "herd container up" starts it again.',
    status.stale &&
      'The image is stale: its dependency files or config changed. "herd container build" makes a new one.',
    status.outdated && 'A newer image is built. "herd container up" changes to it.',
  ];
  return [
    `${status.branch}: ${painted(status.state)} (${status.engine}, ${status.name})`,
    await table(terminal, undefined, rows),
    ...notes.map((note) => note && terminal.paint("yellow", note)),
  ]
    .filter(Boolean)
    .join("\n");
}

export async function init(call: Call): Promise<void> {
  const { writeStarter } = await import("../../container/starter.ts");
  const options = { preset: call.option("preset"), user: call.flag("user") };
  const written = await writeStarter(await call.project(), options);
  await call.report(written, () => "");
  call.terminal.done(
    `Wrote the ${written.preset} starter in ${shortPath(written.path)}. Read it, then run "herd container up".`,
  );
}

export async function path(call: Call): Promise<void> {
  const { starterPath } = await import("../../container/starter.ts");
  await call.report(starterPath(await call.project(), { user: call.flag("user") }), String);
}

export async function build(call: Call): Promise<void> {
  const { buildContainer } = await import("../../container/build.ts");
  const workspace = await call.workspace(call.args[0]);
  const result = await buildContainer(workspace, { afresh: call.flag("no-cache") }, call.terminal);
  await call.report(result, () => "");
  const outcome = result.image && result.built.length === 0 ? "was built already" : "is built";
  call.terminal.done(`The image of ${workspace.branch} ${outcome}. "herd container up" runs it.`);
}

export async function up(call: Call): Promise<void> {
  const { upContainer } = await import("../../container/up.ts");
  const { workspace, config } = await upContainer(await call.workspace(call.args[0]), {}, call.terminal);
  if (call.flag("json") || config.compose) {
    const { containerStatus } = await import("../../container/status.ts");
    return call.report(await containerStatus(workspace), (result) => describe(call.terminal, result));
  }
  const ports = heldPorts(workspace);
  const exposed = Object.entries(config.processes).filter(([, { port }]) => port);
  const places = exposed.map(([name]) => ` ${name} is at ${address(ports[name])}`).join(",");
  call.terminal.done(`The container of ${workspace.branch} is up.${places}`);
}

export async function down(call: Call): Promise<void> {
  const { downContainer } = await import("../../container/down.ts");
  const workspace = await call.workspace(call.args[0]);
  call.terminal.done(
    (await downContainer(workspace))
      ? `The container of ${workspace.branch} is down. Its volumes are kept.`
      : `${workspace.branch} has no container.`,
  );
}

export async function status(call: Call): Promise<void> {
  const { containerStatus } = await import("../../container/status.ts");
  const result = await containerStatus(await call.workspace(call.args[0]));
  await call.report(result, () => describe(call.terminal, result));
}

export async function logs(call: Call): Promise<void> {
  const { containerLogs } = await import("../../container/logs.ts");
  const options = { follow: call.flag("follow"), tail: call.number("tail") };
  await containerLogs(await call.workspace(call.args[0]), options, call.terminal.print);
}

export async function exec(call: Call): Promise<number> {
  const { execInContainer } = await import("../../container/exec.ts");
  const [first, ...rest] = call.args;
  // Whatever stands before "--" names the workspace. Without one, the first word does if it can.
  const isNamed =
    call.dashesAt !== undefined
      ? call.dashesAt > 0
      : first !== undefined && (await workspaceNamed(await call.project(), first)) !== undefined;
  const workspace = await call.workspace(isNamed ? first : undefined);
  const code = await execInContainer(workspace, isNamed ? rest : call.args, {
    service: call.option("service"),
  });
  // The program wrote to the popup itself, and that must be read too.
  if (call.terminal.popup) call.terminal.print(`[exit code ${code}]`);
  return code;
}

export async function relay(call: Call): Promise<number> {
  const { runPaneInside } = await import("../../container/pane-run.ts");
  const [id = "", role = "", token = ""] = call.args;
  const workspace = await workspaceById(await call.project(), id);
  if (!workspace) throw call.usage("Its workspace was removed.");
  return runPaneInside(workspace, role, token, call.terminal);
}

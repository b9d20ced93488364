"use strict";
var import_paths = require("../../system/paths.cjs");
var import_ports = require("../../workspace/ports.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
const STYLES = { running: "green", degraded: "yellow", exited: "red" };
const address = (port) => port ? `http://127.0.0.1:${port}` : "";
async function describe(terminal, status2) {
  const { table } = await Promise.resolve().then(() => require("../present.cjs"));
  const painted = (state) => terminal.paint(STYLES[state] ?? "dim", state);
  const rows = status2.processes.map(({ name, state, exitCode, port }) => [
    `  ${name}`,
    painted(state) + (exitCode === null ? "" : ` with code ${exitCode}`),
    address(port)
  ]);
  const notes = [
    status2.state === "degraded" && '"herd container logs" tells why it ended, and "herd container up" starts it again.',
    status2.stale && 'The image is stale: its dependency files or config changed. "herd container build" makes a new one.',
    status2.outdated && 'A newer image is built. "herd container up" changes to it.'
  ];
  return [
    `${status2.branch}: ${painted(status2.state)} (${status2.engine}, ${status2.name})`,
    await table(terminal, void 0, rows),
    ...notes.map((note) => note && terminal.paint("yellow", note))
  ].filter(Boolean).join("\n");
}
async function init(call) {
  const { writeStarter } = await Promise.resolve().then(() => require("../../container/starter.cjs"));
  const options = { preset: call.option("preset"), user: call.flag("user") };
  const written = await writeStarter(await call.project(), options);
  await call.report(written, () => "");
  call.terminal.done(
    `Wrote the ${written.preset} starter in ${(0, import_paths.shortPath)(written.path)}. Read it, then run "herd container up".`
  );
}
async function path(call) {
  const { starterPath } = await Promise.resolve().then(() => require("../../container/starter.cjs"));
  await call.report(starterPath(await call.project(), { user: call.flag("user") }), String);
}
async function build(call) {
  const { buildContainer } = await Promise.resolve().then(() => require("../../container/build.cjs"));
  const workspace = await call.workspace(call.args[0]);
  const result = await buildContainer(workspace, { afresh: call.flag("no-cache") }, call.terminal);
  await call.report(result, () => "");
  const outcome = result.image && result.built.length === 0 ? "was built already" : "is built";
  call.terminal.done(`The image of ${workspace.branch} ${outcome}. "herd container up" runs it.`);
}
async function up(call) {
  const { upContainer } = await Promise.resolve().then(() => require("../../container/up.cjs"));
  const { workspace, config } = await upContainer(await call.workspace(call.args[0]), {}, call.terminal);
  if (call.flag("json") || config.compose) {
    const { containerStatus } = await Promise.resolve().then(() => require("../../container/status.cjs"));
    return call.report(await containerStatus(workspace), (result) => describe(call.terminal, result));
  }
  const ports = (0, import_ports.heldPorts)(workspace);
  const exposed = Object.entries(config.processes).filter(([, { port }]) => port);
  const places = exposed.map(([name]) => ` ${name} is at ${address(ports[name])}`).join(",");
  call.terminal.done(`The container of ${workspace.branch} is up.${places}`);
}
async function down(call) {
  const { downContainer } = await Promise.resolve().then(() => require("../../container/down.cjs"));
  const workspace = await call.workspace(call.args[0]);
  call.terminal.done(
    await downContainer(workspace) ? `The container of ${workspace.branch} is down. Its volumes are kept.` : `${workspace.branch} has no container.`
  );
}
async function status(call) {
  const { containerStatus } = await Promise.resolve().then(() => require("../../container/status.cjs"));
  const result = await containerStatus(await call.workspace(call.args[0]));
  await call.report(result, () => describe(call.terminal, result));
}
async function logs(call) {
  const { containerLogs } = await Promise.resolve().then(() => require("../../container/logs.cjs"));
  const options = { follow: call.flag("follow"), tail: call.number("tail") };
  await containerLogs(await call.workspace(call.args[0]), options, call.terminal.print);
}
async function exec(call) {
  const { execInContainer } = await Promise.resolve().then(() => require("../../container/exec.cjs"));
  const [first, ...rest] = call.args;
  const isNamed = call.dashesAt !== void 0 ? call.dashesAt > 0 : first !== void 0 && await (0, import_workspace.workspaceNamed)(await call.project(), first) !== void 0;
  const workspace = await call.workspace(isNamed ? first : void 0);
  const code = await execInContainer(workspace, isNamed ? rest : call.args, {
    service: call.option("service")
  });
  if (call.terminal.popup) call.terminal.print(`[exit code ${code}]`);
  return code;
}
async function relay(call) {
  const { runPaneInside } = await Promise.resolve().then(() => require("../../container/pane-run.cjs"));
  const [id = "", role = "", token = ""] = call.args;
  const workspace = await (0, import_workspace.workspaceById)(await call.project(), id);
  if (!workspace) throw call.usage("Its workspace was removed.");
  return runPaneInside(workspace, role, token, call.terminal);
}
module.exports = {
  build: build,
  down: down,
  exec: exec,
  init: init,
  logs: logs,
  path: path,
  relay: relay,
  status: status,
  up: up
};

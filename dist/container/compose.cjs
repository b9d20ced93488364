"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_choose = require("../ports/choose.cjs");
var import_concurrency = require("../system/concurrency.cjs");
var import_decode = require("../system/decode.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_holder = require("../system/holder.cjs");
var import_paths = require("../system/paths.cjs");
var import_process = require("../system/process.cjs");
var import_ports = require("../workspace/ports.cjs");
var import_dependencies = require("./dependencies.cjs");
var import_engine = require("./engine.cjs");
var import_exchange = require("./exchange.cjs");
var import_objects = require("./objects.cjs");
var import_state = require("./state.cjs");
var import_variables = require("./variables.cjs");
const SERVICE_START_MS = 2e4;
function pathOf({ project, path }) {
  return (0, import_paths.expandPath)((project.config.container.compose ?? "").replace(/\.herd$/, ""), path);
}
function composeFile(workspace) {
  const path = pathOf(workspace);
  const text = (0, import_decode.readText)(path);
  if (text !== void 0) return { path, text };
  const wayOn = (0, import_files.statIfPresent)(`${path}.herd`) ? `"herd render ${workspace.branch}" makes it from its template.` : "Write it, or correct container.compose.";
  throw new import_errors.HerdError("usage", `The Compose file ${(0, import_paths.shortPath)(path)} is missing.
${wayOn}`);
}
async function composeImageKey(workspace) {
  const builds = /\bbuild["']?\s*:/.test((0, import_decode.readText)(pathOf(workspace)) ?? "");
  return builds ? (0, import_dependencies.filesDigest)(await (0, import_dependencies.dependencyFiles)(workspace)) : "none";
}
async function composeProgram({ engine }) {
  if (engine === "docker" && (await (0, import_process.run)(engine, ["compose", "version"])).code === 0)
    return [engine, "compose"];
  const program = ["docker-compose", `${engine}-compose`].find((name) => (0, import_process.findProgram)(name));
  if (program) return [program];
  throw new import_errors.HerdError(
    "failed",
    `container.compose needs Compose, which was not found.
Install ${engine === "docker" ? "the docker compose plugin" : "podman-compose"} or docker-compose.`
  );
}
async function withPodmanService(work) {
  const folder = (0, import_node_fs.mkdtempSync)("/tmp/herd-podman-");
  const socket = (0, import_node_path.join)(folder, "socket");
  const pid = await (0, import_process.runDetached)("podman", ["system", "service", "--time=60", `unix://${socket}`]);
  try {
    await (0, import_concurrency.pollFor)(() => !!(0, import_files.statIfPresent)(socket) || !(0, import_holder.isRunning)(pid), SERVICE_START_MS);
    const host = (0, import_files.statIfPresent)(socket) && { DOCKER_HOST: `unix://${socket}`, DOCKER_BUILDKIT: "0" };
    return await work({ ...host, COMPOSE_DOCKER_CLI_BUILD: "0" });
  } finally {
    if ((0, import_holder.isRunning)(pid)) process.kill(pid);
    (0, import_node_fs.rmSync)(folder, { recursive: true, force: true });
  }
}
function overrideFlags({ workspace, config: { service } }) {
  if (!service) return [];
  (0, import_exchange.prepareExchange)(workspace);
  const volumes = (0, import_exchange.exchangeMounts)(workspace).map(({ source, target, readOnly = false }) => ({
    type: "bind",
    source: source.replaceAll("$", "$$$$"),
    target,
    read_only: readOnly
  }));
  const path = (0, import_node_path.join)((0, import_state.containerFolder)(workspace), "compose-override.yml");
  (0, import_files.replaceFile)(path, JSON.stringify({ services: { [service]: { volumes } } }));
  return ["--file", path];
}
async function leaseNamedPorts(workspace, text) {
  const held = Object.keys((0, import_ports.heldPorts)(workspace)).map(import_choose.portVariable);
  const named = [...text.matchAll(/\$\{?(HERD_PORT_([A-Z0-9_]+))/g)];
  const names = named.flatMap(
    ([, variable = "", name = ""]) => held.includes(variable) ? [] : name.toLowerCase()
  );
  await (0, import_variables.leaseContainerPorts)(workspace, names);
}
async function compose(environment, args, reporter) {
  const { workspace, engine, name } = environment;
  const { path, text } = composeFile(workspace);
  await leaseNamedPorts(workspace, text);
  const [program = "", ...words] = await composeProgram(environment);
  const place = (0, import_paths.isInside)(workspace.path, path) ? [] : ["--project-directory", workspace.path];
  const flags = ["--project-name", name, ...place, "--file", path, ...overrideFlags(environment)];
  const variables = { ...process.env, ...await (0, import_variables.containerVariables)(workspace) };
  (0, import_state.changeState)(workspace, { engine, name, down: false });
  const call = async (more) => {
    const options = { cwd: workspace.path, env: { ...variables, ...more }, onOutput: reporter.output };
    const result = await (0, import_process.run)(program, [...words, ...flags, ...args], options);
    if (result.code !== 0) throw (0, import_engine.engineFailure)([program, ...words, args[0]].join(" "), result);
  };
  await (engine === "podman" && program === "docker-compose" ? withPodmanService(call) : call({}));
}
async function buildCompose(environment, afresh, reporter) {
  const image = await composeImageKey(environment.workspace);
  await compose(environment, ["build", ...afresh ? ["--no-cache"] : []], reporter);
  (0, import_state.changeState)(environment.workspace, { image });
}
async function startCompose(environment, reporter) {
  const { workspace, engine, name } = environment;
  const image = await composeImageKey(workspace);
  const before = await (0, import_objects.objectsOf)(engine, name);
  const isStale = ((0, import_state.readState)(workspace).image ?? image) !== image;
  try {
    await compose(
      environment,
      ["up", "--detach", "--remove-orphans", ...isStale ? ["--build"] : []],
      reporter
    );
  } catch (error) {
    const after = await (0, import_objects.objectsOf)(engine, name);
    const made = (kind) => after[kind].filter((one) => !before[kind].includes(one));
    const objects = { containers: made("containers"), networks: made("networks"), volumes: made("volumes") };
    await (0, import_objects.removeObjects)(engine, objects).catch(() => {
    });
    throw error;
  }
  (0, import_state.changeState)(workspace, { image, started: { image, digest: "", processes: [] } });
}
module.exports = {
  buildCompose: buildCompose,
  composeImageKey: composeImageKey,
  startCompose: startCompose
};

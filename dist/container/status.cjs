"use strict";
var import_ports = require("../workspace/ports.cjs");
var import_compose = require("./compose.cjs");
var import_dependencies = require("./dependencies.cjs");
var import_engine = require("./engine.cjs");
var import_environment = require("./environment.cjs");
var import_exchange = require("./exchange.cjs");
var import_objects = require("./objects.cjs");
var import_recipe = require("./recipe.cjs");
var import_state = require("./state.cjs");
function inspectContainer(workspace) {
  return (0, import_objects.containersOf)((0, import_environment.existingEnvironment)(workspace));
}
function serviceOf({ Config, Name }) {
  return Config.Labels?.["com.docker.compose.service"] ?? Name;
}
async function isStale(workspace) {
  const { image } = (0, import_state.readState)(workspace);
  const { compose, image: from } = workspace.project.config.container;
  if (!image || !(compose ?? from)) return false;
  if (compose) return image !== await (0, import_compose.composeImageKey)(workspace);
  return image !== (0, import_recipe.recipeFor)(workspace.project, await (0, import_dependencies.dependencyFiles)(workspace)).variant.tag;
}
function serviceStatus(container) {
  const { Running, ExitCode } = container.State;
  const [binding] = Object.values(container.NetworkSettings?.Ports ?? {}).flatMap(
    (bindings) => bindings ?? []
  );
  return {
    name: serviceOf(container),
    state: Running ? "running" : "exited",
    exitCode: Running ? null : ExitCode,
    port: binding ? Number(binding.HostPort) : null
  };
}
function processStatuses({ workspace, config }, running) {
  const ports = (0, import_ports.heldPorts)(workspace);
  const names = running ? (0, import_state.readState)(workspace).started?.processes ?? [] : Object.keys(config.processes);
  return names.map((name) => {
    const exitCode = (running ? (0, import_exchange.exitCodeOf)(workspace, name) : void 0) ?? null;
    const state = !running ? "stopped" : exitCode === null ? "running" : "exited";
    return { name, state, exitCode, port: config.processes[name]?.port && ports[name] || null };
  });
}
async function containerStatus(workspace) {
  const environment = (0, import_environment.existingEnvironment)(workspace);
  const { engine, name, config } = environment;
  const [containers, stale] = await (0, import_engine.allEnded)([(0, import_objects.containersOf)(environment), isStale(workspace)]);
  const { image, started } = (0, import_state.readState)(workspace);
  const running = containers.some(({ State }) => State.Running);
  const processes = config.compose ? containers.map(serviceStatus).sort((a, b) => a.name.localeCompare(b.name)) : processStatuses(environment, running);
  const died = processes.some(
    ({ state, exitCode }) => state === "exited" && !(config.compose && exitCode === 0)
  );
  return {
    branch: workspace.branch,
    engine,
    name,
    state: running ? died ? "degraded" : "running" : containers.length > 0 ? "stopped" : "down",
    image: !config.compose && image || null,
    stale,
    outdated: running && started !== void 0 && started.image !== image,
    processes
  };
}
module.exports = {
  containerStatus: containerStatus,
  inspectContainer: inspectContainer,
  isStale: isStale,
  serviceOf: serviceOf
};

"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_concurrency = require("../system/concurrency.cjs");
var import_files = require("../system/files.cjs");
var import_process = require("../system/process.cjs");
var import_engine = require("./engine.cjs");
var import_exchange = require("./exchange.cjs");
var import_git_view = require("./git-view.cjs");
var import_images = require("./images.cjs");
var import_mounts = require("./mounts.cjs");
var import_names = require("./names.cjs");
var import_objects = require("./objects.cjs");
var import_plan = require("./plan.cjs");
var import_state = require("./state.cjs");
const REVIVAL_MS = 2e3;
const SETUP = ".setup";
async function reviveProcesses({ workspace, engine, name, config }, reporter) {
  const isDead = (process) => (0, import_exchange.exitCodeOf)(workspace, process) !== void 0;
  const dead = Object.keys(config.processes).filter(isDead);
  if (dead.length === 0) return;
  reporter.step(`starting ${dead.join(", ")} again`);
  await (0, import_engine.callEngine)(engine, ["exec", name, "/bin/sh", "-c", "kill -HUP 1"]);
  await (0, import_concurrency.pollFor)(() => !dead.some(isDead), REVIVAL_MS);
}
function writeFolders(environment, { scripts, volumes }) {
  const { workspace } = environment;
  (0, import_exchange.prepareExchange)(workspace);
  (0, import_exchange.clearSpool)(workspace, import_exchange.EXITED);
  (0, import_node_fs.rmSync)((0, import_node_path.join)((0, import_exchange.runFolder)(workspace), "processes"), { recursive: true, force: true });
  for (const [path, text] of Object.entries(scripts))
    (0, import_files.replaceFile)((0, import_node_path.join)((0, import_exchange.runFolder)(workspace), path), `${text}
`);
  (0, import_git_view.makeGitView)(workspace);
  (0, import_mounts.makeMountPoints)(environment, volumes);
}
async function runSetup({ workspace, engine, name, config }, { flags, recipe }, reporter) {
  if (config.setup.length > 0) {
    reporter.step(`setup: ${config.setup.join("; ")}`);
    const args = ["run", ...flags, recipe.variant.tag, `${import_exchange.INSIDE.bin}/run-setup`];
    const result = await (0, import_process.run)(engine, args, { onOutput: reporter.output });
    const code = (0, import_exchange.exitCodeOf)(workspace, SETUP);
    if (code !== 0) {
      const ending = code === void 0 ? "It did not finish." : `It ended with exit code ${code}.`;
      const wayOn = `${ending} Correct the cause, then run "herd container up" again.`;
      throw (0, import_engine.engineFailure)("container.setup", result, wayOn);
    }
    await (0, import_engine.callEngine)(engine, ["rm", "--force", "--volumes", name]);
  }
  (0, import_state.changeState)(workspace, { setupDue: false });
}
async function create(environment, plan, present, reporter) {
  const { workspace, engine, name, config } = environment;
  const image = plan.recipe.variant.tag;
  const fresh = plan.volumes.filter((volume) => !present.includes(volume.name));
  const setupDue = (0, import_state.readState)(workspace).setupDue || fresh.some(({ installed }) => !installed);
  (0, import_state.changeState)(workspace, { engine, name, image, setupDue, started: void 0, down: false });
  writeFolders(environment, plan);
  const labels = (0, import_engine.labelFlags)({ [import_names.OWNER_LABEL]: name });
  try {
    await (0, import_engine.allEnded)([
      (0, import_engine.callEngine)(engine, ["network", "create", ...labels, name]).catch((error) => {
        if (!/already (exists|used)/.test(error.message)) throw error;
      }),
      ...fresh.map((volume) => (0, import_engine.callEngine)(engine, ["volume", "create", ...labels, volume.name]))
    ]);
    if (setupDue) await runSetup(environment, plan, reporter);
    const supervisor = `${import_exchange.INSIDE.bin}/supervise`;
    await (0, import_engine.callEngine)(engine, ["run", "--detach", ...plan.flags, ...plan.portFlags, image, supervisor]);
  } catch (error) {
    const removals = [{ containers: [name] }, { networks: [name] }, { volumes: fresh.map((v) => v.name) }];
    for (const objects of removals) await (0, import_objects.removeObjects)(engine, objects, true).catch(() => {
    });
    throw error;
  }
  (0, import_state.changeState)(workspace, {
    started: { image, digest: plan.digest, processes: Object.keys(config.processes) }
  });
}
async function startContainer(environment, reporter) {
  const { workspace, engine, name } = environment;
  const label = `${import_names.OWNER_LABEL}=${name}`;
  const state = (0, import_state.readState)(workspace);
  const [plan, containers, volumes] = await (0, import_engine.allEnded)([
    (0, import_plan.planContainer)(environment),
    state.down && state.engine === engine ? [] : (0, import_objects.containersWith)(engine, label),
    (0, import_objects.namesWith)(engine, "volume", label)
  ]);
  if (state.started?.digest === plan.digest && (await (0, import_objects.inspectContainers)(engine, containers))[0]?.State.Running) {
    await reviveProcesses(environment, reporter);
    return;
  }
  const build = () => (0, import_images.ensureImages)(environment, plan.recipe, reporter);
  const isKnown = containers.length === 0 && state.engine === engine && state.image === plan.recipe.variant.tag;
  if (!isKnown) await build();
  const isOutdated = (volume) => volume.startsWith((0, import_mounts.installedPrefix)(name)) && !plan.volumes.some((wanted) => wanted.name === volume);
  if (containers.length > 0) reporter.step("replacing the container");
  await (0, import_objects.removeObjects)(engine, { containers, volumes: volumes.filter(isOutdated) });
  try {
    await create(environment, plan, volumes, reporter);
  } catch (error) {
    if (!isKnown || (await build()).length === 0) throw error;
    await create(environment, plan, volumes, reporter);
  }
}
module.exports = {
  startContainer: startContainer
};

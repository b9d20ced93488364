"use strict";
var import_node_tty = require("node:tty");
var import_errors = require("../system/errors.cjs");
var import_process = require("../system/process.cjs");
var import_wording = require("../system/wording.cjs");
var import_environment = require("./environment.cjs");
var import_exchange = require("./exchange.cjs");
var import_objects = require("./objects.cjs");
var import_status = require("./status.cjs");
var import_variables = require("./variables.cjs");
async function runningContainer(environment, named) {
  const { workspace, config } = environment;
  const running = (await (0, import_objects.containersOf)(environment)).filter(({ State }) => State.Running);
  if (running.length === 0) {
    throw new import_errors.HerdError(
      "failed",
      `The container of ${workspace.branch} is not running.
"herd container up" starts it.`
    );
  }
  const wanted = config.compose ? named ?? config.service : void 0;
  const services = [...new Set(running.map(import_status.serviceOf))].sort();
  const found = running.find((one) => wanted ? (0, import_status.serviceOf)(one) === wanted : services.length === 1);
  if (found) return found.Id;
  throw new import_errors.HerdError(
    "usage",
    wanted ? `No service "${wanted}" is running.${(0, import_wording.didYouMean)(wanted, services)}` : `Several services are running: ${services.join(", ")}.
Name one with --service, or set container.service.`
  );
}
async function execInContainer(workspace, command, { service } = {}) {
  const environment = (0, import_environment.existingEnvironment)(workspace);
  const { engine, config } = environment;
  if (service && !config.compose)
    throw new import_errors.HerdError("usage", "Only a Compose file has services, and this project uses none.");
  const id = await runningContainer(environment, service);
  const onScreen = (0, import_node_tty.isatty)(0) && (0, import_node_tty.isatty)(1);
  const passed = Object.keys((0, import_variables.pickVariables)(process.env, config.pass_env)).map((name) => `--env=${name}`);
  const shell = ["/bin/sh", "-c", 'exec "$(command -v bash || echo /bin/sh)"'];
  return (0, import_process.runInTerminal)(engine, [
    ...["exec", "--interactive", ...onScreen ? ["--tty"] : [], ...passed, id],
    ...config.compose ? [] : ["/bin/sh", `${import_exchange.INSIDE.bin}/enter`],
    ...command.length > 0 ? command : shell
  ]);
}
module.exports = {
  execInContainer: execInContainer,
  runningContainer: runningContainer
};

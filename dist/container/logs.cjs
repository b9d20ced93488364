"use strict";
var import_errors = require("../system/errors.cjs");
var import_process = require("../system/process.cjs");
var import_wording = require("../system/wording.cjs");
var import_engine = require("./engine.cjs");
var import_environment = require("./environment.cjs");
var import_objects = require("./objects.cjs");
var import_status = require("./status.cjs");
const LONGEST_LINE = 64 * 1024;
async function containerLogs(workspace, { follow, tail }, onLine) {
  const environment = (0, import_environment.existingEnvironment)(workspace);
  const { engine, config } = environment;
  const containers = await (0, import_objects.containersOf)(environment);
  if (containers.length === 0)
    throw new import_errors.HerdError("failed", `${workspace.branch} has no container.
"herd container up" starts it.`);
  const flags = [
    ...follow ? ["--follow"] : [],
    ...tail === void 0 ? [] : [`--tail=${Math.floor(tail)}`]
  ];
  await (0, import_engine.allEnded)(
    containers.map(async (container) => {
      const prefix = config.compose ? `${(0, import_status.serviceOf)(container)} | ` : "";
      let rest = "";
      const onOutput = (text) => {
        const lines = (rest + text).split("\n");
        rest = (lines.at(-1)?.length ?? 0) > LONGEST_LINE ? "" : lines.pop() ?? "";
        for (const line of lines) onLine(prefix + (0, import_wording.plainOutput)(line.replace(/\r+$/, "")));
      };
      const result = await (0, import_process.run)(engine, ["logs", ...flags, container.Id], { onOutput });
      if (rest) onOutput("\n");
      if (result.code !== 0) throw (0, import_engine.engineFailure)(`${engine} logs`, result);
    })
  );
}
module.exports = {
  containerLogs: containerLogs
};

"use strict";
var import_container = require("../config/sections/container.cjs");
var import_errors = require("../system/errors.cjs");
var import_process = require("../system/process.cjs");
var import_wording = require("../system/wording.cjs");
const CAUSES = [
  [
    /permission denied while trying to connect/i,
    "You may not use the engine's socket. Get access to it, or set container.engine to another."
  ],
  [
    /cannot connect to (the docker daemon|podman)|failed to connect to the docker|couldn't connect to docker|error while fetching server api/i,
    "The engine's daemon is not running. Start it, or set container.engine to another engine."
  ],
  [
    /address already in use|port is already allocated/i,
    'Another program listens on a port of this workspace ("herd ports" lists them). End it, then run the command again.'
  ]
];
function findEngine(wanted) {
  const found = (wanted ? [wanted] : import_container.ENGINES).find((name) => (0, import_process.findProgram)(name));
  if (found) return found;
  throw new import_errors.HerdError(
    "failed",
    wanted ? `The container engine "${wanted}" was not found on PATH.
Install it, or change container.engine.` : "No container engine was found: neither docker nor podman is on PATH.\nInstall one of them."
  );
}
function engineFailure(what, { stdout, stderr }, wayOn = "") {
  const output = (0, import_wording.lastLines)((0, import_wording.plainOutput)(stderr || stdout));
  const cause = CAUSES.find(([sign]) => sign.test(output))?.[1] ?? wayOn;
  return new import_errors.HerdError("failed", `${what} failed:
${(0, import_wording.indent)(output)}
${cause}`.trimEnd());
}
async function callEngine(engine, args, options = {}) {
  const result = await (0, import_process.run)(engine, args, { cwd: "/", ...options });
  if (result.code === 0) return result.stdout;
  const verb = args.slice(0, /^(container|image|network|volume)$/.test(args[0] ?? "") ? 2 : 1);
  throw engineFailure([engine, ...verb].join(" "), result);
}
async function engineLines(engine, args) {
  return (await callEngine(engine, args)).split("\n").filter(Boolean);
}
function labelFlags(labels) {
  return Object.entries(labels).map(([name, value]) => `--label=${name}=${value}`);
}
async function allEnded(work) {
  await Promise.allSettled(work);
  return Promise.all(work);
}
module.exports = {
  allEnded: allEnded,
  callEngine: callEngine,
  engineFailure: engineFailure,
  engineLines: engineLines,
  findEngine: findEngine,
  labelFlags: labelFlags
};

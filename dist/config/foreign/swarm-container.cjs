"use strict";
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../../system/files.cjs");
var import_paths = require("../../system/paths.cjs");
var import_other_tools = require("../other-tools.cjs");
var import_container = require("../sections/container.cjs");
var import_reading = require("./reading.cjs");
const COMPOSE_FILES = ["docker-compose.yml", "docker-compose.yaml", "compose.yml", "compose.yaml"];
function readProcess(processes, name) {
  const process = processes.table(name);
  const port = process.integer("internal_port", 1, 65535);
  const exposed = process.flag("expose");
  if (exposed && !port) process.fail("expose", 'needs an "internal_port" beside it');
  if (!exposed) process.decline("internal_port", 'only a process with "expose: true" gets a port');
  return { command: (0, import_reading.verbatim)(process.need("command")), port: exposed ? port : void 0 };
}
function containerValues(file, repo) {
  if ((file.integer("schema_version", 0, 1e3) ?? 1) !== 1)
    file.fail("schema_version", "must be 1, the only version that herd knows");
  if ((0, import_files.realPath)((0, import_paths.expandPath)(file.need("repo_path"), (0, import_paths.home)())) !== (0, import_files.realPath)(repo))
    file.fail("repo_path", `must be ${repo}, the repository that the file is named after`);
  const preset = file.choice("preset", Object.keys(import_container.PRESET_IMAGES)) ?? "generic";
  const [runtime, env] = [file.table("runtime"), file.table("env")];
  const container = {
    image: runtime.text("base_image") || import_container.PRESET_IMAGES[preset],
    packages: runtime.texts("packages"),
    env_file: env.text("file") || void 0,
    env: env.map("vars", (vars, name) => (0, import_reading.verbatim)(vars.text(name) ?? "")),
    install: (0, import_reading.verbatim)(file.table("build").text("install") ?? "") || void 0,
    setup: (0, import_reading.verbatim)(file.table("setup").text("command") ?? "") || void 0,
    processes: file.map("processes", readProcess)
  };
  runtime.becomes("base_image", { container: { image: container.image } });
  runtime.becomes("packages", { container: { packages: container.packages } });
  env.becomes("vars", { env: container.env });
  file.becomes("processes", { container: { processes: container.processes } });
  return container;
}
async function readSwarmContainer(paths) {
  const folder = (0, import_other_tools.userFolder)("swarm");
  if (!folder) return void 0;
  const [repo] = paths;
  const named = (0, import_node_path.join)(folder, "containers", (0, import_node_path.basename)(repo));
  const hashed = paths.map((path) => (0, import_node_crypto.createHash)("sha256").update(path).digest("hex").slice(0, 12));
  const file = await (0, import_reading.yamlKeys)(hashed.map((hash) => `${named}--${hash}.yml`));
  if (file)
    return {
      layers: [(0, import_reading.layerOf)(file.origin, { container: containerValues(file, repo) })],
      notes: file.notes()
    };
  const compose = COMPOSE_FILES.map((name) => (0, import_node_path.join)(named, name)).find(import_node_fs.existsSync);
  if (!compose) return void 0;
  return {
    layers: [(0, import_reading.layerOf)(compose, { container: { compose: (0, import_reading.verbatim)(compose) } })],
    notes: [
      `${(0, import_paths.shortPath)(compose)} is run as it stands: no path or port in it is rewritten. In it, "." is the worktree and \${HERD_PORT_WEB} a leased port.`
    ]
  };
}
module.exports = {
  readSwarmContainer: readSwarmContainer
};

"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// herd:ports/choose.ts
var require_choose = __commonJS({
  "herd:ports/choose.ts"(exports2, module2) {
    module2.exports = require("./ports.cjs")["ports/choose.ts"]();
  }
});

// herd:system/concurrency.ts
var require_concurrency = __commonJS({
  "herd:system/concurrency.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/concurrency.ts"]();
  }
});

// herd:system/decode.ts
var require_decode = __commonJS({
  "herd:system/decode.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/decode.ts"]();
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// herd:system/holder.ts
var require_holder = __commonJS({
  "herd:system/holder.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/holder.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// herd:workspace/ports.ts
var require_ports = __commonJS({
  "herd:workspace/ports.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/ports.ts"]();
  }
});

// herd:system/git.ts
var require_git = __commonJS({
  "herd:system/git.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/git.ts"]();
  }
});

// src/container/dependencies.ts
var dependencies_exports = {};
__export(dependencies_exports, {
  dependencyFiles: () => dependencyFiles,
  digestOf: () => digestOf,
  filesDigest: () => filesDigest,
  installedFolders: () => installedFolders
});
function digestOf(...parts) {
  const hash = (0, import_node_crypto.createHash)("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 12);
}
function filesDigest(files) {
  return digestOf(...files.flatMap(({ path, contents }) => [path, contents]));
}
function withoutCredentials(path, contents) {
  if (!/^\.(npmrc|yarnrc\.yml)$/.test((0, import_node_path.basename)(path))) return contents;
  return Buffer.from(contents.toString().replace(/^.*(_auth|_password|npmAuth).*$/gim, ""));
}
async function dependencyFiles({ project, path: root }) {
  const { dependency_files: own, env_file: secrets = "" } = project.config.container;
  const patterns = (own.length > 0 ? own : USUAL).map((pattern) => `:(glob)${pattern}`);
  const listed = await (0, import_git.gitList)(root, ["ls-files", "-zco", "--exclude-standard", "--", ...patterns]);
  const real = (0, import_files.realPath)(root);
  const isPlainFile = (path) => (0, import_files.statIfPresent)((0, import_node_path.join)(real, path))?.isFile() === true && (0, import_files.realPath)((0, import_node_path.join)(real, path)) === (0, import_node_path.join)(real, path);
  return [...new Set(listed)].filter((path) => path !== (0, import_node_path.normalize)(secrets) && !/(^|\/)(node_modules|\.venv)\//.test(path)).filter(isPlainFile).sort().map((path) => ({ path, contents: withoutCredentials(path, (0, import_node_fs.readFileSync)((0, import_node_path.join)(real, path))) }));
}
function installedFolders(files) {
  const isVendored = (path) => /(^|\/)vendor\//.test(path);
  return files.filter(({ path }) => Object.hasOwn(INSTALLED_IN, (0, import_node_path.basename)(path)) && !isVendored(path)).map(({ path }) => (0, import_node_path.join)((0, import_node_path.dirname)(path), INSTALLED_IN[(0, import_node_path.basename)(path)] ?? ""));
}
var import_node_crypto, import_node_fs, import_node_path, import_files, import_git, USUAL, INSTALLED_IN;
var init_dependencies = __esm({
  "src/container/dependencies.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    import_files = __toESM(require_files(), 1);
    import_git = __toESM(require_git(), 1);
    USUAL = [
      "package.json package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml pnpm-workspace.yaml",
      "bun.lock bun.lockb .npmrc .yarnrc.yml .yarn/releases/* patches/*.patch",
      "requirements*.txt requirements/*.txt pyproject.toml uv.lock poetry.lock Pipfile Pipfile.lock .python-version",
      "Gemfile Gemfile.lock *.gemspec .ruby-version",
      "go.mod go.sum Cargo.toml Cargo.lock composer.json composer.lock mix.exs mix.lock"
    ].flatMap((line) => line.split(" ").map((name) => `**/${name}`));
    INSTALLED_IN = {
      "package.json": "node_modules",
      "uv.lock": ".venv",
      "composer.json": "vendor"
    };
  }
});

// herd:config/sections/container.ts
var require_container = __commonJS({
  "herd:config/sections/container.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/container.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// src/container/engine.ts
var engine_exports = {};
__export(engine_exports, {
  allEnded: () => allEnded,
  callEngine: () => callEngine,
  engineFailure: () => engineFailure,
  engineLines: () => engineLines,
  findEngine: () => findEngine,
  labelFlags: () => labelFlags
});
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
  const output = (0, import_wording.plainOutput)(stderr || stdout).trimEnd().split("\n").slice(-SHOWN_LINES).join("\n");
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
var import_container, import_errors, import_process, import_wording, SHOWN_LINES, CAUSES;
var init_engine = __esm({
  "src/container/engine.ts"() {
    "use strict";
    import_container = __toESM(require_container(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_process = __toESM(require_process(), 1);
    import_wording = __toESM(require_wording(), 1);
    SHOWN_LINES = 40;
    CAUSES = [
      [
        /permission denied while trying to connect/i,
        "You may not use the engine's socket. Get access to it, or set container.engine to another."
      ],
      [
        /cannot connect to (the docker daemon|podman)|failed to connect to the docker|couldn't connect to docker|error while fetching server api/i,
        "The engine's daemon is not running. Start it, then run the command again."
      ],
      [
        /address already in use|port is already allocated/i,
        'Another program listens on a port of this workspace ("herd ports" lists them). End it, then run the command again.'
      ]
    ];
  }
});

// herd:system/lock.ts
var require_lock = __commonJS({
  "herd:system/lock.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/lock.ts"]();
  }
});

// herd:system/store.ts
var require_store = __commonJS({
  "herd:system/store.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/store.ts"]();
  }
});

// src/container/names.ts
var names_exports = {};
__export(names_exports, {
  COMPOSE_LABEL: () => COMPOSE_LABEL,
  IMAGE_LABEL: () => IMAGE_LABEL,
  OWNER_LABEL: () => OWNER_LABEL,
  environmentName: () => environmentName,
  imageRepository: () => imageRepository,
  plainName: () => plainName,
  projectKey: () => projectKey,
  shortKey: () => shortKey,
  workspaceIdIn: () => workspaceIdIn
});
function plainName(text, most) {
  const words = text.toLowerCase().match(/[a-z0-9]+/g) ?? ["x"];
  return words.join("-").slice(0, most).replace(/-$/, "");
}
function environmentName({ project, record, id }) {
  return `herd-${plainName(record.slug, 24)}-${projectKey(project)}-${id}`;
}
function workspaceIdIn(project, name) {
  return new RegExp(`^herd-[a-z0-9-]+-${projectKey(project)}-([a-z0-9]+)$`).exec(name)?.[1];
}
function imageRepository(project) {
  return `localhost/herd-${plainName(project.name, 24)}-${projectKey(project)}`;
}
var import_choose, OWNER_LABEL, COMPOSE_LABEL, IMAGE_LABEL, shortKey, projectKey;
var init_names = __esm({
  "src/container/names.ts"() {
    "use strict";
    import_choose = __toESM(require_choose(), 1);
    OWNER_LABEL = "herd.workspace";
    COMPOSE_LABEL = "com.docker.compose.project";
    IMAGE_LABEL = "herd.project";
    shortKey = (text) => (0, import_choose.fnv1a)(text).toString(16).padStart(8, "0");
    projectKey = (project) => shortKey(project.commonDir);
  }
});

// src/container/state.ts
var state_exports = {};
__export(state_exports, {
  BUILD_TIMEOUT_MS: () => BUILD_TIMEOUT_MS,
  changeState: () => changeState,
  containerFolder: () => containerFolder,
  hasContainer: () => hasContainer,
  nameOf: () => nameOf,
  readState: () => readState,
  withContainerLock: () => withContainerLock
});
function hasContainer(workspace) {
  return (0, import_files2.statIfPresent)(file(workspace)) !== void 0;
}
function readState(workspace) {
  return (0, import_store.readStored)(file(workspace), FORMAT);
}
function changeState(workspace, change) {
  (0, import_store.writeStored)(file(workspace), FORMAT, { ...readState(workspace), ...change });
}
function withContainerLock(workspace, work) {
  return (0, import_lock.withLock)((0, import_node_path2.join)(workspace.folder, "container.lock"), work, BUILD_TIMEOUT_MS);
}
function nameOf(workspace) {
  return readState(workspace).name ?? environmentName(workspace);
}
var import_node_path2, import_files2, import_lock, import_store, FORMAT, BUILD_TIMEOUT_MS, containerFolder, file;
var init_state = __esm({
  "src/container/state.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    import_files2 = __toESM(require_files(), 1);
    import_lock = __toESM(require_lock(), 1);
    import_store = __toESM(require_store(), 1);
    init_names();
    FORMAT = { version: 1, empty: () => ({}) };
    BUILD_TIMEOUT_MS = 60 * 6e4;
    containerFolder = (workspace) => (0, import_node_path2.join)(workspace.folder, "container");
    file = (workspace) => (0, import_node_path2.join)(containerFolder(workspace), "state.json");
  }
});

// src/container/exchange.ts
var exchange_exports = {};
__export(exchange_exports, {
  EXITED: () => EXITED,
  INSIDE: () => INSIDE,
  clearSpool: () => clearSpool,
  exchangeMounts: () => exchangeMounts,
  exitCodeOf: () => exitCodeOf,
  prepareExchange: () => prepareExchange,
  readSpooled: () => readSpooled,
  removeSpooled: () => removeSpooled,
  runFolder: () => runFolder,
  spoolFolder: () => spoolFolder
});
function exchangeMounts(workspace) {
  return [
    { source: runFolder(workspace), target: INSIDE.run, readOnly: true },
    { source: spoolFolder(workspace), target: INSIDE.spool }
  ];
}
function prepareExchange(workspace) {
  (0, import_files3.makePrivateDir)(spoolFolder(workspace));
  const scripts = (0, import_node_path3.join)(import_paths.BIN_DIR, "container");
  for (const name of (0, import_files3.listIfPresent)(scripts))
    (0, import_files3.replaceFile)((0, import_node_path3.join)(runFolder(workspace), "bin", name), (0, import_node_fs2.readFileSync)((0, import_node_path3.join)(scripts, name)), 448);
}
function readSpooled(workspace, name, limit) {
  let descriptor;
  try {
    const flags = import_node_fs2.constants.O_RDONLY | import_node_fs2.constants.O_NOFOLLOW | import_node_fs2.constants.O_NONBLOCK;
    descriptor = (0, import_node_fs2.openSync)((0, import_node_path3.join)(spoolFolder(workspace), name), flags);
    const stats = (0, import_node_fs2.fstatSync)(descriptor);
    if (!stats.isFile()) return void 0;
    const bytes = Buffer.alloc(Math.min(stats.size, limit));
    return bytes.subarray(0, (0, import_node_fs2.readSync)(descriptor, bytes));
  } catch {
    return void 0;
  } finally {
    if (descriptor !== void 0) (0, import_node_fs2.closeSync)(descriptor);
  }
}
function removeSpooled(workspace, name) {
  try {
    (0, import_node_fs2.unlinkSync)((0, import_node_path3.join)(spoolFolder(workspace), name));
    return true;
  } catch {
    return false;
  }
}
function clearSpool(workspace, prefix) {
  for (const name of (0, import_files3.listIfPresent)(spoolFolder(workspace)))
    if (name.startsWith(prefix)) removeSpooled(workspace, name);
}
function exitCodeOf(workspace, name) {
  const text = readSpooled(workspace, `${EXITED}${name}`, 8)?.toString();
  return text && /^\d+\n$/.test(text) ? Number(text) : void 0;
}
var import_node_fs2, import_node_path3, import_files3, import_paths, INSIDE, runFolder, spoolFolder, EXITED;
var init_exchange = __esm({
  "src/container/exchange.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path3 = require("node:path");
    import_files3 = __toESM(require_files(), 1);
    import_paths = __toESM(require_paths(), 1);
    init_state();
    INSIDE = { run: "/herd/run", bin: "/herd/run/bin", spool: "/herd/spool" };
    runFolder = (workspace) => (0, import_node_path3.join)(containerFolder(workspace), "run");
    spoolFolder = (workspace) => (0, import_node_path3.join)(containerFolder(workspace), "spool");
    EXITED = "exited.";
  }
});

// src/container/objects.ts
var objects_exports = {};
__export(objects_exports, {
  containersWith: () => containersWith,
  imagesWith: () => imagesWith,
  inspectContainers: () => inspectContainers,
  labelFor: () => labelFor,
  namesWith: () => namesWith,
  objectsOf: () => objectsOf,
  removeObjects: () => removeObjects
});
function containersWith(engine, label) {
  return engineLines(engine, ["ps", "--all", "--format={{.Names}}", `--filter=label=${label}`]);
}
function namesWith(engine, kind, label) {
  return engineLines(engine, [kind, "ls", "--format={{.Name}}", `--filter=label=${label}`]);
}
async function inspectContainers(engine, names) {
  return names.length > 0 ? JSON.parse(await callEngine(engine, ["container", "inspect", ...names])) : [];
}
async function objectsOf(engine, name) {
  const find = async (list) => (await allEnded([OWNER_LABEL, COMPOSE_LABEL].map((label) => list(`${label}=${name}`)))).flat();
  const [containers, networks, volumes] = await allEnded([
    find((label) => containersWith(engine, label)),
    find((label) => namesWith(engine, "network", label)),
    find((label) => namesWith(engine, "volume", label))
  ]);
  const isOwn = (object) => object.startsWith(name);
  return { containers, networks: networks.filter(isOwn), volumes: volumes.filter(isOwn) };
}
async function removeObjects(engine, { containers = [], networks = [], volumes = [] }, withUnnamed = false) {
  if (containers.length > 0) {
    await callEngine(engine, ["stop", "-t", STOP_SECONDS, ...containers]).catch(() => {
    });
    await callEngine(engine, ["rm", "--force", ...withUnnamed ? ["--volumes"] : [], ...containers]);
  }
  await allEnded([
    networks.length > 0 && callEngine(engine, ["network", "rm", ...networks]),
    volumes.length > 0 && callEngine(engine, ["volume", "rm", ...volumes])
  ]);
}
async function imagesWith(engine, ...filters) {
  const flags = filters.map((filter) => `--filter=${filter}`);
  const images = await engineLines(engine, ["images", "--format={{.Repository}}:{{.Tag}}", ...flags]);
  return [...new Set(images)].filter((image) => !image.includes("<none>"));
}
var STOP_SECONDS, labelFor;
var init_objects = __esm({
  "src/container/objects.ts"() {
    "use strict";
    init_engine();
    init_names();
    STOP_SECONDS = "10";
    labelFor = ({ compose: compose2 }) => compose2 ? COMPOSE_LABEL : OWNER_LABEL;
  }
});

// herd:ports/leases.ts
var require_leases = __commonJS({
  "herd:ports/leases.ts"(exports2, module2) {
    module2.exports = require("./ports.cjs")["ports/leases.ts"]();
  }
});

// herd:workspace/environment.ts
var require_environment = __commonJS({
  "herd:workspace/environment.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/environment.ts"]();
  }
});

// src/container/env-file.ts
var env_file_exports = {};
__export(env_file_exports, {
  parseEnvFile: () => parseEnvFile,
  readEnvFile: () => readEnvFile
});
function parseEnvFile(text, name) {
  const entry = /[ \t]*(?:(?:export[ \t]+)?([A-Za-z_]\w*)[ \t]*=(?:[ \t]*'([^']*)'[ \t]*|[ \t]*"((?:\\[\s\S]|[^"\\])*)"[ \t]*|(?![ \t]*['"])([^\n]*)))?(?:#[^\n]*)?(?:\n|$)/y;
  const values = /* @__PURE__ */ new Map();
  while (entry.lastIndex < text.length) {
    const at = entry.lastIndex;
    const found = entry.exec(text);
    if (!found) {
      throw new import_errors2.HerdError(
        "usage",
        `${name}:${text.slice(0, at).split("\n").length}: this is not NAME=value, or a quote is never closed.
Correct the line.`
      );
    }
    const [, key, single, double, bare = ""] = found;
    const unescaped = double?.replace(/\\(.)/g, (whole, letter) => ESCAPES[letter] ?? whole);
    if (key) values.set(key, single ?? unescaped ?? bare.replace(/[ \t]#[^\n]*/, "").trim());
  }
  return Object.fromEntries(values);
}
function readEnvFile({ project, path }, file2) {
  const roots = [path, project.root].map(import_files4.realPath);
  const places = roots.map((root) => (0, import_node_path4.resolve)(root, file2));
  const found = places.find((place) => (0, import_files4.statIfPresent)(place));
  const real = (0, import_files4.realPath)(found ?? (0, import_node_path4.resolve)((0, import_files4.realPath)(path), file2));
  const inStore = (0, import_paths2.isInside)(project.store, real);
  if (file2.startsWith("~") || inStore || !roots.some((root) => (0, import_paths2.isInside)(root, real))) {
    throw new import_errors2.HerdError(
      "usage",
      `container.env_file must lie inside the repository, and "${file2}" leads ${inStore ? "into herd's own files" : "out of it"}.
Copy the file in, as "files" can for each workspace.`
    );
  }
  const text = (0, import_decode.readText)(real);
  if (text !== void 0) return parseEnvFile(text, (0, import_paths2.shortPath)(real));
  throw new import_errors2.HerdError(
    "usage",
    `container.env_file names "${file2}", which is neither in the worktree nor in the main checkout.
Write it, or take the key out.`
  );
}
var import_node_path4, import_decode, import_errors2, import_files4, import_paths2, ESCAPES;
var init_env_file = __esm({
  "src/container/env-file.ts"() {
    "use strict";
    import_node_path4 = require("node:path");
    import_decode = __toESM(require_decode(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_files4 = __toESM(require_files(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    ESCAPES = { n: "\n", r: "\r", t: "	", '"': '"', "\\": "\\", $: "$" };
  }
});

// src/container/variables.ts
var variables_exports = {};
__export(variables_exports, {
  containerVariables: () => containerVariables,
  leaseContainerPorts: () => leaseContainerPorts,
  pickVariables: () => pickVariables
});
function leaseContainerPorts({ project, id, branch }, names) {
  const { container, ports } = project.config;
  const holder = { project: project.commonDir, workspace: id };
  const range = container.port_range ?? ports.range;
  return (0, import_leases.leasePorts)({ holder, projectName: project.name, branch, range, isAbandoned: import_ports.isAbandoned }, names);
}
async function containerVariables(workspace, role = "") {
  const { env, env_file: file2 } = workspace.project.config.container;
  const fromFile = file2 ? readEnvFile(workspace, file2) : {};
  const own = await (0, import_environment.renderVariables)(workspace, "container.env", env, { ...process.env, ...fromFile });
  const herds = Object.entries((0, import_environment.herdVariables)(workspace, role)).filter(([name]) => !HOST_ONLY.includes(name));
  return { ...fromFile, ...own, ...Object.fromEntries(herds) };
}
function pickVariables(env, names) {
  return Object.fromEntries(names.flatMap((name) => env[name] === void 0 ? [] : [[name, env[name]]]));
}
var import_leases, import_environment, import_ports, HOST_ONLY;
var init_variables = __esm({
  "src/container/variables.ts"() {
    "use strict";
    import_leases = __toESM(require_leases(), 1);
    import_environment = __toESM(require_environment(), 1);
    import_ports = __toESM(require_ports(), 1);
    init_env_file();
    HOST_ONLY = ["HERD_BIN", "HERD_NODE", "HERD_ROOT"];
  }
});

// src/container/compose.ts
var compose_exports = {};
__export(compose_exports, {
  buildCompose: () => buildCompose,
  composeImageKey: () => composeImageKey,
  startCompose: () => startCompose
});
function pathOf({ project, path }) {
  return (0, import_paths3.expandPath)((project.config.container.compose ?? "").replace(/\.herd$/, ""), path);
}
function composeFile(workspace) {
  const path = pathOf(workspace);
  const text = (0, import_decode2.readText)(path);
  if (text !== void 0) return { path, text };
  const wayOn = (0, import_files5.statIfPresent)(`${path}.herd`) ? `"herd render ${workspace.branch}" makes it from its template.` : "Write it, or correct container.compose.";
  throw new import_errors3.HerdError("usage", `The Compose file ${(0, import_paths3.shortPath)(path)} is missing.
${wayOn}`);
}
async function composeImageKey(workspace) {
  const builds = /\bbuild["']?\s*:/.test((0, import_decode2.readText)(pathOf(workspace)) ?? "");
  return builds ? filesDigest(await dependencyFiles(workspace)) : "none";
}
async function composeProgram({ engine }) {
  if (engine === "docker" && (await (0, import_process2.run)(engine, ["compose", "version"])).code === 0)
    return [engine, "compose"];
  const program = ["docker-compose", `${engine}-compose`].find((name) => (0, import_process2.findProgram)(name));
  if (program) return [program];
  throw new import_errors3.HerdError(
    "failed",
    `container.compose needs Compose, which was not found.
Install ${engine === "docker" ? "the docker compose plugin" : "podman-compose"} or docker-compose.`
  );
}
async function withPodmanService(work) {
  const folder = (0, import_node_fs3.mkdtempSync)("/tmp/herd-podman-");
  const socket = (0, import_node_path5.join)(folder, "socket");
  const pid = await (0, import_process2.runDetached)("podman", ["system", "service", "--time=60", `unix://${socket}`]);
  try {
    await (0, import_concurrency.pollFor)(() => !!(0, import_files5.statIfPresent)(socket) || !(0, import_holder.isRunning)(pid), SERVICE_START_MS);
    return await work((0, import_files5.statIfPresent)(socket) ? { DOCKER_HOST: `unix://${socket}`, DOCKER_BUILDKIT: "0" } : {});
  } finally {
    if ((0, import_holder.isRunning)(pid)) process.kill(pid);
    (0, import_node_fs3.rmSync)(folder, { recursive: true, force: true });
  }
}
function overrideFlags({ workspace, config: { service } }) {
  if (!service) return [];
  prepareExchange(workspace);
  const volumes = exchangeMounts(workspace).map(({ source, target, readOnly: readOnly2 = false }) => ({
    type: "bind",
    source: source.replaceAll("$", "$$$$"),
    target,
    read_only: readOnly2
  }));
  const path = (0, import_node_path5.join)(containerFolder(workspace), "compose-override.yml");
  (0, import_files5.replaceFile)(path, JSON.stringify({ services: { [service]: { volumes } } }));
  return ["--file", path];
}
async function leaseNamedPorts(workspace, text) {
  const held = Object.keys((0, import_ports2.heldPorts)(workspace)).map(import_choose2.portVariable);
  const named = [...text.matchAll(/\$\{?(HERD_PORT_([A-Z0-9_]+))/g)];
  const names = named.flatMap(
    ([, variable = "", name = ""]) => held.includes(variable) ? [] : name.toLowerCase()
  );
  await leaseContainerPorts(workspace, names);
}
async function compose(environment, args, reporter) {
  const { workspace, engine, name } = environment;
  const { path, text } = composeFile(workspace);
  await leaseNamedPorts(workspace, text);
  const [program = "", ...words] = await composeProgram(environment);
  const place = (0, import_paths3.isInside)(workspace.path, path) ? [] : ["--project-directory", workspace.path];
  const flags = ["--project-name", name, ...place, "--file", path, ...overrideFlags(environment)];
  const variables = { ...process.env, ...await containerVariables(workspace) };
  changeState(workspace, { engine, name });
  const call = async (more) => {
    const options = { cwd: workspace.path, env: { ...variables, ...more }, onOutput: reporter.output };
    const result = await (0, import_process2.run)(program, [...words, ...flags, ...args], options);
    if (result.code !== 0) throw engineFailure([program, ...words, args[0]].join(" "), result);
  };
  await (engine === "podman" && program === "docker-compose" ? withPodmanService(call) : call({}));
}
async function buildCompose(environment, afresh, reporter) {
  const image = await composeImageKey(environment.workspace);
  await compose(environment, ["build", ...afresh ? ["--no-cache"] : []], reporter);
  changeState(environment.workspace, { image });
}
async function startCompose(environment, reporter) {
  const { workspace, engine, name } = environment;
  const image = await composeImageKey(workspace);
  const before = await objectsOf(engine, name);
  const isStale2 = (readState(workspace).image ?? image) !== image;
  try {
    await compose(
      environment,
      ["up", "--detach", "--remove-orphans", ...isStale2 ? ["--build"] : []],
      reporter
    );
  } catch (error) {
    const after = await objectsOf(engine, name);
    const made = (kind) => after[kind].filter((one) => !before[kind].includes(one));
    const objects = { containers: made("containers"), networks: made("networks"), volumes: made("volumes") };
    await removeObjects(engine, objects).catch(() => {
    });
    throw error;
  }
  changeState(workspace, { image, started: { image, digest: "", processes: [] } });
}
var import_node_fs3, import_node_path5, import_choose2, import_concurrency, import_decode2, import_errors3, import_files5, import_holder, import_paths3, import_process2, import_ports2, SERVICE_START_MS;
var init_compose = __esm({
  "src/container/compose.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path5 = require("node:path");
    import_choose2 = __toESM(require_choose(), 1);
    import_concurrency = __toESM(require_concurrency(), 1);
    import_decode2 = __toESM(require_decode(), 1);
    import_errors3 = __toESM(require_errors(), 1);
    import_files5 = __toESM(require_files(), 1);
    import_holder = __toESM(require_holder(), 1);
    import_paths3 = __toESM(require_paths(), 1);
    import_process2 = __toESM(require_process(), 1);
    import_ports2 = __toESM(require_ports(), 1);
    init_dependencies();
    init_engine();
    init_exchange();
    init_objects();
    init_state();
    init_variables();
    SERVICE_START_MS = 2e4;
  }
});

// herd:workspace/stranger.ts
var require_stranger = __commonJS({
  "herd:workspace/stranger.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/stranger.ts"]();
  }
});

// src/container/environment.ts
var environment_exports = {};
__export(environment_exports, {
  existingEnvironment: () => existingEnvironment,
  isConfigured: () => isConfigured,
  requireConfigured: () => requireConfigured,
  trustedEnvironment: () => trustedEnvironment
});
function isConfigured(project) {
  return project.loaded.settings.some(({ key }) => key === "container.image" || key === "container.compose");
}
function requireConfigured(project) {
  if (isConfigured(project)) return;
  throw new import_errors4.HerdError(
    "usage",
    `${project.name} has no [container] table with an image or a compose file.
"herd container init" writes one to start from.`
  );
}
function existingEnvironment(workspace) {
  const used = readState(workspace).engine;
  if (!used) requireConfigured(workspace.project);
  const config = workspace.project.config.container;
  return { workspace, config, engine: findEngine(used ?? config.engine), name: nameOf(workspace) };
}
async function trustedEnvironment(given, reporter) {
  requireConfigured(given.project);
  const workspace = await (0, import_stranger.requireRunnable)(given, reporter);
  const config = workspace.project.config.container;
  const engine = findEngine(config.engine ?? readState(workspace).engine);
  return { workspace, config, engine, name: nameOf(workspace) };
}
var import_errors4, import_stranger;
var init_environment = __esm({
  "src/container/environment.ts"() {
    "use strict";
    import_errors4 = __toESM(require_errors(), 1);
    import_stranger = __toESM(require_stranger(), 1);
    init_engine();
    init_state();
  }
});

// src/container/images.ts
var images_exports = {};
__export(images_exports, {
  ensureImages: () => ensureImages
});
async function buildImage({ engine, workspace: { project } }, { tag, containerfile, files }, flags, reporter) {
  const context = (0, import_node_path6.join)(project.store, "container-build");
  (0, import_node_fs4.rmSync)(context, { recursive: true, force: true });
  try {
    (0, import_files6.replaceFile)((0, import_node_path6.join)(context, "Dockerfile"), `${containerfile}
`);
    (0, import_node_fs4.mkdirSync)((0, import_node_path6.join)(context, "files"));
    for (const { path, contents } of files) (0, import_files6.replaceFile)((0, import_node_path6.join)(context, "files", path), contents, 420);
    reporter.step(`building ${tag}`);
    const args = ["build", "--force-rm", ...flags, "--tag", tag, "."];
    const result = await (0, import_process3.run)(engine, args, { cwd: context, onOutput: reporter.output });
    if (result.code === 0) return;
    const label = `label=${IMAGE_LABEL}=${projectKey(project)}`;
    await callEngine(engine, ["image", "prune", "--force", "--filter", label]).catch(() => {
    });
    throw engineFailure(
      `${engine} build`,
      result,
      'Correct container.image, packages or install, then run "herd container build".'
    );
  } finally {
    (0, import_node_fs4.rmSync)(context, { recursive: true, force: true });
  }
}
async function ensureImages(environment, { base, variant }, reporter, afresh = false) {
  const { engine, workspace } = environment;
  const missing = async () => {
    if (afresh) return [base, variant];
    const tags = await imagesWith(engine, `label=${IMAGE_LABEL}=${projectKey(workspace.project)}`);
    return tags.includes(variant.tag) ? [] : [base, variant].filter(({ tag }) => !tags.includes(tag));
  };
  if ((await missing()).length === 0) return [];
  const build = async () => {
    const images = await missing();
    for (const image of images) await buildImage(environment, image, afresh ? ["--no-cache"] : [], reporter);
    return images.map(({ tag }) => tag);
  };
  return (0, import_lock2.withLock)((0, import_node_path6.join)(workspace.project.store, "container-build.lock"), build, BUILD_TIMEOUT_MS);
}
var import_node_fs4, import_node_path6, import_files6, import_lock2, import_process3;
var init_images = __esm({
  "src/container/images.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path6 = require("node:path");
    import_files6 = __toESM(require_files(), 1);
    import_lock2 = __toESM(require_lock(), 1);
    import_process3 = __toESM(require_process(), 1);
    init_engine();
    init_names();
    init_objects();
    init_state();
  }
});

// herd:system/shell.ts
var require_shell = __commonJS({
  "herd:system/shell.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell.ts"]();
  }
});

// src/container/recipe.ts
var recipe_exports = {};
__export(recipe_exports, {
  HOME_DIR: () => HOME_DIR,
  INSTALL_DIR: () => INSTALL_DIR,
  USER: () => USER,
  recipeFor: () => recipeFor,
  seedOf: () => seedOf
});
function addUser() {
  const [uid] = USER.split(":");
  return `mkdir -p /etc; grep -qs '^[^:]*:[^:]*:${uid}:' /etc/passwd || echo 'herd:x:${USER}::${HOME_DIR}:/bin/sh' >>/etc/passwd`;
}
function baseOf(project) {
  const { image, packages } = project.config.container;
  const script = [
    ADD_PACKAGES,
    ...packages.length > 0 ? [`add ${(0, import_shell.quoteAll)(packages)}`] : [],
    'command -v git >/dev/null || add git ca-certificates || echo "herd: there will be no git inside."',
    addUser()
  ];
  const containerfile = [
    `FROM ${image}`,
    // First, so that what a failed build leaves can be found by it.
    `LABEL ${IMAGE_LABEL}=${projectKey(project)}`,
    "USER 0:0",
    runLine(script.join("\n"))
  ].join("\n");
  return { tag: `${imageRepository(project)}:base-${digestOf(containerfile)}`, containerfile, files: [] };
}
function recipeFor(project, dependencies) {
  const { install, volumes: listed } = project.config.container;
  const base = baseOf(project);
  const installed = install.length > 0 ? installedFolders(dependencies) : [];
  const data = [HOME_DIR, ...listed.map((path) => (0, import_node_path7.normalize)(path).replace(/\/$/, ""))];
  const volumes = [.../* @__PURE__ */ new Set([...data, ...installed])].map((path) => ({
    path,
    installed: installed.includes(path)
  }));
  const folders = (0, import_shell.quoteAll)([INSTALL_DIR, ...volumes.map(seedOf)]);
  const script = [
    ...install.map((command) => (0, import_shell.quoteAll)(["/bin/sh", "-c", command])),
    `mkdir -p ${folders}`,
    `chown -R ${USER} ${folders}`
  ];
  const containerfile = [
    `FROM ${base.tag}`,
    `WORKDIR ${INSTALL_DIR}`,
    "COPY files/ ./",
    runLine(script.join("\n"))
  ].join("\n");
  const tag = `${imageRepository(project)}:deps-${digestOf(containerfile, filesDigest(dependencies))}`;
  return { base, variant: { tag, containerfile, files: dependencies }, volumes };
}
var import_node_path7, import_shell, INSTALL_DIR, HOME_DIR, USER, runLine, ADD_PACKAGES, seedOf;
var init_recipe = __esm({
  "src/container/recipe.ts"() {
    "use strict";
    import_node_path7 = require("node:path");
    import_shell = __toESM(require_shell(), 1);
    init_dependencies();
    init_names();
    INSTALL_DIR = "/herd/install";
    HOME_DIR = "/herd/home";
    USER = `${process.getuid?.()}:${process.getgid?.()}`;
    runLine = (script) => `RUN ${JSON.stringify(["/bin/sh", "-ec", script])}`;
    ADD_PACKAGES = `add() {
  if command -v apt-get >/dev/null; then
    apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@" && rm -rf /var/lib/apt/lists/*
  elif command -v apk >/dev/null; then apk add --no-cache "$@"
  elif command -v dnf >/dev/null; then dnf install -y "$@" && dnf clean all
  else echo "This image has no apt-get, apk or dnf to install $* with."; return 1
  fi
}`;
    seedOf = ({ path }) => (0, import_node_path7.isAbsolute)(path) ? path : (0, import_node_path7.join)(INSTALL_DIR, path);
  }
});

// src/container/build.ts
var build_exports = {};
__export(build_exports, {
  buildContainer: () => buildContainer
});
async function buildContainer(given, { afresh = false }, reporter) {
  const environment = await trustedEnvironment(given, reporter);
  const { workspace, config, engine, name } = environment;
  return withContainerLock(workspace, async () => {
    if (config.compose) {
      await buildCompose(environment, afresh, reporter);
      return { image: null, built: [] };
    }
    const recipe = recipeFor(workspace.project, await dependencyFiles(workspace));
    const built = await ensureImages(environment, recipe, reporter, afresh);
    const { started, engine: used } = readState(workspace);
    changeState(workspace, {
      engine: started ? used : engine,
      name,
      image: recipe.variant.tag,
      // The tag may be the same as before, and still stand for a new image.
      started: started && built.length > 0 ? { ...started, image: "", digest: "" } : started
    });
    return { image: recipe.variant.tag, built };
  });
}
var init_build = __esm({
  "src/container/build.ts"() {
    "use strict";
    init_compose();
    init_dependencies();
    init_environment();
    init_images();
    init_recipe();
    init_state();
  }
});

// src/container/down.ts
var down_exports = {};
__export(down_exports, {
  downContainer: () => downContainer,
  isComposeImage: () => isComposeImage,
  removeContainer: () => removeContainer
});
function downContainer(workspace) {
  const { engine, name } = existingEnvironment(workspace);
  return withContainerLock(workspace, async () => {
    const { containers, networks } = await objectsOf(engine, name);
    await removeObjects(engine, { containers, networks });
    if (hasContainer(workspace)) changeState(workspace, { started: void 0 });
    return containers.length > 0;
  });
}
async function removeContainer(workspace, { dropVolumes = false }, reporter) {
  if (!hasContainer(workspace)) return;
  try {
    const engine = findEngine(readState(workspace).engine);
    const name = nameOf(workspace);
    reporter.step("removing its container");
    const { volumes } = await withContainerLock(workspace, async () => {
      const objects = await objectsOf(engine, name);
      await removeObjects(engine, { ...objects, volumes: dropVolumes ? objects.volumes : [] }, dropVolumes);
      return objects;
    });
    const images = (await imagesWith(engine)).filter((image) => isComposeImage(image, name));
    if (images.length > 0) await callEngine(engine, ["rmi", ...images]);
    if (!dropVolumes && volumes.length > 0)
      reporter.warn(
        `Kept ${(0, import_wording2.plural)(volumes.length, "volume")} of ${workspace.branch}. "herd prune" deletes such data.`
      );
  } catch (error) {
    reporter.warn(
      `The container of ${workspace.branch} is left, and "herd prune" will find it.
${(0, import_errors5.explain)(error).message}`
    );
  }
}
var import_errors5, import_wording2, isComposeImage;
var init_down = __esm({
  "src/container/down.ts"() {
    "use strict";
    import_errors5 = __toESM(require_errors(), 1);
    import_wording2 = __toESM(require_wording(), 1);
    init_engine();
    init_environment();
    init_objects();
    init_state();
    isComposeImage = (image, name) => new RegExp(`^(localhost/|docker\\.io/library/)?${name}[-_]`).test(image);
  }
});

// src/container/status.ts
var status_exports = {};
__export(status_exports, {
  containerStatus: () => containerStatus,
  containersOf: () => containersOf,
  inspectContainer: () => inspectContainer,
  isStale: () => isStale,
  serviceOf: () => serviceOf
});
async function containersOf({ engine, name, config }) {
  return inspectContainers(engine, await containersWith(engine, `${labelFor(config)}=${name}`));
}
function inspectContainer(workspace) {
  return containersOf(existingEnvironment(workspace));
}
function serviceOf({ Config, Name }) {
  return Config.Labels?.["com.docker.compose.service"] ?? Name;
}
async function isStale(workspace) {
  const { image } = readState(workspace);
  const { compose: compose2, image: from } = workspace.project.config.container;
  if (!image || !(compose2 ?? from)) return false;
  if (compose2) return image !== await composeImageKey(workspace);
  return image !== recipeFor(workspace.project, await dependencyFiles(workspace)).variant.tag;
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
  const ports = (0, import_ports3.heldPorts)(workspace);
  const names = running ? readState(workspace).started?.processes ?? [] : Object.keys(config.processes);
  return names.map((name) => {
    const exitCode = (running ? exitCodeOf(workspace, name) : void 0) ?? null;
    const state = !running ? "stopped" : exitCode === null ? "running" : "exited";
    return { name, state, exitCode, port: config.processes[name]?.port && ports[name] || null };
  });
}
async function containerStatus(workspace) {
  const environment = existingEnvironment(workspace);
  const { engine, name, config } = environment;
  const [containers, stale] = await allEnded([containersOf(environment), isStale(workspace)]);
  const { image, started } = readState(workspace);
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
var import_ports3;
var init_status = __esm({
  "src/container/status.ts"() {
    "use strict";
    import_ports3 = __toESM(require_ports(), 1);
    init_compose();
    init_dependencies();
    init_engine();
    init_environment();
    init_exchange();
    init_objects();
    init_recipe();
    init_state();
  }
});

// src/container/exec.ts
var exec_exports = {};
__export(exec_exports, {
  execInContainer: () => execInContainer,
  runningContainer: () => runningContainer
});
async function runningContainer(environment, named) {
  const { workspace, config } = environment;
  const running = (await containersOf(environment)).filter(({ State }) => State.Running);
  if (running.length === 0) {
    throw new import_errors6.HerdError(
      "failed",
      `The container of ${workspace.branch} is not running.
"herd container up" starts it.`
    );
  }
  const wanted = config.compose ? named ?? config.service : void 0;
  const services = [...new Set(running.map(serviceOf))].sort();
  const found = running.find((one) => wanted ? serviceOf(one) === wanted : services.length === 1);
  if (found) return found.Id;
  throw new import_errors6.HerdError(
    "usage",
    wanted ? `No service "${wanted}" is running.${(0, import_wording3.didYouMean)(wanted, services)}` : `Several services are running: ${services.join(", ")}.
Name one with --service, or set container.service.`
  );
}
async function execInContainer(workspace, command, { service } = {}) {
  const environment = existingEnvironment(workspace);
  const { engine, config } = environment;
  if (service && !config.compose)
    throw new import_errors6.HerdError("usage", "Only a Compose file has services, and this project uses none.");
  const id = await runningContainer(environment, service);
  const onScreen = (0, import_node_tty.isatty)(0) && (0, import_node_tty.isatty)(1);
  const passed = Object.keys(pickVariables(process.env, config.pass_env)).map((name) => `--env=${name}`);
  const shell = ["/bin/sh", "-c", 'exec "$(command -v bash || echo /bin/sh)"'];
  return (0, import_process4.runInTerminal)(engine, [
    ...["exec", "--interactive", ...onScreen ? ["--tty"] : [], ...passed, id],
    ...config.compose ? [] : ["/bin/sh", `${INSIDE.bin}/enter`],
    ...command.length > 0 ? command : shell
  ]);
}
var import_node_tty, import_errors6, import_process4, import_wording3;
var init_exec = __esm({
  "src/container/exec.ts"() {
    "use strict";
    import_node_tty = require("node:tty");
    import_errors6 = __toESM(require_errors(), 1);
    import_process4 = __toESM(require_process(), 1);
    import_wording3 = __toESM(require_wording(), 1);
    init_environment();
    init_exchange();
    init_status();
    init_variables();
  }
});

// src/container/git-view.ts
var git_view_exports = {};
__export(git_view_exports, {
  gitMounts: () => gitMounts,
  gitVariables: () => gitVariables,
  makeGitView: () => makeGitView
});
function commonMounts(workspace, target) {
  const { commonDir, store } = workspace.project;
  return [
    { source: commonDir, target },
    ...["config", "hooks", "worktrees"].map((name) => readOnly((0, import_node_path8.join)(commonDir, name), (0, import_node_path8.join)(target, name))),
    // Not a tmpfs: Podman fills one with what lay beneath it.
    readOnly(emptyOf(workspace), (0, import_node_path8.join)(target, (0, import_node_path8.relative)(commonDir, store)))
  ];
}
function gitMounts(workspace) {
  const { project, path, gitDir } = workspace;
  const { commonDir } = project;
  if (gitDir === commonDir) return commonMounts(workspace, commonDir);
  const pointers = [
    (0, import_node_path8.join)(path, ".git"),
    ...["commondir", "gitdir", "config.worktree"].map((name) => (0, import_node_path8.join)(gitDir, name))
  ];
  return [
    ...commonMounts(workspace, SHARED_DIR),
    readOnly(viewOf(workspace), commonDir),
    readOnly((0, import_node_path8.join)(commonDir, "config")),
    readOnly((0, import_node_path8.join)(commonDir, "worktrees")),
    { source: gitDir, target: gitDir },
    ...pointers.filter((file2) => (0, import_files7.statIfPresent)(file2)).map((file2) => readOnly(file2))
  ];
}
function makeGitView(workspace) {
  const { commonDir, store } = workspace.project;
  for (const name of ["hooks", "worktrees", "logs"]) (0, import_node_fs5.mkdirSync)((0, import_node_path8.join)(commonDir, name), { recursive: true });
  (0, import_node_fs5.mkdirSync)(emptyOf(workspace), { recursive: true });
  if (workspace.gitDir === commonDir) return;
  const view = viewOf(workspace);
  (0, import_node_fs5.rmSync)(view, { recursive: true, force: true });
  (0, import_node_fs5.mkdirSync)((0, import_node_path8.join)(view, "worktrees"), { recursive: true });
  (0, import_node_fs5.writeFileSync)((0, import_node_path8.join)(view, "config"), "");
  (0, import_node_fs5.copyFileSync)((0, import_node_path8.join)(commonDir, "HEAD"), (0, import_node_path8.join)(view, "HEAD"));
  if ((0, import_paths4.isInside)(commonDir, workspace.path))
    (0, import_node_fs5.mkdirSync)((0, import_node_path8.join)(view, (0, import_node_path8.relative)(commonDir, workspace.path)), { recursive: true });
  for (const name of /* @__PURE__ */ new Set([...(0, import_files7.listIfPresent)(commonDir), ...MADE_LATER])) {
    if ((0, import_node_path8.join)(commonDir, name) !== store && !(0, import_files7.statIfPresent)((0, import_node_path8.join)(view, name)))
      (0, import_node_fs5.symlinkSync)((0, import_node_path8.join)(SHARED_DIR, name), (0, import_node_path8.join)(view, name));
  }
}
async function gitVariables(workspace) {
  const { stdout } = await (0, import_git2.tryGit)(workspace.path, ["config", "-z", "--get-regexp", "^user\\.(name|email)$"]);
  const identity = stdout.split("\0").filter(Boolean);
  const settings = [
    "gc.auto=0",
    "maintenance.auto=false",
    ...identity.map((entry) => entry.replace("\n", "="))
  ];
  return { GIT_CONFIG_PARAMETERS: settings.map((text) => `'${text.replaceAll("'", "'\\''")}'`).join(" ") };
}
var import_node_fs5, import_node_path8, import_files7, import_git2, import_paths4, SHARED_DIR, MADE_LATER, viewOf, emptyOf, readOnly;
var init_git_view = __esm({
  "src/container/git-view.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path8 = require("node:path");
    import_files7 = __toESM(require_files(), 1);
    import_git2 = __toESM(require_git(), 1);
    import_paths4 = __toESM(require_paths(), 1);
    init_state();
    SHARED_DIR = "/herd/git";
    MADE_LATER = ["packed-refs", "shallow"];
    viewOf = (workspace) => (0, import_node_path8.join)(containerFolder(workspace), "git");
    emptyOf = (workspace) => (0, import_node_path8.join)(containerFolder(workspace), "empty");
    readOnly = (source, target = source) => ({ source, target, readOnly: true });
  }
});

// src/container/logs.ts
var logs_exports = {};
__export(logs_exports, {
  containerLogs: () => containerLogs
});
async function containerLogs(workspace, { follow, tail }, onLine) {
  const environment = existingEnvironment(workspace);
  const { engine, config } = environment;
  const containers = await containersOf(environment);
  if (containers.length === 0)
    throw new import_errors7.HerdError("failed", `${workspace.branch} has no container.
"herd container up" starts it.`);
  const flags = [
    ...follow ? ["--follow"] : [],
    ...tail === void 0 ? [] : [`--tail=${Math.floor(tail)}`]
  ];
  await allEnded(
    containers.map(async (container) => {
      const prefix = config.compose ? `${serviceOf(container)} | ` : "";
      let rest = "";
      const onOutput = (text) => {
        const lines = (rest + text).split("\n");
        rest = (lines.at(-1)?.length ?? 0) > LONGEST_LINE ? "" : lines.pop() ?? "";
        for (const line of lines) onLine(prefix + (0, import_wording4.plainOutput)(line.replace(/\r+$/, "")));
      };
      const result = await (0, import_process5.run)(engine, ["logs", ...flags, container.Id], { onOutput });
      if (rest) onOutput("\n");
      if (result.code !== 0) throw engineFailure(`${engine} logs`, result);
    })
  );
}
var import_errors7, import_process5, import_wording4, LONGEST_LINE;
var init_logs = __esm({
  "src/container/logs.ts"() {
    "use strict";
    import_errors7 = __toESM(require_errors(), 1);
    import_process5 = __toESM(require_process(), 1);
    import_wording4 = __toESM(require_wording(), 1);
    init_engine();
    init_environment();
    init_status();
    LONGEST_LINE = 64 * 1024;
  }
});

// src/container/mounts.ts
var mounts_exports = {};
__export(mounts_exports, {
  installedPrefix: () => installedPrefix,
  makeMountPoints: () => makeMountPoints,
  mountFlag: () => mountFlag,
  volumeMounts: () => volumeMounts,
  volumesOf: () => volumesOf
});
function mountFlag({ source, target, readOnly: readOnly2 }) {
  if (!`${source}${target}`.includes(":")) return `--volume=${source}:${target}${readOnly2 ? ":ro" : ""}`;
  const fields = [`type=${(0, import_node_path9.isAbsolute)(source) ? "bind" : "volume"}`, `src=${source}`, `dst=${target}`];
  const quoted = fields.map((field) => `"${field.replaceAll('"', '""')}"`);
  return `--mount=${[...quoted, ...readOnly2 ? ["readonly"] : []].join(",")}`;
}
function volumesOf(name, { volumes, variant }) {
  return volumes.map((volume) => ({
    ...volume,
    name: volume.installed ? `${installedPrefix(name)}${shortKey(volume.path)}-${variant.tag.slice(-12)}` : `${name}_${plainName(volume.path, 30)}-${shortKey(volume.path)}`
  }));
}
function volumeMounts({ workspace }, volumes) {
  return volumes.flatMap((volume) => [
    { source: volume.name, target: seedOf(volume) },
    ...(0, import_node_path9.isAbsolute)(volume.path) ? [] : [{ source: volume.name, target: (0, import_node_path9.join)(workspace.path, volume.path) }]
  ]);
}
function makeMountPoints({ workspace }, volumes) {
  for (const { path } of volumes.filter((volume) => !(0, import_node_path9.isAbsolute)(volume.path))) {
    const folder = (0, import_files8.realPath)((0, import_node_path9.join)(workspace.path, path));
    if (!(0, import_paths5.isInside)((0, import_files8.realPath)(workspace.path), folder)) {
      throw new import_errors8.HerdError(
        "usage",
        `${path} is a link that leads out of the worktree, so it cannot hold a volume.
Remove the link.`
      );
    }
    (0, import_node_fs6.mkdirSync)(folder, { recursive: true });
  }
}
var import_node_fs6, import_node_path9, import_errors8, import_files8, import_paths5, installedPrefix;
var init_mounts = __esm({
  "src/container/mounts.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path9 = require("node:path");
    import_errors8 = __toESM(require_errors(), 1);
    import_files8 = __toESM(require_files(), 1);
    import_paths5 = __toESM(require_paths(), 1);
    init_names();
    init_recipe();
    installedPrefix = (name) => `${name}_installed-`;
  }
});

// herd:workspace/records.ts
var require_records = __commonJS({
  "herd:workspace/records.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/records.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// src/container/orphans.ts
var orphans_exports = {};
__export(orphans_exports, {
  containerOrphans: () => containerOrphans,
  removeContainerOrphans: () => removeContainerOrphans
});
async function unusedImages(project, engine) {
  const built = await imagesWith(engine, `label=${IMAGE_LABEL}=${projectKey(project)}`);
  const own = built.filter((image) => image.startsWith(`${imageRepository(project)}:`));
  const used = /* @__PURE__ */ new Set();
  for (const workspace of own.length > 0 ? await (0, import_workspace.listWorkspaces)(project) : []) {
    const { image, started } = readState(workspace);
    const { base, variant } = recipeFor(project, await dependencyFiles(workspace));
    for (const tag of [image, started?.image, base.tag, variant.tag]) used.add(tag);
  }
  return own.filter((image) => !used.has(image)).sort().reverse();
}
async function containerOrphans(project) {
  const { image, compose: compose2, engine: wanted } = project.config.container;
  if (!image && !compose2) return [];
  const engine = findEngine(wanted);
  const labelled = async (list) => (await allEnded([OWNER_LABEL, COMPOSE_LABEL].map(list))).flat();
  const [containers, networks, volumes, images, unused] = await allEnded([
    labelled((label) => containersWith(engine, label)).then((names) => inspectContainers(engine, names)),
    labelled((label) => namesWith(engine, "network", label)),
    labelled((label) => namesWith(engine, "volume", label)),
    imagesWith(engine),
    unusedImages(project, engine)
  ]);
  const alive = (0, import_records.readRecords)(project.commonDir).filter((record) => (0, import_records.isCurrent)(project.commonDir, record));
  const isGone = (owner = "") => {
    const id = workspaceIdIn(project, owner);
    return id !== void 0 && !alive.some((record) => record.id === id);
  };
  const ownerIn = (name) => new RegExp(`herd-[a-z0-9-]+-${projectKey(project)}-[a-z0-9]+`).exec(name)?.[0];
  const isLeft = (name) => name.startsWith("herd-") && isGone(ownerIn(name));
  const found = {
    container: containers.filter(({ Config: { Labels } }) => isGone(Labels?.[OWNER_LABEL] ?? Labels?.[COMPOSE_LABEL])).map(({ Name }) => Name.replace(/^\//, "")),
    network: networks.filter(isLeft),
    volume: volumes.filter(isLeft),
    image: [
      ...images.filter((one) => isGone(ownerIn(one)) && isComposeImage(one, ownerIn(one) ?? "")),
      ...unused
    ]
  };
  return Object.entries(found).flatMap(
    ([kind, names]) => names.map((name) => ({ engine, kind, name }))
  );
}
async function removeContainerOrphans(orphans) {
  const engine = orphans[0]?.engine;
  if (!engine) return;
  const all = (kind) => orphans.filter((orphan) => orphan.kind === kind).map(({ name }) => name);
  await removeObjects(
    engine,
    { containers: all("container"), networks: all("network"), volumes: all("volume") },
    true
  );
  if (all("image").length > 0) await callEngine(engine, ["rmi", ...all("image")]);
}
var import_records, import_workspace;
var init_orphans = __esm({
  "src/container/orphans.ts"() {
    "use strict";
    import_records = __toESM(require_records(), 1);
    import_workspace = __toESM(require_workspace(), 1);
    init_dependencies();
    init_down();
    init_engine();
    init_names();
    init_objects();
    init_recipe();
    init_state();
  }
});

// herd:agents/pane-folder.ts
var require_pane_folder = __commonJS({
  "herd:agents/pane-folder.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/pane-folder.ts"]();
  }
});

// herd:system/launch-script.ts
var require_launch_script = __commonJS({
  "herd:system/launch-script.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/launch-script.ts"]();
  }
});

// herd:workspace/pane-folder.ts
var require_pane_folder2 = __commonJS({
  "herd:workspace/pane-folder.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/pane-folder.ts"]();
  }
});

// src/container/pane-launch.ts
var pane_launch_exports = {};
__export(pane_launch_exports, {
  CARRIED_FILES: () => CARRIED_FILES,
  folderInside: () => folderInside,
  folderOutside: () => folderOutside,
  forgetLaunch: () => forgetLaunch,
  planPaneInside: () => planPaneInside,
  writePaneInside: () => writePaneInside
});
async function planPaneInside(workspace, role, host, own = {}) {
  requireConfigured(workspace.project);
  const { container, env: shared } = workspace.project.config;
  if (container.compose && !container.service) {
    throw new import_errors9.HerdError(
      "usage",
      `The pane "${role}" runs in a container, but the Compose file may have several.
Name one as container.service.`
    );
  }
  const token = tokenPrefix(role) + Math.random().toString(36).slice(2, 12);
  const passed = (names) => pickVariables(
    host,
    names.filter((name) => name !== "PATH" && name !== "HOME")
  );
  const env = {
    ...passed(["COLORTERM", "NO_COLOR", ...container.pass_env, ...Object.keys(shared)]),
    ...await containerVariables(workspace, role),
    ...passed(Object.keys(own)),
    HERD_BIN: `${INSIDE.bin}/herd`,
    HERD_SPOOL: folderInside(token),
    HERD_PANE_DIR: folderInside(token)
  };
  return { token, env };
}
function relocating(from, to) {
  const spellings = [from, JSON.stringify(from).slice(1, -1), (0, import_node_url.pathToFileURL)(from).pathname];
  return (text) => spellings.reduce((moved, spelling) => moved.replaceAll(spelling, to), text);
}
function forgetLaunch(workspace, prefix) {
  for (const token of (0, import_files9.listIfPresent)(folderOutside(workspace, "")))
    if (token.startsWith(prefix)) (0, import_node_fs7.rmSync)(folderOutside(workspace, token), { recursive: true, force: true });
  clearSpool(workspace, prefix);
}
function writePaneInside(workspace, role, { token, env }, program) {
  const { project, id } = workspace;
  const real = (0, import_pane_folder2.paneFolder)(project.commonDir, id, role);
  const folder = folderOutside(workspace, token);
  const moved = relocating(real, folderInside(token));
  forgetLaunch(workspace, tokenPrefix(role));
  (0, import_files9.makePrivateDir)((0, import_node_path10.join)(folder, "replies"));
  for (const name of (0, import_files9.listIfPresent)(real)) {
    const isForAgent = !CARRIED_FILES.includes(name) && !name.startsWith("launch.sh");
    if (isForAgent && (0, import_files9.statIfPresent)((0, import_node_path10.join)(real, name))?.isFile())
      (0, import_files9.replaceFile)((0, import_node_path10.join)(folder, name), moved((0, import_node_fs7.readFileSync)((0, import_node_path10.join)(real, name), "utf8")));
  }
  for (const name of CARRIED_FILES) (0, import_node_fs7.symlinkSync)(`${INSIDE.spool}/${token}.${name}`, (0, import_node_path10.join)(folder, name));
  (0, import_node_fs7.symlinkSync)(`${INSIDE.bin}/herd-state`, (0, import_node_path10.join)(folder, "herd-state"));
  const variables = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, moved(value)]));
  const lines = [
    // What an earlier launch left running, if its relay was killed.
    `/bin/sh ${INSIDE.bin}/hang-up ${(0, import_shell2.quote)(folderInside(tokenPrefix(role)))}`,
    `if [ -f ${INSIDE.run}/variables ]; then . ${INSIDE.run}/variables; fi`,
    ...(0, import_launch_script.exportLines)(variables),
    `export PATH=${INSIDE.bin}:"$PATH" SHELL="$(command -v bash || echo /bin/sh)" LANG="\${LANG:-C.UTF-8}"`,
    ...(0, import_launch_script.programLines)("command" in program ? { ...program, command: program.command.map(moved) } : program)
  ];
  (0, import_files9.replaceFile)((0, import_node_path10.join)(folder, "launch"), `${lines.join("\n")}
`);
  const command = [import_paths6.LAUNCHER, "container", "relay", "--project", project.root, "--", id, role, token];
  return { command, ifMissing: "" };
}
var import_node_fs7, import_node_path10, import_node_url, import_pane_folder, import_errors9, import_files9, import_launch_script, import_paths6, import_shell2, import_pane_folder2, CARRIED_FILES, tokenPrefix, folderInside, folderOutside;
var init_pane_launch = __esm({
  "src/container/pane-launch.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path10 = require("node:path");
    import_node_url = require("node:url");
    import_pane_folder = __toESM(require_pane_folder(), 1);
    import_errors9 = __toESM(require_errors(), 1);
    import_files9 = __toESM(require_files(), 1);
    import_launch_script = __toESM(require_launch_script(), 1);
    import_paths6 = __toESM(require_paths(), 1);
    import_shell2 = __toESM(require_shell(), 1);
    import_pane_folder2 = __toESM(require_pane_folder2(), 1);
    init_environment();
    init_exchange();
    init_names();
    init_variables();
    CARRIED_FILES = [import_pane_folder.FILES.conversation, import_pane_folder.FILES.answer];
    tokenPrefix = (role) => `pane-${shortKey(role)}-`;
    folderInside = (token) => `${INSIDE.run}/panes/${token}`;
    folderOutside = (workspace, token) => (0, import_node_path10.join)(runFolder(workspace), "panes", token);
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// herd:workspace/panes.ts
var require_panes = __commonJS({
  "herd:workspace/panes.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/panes.ts"]();
  }
});

// herd:system/log.ts
var require_log = __commonJS({
  "herd:system/log.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/log.ts"]();
  }
});

// src/container/requests.ts
var requests_exports = {};
__export(requests_exports, {
  MAX_REQUEST_BYTES: () => MAX_REQUEST_BYTES,
  parseRequest: () => parseRequest
});
function herdArguments([command = "", ...words]) {
  if (!Object.hasOwn(ALLOWED, command)) {
    throw new import_errors10.HerdError(
      "refused",
      `Inside a container, herd has only these commands: ${Object.keys(ALLOWED).join(", ")}.
Run any other on the host.`
    );
  }
  const allowed = [...ALLOWED[command] ?? [], "--json", "--help"];
  const flags = [];
  const positional = [];
  for (let word = words.shift(); word !== void 0; word = words.shift()) {
    const flag = /^--?[A-Za-z][\w-]*(=|$)/.exec(word)?.[0];
    if (word === "--") positional.push(...words.splice(0));
    else if (!flag) positional.push(word);
    else if (allowed.includes(flag)) flags.push(word);
    else if (allowed.includes(`${flag}=`)) flags.push(`${flag}=${words.shift() ?? ""}`);
    else {
      throw new import_errors10.HerdError(
        "refused",
        `Inside a container, "${command}" has no flag ${flag.replace("=", "")}.
Put "--" before text that starts with a dash.`
      );
    }
  }
  return [command, ...flags, "--", ...positional];
}
function parseRequest(bytes) {
  if (bytes.length > MAX_REQUEST_BYTES)
    throw new import_errors10.HerdError("usage", "The request is larger than the limit of 2 MiB.\nMake the text shorter.");
  let at = 0;
  const next = () => {
    const [start, end] = [at, bytes.indexOf(0, at)];
    if (end < 0) throw new import_errors10.HerdError("usage", "The request is cut short.\nRun the command again.");
    at = end + 1;
    return bytes.toString("utf8", start, end);
  };
  const count = Number(next());
  if (!Number.isInteger(count) || count < 1 || count > 1e4)
    throw new import_errors10.HerdError("usage", "A request must have 1 to 10,000 words.\nPut the text in quotes.");
  const [program, ...words] = Array.from({ length: count }, next);
  const input = bytes.subarray(at);
  if (program === "herd") return { program, args: herdArguments(words), input };
  if (program === "herd-state" && words.length === 1 && STATES.includes(words[0] ?? ""))
    return { program, args: words, input };
  throw new import_errors10.HerdError("usage", `usage: herd-state ${STATES.join("|")}`);
}
var import_errors10, MAX_REQUEST_BYTES, ALLOWED, STATES;
var init_requests = __esm({
  "src/container/requests.ts"() {
    "use strict";
    import_errors10 = __toESM(require_errors(), 1);
    MAX_REQUEST_BYTES = 2 * 1024 * 1024;
    ALLOWED = {
      send: ["--all", "--wait", "--timeout="],
      ask: ["--all", "--timeout="],
      inbox: ["--all"],
      wait: ["--state=", "--timeout="],
      ls: []
    };
    STATES = ["working", "waiting", "idle"];
  }
});

// src/container/relay.ts
var relay_exports = {};
__export(relay_exports, {
  serveSpool: () => serveSpool
});
async function answer({ workspace, role, isAgent }, bytes) {
  const { commonDir, root } = workspace.project;
  try {
    const { program, args, input } = parseRequest(bytes);
    if (program === "herd-state")
      return await (0, import_process6.run)((0, import_node_path11.join)(import_paths7.BIN_DIR, program), args, {
        cwd: "/",
        env: { ...process.env, HERD_SPOOL: void 0 }
      });
    const folder = (0, import_pane_folder4.paneFolder)(commonDir, workspace.id, role);
    const env = {
      ...process.env,
      TMUX_PANE: isAgent ? process.env.TMUX_PANE : void 0,
      HERD_ROLE_FILE: (0, import_node_path11.join)(folder, import_pane_folder3.FILES.role)
    };
    return await (0, import_process6.run)((0, import_node_path11.join)(import_paths7.BIN_DIR, program), ["--project", root, ...args], { cwd: "/", env, input });
  } catch (error) {
    const { kind, message } = (0, import_errors11.explain)(error);
    return { code: import_errors11.EXIT[kind], stdout: "", stderr: `herd: ${message}
` };
  }
}
function sendReply({ workspace, token }, id, { code, stdout, stderr }) {
  for (const [part, text] of Object.entries({ out: stdout, err: stderr, code: `${code}
` })) {
    const path = (0, import_node_path11.join)(folderOutside(workspace, token), "replies", `${id}.${part}`);
    (0, import_files10.replaceFile)(path, text);
    setTimeout(() => (0, import_node_fs8.rmSync)(path, { force: true }), REPLY_LIFE_MS).unref();
  }
}
function serveSpool(pane) {
  const { workspace, role, token } = pane;
  const spool = spoolFolder(workspace);
  const carried = /* @__PURE__ */ new Map();
  let busy = 0;
  let stopped = false;
  const carryFiles = () => {
    for (const name of CARRIED_FILES) {
      const stats = (0, import_files10.statIfPresent)((0, import_node_path11.join)(spool, `${token}.${name}`));
      const version = `${stats?.mtimeMs}:${stats?.size}`;
      if (!stats?.size || carried.get(name) === version) continue;
      carried.set(name, version);
      const bytes = readSpooled(workspace, `${token}.${name}`, MAX_REQUEST_BYTES);
      if (bytes) (0, import_files10.replaceFile)((0, import_node_path11.join)((0, import_pane_folder4.paneFolder)(workspace.project.commonDir, workspace.id, role), name), bytes);
    }
  };
  const serve = async (id, bytes) => {
    busy++;
    const reply = await answer(pane, bytes);
    busy--;
    if (!stopped) sendReply(pane, id, reply);
    look();
  };
  const note = (error) => (0, import_log.log)("error", `container relay: ${(0, import_errors11.explain)(error).message}`);
  const look = () => {
    if (stopped) return;
    try {
      const names = (0, import_files10.listIfPresent)(spool).filter((name) => name.startsWith(`${token}.`));
      carryFiles();
      for (const name of names) {
        const id = /^\.(\w+)\.request$/.exec(name.slice(token.length))?.[1];
        if (!id || busy >= MOST_AT_ONCE) continue;
        const bytes = readSpooled(workspace, name, MAX_REQUEST_BYTES + 1);
        if (removeSpooled(workspace, name) && bytes) serve(id, bytes).catch(note);
      }
    } catch (error) {
      note(error);
    }
  };
  const timer = setInterval(look, POLL_MS);
  let watcher;
  try {
    watcher = (0, import_node_fs8.watch)(spool, look).on("error", note);
  } catch (error) {
    note(error);
  }
  return () => {
    look();
    stopped = true;
    clearInterval(timer);
    watcher?.close();
  };
}
var import_node_fs8, import_node_path11, import_pane_folder3, import_errors11, import_files10, import_log, import_paths7, import_process6, import_pane_folder4, MOST_AT_ONCE, POLL_MS, REPLY_LIFE_MS;
var init_relay = __esm({
  "src/container/relay.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path11 = require("node:path");
    import_pane_folder3 = __toESM(require_pane_folder(), 1);
    import_errors11 = __toESM(require_errors(), 1);
    import_files10 = __toESM(require_files(), 1);
    import_log = __toESM(require_log(), 1);
    import_paths7 = __toESM(require_paths(), 1);
    import_process6 = __toESM(require_process(), 1);
    import_pane_folder4 = __toESM(require_pane_folder2(), 1);
    init_exchange();
    init_pane_launch();
    init_requests();
    MOST_AT_ONCE = 8;
    POLL_MS = 500;
    REPLY_LIFE_MS = 6e4;
  }
});

// herd:workspace/render.ts
var require_render = __commonJS({
  "herd:workspace/render.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/render.ts"]();
  }
});

// src/container/plan.ts
var plan_exports = {};
__export(plan_exports, {
  planContainer: () => planContainer
});
async function userFlags(engine) {
  const info = USER.startsWith("0:") ? "" : await callEngine(engine, ["info", "--format={{json .}}"]);
  if (/"rootless": ?true/.test(info)) return ["--userns=keep-id", `--user=${USER}`];
  return [`--user=${info.includes("name=rootless") ? "0:0" : USER}`];
}
async function commandLine({ workspace }, key, command, variables) {
  const { code, env } = await (0, import_render.renderCommand)(workspace, key, command, { ...process.env, ...variables });
  return [...(0, import_launch_script2.exportLines)(env), (0, import_shell3.quoteAll)(["/bin/sh", "-c", code])].join("\n");
}
async function scriptsFor(environment, variables) {
  const { processes, setup } = environment.config;
  const scripts = { variables: (0, import_launch_script2.exportLines)(variables).join("\n"), setup: "set -e" };
  for (const command of setup)
    scripts.setup += `
${await commandLine(environment, "container.setup", command, variables)}`;
  for (const [name, { command, port }] of Object.entries(processes)) {
    const key = `container.processes.${name}`;
    if (!command) throw new import_errors12.HerdError("usage", `"${key}" needs "command".`);
    const own = (0, import_launch_script2.exportLines)({ HERD_ROLE: name, ...port && { PORT: String(port) } });
    scripts[`processes/${name}`] = [...own, await commandLine(environment, key, command, variables)].join(
      "\n"
    );
  }
  return scripts;
}
async function planContainer(environment) {
  const { workspace, config, engine, name } = environment;
  const exposed = Object.entries(config.processes).filter(([, { port }]) => port);
  const [files, forGit, user, ports] = await allEnded([
    dependencyFiles(workspace),
    gitVariables(workspace),
    userFlags(engine),
    leaseContainerPorts(
      workspace,
      exposed.map(([process2]) => process2)
    )
  ]);
  const recipe = recipeFor(workspace.project, files);
  const volumes = volumesOf(name, recipe);
  const mounts = [
    { source: workspace.path, target: workspace.path },
    ...gitMounts(workspace),
    ...exchangeMounts(workspace),
    ...volumeMounts(environment, volumes)
  ];
  const flags = [
    `--name=${name}`,
    ...labelFlags({ [OWNER_LABEL]: name }),
    `--network=${name}`,
    "--pull=never",
    ...user,
    // Under SELinux the other way is to relabel the person's files, which would outlast the container.
    "--security-opt=label=disable",
    "--security-opt=no-new-privileges",
    `--env=HOME=${HOME_DIR}`,
    `--workdir=${workspace.path}`,
    "--entrypoint=/bin/sh",
    ...mounts.map(mountFlag)
  ];
  const portFlags = exposed.map(([process2, { port }]) => `--publish=127.0.0.1:${ports[process2]}:${port}`);
  const scripts = await scriptsFor(environment, { ...forGit, ...await containerVariables(workspace) });
  const digest = digestOf(JSON.stringify([recipe.variant.tag, flags, portFlags, scripts]));
  return { recipe, volumes, flags, portFlags, scripts, digest };
}
var import_errors12, import_launch_script2, import_shell3, import_render;
var init_plan = __esm({
  "src/container/plan.ts"() {
    "use strict";
    import_errors12 = __toESM(require_errors(), 1);
    import_launch_script2 = __toESM(require_launch_script(), 1);
    import_shell3 = __toESM(require_shell(), 1);
    import_render = __toESM(require_render(), 1);
    init_dependencies();
    init_engine();
    init_exchange();
    init_git_view();
    init_mounts();
    init_names();
    init_recipe();
    init_variables();
  }
});

// src/container/start.ts
var start_exports = {};
__export(start_exports, {
  startContainer: () => startContainer
});
async function reviveProcesses({ workspace, engine, name, config }, reporter) {
  const isDead = (process2) => exitCodeOf(workspace, process2) !== void 0;
  const dead = Object.keys(config.processes).filter(isDead);
  if (dead.length === 0) return;
  reporter.step(`starting ${dead.join(", ")} again`);
  await callEngine(engine, ["exec", name, "/bin/sh", "-c", "kill -HUP 1"]);
  await (0, import_concurrency2.pollFor)(() => !dead.some(isDead), REVIVAL_MS);
}
function writeFolders(environment, { scripts, volumes }) {
  const { workspace } = environment;
  prepareExchange(workspace);
  clearSpool(workspace, EXITED);
  (0, import_node_fs9.rmSync)((0, import_node_path12.join)(runFolder(workspace), "processes"), { recursive: true, force: true });
  for (const [path, text] of Object.entries(scripts))
    (0, import_files11.replaceFile)((0, import_node_path12.join)(runFolder(workspace), path), `${text}
`);
  makeGitView(workspace);
  makeMountPoints(environment, volumes);
}
async function runSetup({ workspace, engine, config }, { flags, recipe }, reporter) {
  if (config.setup.length > 0) {
    reporter.step(`setup: ${config.setup.join("; ")}`);
    const args = ["run", "--rm", ...flags, recipe.variant.tag, `${INSIDE.bin}/run-setup`];
    const result = await (0, import_process7.run)(engine, args, { onOutput: reporter.output });
    if (result.code !== 0) {
      const wayOn = `It ended with exit code ${result.code}. Correct it, then run "herd container up" again.`;
      throw engineFailure("container.setup", result, wayOn);
    }
  }
  changeState(workspace, { setupDue: false });
}
async function create(environment, plan, present, reporter) {
  const { workspace, engine, name, config } = environment;
  const image = plan.recipe.variant.tag;
  const fresh = plan.volumes.filter((volume) => !present.includes(volume.name));
  const setupDue = readState(workspace).setupDue || fresh.some(({ installed }) => !installed);
  changeState(workspace, { engine, name, image, setupDue, started: void 0 });
  writeFolders(environment, plan);
  const labels = labelFlags({ [OWNER_LABEL]: name });
  try {
    await allEnded([
      callEngine(engine, ["network", "create", ...labels, name]).catch((error) => {
        if (!/already (exists|used)/.test(error.message)) throw error;
      }),
      ...fresh.map((volume) => callEngine(engine, ["volume", "create", ...labels, volume.name]))
    ]);
    if (setupDue) await runSetup(environment, plan, reporter);
    const supervisor = `${INSIDE.bin}/supervise`;
    await callEngine(engine, ["run", "--detach", ...plan.flags, ...plan.portFlags, image, supervisor]);
  } catch (error) {
    const removals = [{ containers: [name] }, { networks: [name] }, { volumes: fresh.map((v) => v.name) }];
    for (const objects of removals) await removeObjects(engine, objects, true).catch(() => {
    });
    throw error;
  }
  changeState(workspace, {
    started: { image, digest: plan.digest, processes: Object.keys(config.processes) }
  });
}
async function startContainer(environment, reporter) {
  const { workspace, engine, name } = environment;
  const label = `${OWNER_LABEL}=${name}`;
  const [plan, containers, volumes] = await allEnded([
    planContainer(environment),
    containersWith(engine, label),
    namesWith(engine, "volume", label)
  ]);
  const state = readState(workspace);
  if (state.started?.digest === plan.digest && (await inspectContainers(engine, containers))[0]?.State.Running) {
    await reviveProcesses(environment, reporter);
    return;
  }
  const build = () => ensureImages(environment, plan.recipe, reporter);
  const isKnown = containers.length === 0 && state.engine === engine && state.image === plan.recipe.variant.tag;
  if (!isKnown) await build();
  const isOutdated = (volume) => volume.startsWith(installedPrefix(name)) && !plan.volumes.some((wanted) => wanted.name === volume);
  if (containers.length > 0) reporter.step("replacing the container");
  await removeObjects(engine, { containers, volumes: volumes.filter(isOutdated) });
  try {
    await create(environment, plan, volumes, reporter);
  } catch (error) {
    if (!isKnown || (await build()).length === 0) throw error;
    await create(environment, plan, volumes, reporter);
  }
}
var import_node_fs9, import_node_path12, import_concurrency2, import_files11, import_process7, REVIVAL_MS;
var init_start = __esm({
  "src/container/start.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_path12 = require("node:path");
    import_concurrency2 = __toESM(require_concurrency(), 1);
    import_files11 = __toESM(require_files(), 1);
    import_process7 = __toESM(require_process(), 1);
    init_engine();
    init_exchange();
    init_git_view();
    init_images();
    init_mounts();
    init_names();
    init_objects();
    init_plan();
    init_state();
    REVIVAL_MS = 2e3;
  }
});

// src/container/up.ts
var up_exports = {};
__export(up_exports, {
  upContainer: () => upContainer
});
async function isUp({ workspace, engine, name, config }) {
  if (!readState(workspace).started) return false;
  const names = await containersWith(engine, `${labelFor(config)}=${name}`);
  return (await inspectContainers(engine, names)).some(({ State }) => State.Running);
}
async function leaveOtherEngine({ workspace, engine, name }) {
  const { engine: used = engine, started } = readState(workspace);
  if (used === engine || !started) return;
  try {
    await removeObjects(findEngine(used), { ...await objectsOf(used, name), volumes: [] });
  } catch {
  }
}
async function upContainer(workspace, options, reporter) {
  const environment = await trustedEnvironment(workspace, reporter);
  await withContainerLock(workspace, async () => {
    if (options.keepRunning && await isUp(environment)) return;
    await leaveOtherEngine(environment);
    if (environment.config.compose) await (await Promise.resolve().then(() => (init_compose(), compose_exports))).startCompose(environment, reporter);
    else await startContainer(environment, reporter);
  });
  return environment;
}
var init_up = __esm({
  "src/container/up.ts"() {
    "use strict";
    init_engine();
    init_environment();
    init_objects();
    init_start();
    init_state();
  }
});

// src/container/pane-run.ts
var pane_run_exports = {};
__export(pane_run_exports, {
  runPaneInside: () => runPaneInside
});
async function enter(workspace, reporter) {
  try {
    const environment = await upContainer(workspace, { keepRunning: true }, reporter);
    return { engine: environment.engine, container: await runningContainer(environment) };
  } catch (error) {
    await (0, import_tmux.tryTmux)([["set", "-p", "-t", process.env.TMUX_PANE ?? "", "remain-on-exit", "on"]]);
    throw error;
  }
}
async function runPaneInside(workspace, role, token, reporter) {
  const [{ engine, container }, panes] = await Promise.all([enter(workspace, reporter), (0, import_panes.panesOf)(workspace)]);
  const folder = folderInside(token);
  const isAgent = panes.some(({ id, type }) => id === process.env.TMUX_PANE && type === "agent");
  const stopServing = serveSpool({ workspace, role, token, isAgent });
  let ending;
  const end = () => {
    const options = { env: { ...process.env, HERD_OWNER: void 0 } };
    if (!ending) {
      stopServing();
      ending = (0, import_process8.runDetached)(engine, ["exec", container, "/bin/sh", `${INSIDE.bin}/hang-up`, folder], options);
      forgetLaunch(workspace, token);
    }
    return ending;
  };
  for (const signal of ["SIGHUP", "SIGTERM"]) process.on(signal, () => end().finally(() => process.exit(1)));
  try {
    const flags = ["--interactive", "--tty", `--detach-keys=${engine === "podman" ? "" : "ctrl-^,ctrl-^"}`];
    return await (0, import_process8.runInTerminal)(engine, [
      "exec",
      ...flags,
      `--env=TERM=${TERMINAL}`,
      container,
      "/bin/sh",
      `${folder}/launch`
    ]);
  } finally {
    await end();
  }
}
var import_process8, import_tmux, import_panes, TERMINAL;
var init_pane_run = __esm({
  "src/container/pane-run.ts"() {
    "use strict";
    import_process8 = __toESM(require_process(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    import_panes = __toESM(require_panes(), 1);
    init_exchange();
    init_exec();
    init_pane_launch();
    init_relay();
    init_up();
    TERMINAL = "screen-256color";
  }
});

// src/container/presets.ts
var presets_exports = {};
__export(presets_exports, {
  PRESETS: () => PRESETS,
  guessPreset: () => guessPreset,
  starterText: () => starterText
});
function guessPreset(read) {
  if (/\bgem\s+["']rails["']/.test(read("Gemfile") ?? "")) return "rails";
  if (PYTHON_FILES.some((name) => read(name) !== void 0)) return "python-web";
  return read("package.json") === void 0 ? "generic" : "node-web";
}
function nodeWeb(read) {
  const dev = /"dev"\s*:\s*"((?:\\.|[^"\\])*)"/.exec(read("package.json") ?? "")?.[1];
  const flags = /\b(vite|astro|nuxt|nuxi|ng)\b/.test(dev ?? "") ? " -- --host 0.0.0.0 --port 3000" : "";
  return {
    install: NODE_INSTALLS.find(([lock]) => read(lock) !== void 0)?.[1] ?? "npm install",
    app: { command: dev === void 0 ? "npm start" : `npm run dev${flags}`, port: 3e3 }
  };
}
function pythonWeb(read) {
  const hasList = read("requirements.txt") !== void 0 && read("uv.lock") === void 0;
  const prefix = hasList ? "" : "uv run ";
  const install = hasList ? "pip install -r requirements.txt" : `pip install uv${read("uv.lock") === void 0 ? "" : " && uv sync --frozen --no-install-project"}`;
  const needs = PYTHON_FILES.map((name) => read(name) ?? "").join("\n");
  const isDjango = read("manage.py") !== void 0;
  const server = isDjango ? "python manage.py runserver 0.0.0.0:8000" : /\bflask\b/i.test(needs) ? "flask run --host 0.0.0.0 --port 8000" : "uvicorn main:app --host 0.0.0.0 --port 8000 --reload";
  return {
    install,
    setup: isDjango ? `${prefix}python manage.py migrate` : void 0,
    app: { command: `PYTHONUNBUFFERED=1 ${prefix}${server}`, port: 8e3 }
  };
}
function starterText(header, preset, read) {
  const { packages, install, setup, volumes, app } = STARTERS[preset](read);
  const toml = (value) => JSON.stringify(value).replaceAll('","', '", "');
  const line = (key, value, example, note) => `${value ? "" : "# "}${key} = ${toml(value ?? example)}  # ${note}`;
  const { command, port } = app ?? { command: "./serve --host 0.0.0.0", port: 8080 };
  return [
    `[${header}]  # from the ${preset} preset`,
    `image = ${toml(import_container2.PRESET_IMAGES[preset])}`,
    line("packages", packages, ["libvips-dev"], "system packages"),
    line("install", install, "make deps", "sees the dependency files only, and is kept in an image"),
    line("setup", setup, "make db", "runs once per fresh volume"),
    line("env_file", void 0, ".env", "inside the repository"),
    line("volumes", volumes, ["/data"], "each workspace has its own"),
    `${app ? "" : "# "}processes.app = { command = ${toml(command)}, port = ${port} }  # must listen on 0.0.0.0`,
    ""
  ].join("\n");
}
var import_container2, PRESETS, PYTHON_FILES, NODE_INSTALLS, STARTERS;
var init_presets = __esm({
  "src/container/presets.ts"() {
    "use strict";
    import_container2 = __toESM(require_container(), 1);
    PRESETS = Object.keys(import_container2.PRESET_IMAGES);
    PYTHON_FILES = ["pyproject.toml", "requirements.txt", "manage.py"];
    NODE_INSTALLS = [
      ["pnpm-lock.yaml", "npm install --global pnpm && pnpm install --frozen-lockfile"],
      ["yarn.lock", "yarn install --frozen-lockfile"],
      ["package-lock.json", "npm ci"]
    ];
    STARTERS = {
      "node-web": nodeWeb,
      "python-web": pythonWeb,
      rails: () => ({
        packages: ["build-essential", "libpq-dev", "libyaml-dev"],
        install: "bundle install",
        setup: "bin/rails db:prepare",
        volumes: ["storage"],
        app: { command: "bin/rails server --binding 0.0.0.0 --port 3000 --pid /tmp/server.pid", port: 3e3 }
      }),
      generic: () => ({ volumes: ["/data"] })
    };
  }
});

// node_modules/smol-toml/dist/error.js
function getLineColFromPtr(string, ptr) {
  let lines = string.slice(0, ptr).split(/\r?\n/);
  return [lines.length, lines.pop().length + 1];
}
function makeCodeBlock(string, line, column) {
  let lines = string.split(/\r?\n/);
  let codeblock = "";
  let numberLen = (Math.log10(line + 1) | 0) + 1;
  for (let i = line - 1; i <= line + 1; i++) {
    let l = lines[i - 1];
    if (!l)
      continue;
    codeblock += i.toString().padEnd(numberLen, " ");
    codeblock += ":  ";
    codeblock += l;
    codeblock += "\n";
    if (i === line) {
      codeblock += " ".repeat(numberLen + column + 2);
      codeblock += "^\n";
    }
  }
  return codeblock;
}
var TomlError;
var init_error = __esm({
  "node_modules/smol-toml/dist/error.js"() {
    TomlError = class _TomlError extends Error {
      line;
      column;
      codeblock;
      constructor(message, options) {
        const [line, column] = getLineColFromPtr(options.toml, options.ptr);
        const codeblock = makeCodeBlock(options.toml, line, column);
        super(`Invalid TOML document: ${message}

${codeblock}`, options);
        this.line = line;
        this.column = column;
        this.codeblock = codeblock;
      }
      /** @internal */
      static x(message, ctx, ptr) {
        throw new _TomlError(message, { toml: ctx.s, ptr: ptr ?? ctx.p });
      }
    };
  }
});

// node_modules/smol-toml/dist/primitive.js
function parseString(ctx) {
  let startPtr = ctx.p;
  let c = ctx.s.charCodeAt(ctx.p++);
  let first = c;
  let isLiteral = c === 39;
  let isMultiline = c === ctx.s.charCodeAt(ctx.p) && c === ctx.s.charCodeAt(ctx.p + 1);
  if (isMultiline) {
    if ((c = ctx.s.charCodeAt(ctx.p += 2)) === 10)
      ctx.p++;
    else if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)
      ctx.p += 2;
  }
  let parsed = "";
  let sliceStart = ctx.p;
  let state = 0;
  for (; ctx.p < ctx.s.length; ctx.p++) {
    c = ctx.s.charCodeAt(ctx.p);
    if (isMultiline && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)) {
      state = state && 3;
    } else if (c < 32 && c !== 9 || c === 127) {
      TomlError.x("control characters are not allowed in strings", ctx);
    } else if ((!state || state === 3) && c === first && (!isMultiline || ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first)) {
      if (isMultiline) {
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
      }
      if (!state) {
        let s = ctx.s.slice(sliceStart, ctx.p);
        parsed = parsed ? parsed + s : s;
      }
      ctx.p += isMultiline ? 3 : 1;
      return parsed;
    } else if (!state) {
      if (!isLiteral && c === 92) {
        parsed += ctx.s.slice(sliceStart, sliceStart = ctx.p);
        state = 1;
      }
    } else if (state === 1) {
      if (c === 120 || c === 117 || c === 85) {
        let errPtr = ctx.p++ - 1;
        let value = 0;
        let len = c === 120 ? 2 : c === 117 ? 4 : 8;
        for (let j = 0; j < len; j++, ctx.p++) {
          let hex = ctx.s.charCodeAt(ctx.p);
          let digit = (
            /* 0-9 */
            hex >= 48 && hex <= 57 ? hex - 48 : (
              /* A-F */
              hex >= 65 && hex <= 70 ? hex - 65 + 10 : (
                /* a-f */
                hex >= 97 && hex <= 102 ? hex - 97 + 10 : -1
              )
            )
          );
          if (digit < 0)
            TomlError.x("invalid non-hex character in unicode escape", ctx);
          value = value << 4 | digit;
        }
        if (value < 0 || value > 1114111 || value >= 55296 && value <= 57343) {
          TomlError.x("invalid unicode escape", ctx, errPtr);
        }
        parsed += String.fromCodePoint(value);
        sliceStart = ctx.p--;
        state = 0;
      } else if (isMultiline && (c === 32 || c === 9)) {
        state = 2;
      } else {
        if (c === 98)
          parsed += "\b";
        else if (c === 116)
          parsed += "	";
        else if (c === 110)
          parsed += "\n";
        else if (c === 102)
          parsed += "\f";
        else if (c === 114)
          parsed += "\r";
        else if (c === 101)
          parsed += "\x1B";
        else if (c === 34)
          parsed += '"';
        else if (c === 92)
          parsed += "\\";
        else
          TomlError.x("unrecognised escape sequence", ctx);
        sliceStart = ctx.p + 1;
        state = 0;
      }
    } else if (c !== 32 && c !== 9) {
      if (state === 2)
        TomlError.x("invalid escape: only line-ending whitespace may be escaped", ctx, sliceStart);
      state = !isLiteral && c === 92 ? 1 : 0;
      sliceStart = ctx.p;
    }
  }
  TomlError.x("unfinished string", ctx, startPtr);
}
var init_primitive = __esm({
  "node_modules/smol-toml/dist/primitive.js"() {
    init_error();
  }
});

// node_modules/smol-toml/dist/date.js
var DATE_TIME_RE, TomlDate;
var init_date = __esm({
  "node_modules/smol-toml/dist/date.js"() {
    DATE_TIME_RE = /^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;
    TomlDate = class _TomlDate extends Date {
      #hasDate = false;
      #hasTime = false;
      #offset = null;
      constructor(date, fasttype, unsafeDelim) {
        let hasDate = true;
        let hasTime = true;
        let offset = "Z";
        let c;
        if (typeof date === "string") {
          if (fasttype)
            prep: {
              if (fasttype < 3) {
                if (+date.slice(11, 13) > 23) {
                  date = "";
                  break prep;
                }
                if (fasttype === 2) {
                  offset = null;
                  date += "Z";
                } else if ((c = date.charCodeAt(date.length - 1)) !== 90 && c !== 122) {
                  offset = date.slice(date.length - 6);
                }
                if (unsafeDelim)
                  date = date.slice(0, 10) + "T" + date.slice(11);
              } else if (fasttype === 4) {
                date = +date.slice(0, 2) > 23 ? "" : `0000-01-01T${date}Z`;
              }
              hasDate = fasttype !== 4;
              hasTime = fasttype !== 3;
            }
          else {
            let match = date.match(DATE_TIME_RE);
            if (match) {
              if (!match[1]) {
                hasDate = false;
                date = `0000-01-01T${date}`;
              }
              hasTime = !!match[2];
              hasTime && date[10] === " " && (date = date.replace(" ", "T"));
              if (match[2] && +match[2] > 23) {
                date = "";
              } else {
                offset = match[3] || null;
                if (!offset && hasTime)
                  date += "Z";
              }
            } else {
              date = "";
            }
          }
        }
        super(date);
        if (!isNaN(this.getTime())) {
          this.#hasDate = hasDate;
          this.#hasTime = hasTime;
          this.#offset = offset;
        }
      }
      isDateTime() {
        return this.#hasDate && this.#hasTime;
      }
      isLocal() {
        return !this.#hasDate || !this.#hasTime || !this.#offset;
      }
      isDate() {
        return this.#hasDate && !this.#hasTime;
      }
      isTime() {
        return this.#hasTime && !this.#hasDate;
      }
      isValid() {
        return this.#hasDate || this.#hasTime;
      }
      toISOString() {
        let iso = super.toISOString();
        if (this.isDate())
          return iso.slice(0, 10);
        if (this.isTime())
          return iso.slice(11, 23);
        if (this.#offset === null)
          return iso.slice(0, -1);
        if (this.#offset === "Z" || this.#offset === "z")
          return iso;
        let offset = +this.#offset.slice(1, 3) * 60 + +this.#offset.slice(4, 6);
        offset = this.#offset[0] === "-" ? offset : -offset;
        let offsetDate = new Date(this.getTime() - offset * 6e4);
        return offsetDate.toISOString().slice(0, -1) + this.#offset;
      }
      static wrapAsOffsetDateTime(jsDate, offset = "Z") {
        let date = new _TomlDate(jsDate);
        date.#offset = offset;
        return date;
      }
      static wrapAsLocalDateTime(jsDate) {
        let date = new _TomlDate(jsDate);
        date.#offset = null;
        return date;
      }
      static wrapAsLocalDate(jsDate) {
        let date = new _TomlDate(jsDate);
        date.#hasTime = false;
        date.#offset = null;
        return date;
      }
      static wrapAsLocalTime(jsDate) {
        let date = new _TomlDate(jsDate);
        date.#hasDate = false;
        date.#offset = null;
        return date;
      }
    };
  }
});

// node_modules/smol-toml/dist/extract.js
function isDigit(char, base = 10) {
  return base === 16 ? char > 47 && char < 58 || char > 64 && char < 71 || char > 96 && char < 103 : char > 47 && char < 48 + base;
}
function isEndOfValue(char, delim) {
  return char === 32 || char === 9 || char === 10 || char === 13 || // Structure end or next value delimiter
  delim && (char === delim || char === 44) || // Comment
  char === 35;
}
function extractValue(ctx, end) {
  let errPtr = ctx.p;
  let c = ctx.s.charCodeAt(ctx.p);
  if (c === 91 || c === 123) {
    ctx.d-- || TomlError.x("document contains excessively nested structures. aborting.", ctx);
    let value = c === 91 ? parseArray(ctx) : parseInlineTable(ctx);
    ctx.d++;
    return value;
  }
  if (c === 34 || c === 39) {
    return parseString(ctx);
  }
  if (c === 116) {
    if (ctx.s.charCodeAt(++ctx.p) !== 114 || ctx.s.charCodeAt(++ctx.p) !== 117 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, true;
  }
  if (c === 102) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 108 || ctx.s.charCodeAt(++ctx.p) !== 115 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, false;
  }
  if (c === 43 || c === 45) {
    return parseNumber(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 44 - c, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 4) === 45 && ctx.s.charCodeAt(ctx.p + 7) === 45) {
    return parseDate(ctx, c, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 2) === 58) {
    return parseTime(ctx, c, end);
  }
  return parseNumber(ctx, ctx.p, c, 0, end);
}
function parseNumber(ctx, startPtr, startChr, sign, endChr) {
  let c = startChr;
  let state = 0;
  let hasUnderscores = false;
  if (c === 105) {
    if (ctx.s.charCodeAt(++ctx.p) !== 110 || ctx.s.charCodeAt(++ctx.p) !== 102)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, (sign || 1) / 0;
  }
  if (c === 110) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 110)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, NaN;
  }
  if (c === 48) {
    if (++ctx.p >= ctx.s.length || isEndOfValue(c = ctx.s.charCodeAt(ctx.p), endChr))
      return ctx.bi === true ? 0n : 0;
    if (!sign) {
      if (c === 120)
        return parseIntegerBaseN(ctx, startPtr, 16, endChr);
      else if (c === 98)
        return parseIntegerBaseN(ctx, startPtr, 2, endChr);
      else if (c === 111)
        return parseIntegerBaseN(ctx, startPtr, 8, endChr);
    }
    if (c === 46)
      state = 2;
    else if (c === 101 || c === 69)
      state = 4;
    else
      TomlError.x("illegal leading zero", ctx, startPtr);
  } else if (!isDigit(c))
    TomlError.x("invalid value", ctx, startPtr);
  while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
    if (!state)
      state = 1;
    if (c === 95) {
      if (!(state & 1))
        TomlError.x("illegal underscore", ctx);
      state += 11;
      hasUnderscores = true;
    } else if (state === 1 && c === 46)
      state = 2;
    else if ((state === 1 || state === 3) && (c === 101 || c === 69))
      state = 4;
    else if (state === 4 && (c === 43 || c === 45)) {
      state = 6;
    } else if (!isDigit(c))
      TomlError.x(`illegal character in numeric literal`, ctx);
    else if (state > 9)
      state -= 11;
    else if (!(state & 1))
      state++;
  }
  if (!state) {
    let val = (startChr - 48) * (sign || 1);
    return ctx.bi === true ? BigInt(val) : val;
  }
  if (!(state & 1))
    TomlError.x("unfinished numeric value", ctx, startPtr);
  let str = ctx.s.slice(startPtr, ctx.p);
  if (hasUnderscores)
    str = str.replaceAll("_", "");
  return state > 1 ? parseFloat(str) : parseInteger(ctx, str, 10, startPtr);
}
function parseIntegerBaseN(ctx, startPtr, base, endChr) {
  let c, underscore = 1;
  while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
    if (c === 95) {
      if (underscore & 1)
        TomlError.x("illegal underscore", ctx);
      underscore = 3;
    } else if (!isDigit(c, base))
      TomlError.x(`illegal character in numeric literal`, ctx);
    else if (underscore & 1)
      underscore--;
  }
  if (underscore & 1)
    TomlError.x("unfinished numeric value", ctx);
  let str = ctx.s.slice(startPtr + 2, ctx.p);
  if (underscore)
    str = str.replaceAll("_", "");
  return parseInteger(ctx, str, base, startPtr);
}
function parseInteger(ctx, str, base, startPtr) {
  if (ctx.bi !== true)
    int: {
      let val = parseInt(str, base);
      if (!Number.isSafeInteger(val)) {
        if (ctx.bi)
          break int;
        TomlError.x("integer value cannot be represented losslessly", ctx, startPtr);
      }
      return val;
    }
  return base === 10 ? BigInt(str) : BigInt((base === 2 ? "0b" : base === 8 ? "0o" : "0x") + str);
}
function parseDate(ctx, c, endChr) {
  let startPtr = ctx.p++, unsafeSeparator;
  if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++))) {
    return parseNumber(ctx, ctx.p = startPtr, c, 0, endChr);
  }
  ctx.p += 5;
  if (!isDigit(ctx.s.charCodeAt(ctx.p++)))
    TomlError.x("invalid date-time: date part is malformed", ctx, startPtr);
  if (ctx.p >= ctx.s.length || ((c = ctx.s.charCodeAt(ctx.p)) !== 32 || (unsafeSeparator = true, !isDigit(ctx.s.charCodeAt(ctx.p + 1)))) && c !== 84 && c !== 116) {
    let t2 = ctx.s.slice(startPtr, ctx.p);
    return readDate(ctx, t2, 3, false, startPtr);
  }
  if (ctx.s.charCodeAt(ctx.p += 3) !== 58)
    TomlError.x("invalid date-time: time part is malformed", ctx, startPtr);
  if (ctx.s.charCodeAt(ctx.p += 3) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  if (c = ctx.s.charCodeAt(ctx.p)) {
    if (c === 90 || c === 122) {
      let t2 = ctx.s.slice(startPtr, ++ctx.p);
      return readDate(ctx, t2, 1, unsafeSeparator, startPtr, "[+00:00]");
    }
    if (c === 43 || c === 45) {
      let t2 = ctx.s.slice(startPtr, ctx.p += 6);
      return readDate(ctx, t2, 1, unsafeSeparator, startPtr, !ctx.ld && "[" + ctx.s.slice(ctx.p - 6, ctx.p) + "]");
    }
  }
  let t = ctx.s.slice(startPtr, ctx.p);
  return readDate(ctx, t, 2, unsafeSeparator, startPtr);
}
function parseTime(ctx, c, endChr) {
  let start = ctx.p;
  if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(++ctx.p))) {
    return parseNumber(ctx, --ctx.p, c, 0, endChr);
  }
  if (ctx.s.charCodeAt(ctx.p += 4) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  let t = ctx.s.slice(start, ctx.p);
  return readDate(ctx, t, 4, false, start);
}
function readDate(ctx, str, type, unsafeDelim, errPtr, temporalSuffix) {
  if (ctx.ld) {
    let date = new TomlDate(str, type, unsafeDelim);
    if (!date.isValid())
      TomlError.x("invalid date", ctx, errPtr);
    return date;
  }
  try {
    if (temporalSuffix)
      str += temporalSuffix;
    switch (type) {
      case 1:
        return Temporal.ZonedDateTime.from(str);
      case 2:
        return Temporal.PlainDateTime.from(str);
      case 3:
        return Temporal.PlainDate.from(str);
      case 4:
        return Temporal.PlainTime.from(str);
    }
  } catch (e) {
    TomlError.x(e instanceof Error ? e.message : "" + e, ctx, errPtr);
  }
}
var init_extract = __esm({
  "node_modules/smol-toml/dist/extract.js"() {
    init_primitive();
    init_struct();
    init_error();
    init_date();
  }
});

// node_modules/smol-toml/dist/util.js
function skipComment(ctx) {
  for (; ctx.p < ctx.s.length; ctx.p++) {
    let c = ctx.s.charCodeAt(ctx.p);
    if (c === 10)
      break;
    if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) {
      ctx.p++;
      break;
    }
    if (c < 32 && c !== 9 || c === 127) {
      TomlError.x("control characters are not allowed in comments", ctx);
    }
  }
}
function skipVoid(ctx, banNewLines, banComments) {
  let c;
  while (ctx.p < ctx.s.length) {
    while (ctx.p < ctx.s.length && ((c = ctx.s.charCodeAt(ctx.p)) === 32 || c === 9 || !banNewLines && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)))
      ctx.p++;
    if (banComments || c !== 35)
      break;
    skipComment(ctx);
  }
}
var init_util = __esm({
  "node_modules/smol-toml/dist/util.js"() {
    init_error();
  }
});

// node_modules/smol-toml/dist/struct.js
function parseKey(ctx, end = 61) {
  let startPtr;
  let state = 0;
  let parsed = [];
  let sliceStart;
  let c = ctx.s.charCodeAt(startPtr = ctx.p);
  do {
    if (c === end) {
      if (!state)
        TomlError.x("unexpected end of key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      return ctx.p++, parsed;
    } else if (c === 46) {
      if (!state)
        TomlError.x("illegal empty bare key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      state = 0;
    } else if (!state && (c === 34 || c === 39)) {
      if (c === ctx.s.charCodeAt(ctx.p + 1) && c === ctx.s.charCodeAt(ctx.p + 2))
        TomlError.x("illegal quoted key: multiline strings are not allowed", ctx);
      parsed.push(parseString(ctx));
      state = 2;
      ctx.p--;
    } else if (c === 32 || c === 9) {
      if (state === 1) {
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
        state = 2;
      }
    } else if (state === 2 || c < 48 && c !== 45 || c > 57 && c < 65 || c > 90 && c < 97 && c !== 95 || c > 122) {
      TomlError.x("illegal character in key", ctx);
    } else if (!state) {
      state = 1;
      sliceStart = ctx.p;
    }
  } while (c = ctx.s.charCodeAt(++ctx.p));
  TomlError.x("incomplete key-value: cannot find end of key", ctx, startPtr);
}
function parseInlineTable(ctx) {
  let startPtr = ctx.p++;
  let res = /* @__PURE__ */ Object.create(null);
  let seen = /* @__PURE__ */ new Set();
  let c;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p)) === 125) {
      ctx.p++;
      return res;
    }
    let k;
    let t = res;
    let hasOwn = false;
    let errPtr = ctx.p;
    let key = parseKey(ctx);
    for (let i = 0; i < key.length; i++) {
      if (i)
        t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      k = key[i];
      if ((hasOwn = Object.hasOwn(t, k)) && (typeof t[k] !== "object" || seen.has(t[k]))) {
        TomlError.x("trying to redefine an already defined value", ctx, errPtr);
      }
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor")) {
        t = ctx.uk !== 1 && TomlError.x("document contains an unsafe property", ctx, errPtr);
        break;
      }
      if (!hasOwn && unsafe) {
        Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
      }
    }
    if (hasOwn) {
      TomlError.x("trying to redefine an already defined value", ctx, errPtr);
    }
    skipVoid(ctx, true, true);
    let value = extractValue(
      ctx,
      125
      /* } */
    );
    if (t && typeof (t[k] = value) === "object")
      seen.add(value);
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p++)) === 125) {
      return res;
    }
    if (c !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished table", ctx, startPtr);
}
function parseArray(ctx) {
  let startPtr = ctx.p++;
  let res = [];
  let c;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p)) === 93) {
      ctx.p++;
      return res;
    }
    res.push(extractValue(
      ctx,
      93
      /* ] */
    ));
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p++)) === 93) {
      return res;
    }
    if (c !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished array", ctx, startPtr);
}
var init_struct = __esm({
  "node_modules/smol-toml/dist/struct.js"() {
    init_primitive();
    init_extract();
    init_util();
    init_error();
  }
});

// node_modules/smol-toml/dist/parse.js
function peekTable(ctx, key, table, meta, type) {
  let t = table;
  let m = meta;
  let k;
  let hasOwn = false;
  let state;
  for (let i = 0; i < key.length; i++) {
    if (i) {
      t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      m = (state = m[k]).c;
      if (type === 0 && (state.t === 1 || state.t === 2)) {
        return null;
      }
      if (state.t === 2) {
        let l = t.length - 1;
        t = t[l];
        m = m[l].c;
      }
    }
    k = key[i];
    if ((hasOwn = Object.hasOwn(t, k)) && m[k]?.t === 0 && m[k]?.d) {
      return null;
    }
    if (!hasOwn) {
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor"))
        return false;
      if (unsafe) {
        Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
        Object.defineProperty(m, k, { enumerable: true, configurable: true, writable: true });
      }
      m[k] = {
        t: i < key.length - 1 && type === 2 ? 3 : type,
        d: false,
        i: 0,
        c: /* @__PURE__ */ Object.create(null)
      };
    }
  }
  state = m[k];
  if (state.t !== type && !(type === 1 && state.t === 3)) {
    return null;
  }
  if (type === 2) {
    if (!state.d) {
      state.d = true;
      t[k] = [];
    }
    t[k].push(t = /* @__PURE__ */ Object.create(null));
    state.c[state.i++] = state = { t: 1, d: false, i: 0, c: /* @__PURE__ */ Object.create(null) };
  }
  if (state.d) {
    return null;
  }
  state.d = true;
  if (type === 1) {
    t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
  } else if (type === 0 && hasOwn) {
    return null;
  }
  return [k, t, state.c];
}
function validateTablePeek(ctx, peek, ptr) {
  if (peek === null || ctx.uk === 2)
    TomlError.x(peek === null ? "trying to redefine an already defined table or value" : "document contains an unsafe property", ctx, ptr);
}
function parse(toml, options = {}) {
  let ctx = {
    s: toml,
    p: 0,
    d: options.maxDepth ?? 1e3,
    bi: options.integersAsBigInt ?? false,
    ld: options.useLegacyDate ?? true,
    uk: options.unsafeKeyBehaviour === "throw" ? 2 : options.unsafeKeyBehaviour === "drop" ? 1 : 0
  };
  let res = /* @__PURE__ */ Object.create(null);
  let meta = /* @__PURE__ */ Object.create(null);
  let tmp;
  let skipping = false;
  let tbl = res;
  let m = meta;
  if (toml.charCodeAt(0) === 65279)
    ctx.p++;
  skipVoid(ctx);
  while (ctx.p < toml.length) {
    if (toml.charCodeAt(ctx.p) === 91) {
      let isTableArray = toml.charCodeAt(++ctx.p) === 91;
      tmp = ctx.p += +isTableArray;
      skipping = false;
      let k = parseKey(
        ctx,
        93
        /* ] */
      );
      if (isTableArray) {
        if (toml.charCodeAt(ctx.p) !== 93) {
          TomlError.x("expected end of table array declaration", ctx);
        }
        ctx.p++;
      }
      let p = peekTable(
        ctx,
        k,
        res,
        meta,
        isTableArray ? 2 : 1
        /* Type.EXPLICIT */
      );
      if (!p) {
        validateTablePeek(ctx, p, tmp);
        skipping = true;
      } else {
        m = p[2];
        tbl = p[1];
      }
    } else {
      tmp = ctx.p;
      let k = parseKey(ctx);
      let p = peekTable(
        ctx,
        k,
        tbl,
        m,
        0
        /* Type.DOTTED */
      );
      if (!p && !skipping)
        validateTablePeek(ctx, p, tmp);
      skipVoid(ctx, true, true);
      let v = extractValue(ctx, void 0);
      if (p && !skipping)
        p[1][p[0]] = v;
    }
    skipVoid(ctx, true);
    if (ctx.p < toml.length && (tmp = toml.charCodeAt(ctx.p)) !== 10 && (tmp !== 13 || toml.charCodeAt(ctx.p + 1) !== 10)) {
      TomlError.x("each key-value declaration must be followed by an end-of-line", ctx);
    }
    skipVoid(ctx);
  }
  return res;
}
var init_parse = __esm({
  "node_modules/smol-toml/dist/parse.js"() {
    init_struct();
    init_extract();
    init_util();
    init_error();
  }
});

// node_modules/smol-toml/dist/stringify.js
var HAS_WELLFORMED;
var init_stringify = __esm({
  "node_modules/smol-toml/dist/stringify.js"() {
    HAS_WELLFORMED = !!"".isWellFormed;
  }
});

// node_modules/smol-toml/dist/index.js
var init_dist = __esm({
  "node_modules/smol-toml/dist/index.js"() {
    init_parse();
    init_stringify();
    init_date();
    init_error();
  }
});

// herd:config/check.ts
var require_check = __commonJS({
  "herd:config/check.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/check.ts"]();
  }
});

// herd:config/sources.ts
var require_sources = __commonJS({
  "herd:config/sources.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/sources.ts"]();
  }
});

// herd:config/user-file.ts
var require_user_file = __commonJS({
  "herd:config/user-file.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/user-file.ts"]();
  }
});

// herd:workspace/names.ts
var require_names = __commonJS({
  "herd:workspace/names.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/names.ts"]();
  }
});

// herd:workspace/project.ts
var require_project = __commonJS({
  "herd:workspace/project.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/project.ts"]();
  }
});

// herd:workspace/trust.ts
var require_trust = __commonJS({
  "herd:workspace/trust.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/trust.ts"]();
  }
});

// src/container/starter.ts
var starter_exports = {};
__export(starter_exports, {
  starterPath: () => starterPath,
  writeStarter: () => writeStarter
});
function definingFile({ loaded }) {
  const origin = loaded.settings.findLast(({ key }) => /^container\.(image|compose)$/.test(key))?.origin;
  return origin?.startsWith(`${(0, import_user_file.userFilePath)()} [`) ? (0, import_user_file.userFilePath)() : origin;
}
function starterPath(project, { user } = {}) {
  return user ? (0, import_user_file.userFilePath)() : definingFile(project) ?? (0, import_node_path13.join)(project.root, import_sources.PROJECT_FILE);
}
function userTable(project) {
  const { projects } = (0, import_user_file.readUserFile)();
  const entry = (0, import_user_file.configuredEntry)(projects, project);
  const name = entry?.name ?? (0, import_names10.firstFree)(project.name, (taken) => projects.some((other) => other.name === taken));
  const before = entry ? "" : `[${(0, import_check.keyName)(["projects", name])}]
path = ${JSON.stringify((0, import_paths8.shortPath)(project.root))}

`;
  return { header: (0, import_check.keyName)(["projects", name, "container"]), before };
}
function append(path, addition) {
  const old = (0, import_decode3.readText)(path) ?? "";
  const text = `${old.trimEnd()}

${addition}`.trimStart();
  try {
    parse(text);
  } catch {
    throw new import_errors13.HerdError(
      "usage",
      `${(0, import_paths8.shortPath)(path)} has a table that this one would clash with, and was left as it is.
Add these keys to it by hand:
${addition}`
    );
  }
  const hadCrlf = (0, import_files12.readIfPresent)(path)?.includes("\r\n");
  const mode = ((0, import_files12.statIfPresent)(path)?.mode ?? 420) & 511;
  (0, import_files12.replaceFile)(path, hadCrlf ? text.replaceAll("\n", "\r\n") : text, mode);
}
async function writeStarter(project, options = {}) {
  const read = (name) => (0, import_files12.statIfPresent)((0, import_node_path13.join)(project.root, name))?.isFile() ? (0, import_files12.readIfPresent)((0, import_node_path13.join)(project.root, name)) : void 0;
  const preset = PRESETS.find((known) => known === (options.preset ?? guessPreset(read)));
  if (!preset)
    throw new import_errors13.HerdError(
      "usage",
      `There is no preset "${options.preset}".
Use one of ${PRESETS.join(", ")}.`
    );
  const defined = definingFile(project);
  if (defined) {
    throw new import_errors13.HerdError(
      "refused",
      `${project.name} has a [container] table already.
Edit it in ${(0, import_paths8.shortPath)(defined)}.`
    );
  }
  const path = starterPath(project, options);
  const real = (0, import_files12.realPath)(path);
  if (!options.user && !(0, import_paths8.isInside)((0, import_files12.realPath)(project.root), real)) {
    throw new import_errors13.HerdError("refused", `${(0, import_paths8.shortPath)(path)} is a link out of the repository.
Pass --user.`);
  }
  const { header, before } = options.user ? userTable(project) : { header: "container", before: "" };
  append(real, before + starterText(header, preset, read));
  if (!options.user && project.loaded.untrusted.length === 0)
    await (0, import_trust.grantTrust)(await (0, import_project.openProject)(project), []);
  return { path, preset };
}
var import_node_path13, import_check, import_sources, import_user_file, import_decode3, import_errors13, import_files12, import_paths8, import_names10, import_project, import_trust;
var init_starter = __esm({
  "src/container/starter.ts"() {
    "use strict";
    import_node_path13 = require("node:path");
    init_dist();
    import_check = __toESM(require_check(), 1);
    import_sources = __toESM(require_sources(), 1);
    import_user_file = __toESM(require_user_file(), 1);
    import_decode3 = __toESM(require_decode(), 1);
    import_errors13 = __toESM(require_errors(), 1);
    import_files12 = __toESM(require_files(), 1);
    import_paths8 = __toESM(require_paths(), 1);
    import_names10 = __toESM(require_names(), 1);
    import_project = __toESM(require_project(), 1);
    import_trust = __toESM(require_trust(), 1);
    init_presets();
  }
});

// <stdin>
module.exports = {
  "container/build.ts": () => (init_build(), __toCommonJS(build_exports)),
  "container/compose.ts": () => (init_compose(), __toCommonJS(compose_exports)),
  "container/dependencies.ts": () => (init_dependencies(), __toCommonJS(dependencies_exports)),
  "container/down.ts": () => (init_down(), __toCommonJS(down_exports)),
  "container/engine.ts": () => (init_engine(), __toCommonJS(engine_exports)),
  "container/env-file.ts": () => (init_env_file(), __toCommonJS(env_file_exports)),
  "container/environment.ts": () => (init_environment(), __toCommonJS(environment_exports)),
  "container/exchange.ts": () => (init_exchange(), __toCommonJS(exchange_exports)),
  "container/exec.ts": () => (init_exec(), __toCommonJS(exec_exports)),
  "container/git-view.ts": () => (init_git_view(), __toCommonJS(git_view_exports)),
  "container/images.ts": () => (init_images(), __toCommonJS(images_exports)),
  "container/logs.ts": () => (init_logs(), __toCommonJS(logs_exports)),
  "container/mounts.ts": () => (init_mounts(), __toCommonJS(mounts_exports)),
  "container/names.ts": () => (init_names(), __toCommonJS(names_exports)),
  "container/objects.ts": () => (init_objects(), __toCommonJS(objects_exports)),
  "container/orphans.ts": () => (init_orphans(), __toCommonJS(orphans_exports)),
  "container/pane-launch.ts": () => (init_pane_launch(), __toCommonJS(pane_launch_exports)),
  "container/pane-run.ts": () => (init_pane_run(), __toCommonJS(pane_run_exports)),
  "container/plan.ts": () => (init_plan(), __toCommonJS(plan_exports)),
  "container/presets.ts": () => (init_presets(), __toCommonJS(presets_exports)),
  "container/recipe.ts": () => (init_recipe(), __toCommonJS(recipe_exports)),
  "container/relay.ts": () => (init_relay(), __toCommonJS(relay_exports)),
  "container/requests.ts": () => (init_requests(), __toCommonJS(requests_exports)),
  "container/start.ts": () => (init_start(), __toCommonJS(start_exports)),
  "container/starter.ts": () => (init_starter(), __toCommonJS(starter_exports)),
  "container/state.ts": () => (init_state(), __toCommonJS(state_exports)),
  "container/status.ts": () => (init_status(), __toCommonJS(status_exports)),
  "container/up.ts": () => (init_up(), __toCommonJS(up_exports)),
  "container/variables.ts": () => (init_variables(), __toCommonJS(variables_exports))
};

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

// src/system/paths.ts
var paths_exports = {};
__export(paths_exports, {
  BIN_DIR: () => BIN_DIR,
  INSTALL_DIR: () => INSTALL_DIR,
  LAUNCHER: () => LAUNCHER,
  configDir: () => configDir,
  expandPath: () => expandPath,
  home: () => home,
  isInside: () => isInside,
  shortPath: () => shortPath,
  stateDir: () => stateDir,
  xdgDir: () => xdgDir
});
function home() {
  return process.env.HOME || (0, import_node_os.homedir)();
}
function xdgDir(variable, fallback) {
  const value = process.env[variable];
  return value && (0, import_node_path.isAbsolute)(value) ? value : (0, import_node_path.join)(home(), fallback);
}
function stateDir() {
  return (0, import_node_path.join)(xdgDir("XDG_STATE_HOME", ".local/state"), "herd");
}
function configDir() {
  return (0, import_node_path.join)(xdgDir("XDG_CONFIG_HOME", ".config"), "herd");
}
function expandPath(path, from) {
  return path === "~" || path.startsWith("~/") ? (0, import_node_path.join)(home(), path.slice(1)) : (0, import_node_path.resolve)(from, path);
}
function shortPath(path) {
  return home() !== "/" && isInside(home(), path) ? (0, import_node_path.join)("~", (0, import_node_path.relative)(home(), path)) : path;
}
function isInside(folder, path) {
  const way = (0, import_node_path.relative)(folder, path);
  return way !== ".." && !way.startsWith("../");
}
var import_node_os, import_node_path, INSTALL_DIR, BIN_DIR, LAUNCHER;
var init_paths = __esm({
  "src/system/paths.ts"() {
    "use strict";
    import_node_os = require("node:os");
    import_node_path = require("node:path");
    INSTALL_DIR = (0, import_node_path.dirname)(__dirname.replace(/\/src\/system$/, "/dist"));
    BIN_DIR = (0, import_node_path.join)(INSTALL_DIR, "scripts");
    LAUNCHER = (0, import_node_path.join)(BIN_DIR, "herd");
  }
});

// src/system/build-info.ts
var build_info_exports = {};
__export(build_info_exports, {
  installedBuild: () => installedBuild
});
function installedBuild() {
  return JSON.parse((0, import_node_fs.readFileSync)((0, import_node_path2.join)(INSTALL_DIR, "dist/build.json"), "utf8"));
}
var import_node_fs, import_node_path2;
var init_build_info = __esm({
  "src/system/build-info.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path2 = require("node:path");
    init_paths();
  }
});

// src/system/concurrency.ts
var concurrency_exports = {};
__export(concurrency_exports, {
  mapLimited: () => mapLimited,
  pause: () => pause,
  pollFor: () => pollFor
});
function pause(ms) {
  return new Promise((done) => setTimeout(done, ms));
}
async function mapLimited(items, limit, work) {
  const results = [];
  const queue = items.entries();
  const worker = async () => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(limit, items.length) }, worker));
  return results;
}
async function pollFor(ask, timeoutMs, intervalMs = 25) {
  const deadline = Date.now() + timeoutMs;
  for (; ; ) {
    const answer = await ask();
    if (answer !== void 0 && answer !== false) return answer;
    if (Date.now() >= deadline) return void 0;
    await pause(intervalMs);
  }
}
var init_concurrency = __esm({
  "src/system/concurrency.ts"() {
    "use strict";
  }
});

// src/system/errors.ts
var errors_exports = {};
__export(errors_exports, {
  EXIT: () => EXIT,
  HerdError: () => HerdError,
  errorCode: () => errorCode,
  explain: () => explain
});
function errorCode(error) {
  return error?.code;
}
function explain(error) {
  if (error instanceof HerdError) return error;
  const known = SYSTEM_CAUSES[errorCode(error) ?? ""];
  if (!known) {
    const message = error instanceof Error ? error.message : String(error);
    return new HerdError("failed", `Unexpected error: ${message}`, { cause: error });
  }
  const { path, dest } = error;
  const place = dest ?? path ? `: ${dest ?? path}` : "";
  return new HerdError("failed", `${known[0]}${place}
${known[1]}, then run the command again.`, {
    cause: error
  });
}
var EXIT, HerdError, SYSTEM_CAUSES;
var init_errors = __esm({
  "src/system/errors.ts"() {
    "use strict";
    EXIT = { done: 0, failed: 1, usage: 2, refused: 3, conflict: 4, timeout: 124 };
    HerdError = class extends Error {
      kind;
      constructor(kind, message, options) {
        super(message, options);
        this.kind = kind;
      }
    };
    SYSTEM_CAUSES = {
      ENOSPC: ["The disk is full", "Free some space"],
      EDQUOT: ["The disk quota is used up", "Free some space"],
      EROFS: ["The file system is read-only", "Make it writable"],
      EACCES: ["Permission is denied", "Check its owner and mode"],
      EPERM: ["The operation is not permitted", "Check its owner and mode"],
      ENAMETOOLONG: ["The name is too long", "Choose a shorter one"],
      ENOENT: ["A file or folder is missing", "Put it back"],
      ENOTDIR: ["A file stands where a folder is needed", "Move it away"],
      EEXIST: ["Something is already there", "Move it away"],
      EISDIR: ["A folder stands where a file is needed", "Move it away"],
      EMFILE: ["Too many files are open", 'Raise "ulimit -n"']
    };
  }
});

// src/system/files.ts
var files_exports = {};
__export(files_exports, {
  ifPresent: () => ifPresent,
  listIfPresent: () => listIfPresent,
  makePrivateDir: () => makePrivateDir,
  readIfPresent: () => readIfPresent,
  realPath: () => realPath,
  replaceFile: () => replaceFile,
  statIfPresent: () => statIfPresent
});
function ifPresent(call) {
  try {
    return call();
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return void 0;
    throw error;
  }
}
function readIfPresent(path) {
  return ifPresent(() => (0, import_node_fs2.readFileSync)(path, "utf8"));
}
function statIfPresent(path) {
  return ifPresent(() => (0, import_node_fs2.lstatSync)(path, { throwIfNoEntry: false }));
}
function listIfPresent(folder) {
  return ifPresent(() => (0, import_node_fs2.readdirSync)(folder)) ?? [];
}
function realPath(path) {
  return ifPresent(() => import_node_fs2.realpathSync.native(path)) ?? (0, import_node_path3.join)(realPath((0, import_node_path3.dirname)(path)), (0, import_node_path3.basename)(path));
}
function makePrivateDir(path) {
  (0, import_node_fs2.mkdirSync)(path, { recursive: true, mode: 448 });
}
function replaceFile(path, contents, mode = 384) {
  const draft = `${path}.${process.pid}.tmp`;
  if (!statIfPresent((0, import_node_path3.dirname)(path))) makePrivateDir((0, import_node_path3.dirname)(path));
  try {
    (0, import_node_fs2.writeFileSync)(draft, contents, { mode });
    if (mode !== 384) (0, import_node_fs2.chmodSync)(draft, mode);
    (0, import_node_fs2.renameSync)(draft, path);
  } catch (error) {
    (0, import_node_fs2.rmSync)(draft, { force: true });
    throw Object.assign(error, { path, dest: void 0 });
  }
}
var import_node_fs2, import_node_path3;
var init_files = __esm({
  "src/system/files.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path3 = require("node:path");
    init_errors();
  }
});

// src/system/log.ts
var log_exports = {};
__export(log_exports, {
  LOG_LEVELS: () => LOG_LEVELS,
  log: () => log,
  logFiles: () => logFiles,
  logPath: () => logPath,
  setLogLevel: () => setLogLevel
});
function setLogLevel(level) {
  threshold = level;
}
function logPath() {
  return (0, import_node_path4.join)(stateDir(), "logs", "herd.log");
}
function logFiles() {
  return [`${logPath()}.1`, logPath()];
}
function log(level, message, fields = {}) {
  if (LOG_LEVELS.indexOf(level) < LOG_LEVELS.indexOf(threshold)) return false;
  const entry = { time: (/* @__PURE__ */ new Date()).toISOString(), level, message, ...fields };
  const path = logPath();
  try {
    const size = statIfPresent(path)?.size;
    if (size === void 0) makePrivateDir((0, import_node_path4.join)(path, ".."));
    else if (size > ROTATE_AT_BYTES) (0, import_node_fs3.renameSync)(path, `${path}.1`);
    (0, import_node_fs3.appendFileSync)(path, `${JSON.stringify(entry)}
`, { mode: 384 });
    return true;
  } catch {
    return false;
  }
}
var import_node_fs3, import_node_path4, LOG_LEVELS, ROTATE_AT_BYTES, threshold;
var init_log = __esm({
  "src/system/log.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path4 = require("node:path");
    init_files();
    init_paths();
    LOG_LEVELS = ["debug", "info", "warn", "error"];
    ROTATE_AT_BYTES = 2 * 1024 * 1024;
    threshold = "info";
  }
});

// src/system/process.ts
var process_exports = {};
__export(process_exports, {
  findProgram: () => findProgram,
  run: () => run,
  runDetached: () => runDetached,
  runInTerminal: () => runInTerminal
});
async function start(program, args, options) {
  const { spawn: spawn2 } = await Promise.resolve().then(() => __toESM(require("node:child_process"), 1));
  log("debug", `run ${program}`, { args, folder: options.cwd });
  return spawn2(program, args, options);
}
function cannotStart(program, cwd, error) {
  if (errorCode(error) !== "ENOENT") return error;
  const cause = cwd && !(0, import_node_fs4.existsSync)(cwd) ? `The folder ${cwd} no longer exists.` : `"${program}" was not found.
Install it, or add its folder to PATH.`;
  return new HerdError("failed", cause, { cause: error });
}
function exitCode(code, signal2) {
  return code ?? 128 + (signal2 ? import_node_os2.constants.signals[signal2] : 0);
}
async function run(program, args, options = {}) {
  const { cwd, env, input, onOutput, timeoutMs } = options;
  const child = await start(program, args, {
    cwd,
    env,
    stdio: [input === void 0 ? "ignore" : "pipe", "pipe", "pipe"]
  });
  const out = [];
  const err = [];
  let tail = "";
  for (const [stream, chunks] of [
    [child.stdout, out],
    [child.stderr, err]
  ]) {
    if (!onOutput) stream?.on("data", (chunk) => chunks.push(chunk));
    else {
      stream?.setEncoding("utf8").on("data", (text) => {
        tail = (tail + text).slice(-KEPT_OUTPUT);
        onOutput(text);
      });
    }
  }
  child.stdin?.on("error", () => {
  }).end(input);
  return new Promise((done, fail) => {
    let timedOut = false;
    const stop = () => {
      timedOut = child.kill("SIGKILL");
    };
    let timer = timeoutMs === void 0 ? void 0 : setTimeout(stop, timeoutMs);
    child.on("error", (error) => fail(cannotStart(program, cwd, error)));
    child.on("exit", () => {
      clearTimeout(timer);
      if (!onOutput && !timedOut) return;
      timer = setTimeout(() => {
        child.stdout?.destroy();
        child.stderr?.destroy();
      }, PIPE_GRACE_MS);
    });
    child.on("close", (code, signal2) => {
      clearTimeout(timer);
      const bytes = onOutput ? Buffer.from(tail) : Buffer.concat(out);
      done({
        code: timedOut ? 124 : exitCode(code, signal2),
        bytes,
        get stdout() {
          return bytes.toString();
        },
        stderr: Buffer.concat(err).toString()
      });
    });
  });
}
async function runInTerminal(program, args, { cwd, env, input } = {}) {
  const child = await start(program, args, {
    cwd,
    env,
    stdio: [input === void 0 ? "inherit" : "pipe", "inherit", "inherit"]
  });
  child.stdin?.on("error", () => {
  }).end(input);
  const ignore = () => {
  };
  const forward = () => child.kill();
  process.on("SIGINT", ignore).on("SIGTERM", forward);
  try {
    return await new Promise((done, fail) => {
      child.on("error", (error) => fail(cannotStart(program, cwd, error)));
      child.on("exit", (code, signal2) => done(exitCode(code, signal2)));
    });
  } finally {
    process.off("SIGINT", ignore).off("SIGTERM", forward);
  }
}
async function runDetached(program, args, { cwd = "/", env } = {}) {
  const child = await start(program, args, { cwd, env, stdio: "ignore", detached: true });
  child.unref();
  return child.pid ?? new Promise((_, fail) => child.on("error", (error) => fail(cannotStart(program, cwd, error))));
}
function isProgram(path) {
  if (!(0, import_node_fs4.existsSync)(path)) return false;
  try {
    (0, import_node_fs4.accessSync)(path, import_node_fs4.constants.X_OK);
    return (0, import_node_fs4.statSync)(path).isFile();
  } catch {
    return false;
  }
}
function findProgram(name, path = process.env.PATH ?? "") {
  const folders = name.includes("/") ? ["."] : path.split(":").filter(Boolean);
  return folders.map((folder) => (0, import_node_path5.resolve)(folder, name)).find(isProgram);
}
var import_node_fs4, import_node_os2, import_node_path5, KEPT_OUTPUT, PIPE_GRACE_MS;
var init_process = __esm({
  "src/system/process.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_os2 = require("node:os");
    import_node_path5 = require("node:path");
    init_errors();
    init_log();
    KEPT_OUTPUT = 64 * 1024;
    PIPE_GRACE_MS = 200;
  }
});

// src/system/wording.ts
var wording_exports = {};
__export(wording_exports, {
  didYouMean: () => didYouMean,
  indent: () => indent,
  nearest: () => nearest,
  plainOutput: () => plainOutput,
  plural: () => plural,
  visible: () => visible,
  visibleLine: () => visibleLine
});
function escaped(character) {
  const code = character.charCodeAt(0).toString(16);
  return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
}
function visible(text) {
  return text.replace(CONTROLS, escaped);
}
function visibleLine(text) {
  return visible(text).replaceAll("\n", "\\n").replaceAll("	", " ");
}
function plainOutput(text) {
  const bare = text.replace(/\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g, "");
  return visible(
    bare.split(/\r*\n/).map((line) => line.slice(line.lastIndexOf("\r") + 1)).join("\n")
  );
}
function plural(count, one, many = `${one}s`) {
  return `${count} ${count === 1 ? one : many}`;
}
function indent(text) {
  return text.trimEnd().replace(/^(?=.)/gm, "  ");
}
function editDistance(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min((row[j] ?? 0) + (a[i] === b[j] ? 0 : 1), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}
function nearest(wrong, names, count = 1) {
  const sought = wrong.toLowerCase().slice(0, 100);
  const distance = (name) => name.includes(sought) ? 1.5 : editDistance(sought, name.slice(0, 100));
  return [...new Set(names)].map((name) => ({ name, distance: distance(name.toLowerCase()) })).sort((a, b) => a.distance - b.distance).slice(0, count).map(({ name }) => name);
}
function didYouMean(wrong, names, count = 1) {
  const found = nearest(wrong, names, count).map((name) => `"${name}"`);
  return found.length > 0 ? ` Did you mean ${found.join(" or ")}?` : "";
}
var CONTROLS;
var init_wording = __esm({
  "src/system/wording.ts"() {
    "use strict";
    CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
  }
});

// src/system/copy-tree.ts
var copy_tree_exports = {};
__export(copy_tree_exports, {
  copyEntries: () => copyEntries
});
async function copyEntries(from, names, into) {
  const workers = Math.min(MAX_WORKERS, (0, import_node_os3.availableParallelism)());
  const size = Math.min(MAX_NAMES, Math.ceil(names.length / (workers * 4)));
  const batches = Array.from(
    { length: size && Math.ceil(names.length / size) },
    (_, at) => names.slice(at * size, (at + 1) * size)
  );
  let failure2;
  await mapLimited(batches, workers, async (batch) => {
    if (failure2) return;
    const copy = (flags) => run("cp", [...flags, "--", ...batch, into], { cwd: from });
    const first = await copy(COPY_ON_WRITE);
    const result = first.code === 0 || first.code > SIGNALLED ? first : await copy([...PLAIN, "-f"]);
    if (result.code !== 0) failure2 ??= result;
  });
  if (!failure2) return;
  const reason = plainOutput(failure2.stderr).split("\n", 5).join("\n") || "cp was interrupted";
  throw new HerdError("failed", `${from} could not be copied:
${indent(reason)}`);
}
var import_node_os3, PLAIN, COPY_ON_WRITE, SIGNALLED, MAX_WORKERS, MAX_NAMES;
var init_copy_tree = __esm({
  "src/system/copy-tree.ts"() {
    "use strict";
    import_node_os3 = require("node:os");
    init_concurrency();
    init_errors();
    init_process();
    init_wording();
    PLAIN = ["-RPp"];
    COPY_ON_WRITE = process.platform === "darwin" ? ["-cRPp"] : ["-RPp", "--reflink=auto"];
    SIGNALLED = 128;
    MAX_WORKERS = 4;
    MAX_NAMES = 200;
  }
});

// src/system/decode.ts
var decode_exports = {};
__export(decode_exports, {
  MAX_TEXT_BYTES: () => MAX_TEXT_BYTES,
  decodeText: () => decodeText,
  readText: () => readText
});
function encodingOf(bytes) {
  const [first, second] = bytes;
  if (first === 255 && second === 254 || first && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second) return "utf-16be";
  return "utf-8";
}
function strictly(bytes, name) {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [readable = ""] = new TextDecoder(encoding).decode(bytes).split("\uFFFD");
    throw new HerdError(
      "usage",
      `${name}:${readable.split("\n").length}: this is not valid ${encoding.toUpperCase()}; it may be Latin-1 or another code page.
Save it as UTF-8.`
    );
  }
}
function decodeText(bytes, name) {
  const text = strictly(bytes, name);
  if (text.includes("\0")) throw new HerdError("usage", `${name} is not a text file.
Save it as UTF-8.`);
  return text.replace(/^\ufeff+/, "").replace(/\r+\n?/g, "\n");
}
function readText(path) {
  const stats = ifPresent(() => (0, import_node_fs5.statSync)(path, { throwIfNoEntry: false }));
  if (!stats) return void 0;
  if (stats.isDirectory()) throw new HerdError("usage", `${path} is a folder, and a file is needed.`);
  if (stats.size > MAX_TEXT_BYTES) {
    throw new HerdError("usage", `${path} is larger than the limit of 1 MiB.
Make it shorter.`);
  }
  return decodeText((0, import_node_fs5.readFileSync)(path), path);
}
var import_node_fs5, MAX_TEXT_BYTES;
var init_decode = __esm({
  "src/system/decode.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    init_errors();
    init_files();
    MAX_TEXT_BYTES = 1024 * 1024;
  }
});

// src/system/holder.ts
var holder_exports = {};
__export(holder_exports, {
  holderFor: () => holderFor,
  isAlive: () => isAlive,
  isRunning: () => isRunning,
  pidOf: () => pidOf
});
function orEmpty(read) {
  try {
    return read();
  } catch {
    return "";
  }
}
function procFields(pid) {
  const stat = orEmpty(() => (0, import_node_fs6.readFileSync)(`/proc/${pid}/stat`, "latin1"));
  return stat.slice(stat.lastIndexOf(")") + 2).split(" ");
}
function holderFor(pid = process.pid) {
  if (pid !== process.pid) return `${pid}:${startOf(pid)}:${namespace()}:${Date.now()}`;
  self ??= `${pid}:${startOf("self")}:${namespace()}`;
  return `${self}:${Date.now()}`;
}
function pidOf(holder) {
  return Number.parseInt(holder, 10);
}
function isRunning(pid) {
  if (!(pid > 0)) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
  return procFields(pid)[0] !== "Z";
}
function isAlive(holder) {
  const [, start2 = "", space = "", made = "0"] = holder.split(":");
  const age = Date.now() - Number(made);
  if (space !== namespace()) return age < UNSEEN_LIFE_MS;
  if (!isRunning(pidOf(holder))) return false;
  return start2 ? startOf(pidOf(holder)) === start2 : age < ((0, import_node_os4.uptime)() + 60) * 1e3;
}
var import_node_fs6, import_node_os4, UNSEEN_LIFE_MS, startOf, namespace, self;
var init_holder = __esm({
  "src/system/holder.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_os4 = require("node:os");
    init_errors();
    UNSEEN_LIFE_MS = 6e4;
    startOf = (pid) => procFields(pid)[19] ?? "";
    namespace = () => orEmpty(() => (0, import_node_fs6.readlinkSync)("/proc/self/ns/pid")).replace(/\D/g, "");
  }
});

// src/system/process-tree.ts
var process_tree_exports = {};
__export(process_tree_exports, {
  listProcesses: () => listProcesses,
  outliveTerminal: () => outliveTerminal,
  processTrees: () => processTrees,
  stopProcesses: () => stopProcesses,
  withDescendants: () => withDescendants
});
function readProc(pid, file) {
  try {
    return (0, import_node_fs7.readFileSync)(`/proc/${pid}/${file}`, "latin1");
  } catch {
    return "";
  }
}
async function listProcesses() {
  if (process.platform === "linux") {
    const pids = (0, import_node_fs7.readdirSync)("/proc").map(Number).filter(Boolean);
    return pids.map((pid) => {
      const stat = readProc(pid, "stat");
      return { pid, parent: Number(stat.slice(stat.lastIndexOf(")") + 2).split(" ", 2)[1]) };
    });
  }
  const { stdout } = await run("ps", ["-A", "-o", "pid=", "-o", "ppid="]);
  return [...stdout.matchAll(/(\d+) +(\d+)/g)].map(([, pid, parent]) => ({
    pid: Number(pid),
    parent: Number(parent)
  }));
}
function withDescendants(roots, processes) {
  const children = /* @__PURE__ */ new Map();
  for (const { pid, parent } of processes) children.set(parent, [...children.get(parent) ?? [], pid]);
  const found = new Set(roots);
  for (const pid of found) for (const child of children.get(pid) ?? []) found.add(child);
  return [...found];
}
function signal(pids, name) {
  for (const pid of pids) {
    try {
      process.kill(pid, name);
    } catch {
    }
  }
}
function isStray(pid, { folder, variable }) {
  try {
    return isInside(folder, (0, import_node_fs7.readlinkSync)(`/proc/${pid}/cwd`)) && readProc(pid, "environ").split("\0").includes(variable);
  } catch {
    return false;
  }
}
async function processTrees(roots, strays) {
  const processes = await listProcesses();
  const found = strays ? processes.map(({ pid }) => pid).filter((pid) => isStray(pid, strays)) : [];
  const spared = new Set(withDescendants([process.pid], processes));
  return withDescendants([...roots, ...found], processes).filter((pid) => pid > 1 && !spared.has(pid));
}
async function stopProcesses(doomed) {
  signal(doomed, "SIGTERM");
  signal(doomed, "SIGHUP");
  signal(doomed, "SIGCONT");
  if (await pollFor(() => !doomed.some(isRunning), GRACE_MS, 2)) return;
  signal(doomed.filter(isRunning), "SIGKILL");
  await pollFor(() => !doomed.some(isRunning), GRACE_MS, 2);
}
function outliveTerminal() {
  for (const name of (0, import_node_tty.isatty)(2) ? ["SIGHUP", "SIGTERM"] : ["SIGHUP"]) {
    if (process.listenerCount(name) === 0) process.on(name, () => {
    });
  }
}
var import_node_fs7, import_node_tty, GRACE_MS;
var init_process_tree = __esm({
  "src/system/process-tree.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_tty = require("node:tty");
    init_concurrency();
    init_holder();
    init_paths();
    init_process();
    GRACE_MS = 3e3;
  }
});

// src/system/foreground.ts
var foreground_exports = {};
__export(foreground_exports, {
  foregroundCommands: () => foregroundCommands
});
function fromProc(pid) {
  try {
    const stat = (0, import_node_fs8.readFileSync)(`/proc/${pid}/stat`, "latin1");
    const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return group === foreground ? [(0, import_node_fs8.readFileSync)(`/proc/${pid}/cmdline`, "utf8").split("\0").filter(Boolean)] : [];
  } catch {
    return [];
  }
}
async function foregroundCommands(root) {
  const pids = withDescendants([root], await listProcesses());
  if (process.platform === "linux") return pids.flatMap(fromProc);
  const { stdout } = await run("ps", ["-ww", "-o", "stat=", "-o", "args=", "-p", pids.join(",")]);
  return [...stdout.matchAll(/^ *\S*\+\S* +(.*)$/gm)].map(([, args = ""]) => args.split(" "));
}
var import_node_fs8;
var init_foreground = __esm({
  "src/system/foreground.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    init_process();
    init_process_tree();
  }
});

// src/system/git.ts
var git_exports = {};
__export(git_exports, {
  GIT_LOCATION_VARIABLES: () => GIT_LOCATION_VARIABLES,
  git: () => git,
  gitEnvironment: () => gitEnvironment,
  gitFailure: () => gitFailure,
  gitList: () => gitList,
  resolveCommit: () => resolveCommit,
  tryGit: () => tryGit
});
function gitEnvironment() {
  inherited ??= Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !GIT_LOCATION_VARIABLES.includes(name))
  );
  return { ...inherited, GIT_OPTIONAL_LOCKS: "0" };
}
function tryGit(cwd, args, options = {}) {
  return run("git", args, { ...options, cwd, env: { ...gitEnvironment(), ...options.env } });
}
function gitFailure(args, result) {
  const verb = args.find((arg, at) => !arg.startsWith("-") && args[at - 1] !== "-c");
  return new HerdError(
    "failed",
    `git ${verb} failed:
${indent(plainOutput(result.stderr || result.stdout))}`
  );
}
async function git(cwd, args, options = {}) {
  const result = await tryGit(cwd, args, options);
  if (result.code !== 0) throw gitFailure(args, result);
  return result.stdout.replace(/\n$/, "");
}
async function gitList(cwd, args, options = {}) {
  return (await git(cwd, args, options)).split("\0").filter(Boolean);
}
async function resolveCommit(cwd, name) {
  if (name.startsWith("-")) return void 0;
  const { code, stdout } = await tryGit(cwd, ["rev-parse", "--quiet", "--verify", `${name}^{commit}`]);
  return code === 0 ? stdout.trim() : void 0;
}
var GIT_LOCATION_VARIABLES, inherited;
var init_git = __esm({
  "src/system/git.ts"() {
    "use strict";
    init_errors();
    init_process();
    init_wording();
    GIT_LOCATION_VARIABLES = [
      "GIT_DIR",
      "GIT_WORK_TREE",
      "GIT_INDEX_FILE",
      "GIT_COMMON_DIR",
      "GIT_PREFIX"
    ];
  }
});

// src/system/git-each.ts
var git_each_exports = {};
__export(git_each_exports, {
  gitInEach: () => gitInEach
});
async function gitInEach(folders, args, lanes) {
  const mark = Math.random().toString(36).slice(2);
  const words = args.map((_, at) => `"$arg${at}"`).join(" ");
  const script = `for folder do git -C "$folder" ${words} 2>/dev/null; printf '${mark}%s\\n' $?; done`;
  const env = { ...gitEnvironment(), ...Object.fromEntries(args.map((arg, at) => [`arg${at}`, arg])) };
  const runLane = async (lane) => {
    const own = folders.filter((_, at) => at % lanes === lane);
    const { stdout } = await run("/bin/sh", ["-c", script, "sh", ...own], { cwd: "/", env });
    const parts = stdout.split(new RegExp(`${mark}(\\d+)\\n`));
    return own.map((_, at) => parts[2 * at + 1] === "0" ? parts[2 * at] : void 0);
  };
  const outputs = await Promise.all(folders.slice(0, lanes).map((_, lane) => runLane(lane)));
  return folders.map((_, at) => outputs[at % lanes]?.[Math.floor(at / lanes)]);
}
var init_git_each = __esm({
  "src/system/git-each.ts"() {
    "use strict";
    init_git();
    init_process();
  }
});

// src/system/shell.ts
var shell_exports = {};
__export(shell_exports, {
  buildScript: () => buildScript,
  expandVariables: () => expandVariables,
  isVariableName: () => isVariableName,
  quote: () => quote,
  quoteAll: () => quoteAll,
  splitWords: () => splitWords
});
function quote(text) {
  return /^[\w./:@%+,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
function quoteAll(words) {
  return words.map(quote).join(" ");
}
function isVariableName(name) {
  return /^[A-Za-z_]\w*$/.test(name);
}
function splitWords(line) {
  const words = [];
  let fresh = true;
  for (const [piece, single, double, escaped2] of line.matchAll(
    /\s+|'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)|./gsu
  )) {
    if (piece === "'" || piece === '"') {
      throw new HerdError("usage", `The command ${line} has a ${piece} that is never closed.
Close it.`);
    }
    if (piece.trim() === "") fresh = true;
    else {
      const text = single ?? double?.replace(/\\([\\"$`])/g, "$1") ?? escaped2 ?? piece;
      words.push(fresh ? text : `${words.pop()}${text}`);
      fresh = false;
    }
  }
  return words;
}
function expandVariables(text, env) {
  return text.replace(/\$(?:(\w+)|\{(\w+)\})/g, (whole, bare, braced) => env[bare ?? braced] ?? whole);
}
function openQuote(code) {
  const open = [];
  const tokens = /\\|\$\(|(?<!<)<<-?\s*(\w+)|(?<=^|\s)#|\n|[()'"`]/g;
  let heredoc;
  for (let found = tokens.exec(code); found; found = tokens.exec(code)) {
    const [token, word] = found;
    const top = open.at(-1);
    if (top === "'") {
      if (token === "'") open.pop();
    } else if (token === "\\") tokens.lastIndex++;
    else if (token === top || token === ")" && top === "(") open.pop();
    else if (token === "$(" || token === "`") open.push(token.slice(-1));
    else if (top === '"') continue;
    else if (word) heredoc = word;
    else if (token === "#") tokens.lastIndex = `${code}
`.indexOf("\n", found.index);
    else if (token === "\n" && heredoc) {
      const end = code.slice(found.index).search(new RegExp(`\\n\\t*${heredoc}\\n`));
      if (end < 0) return '"';
      tokens.lastIndex = found.index + end + 1;
      heredoc = void 0;
    } else if (/^['"(]$/.test(token)) open.push(token);
  }
  return open.at(-1);
}
function buildScript(parts) {
  let code = "";
  const env = {};
  for (const part of parts) {
    if (typeof part === "string") code += part;
    else if (/^\d{1,5}$/.test(part.value)) code += part.value;
    else {
      const name = `HERD_VALUE_${Object.keys(env).length + 1}`;
      const within = openQuote(code);
      env[name] = part.value;
      code += within === '"' ? `\${${name}}` : within === "'" ? `'"\${${name}}"'` : `"\${${name}}"`;
    }
  }
  return { code, env };
}
var init_shell = __esm({
  "src/system/shell.ts"() {
    "use strict";
    init_errors();
  }
});

// src/system/launch-script.ts
var launch_script_exports = {};
__export(launch_script_exports, {
  exportLines: () => exportLines,
  programLines: () => programLines,
  writeLaunchScript: () => writeLaunchScript
});
function exportLines(env) {
  return Object.entries(env).filter(([name]) => !NOT_OURS.test(name)).map(([name, value]) => `export ${name}=${quote(value)}`);
}
function programLines(program) {
  if ("command" in program) {
    const explain2 = `printf '\\n%s\\n' ${quote(program.ifMissing)}; command -p sleep 1; exit 127`;
    return [
      `command -v ${quote(program.command[0] ?? "")} >/dev/null || { ${explain2}; }`,
      `exec ${quoteAll(program.command)}`
    ];
  }
  return [
    ...program.shellAfter ? ["trap : INT", `/bin/sh -c ${quote(program.shellAfter)}`] : [],
    'exec "${SHELL:-/bin/sh}"'
  ];
}
function writeLaunchScript(path, { cwd, env, unset, program }) {
  const lines = [
    'command -p rm -f -- "$0"',
    `unset ${unset.join(" ")}`,
    ...exportLines(env),
    `cd ${quote(cwd)} || exit`,
    ...programLines(program)
  ];
  replaceFile(path, `${lines.join("\n")}
`);
  return ["/bin/sh", path];
}
var NOT_OURS;
var init_launch_script = __esm({
  "src/system/launch-script.ts"() {
    "use strict";
    init_files();
    init_shell();
    NOT_OURS = /^(TERM|TERM_PROGRAM(_VERSION)?|TMUX|TMUX_PANE|SHELL|COLUMNS|LINES|SHELLOPTS|BASHOPTS|BASH_VERSINFO|E?UID|PPID|OPTIND|IFS)$/;
  }
});

// src/system/lock.ts
var lock_exports = {};
__export(lock_exports, {
  isLocked: () => isLocked,
  tryLock: () => tryLock,
  withLock: () => withLock
});
function isLocked(path) {
  const holder = holderOf(path);
  return holder !== void 0 && isAlive(holder);
}
function tryLock(path) {
  try {
    (0, import_node_fs9.symlinkSync)(holderFor(), path);
    return () => ifPresent(() => (0, import_node_fs9.unlinkSync)(path));
  } catch (error) {
    if (errorCode(error) === "ENOENT") {
      makePrivateDir((0, import_node_path6.dirname)(path));
      return tryLock(path);
    }
    if (errorCode(error) !== "EEXIST") throw error;
  }
  const holder = holderOf(path);
  if (holder === void 0) return tryLock(path);
  if (isAlive(holder)) return void 0;
  const release = tryLock(`${path}~`);
  if (!release) return void 0;
  try {
    if (holderOf(path) === holder) (0, import_node_fs9.unlinkSync)(path);
  } finally {
    release();
  }
  return tryLock(path);
}
async function withLock(path, work, timeoutMs = 6e4) {
  let waitingOn;
  for (let delay = 2; ; delay = Math.min(delay * 1.5, 50)) {
    const release = tryLock(path);
    if (release) {
      try {
        return await work();
      } finally {
        release();
      }
    }
    const holder = holderOf(path);
    if (!waitingOn || holder !== waitingOn.holder) waitingOn = { holder, since: Date.now() };
    else if (Date.now() - waitingOn.since > timeoutMs) {
      throw new HerdError(
        "timeout",
        `Process ${pidOf(holder ?? "")} still holds ${path}.
Let it finish or end it, then run the command again.`
      );
    }
    await pause(delay * (0.5 + Math.random()));
  }
}
var import_node_fs9, import_node_path6, holderOf;
var init_lock = __esm({
  "src/system/lock.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_path6 = require("node:path");
    init_concurrency();
    init_errors();
    init_files();
    init_holder();
    holderOf = (path) => ifPresent(() => (0, import_node_fs9.readlinkSync)(path));
  }
});

// src/system/network.ts
var network_exports = {};
__export(network_exports, {
  isPortFree: () => isPortFree,
  portAnswers: () => portAnswers
});
async function isPortFree(port) {
  const { createServer } = await Promise.resolve().then(() => __toESM(require("node:net"), 1));
  for (const host of ADDRESSES) {
    const code = await new Promise((done) => {
      const server = createServer().on("error", (error) => done(errorCode(error)));
      server.listen({ port, host, exclusive: true }, () => server.close(() => done(void 0)));
    });
    if (code === "EADDRINUSE" || code === "EACCES") return false;
  }
  return true;
}
async function portAnswers(port) {
  const { connect } = await Promise.resolve().then(() => __toESM(require("node:net"), 1));
  const reaches = (host) => new Promise((done) => {
    const socket = connect({ port, host, timeout: 300 });
    for (const event of ["connect", "error", "timeout"]) {
      socket.on(event, () => {
        socket.destroy();
        done(event === "connect");
      });
    }
  });
  return await reaches("127.0.0.1") || reaches("::1");
}
var ADDRESSES;
var init_network = __esm({
  "src/system/network.ts"() {
    "use strict";
    init_errors();
    ADDRESSES = ["0.0.0.0", "127.0.0.1", "::", "::1"];
  }
});

// src/system/reporter.ts
var reporter_exports = {};
__export(reporter_exports, {
  UNATTENDED: () => UNATTENDED
});
var UNATTENDED;
var init_reporter = __esm({
  "src/system/reporter.ts"() {
    "use strict";
    UNATTENDED = {
      step: () => {
      },
      output: () => {
      },
      warn: () => {
      },
      confirm: async () => false
    };
  }
});

// src/system/repository.ts
var repository_exports = {};
__export(repository_exports, {
  currentFolder: () => currentFolder,
  findRepository: () => findRepository,
  isPresent: () => isPresent,
  linkedGitDirs: () => linkedGitDirs,
  listWorktrees: () => listWorktrees,
  readSymbolicRef: () => readSymbolicRef,
  readWorktree: () => readWorktree,
  worktreeAt: () => worktreeAt
});
function readLine(path) {
  return readIfPresent(path)?.replace(/\r?\n$/, "");
}
function gitDirIn(folder) {
  const entry = (0, import_node_path7.join)(folder, ".git");
  const stats = ifPresent(() => (0, import_node_fs10.statSync)(entry, { throwIfNoEntry: false }));
  const linked = stats?.isFile() ? readLine(entry)?.replace(/^gitdir: /, "") : void 0;
  const gitDir = stats ? (0, import_node_path7.resolve)(folder, linked ?? entry) : folder;
  if (!statIfPresent((0, import_node_path7.join)(gitDir, "HEAD"))) return void 0;
  return stats || statIfPresent((0, import_node_path7.join)(gitDir, "objects")) ? gitDir : void 0;
}
function ownCheckout(commonDir, foundIn) {
  const config = ["config", "config.worktree"].map((name) => readIfPresent((0, import_node_path7.join)(commonDir, name)) ?? "").join("\n");
  if (/^\s*bare\s*=\s*(true|yes|on|1)\s*$/im.test(config)) return void 0;
  if ((0, import_node_path7.basename)(commonDir) === ".git") return (0, import_node_path7.dirname)(commonDir);
  const configured = /^\s*worktree\s*=\s*"?(.+?)"?$/im.exec(config)?.[1];
  return configured ? realPath((0, import_node_path7.resolve)(commonDir, configured)) : foundIn;
}
async function findRepository(start2) {
  for (let folder = realPath(start2); ; folder = (0, import_node_path7.dirname)(folder)) {
    const gitDir = gitDirIn(folder);
    if (gitDir) {
      if ((0, import_node_fs10.statSync)(gitDir).uid !== process.getuid?.()) await git(folder, ["rev-parse", "--git-dir"]);
      const shared = readLine((0, import_node_path7.join)(gitDir, "commondir"));
      const commonDir = realPath((0, import_node_path7.resolve)(gitDir, shared ?? "."));
      return {
        commonDir,
        checkout: ownCheckout(commonDir, shared || gitDir === folder ? void 0 : folder)
      };
    }
    if (folder === (0, import_node_path7.dirname)(folder)) return void 0;
  }
}
async function readSymbolicRef(gitDir, name) {
  const text = readLine((0, import_node_path7.join)(gitDir, name));
  if (text !== "ref: refs/heads/.invalid" && (text || !statIfPresent((0, import_node_path7.join)(gitDir, "reftable")))) {
    return text?.startsWith("ref: ") ? text.slice(5) : void 0;
  }
  return (await tryGit(gitDir, ["--git-dir=.", "symbolic-ref", "--quiet", name])).stdout.trim() || void 0;
}
function branchInProgress(gitDir) {
  const rebased = readLine((0, import_node_path7.join)(gitDir, "rebase-merge/head-name")) ?? readLine((0, import_node_path7.join)(gitDir, "rebase-apply/head-name"));
  const name = rebased ?? readLine((0, import_node_path7.join)(gitDir, "BISECT_START"));
  return name === "detached HEAD" || /^[0-9a-f]{40,}$/.test(name ?? "") ? void 0 : name;
}
async function describe(path, gitDir) {
  const head = await readSymbolicRef(gitDir, "HEAD");
  const branch = (head ?? branchInProgress(gitDir))?.replace(/^refs\/heads\//, "");
  return { path, gitDir, branch, detached: !head };
}
function linkedGitDirs(repository) {
  const folder = (0, import_node_path7.join)(repository.commonDir, "worktrees");
  return listIfPresent(folder).map((name) => `${folder}/${name}`);
}
async function readWorktree(repository, gitDir) {
  if (gitDir === repository.commonDir) {
    return repository.checkout ? describe(repository.checkout, gitDir) : void 0;
  }
  const link = readLine((0, import_node_path7.join)(gitDir, "gitdir"));
  return link ? describe((0, import_node_path7.dirname)((0, import_node_path7.resolve)(gitDir, link)), gitDir) : void 0;
}
function isPresent(worktree) {
  return statIfPresent((0, import_node_path7.join)(worktree.path, ".git")) !== void 0;
}
async function listWorktrees(repository) {
  const found = [];
  for (const gitDir of [repository.commonDir, ...linkedGitDirs(repository)]) {
    const worktree = await readWorktree(repository, gitDir);
    if (worktree) found.push(worktree);
  }
  return found;
}
async function worktreeAt(repository, start2) {
  for (let folder = realPath(start2); folder !== (0, import_node_path7.dirname)(folder); folder = (0, import_node_path7.dirname)(folder)) {
    const gitDir = gitDirIn(folder);
    const real = gitDir && realPath(gitDir);
    if (real === repository.commonDir || real && (0, import_node_path7.dirname)(real) === (0, import_node_path7.join)(repository.commonDir, "worktrees")) {
      return readWorktree(repository, real);
    }
  }
  return void 0;
}
function currentFolder() {
  const folder = ifPresent(() => process.cwd());
  if (folder) return folder;
  throw new HerdError("usage", 'The current folder no longer exists.\n"cd" to another, or pass --project.');
}
var import_node_fs10, import_node_path7;
var init_repository = __esm({
  "src/system/repository.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    import_node_path7 = require("node:path");
    init_errors();
    init_files();
    init_git();
  }
});

// src/system/shell-exports.ts
var shell_exports_exports = {};
__export(shell_exports_exports, {
  runExporting: () => runExporting
});
function parse(dump) {
  const entries = [...dump.matchAll(/^(\w+)=([^\n]*)/gm)];
  return new Map(
    entries.map(([, name = "", value = ""]) => [name, value.replace(/%25|%0A/g, decodeURIComponent)])
  );
}
async function runExporting(code, scratch, options) {
  replaceFile(scratch, "");
  try {
    const dump = `{ ${DUMP}; echo; } >>${quote(scratch)}`;
    const script = `${SOURCE}; ${dump}; trap ${quote(dump)} EXIT; eval "$1"; set -- "$?"; ${dump}; exit "$1"`;
    const result = await run("/bin/sh", ["-c", script, "sh", code], options);
    const dumps = (readIfPresent(scratch) ?? "").trimEnd().split("\n\n").map(parse);
    const changed = [...dumps.at(-1) ?? []].filter(([name, value]) => dumps[0]?.get(name) !== value);
    return { ...result, exported: Object.fromEntries(changed) };
  } finally {
    (0, import_node_fs11.rmSync)(scratch, { force: true });
  }
}
var import_node_fs11, DUMP, SOURCE;
var init_shell_exports = __esm({
  "src/system/shell-exports.ts"() {
    "use strict";
    import_node_fs11 = require("node:fs");
    init_files();
    init_process();
    init_shell();
    DUMP = `command -p awk 'BEGIN { for (n in ENVIRON) { v = ENVIRON[n]; gsub(/%/, "%25", v); gsub(/\\n/, "%0A", v); print n "=" v } }'`;
    SOURCE = `command -v source >/dev/null || alias source=.`;
  }
});

// src/system/store.ts
var store_exports = {};
__export(store_exports, {
  readStored: () => readStored,
  updateStored: () => updateStored,
  writeStored: () => writeStored
});
function jsonType(value) {
  return Array.isArray(value) ? "array" : value === null ? "null" : typeof value;
}
function parse2(path, text, format) {
  const damaged = (reason) => new HerdError(
    "failed",
    `${path} is damaged (${reason}), and was left as it is.
Repair it, or move it away to start afresh.`
  );
  let stored;
  try {
    stored = JSON.parse(text);
  } catch {
    throw damaged("it is not JSON");
  }
  const { version, ...data } = stored ?? {};
  if (typeof version !== "number") throw damaged("it has no version");
  if (version > format.version) {
    throw new HerdError(
      "failed",
      `${path} was written by a newer herd (format ${version}; this one reads ${format.version}), and was left as it is.
Update herd.`
    );
  }
  for (const [field, value] of Object.entries(format.empty())) {
    if (value !== void 0 && value !== null && jsonType(data[field]) !== jsonType(value)) {
      throw damaged(`"${field}" is missing or of the wrong type`);
    }
  }
  return data;
}
function serialise(format, data) {
  return `${JSON.stringify({ version: format.version, ...data })}
`;
}
function readStored(path, format) {
  const text = readIfPresent(path);
  return text === void 0 ? format.empty() : parse2(path, text, format);
}
function writeStored(path, format, data) {
  replaceFile(path, serialise(format, data));
}
function updateStored(path, format, change) {
  return withLock(`${path}.lock`, async () => {
    const before = readIfPresent(path) ?? serialise(format, format.empty());
    const data = parse2(path, before, format);
    const result = await change(data);
    const after = serialise(format, data);
    if (after !== before) replaceFile(path, after);
    return result;
  });
}
var init_store = __esm({
  "src/system/store.ts"() {
    "use strict";
    init_errors();
    init_files();
    init_lock();
  }
});

// src/system/tmux.ts
var tmux_exports = {};
__export(tmux_exports, {
  askTmux: () => askTmux,
  attach: () => attach,
  drawnLiteral: () => drawnLiteral,
  listRows: () => listRows,
  literal: () => literal,
  query: () => query,
  tmux: () => tmux,
  tmuxWord: () => tmuxWord,
  tryTmux: () => tryTmux
});
function literal(text) {
  return text.replace(/#+(\[)?/g, (hashes, bracket) => bracket ? hashes : hashes + hashes);
}
function drawnLiteral(text) {
  return text.replaceAll("#", "##");
}
function tmuxWord(text) {
  return `"${text.replace(/["\\$~]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
function argumentsFor(commands) {
  const kept = (arg) => arg.endsWith(";") ? `${arg.slice(0, -1)}\\;` : arg;
  return ["-u", ...commands.flatMap((command, at) => [...at > 0 ? [";"] : [], ...command.map(kept)])];
}
function tryTmux(commands, options = {}) {
  return run("tmux", argumentsFor(commands), { ...options, cwd: "/" });
}
function failure(result) {
  return new HerdError("failed", `tmux failed: ${result.stderr.trim() || `exit code ${result.code}`}`);
}
async function tmux(commands, options = {}) {
  if (commands.length === 0) return "";
  const result = await tryTmux(commands, options);
  if (result.code !== 0) throw failure(result);
  return result.stdout.replace(/\n$/, "");
}
function attach(session) {
  return runInTerminal("tmux", ["attach-session", "-t", session]);
}
function query(command, fields) {
  const mark = Math.random().toString(36).slice(2, 8);
  const [open, between, close] = [`<${mark}<`, `|${mark}|`, `>${mark}>`];
  const names = Object.keys(fields);
  return {
    command: [...command, "-F", open + Object.values(fields).join(between) + close],
    rows: (output) => output.split(open).slice(1).map((row) => {
      const values = row.slice(0, row.indexOf(close)).split(between);
      return Object.fromEntries(names.map((name, at) => [name, values[at] ?? ""]));
    })
  };
}
async function askTmux(commands) {
  const result = await tryTmux(commands);
  if (result.code !== 0 && !NO_SERVER.test(result.stderr)) throw failure(result);
  return result.stdout;
}
async function listRows(listing) {
  return listing.rows(await askTmux([listing.command]));
}
var NO_SERVER;
var init_tmux = __esm({
  "src/system/tmux.ts"() {
    "use strict";
    init_errors();
    init_process();
    NO_SERVER = /^(no server running|error connecting to .*\((No such file|Connection refused)|server exited|lost server|no sessions|no current target)/m;
  }
});

// src/system/worker.ts
var worker_exports = {};
__export(worker_exports, {
  startWorker: () => startWorker
});
function startWorker(command, onMessage) {
  const child = (0, import_node_child_process.spawn)(process.execPath, [(0, import_node_path8.join)(INSTALL_DIR, "dist/herd.cjs"), command], {
    cwd: "/",
    detached: true,
    stdio: ["ignore", "ignore", "ignore", "ipc"]
  });
  child.on("message", (message) => onMessage(message));
  return {
    // A worker that cannot be reached has ended, and `ended` tells of that.
    send: (message) => void child.send?.(message, () => {
    }),
    ended: new Promise((done) => {
      child.on("error", (error) => done(error.message));
      child.on("close", (code, signal2) => done(signal2 ?? `exit code ${code}`));
    })
  };
}
var import_node_child_process, import_node_path8;
var init_worker = __esm({
  "src/system/worker.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_path8 = require("node:path");
    init_paths();
  }
});

// <stdin>
module.exports = {
  "system/build-info.ts": () => (init_build_info(), __toCommonJS(build_info_exports)),
  "system/concurrency.ts": () => (init_concurrency(), __toCommonJS(concurrency_exports)),
  "system/copy-tree.ts": () => (init_copy_tree(), __toCommonJS(copy_tree_exports)),
  "system/decode.ts": () => (init_decode(), __toCommonJS(decode_exports)),
  "system/errors.ts": () => (init_errors(), __toCommonJS(errors_exports)),
  "system/files.ts": () => (init_files(), __toCommonJS(files_exports)),
  "system/foreground.ts": () => (init_foreground(), __toCommonJS(foreground_exports)),
  "system/git-each.ts": () => (init_git_each(), __toCommonJS(git_each_exports)),
  "system/git.ts": () => (init_git(), __toCommonJS(git_exports)),
  "system/holder.ts": () => (init_holder(), __toCommonJS(holder_exports)),
  "system/launch-script.ts": () => (init_launch_script(), __toCommonJS(launch_script_exports)),
  "system/lock.ts": () => (init_lock(), __toCommonJS(lock_exports)),
  "system/log.ts": () => (init_log(), __toCommonJS(log_exports)),
  "system/network.ts": () => (init_network(), __toCommonJS(network_exports)),
  "system/paths.ts": () => (init_paths(), __toCommonJS(paths_exports)),
  "system/process-tree.ts": () => (init_process_tree(), __toCommonJS(process_tree_exports)),
  "system/process.ts": () => (init_process(), __toCommonJS(process_exports)),
  "system/reporter.ts": () => (init_reporter(), __toCommonJS(reporter_exports)),
  "system/repository.ts": () => (init_repository(), __toCommonJS(repository_exports)),
  "system/shell-exports.ts": () => (init_shell_exports(), __toCommonJS(shell_exports_exports)),
  "system/shell.ts": () => (init_shell(), __toCommonJS(shell_exports)),
  "system/store.ts": () => (init_store(), __toCommonJS(store_exports)),
  "system/tmux.ts": () => (init_tmux(), __toCommonJS(tmux_exports)),
  "system/wording.ts": () => (init_wording(), __toCommonJS(wording_exports)),
  "system/worker.ts": () => (init_worker(), __toCommonJS(worker_exports))
};

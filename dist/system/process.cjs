"use strict";
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_errors = require("./errors.cjs");
var import_log = require("./log.cjs");
const KEPT_OUTPUT = 64 * 1024;
const PIPE_GRACE_MS = 200;
async function start(program, args, options) {
  const { spawn } = await Promise.resolve().then(() => require("node:child_process"));
  (0, import_log.log)("debug", `run ${program}`, { args, folder: options.cwd });
  return spawn(program, args, options);
}
function cannotStart(program, cwd, error) {
  if ((0, import_errors.errorCode)(error) !== "ENOENT") return error;
  const cause = cwd && !(0, import_node_fs.existsSync)(cwd) ? `The folder ${cwd} no longer exists.` : `"${program}" was not found.
Install it, or add its folder to PATH.`;
  return new import_errors.HerdError("failed", cause, { cause: error });
}
function exitCode(code, signal) {
  return code ?? 128 + (signal ? import_node_os.constants.signals[signal] : 0);
}
async function run(program, args, options = {}) {
  const { cwd, env, input, onOutput, timeoutMs } = options;
  const child = await start(program, args, {
    cwd,
    env,
    stdio: [input === void 0 ? "ignore" : "pipe", "pipe", "pipe"]
  });
  if (child.pid) options.onStart?.(child.pid);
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
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      const bytes = onOutput ? Buffer.from(tail) : Buffer.concat(out);
      done({
        code: timedOut ? 124 : exitCode(code, signal),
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
      child.on("exit", (code, signal) => done(exitCode(code, signal)));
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
  if (!(0, import_node_fs.existsSync)(path)) return false;
  try {
    (0, import_node_fs.accessSync)(path, import_node_fs.constants.X_OK);
    return (0, import_node_fs.statSync)(path).isFile();
  } catch {
    return false;
  }
}
function findProgram(name, path = process.env.PATH ?? "") {
  const folders = name.includes("/") ? ["."] : path.split(":").filter(Boolean);
  return folders.map((folder) => (0, import_node_path.resolve)(folder, name)).find(isProgram);
}
module.exports = {
  findProgram: findProgram,
  run: run,
  runDetached: runDetached,
  runInTerminal: runInTerminal
};

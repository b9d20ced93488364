// Becomes dist/herd.cjs. It must parse on any Node, so that an old one can hand back to the launcher's search.
// biome-ignore-all lint/style/useNodejsImportProtocol: Node 12 does not know "node:".
const fs = require("fs");
const path = require("path");
const { Script } = require("vm");

const BUILD = "f6766dbba8ce";

/** Finding, reading and compiling files would be most of these commands' own time, so each keeps the result. */
const CACHED = [
  "new",
  "ls",
  "show",
  "rm",
  "send",
  "port",
  "task",
  "container",
  "dashboard",
  "key",
  "complete",
];

/** Room for the names of all modules. */
const LONGEST_INDEX = 32768;

function cacheFile(command) {
  const given = process.env.XDG_CACHE_HOME;
  const base = given && path.isAbsolute(given) ? given : process.env.HOME && `${process.env.HOME}/.cache`;
  return base && `${base}/herd/${BUILD}-${process.version}-${process.arch}-${command}`;
}

function readAt(descriptor, at, size) {
  const bytes = Buffer.allocUnsafeSlow(size);
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, size, at));
}

/**
 * A batch is the modules that one import brought in. V8 takes them as one script in less than half the time.
 * The file has a line of JSON with each batch's names and two sizes, and then each one's compiled code and source.
 */
function readCache(file) {
  try {
    const descriptor = fs.openSync(file, "r");
    const { uid, size } = fs.fstatSync(descriptor);
    // Under sudo, HOME may be another user's, and their file must not become our code.
    if (uid !== process.getuid()) return [];
    const head = readAt(descriptor, 0, LONGEST_INDEX).toString("latin1");
    let end = head.indexOf("\n") + 1;
    const batches = JSON.parse(head.slice(0, end)).map(([names, sourceSize, codeSize]) => {
      const at = end;
      end += sourceSize + codeSize;
      return {
        names,
        read() {
          const bytes = readAt(descriptor, at, sourceSize + codeSize);
          return { source: bytes.toString("utf8", codeSize), code: bytes.subarray(0, codeSize) };
        },
      };
    });
    return end === size ? batches : [];
  } catch (_) {
    // No cache yet, or a damaged one: the modules are read afresh.
    return [];
  }
}

function writeCache(file, batches) {
  const folder = path.dirname(file);
  const draft = `${file}.${process.pid}`;
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    for (const name of fs.readdirSync(folder))
      if (!name.startsWith(BUILD)) fs.rmSync(`${folder}/${name}`, { force: true });
    const parts = batches.map(({ read, script }) => {
      const { source, code } = read();
      return [script ? script.createCachedData() : code, Buffer.from(source)];
    });
    const index = parts.map(([code, source], at) => [batches[at].names, source.length, code.length]);
    const bytes = Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...parts.flat()]);
    // Flushed, since V8 would run a file that a power cut left half written.
    fs.writeFileSync(draft, bytes, { mode: 0o600, flush: true });
    fs.renameSync(draft, file);
  } catch (_) {
    // It is only a cache: with a full or read-only disk, herd is a little slower.
  }
}

/** path.join, run cold for each of some hundred imports, costs milliseconds. */
function resolve(folder, wanted) {
  if (wanted.startsWith("./")) return folder + wanted.slice(1);
  if (!wanted.startsWith("../")) return folder ? `${folder}/${wanted}` : wanted;
  return resolve(folder.slice(0, Math.max(folder.lastIndexOf("/"), 0)), wanted.slice(3));
}

const folderOf = (name) => name.slice(0, name.lastIndexOf("/"));

/** A module and all that it imports at once, less what other batches have, as a list of functions. */
function freshBatch(first, isKnown) {
  const names = new Set([first]);
  let source = "[";
  for (const name of names) {
    const text = fs.readFileSync(`${__dirname}/${name}`, "utf8");
    source += `(function (module, require, __dirname, __filename) {/*@${name}*/${text}}),\n`;
    for (const [, wanted] of text.matchAll(/^var import_\w+ = [\w(]*require\("(\.[^"]+)"/gm))
      if (!isKnown(resolve(folderOf(name), wanted))) names.add(resolve(folderOf(name), wanted));
  }
  return { names: [...names], read: () => ({ source: `${source}]` }) };
}

/** Turns each place in a batch back into its file and line. */
function inFiles(stack, batches) {
  return stack.replace(/herd-batch-(\d+):(\d+)/g, (_, at, line) => {
    const before = batches[at].read().source.split("\n", Number(line)).reverse();
    const start = before.findIndex((text) => text.includes("{/*@"));
    return `${__dirname}/${/\/\*@(.*?)\*\//.exec(before[start])[1]}:${start + 1}`;
  });
}

/** Gives a `require` for the files in dist/, which name each other exactly and need none of Node's searching. */
function loader(cache) {
  const batches = cache ? readCache(cache) : [];
  const batchOf = (name) => batches.find(({ names }) => names.includes(name));
  const loaded = new Map();
  const builtIn = (name) => loaded.get(name) || loaded.set(name, require(name)).get(name);
  let stale = false;
  function compile(batch) {
    const { source, code } = batch.read();
    batch.script = new Script(source, { filename: `herd-batch-${batches.indexOf(batch)}`, cachedData: code });
    if (!code || batch.script.cachedDataRejected) stale = true;
    batch.modules = batch.script.runInThisContext();
  }
  function load(name) {
    if (loaded.has(name)) return loaded.get(name);
    const batch = batchOf(name) || batches[batches.push(freshBatch(name, batchOf)) - 1];
    if (!batch.modules) compile(batch);
    const folder = folderOf(name);
    const own = (wanted) => (wanted[0] === "." ? load(resolve(folder, wanted)) : builtIn(wanted));
    const made = { exports: {} };
    batch.modules[batch.names.indexOf(name)](made, own, `${__dirname}/${folder}`, `${__dirname}/${name}`);
    loaded.set(name, made.exports);
    return made.exports;
  }
  Error.prepareStackTrace = (error, calls) => inFiles([error, ...calls].join("\n    at "), batches);
  if (cache) process.on("exit", (exitCode) => stale && exitCode === 0 && writeCache(cache, batches));
  return load;
}

const argv = process.argv.slice(2);
if (Number.parseInt(process.versions.node, 10) >= 20) {
  const command = argv.length === 0 ? "dashboard" : argv.find((word) => CACHED.includes(word));
  loader(command && cacheFile(command))("cli/main.cjs").main(argv);
} else {
  const again = require("child_process").spawnSync(`${__dirname}/../scripts/herd`, ["--find-node", ...argv], {
    stdio: "inherit",
  });
  process.exit(again.status);
}

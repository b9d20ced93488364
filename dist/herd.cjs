// Becomes dist/herd.cjs. It must parse on any Node, so that an old one can hand back to the launcher's search.
// biome-ignore-all lint/style/useNodejsImportProtocol: Node 12 does not know "node:".
const fs = require("fs");
const path = require("path");
const { Script } = require("vm");

const BUILD = "1aec35acc018";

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

function cacheFile(command) {
  const given = process.env.XDG_CACHE_HOME;
  const base = given && path.isAbsolute(given) ? given : process.env.HOME && `${process.env.HOME}/.cache`;
  return base && `${base}/herd/${BUILD}-${process.version}-${process.arch}-${command}`;
}

/** A line of JSON that names each module and its two sizes, and then each one's source and compiled code. */
function readCache(file) {
  const modules = new Map();
  try {
    // Under sudo, HOME may be another user's, and their file must not become our code.
    if (fs.statSync(file).uid !== process.getuid()) return modules;
    const bytes = fs.readFileSync(file);
    let at = bytes.indexOf(10) + 1;
    for (const [name, sourceSize, codeSize] of JSON.parse(bytes.toString("utf8", 0, at))) {
      const end = at + sourceSize + codeSize;
      modules.set(name, {
        source: bytes.subarray(at, at + sourceSize),
        code: bytes.subarray(at + sourceSize, end),
      });
      at = end;
    }
    if (at !== bytes.length) modules.clear();
  } catch (_) {
    // No cache yet, or a damaged one: the modules are read afresh.
  }
  return modules;
}

function writeCache(file, modules) {
  const folder = path.dirname(file);
  const draft = `${file}.${process.pid}`;
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    for (const name of fs.readdirSync(folder))
      if (!name.startsWith(BUILD)) fs.rmSync(`${folder}/${name}`, { force: true });
    const parts = [...modules].map(([name, { source, code, script }]) => [
      name,
      source,
      script ? script.createCachedData() : code,
    ]);
    const index = JSON.stringify(parts.map(([name, source, code]) => [name, source.length, code.length]));
    const bytes = Buffer.concat([Buffer.from(`${index}\n`), ...parts.flatMap((part) => part.slice(1))]);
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

/** Gives a `require` for the files in dist/, which name each other exactly and need none of Node's searching. */
function loader(cache) {
  const modules = cache ? readCache(cache) : new Map();
  const loaded = new Map();
  const builtIn = (name) => loaded.get(name) || loaded.set(name, require(name)).get(name);
  let stale = false;
  function load(name) {
    if (loaded.has(name)) return loaded.get(name);
    const filename = `${__dirname}/${name}`;
    const { source, code } = modules.get(name) || { source: fs.readFileSync(filename) };
    const script = new Script(`(function (module, require, __dirname, __filename) {${source}\n})`, {
      filename,
      cachedData: code,
    });
    if (!code || script.cachedDataRejected) stale = true;
    if (cache) modules.set(name, { source, script });
    const folder = name.slice(0, name.lastIndexOf("/"));
    const own = (wanted) => (wanted[0] === "." ? load(resolve(folder, wanted)) : builtIn(wanted));
    const made = { exports: {} };
    script.runInThisContext()(made, own, `${__dirname}/${folder}`, filename);
    loaded.set(name, made.exports);
    return made.exports;
  }
  if (cache) process.on("exit", (exitCode) => stale && exitCode === 0 && writeCache(cache, modules));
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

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

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// herd:system/git.ts
var require_git = __commonJS({
  "herd:system/git.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/git.ts"]();
  }
});

// src/lifecycle/snapshots/names.ts
var names_exports = {};
__export(names_exports, {
  bytesOf: () => bytesOf,
  nameOf: () => nameOf,
  parentOf: () => parentOf,
  pathOf: () => pathOf,
  textOf: () => textOf
});
function nameOf(text) {
  return Buffer.from(text).toString("latin1");
}
function bytesOf(name) {
  return Buffer.from(name, "latin1");
}
function textOf(name) {
  return bytesOf(name).toString();
}
function pathOf(root, name) {
  return ASCII.test(name) ? `${root}/${name}` : bytesOf(`${nameOf(root)}/${name}`);
}
function parentOf(name) {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}
var ASCII;
var init_names = __esm({
  "src/lifecycle/snapshots/names.ts"() {
    "use strict";
    ASCII = /^[\0-\x7f]*$/;
  }
});

// src/lifecycle/snapshots/checkouts.ts
var checkouts_exports = {};
__export(checkouts_exports, {
  GITLINK: () => GITLINK,
  gitAt: () => gitAt,
  readCheckouts: () => readCheckouts
});
async function gitAt({ path, gitDir }, args, options) {
  const result = await (0, import_git.tryGit)(path, [`--git-dir=${gitDir}`, `--work-tree=${path}`, ...args], options);
  if (result.code !== 0) throw (0, import_git.gitFailure)(args, result);
  return result.bytes.toString("latin1").split("\0").filter(Boolean);
}
function parseIndex(lines, prefix) {
  return lines.map((line) => ({
    name: prefix + line.slice(line.indexOf("	") + 1),
    mode: line.slice(2, 8),
    blob: line.slice(9, line.indexOf(" ", 9)),
    hidden: line[0] !== "H" && line[0] !== "M"
  }));
}
function parseStatus(lines, prefix) {
  const changes = lines.filter((line) => /^[1u]/.test(line));
  return {
    head: /^# branch\.oid (\w+)/.exec(lines[0] ?? "")?.[1],
    changed: new Set(changes.map((line) => prefix + line.replace(/^(1( [^ ]+){7}|u( [^ ]+){9}) /, ""))),
    untracked: lines.filter((line) => line[0] === "?").map((line) => prefix + line.slice(2)),
    staged: changes.some((line) => !/^1 \.[^A]/.test(line))
  };
}
async function readCheckout(place, prefix) {
  const where = { path: place.path, gitDir: place.gitDir, prefix };
  try {
    const [status, index] = await Promise.all([
      gitAt(place, STATUS),
      gitAt(place, ["ls-files", "-z", "--stage", "-v"])
    ]);
    return { ...where, ...parseStatus(status, prefix), index: parseIndex(index, prefix) };
  } catch (error) {
    return { ...where, ...parseStatus([], prefix), index: [], problem: error.message };
  }
}
function submoduleAt(path) {
  const entry = (0, import_node_path.join)(path, ".git");
  const stats = (0, import_files.statIfPresent)(path)?.isDirectory() ? (0, import_files.statIfPresent)(entry) : void 0;
  const link = stats?.isFile() ? (0, import_node_fs.readFileSync)(entry, "utf8").replace(/^gitdir: |\r?\n$/g, "") : entry;
  return stats && { path, gitDir: (0, import_node_path.resolve)(path, link) };
}
async function readCheckouts(worktree) {
  const found = [await readCheckout(worktree, "")];
  for (const { index } of found) {
    for (const name of new Set(index.filter(({ mode }) => mode === GITLINK).map(({ name: name2 }) => name2))) {
      const place = submoduleAt((0, import_node_path.join)(worktree.path, textOf(name)));
      if (place) found.push(await readCheckout(place, `${name}/`));
    }
  }
  return found;
}
var import_node_fs, import_node_path, import_files, import_git, GITLINK, STATUS;
var init_checkouts = __esm({
  "src/lifecycle/snapshots/checkouts.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    import_files = __toESM(require_files(), 1);
    import_git = __toESM(require_git(), 1);
    init_names();
    GITLINK = "160000";
    STATUS = [
      ...["status", "--porcelain=v2", "-z", "--branch", "--no-ahead-behind", "--no-renames"],
      // Spelt out, since the user's config may hide either. What is inside a submodule is asked of it.
      ...["--untracked-files=all", "--ignore-submodules=dirty"]
    ];
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/store.ts
var require_store = __commonJS({
  "herd:system/store.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/store.ts"]();
  }
});

// herd:workspace/records.ts
var require_records = __commonJS({
  "herd:workspace/records.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/records.ts"]();
  }
});

// src/lifecycle/snapshots/store.ts
var store_exports = {};
__export(store_exports, {
  dropSnapshot: () => dropSnapshot,
  expiredSnapshots: () => expiredSnapshots,
  expiryOf: () => expiryOf,
  isInPlace: () => isInPlace,
  listSnapshots: () => listSnapshots,
  readContents: () => readContents,
  readSnapshot: () => readSnapshot,
  refsOf: () => refsOf,
  snapshotPath: () => snapshotPath,
  writeContents: () => writeContents,
  writeSnapshot: () => writeSnapshot
});
function snapshotPath(project, id, ...parts) {
  return (0, import_node_path2.join)(project.store, "snapshots", id, ...parts);
}
function writeSnapshot(project, snapshot) {
  (0, import_store.writeStored)(snapshotPath(project, snapshot.id, "snapshot.json"), SNAPSHOT, snapshot);
}
function writeContents(project, id, contents) {
  (0, import_store.writeStored)(snapshotPath(project, id, "contents.json"), CONTENTS, contents);
}
function readContents(project, id) {
  const file = snapshotPath(project, id, "contents.json");
  const contents = (0, import_store.readStored)(file, CONTENTS);
  if (contents.folders.length > 0) return contents;
  throw new import_errors.HerdError("failed", `${file} is missing.
The saved files are in the folder "files" beside it.`);
}
function readSnapshot(project, id) {
  const snapshot = (0, import_store.readStored)(snapshotPath(project, id, "snapshot.json"), SNAPSHOT);
  const isDraft = snapshot.state === "removing" && isInPlace(project, snapshot.record);
  return snapshot.id === id && !isDraft ? snapshot : void 0;
}
function isInPlace({ commonDir }, record) {
  return (0, import_records.isCurrent)(commonDir, record) && (0, import_files2.statIfPresent)((0, import_node_path2.join)(record.path, ".git")) !== void 0;
}
function snapshotIds(project) {
  return (0, import_files2.listIfPresent)(snapshotPath(project, "")).filter((name) => /^\w+$/.test(name));
}
function listSnapshots(project, warn) {
  const read = (id) => {
    try {
      return readSnapshot(project, id) ?? [];
    } catch (error) {
      if (!(error instanceof import_errors.HerdError)) throw error;
      warn(error.message);
      return [];
    }
  };
  return snapshotIds(project).flatMap(read).sort((a, b) => b.time - a.time);
}
async function dropSnapshot(project, id) {
  (0, import_node_fs2.rmSync)(snapshotPath(project, id, "snapshot.json"), { force: true });
  const refs = (0, import_node_path2.join)(project.commonDir, refsOf(id));
  for (const name of (0, import_files2.listIfPresent)(refs))
    if (name.endsWith(".lock")) (0, import_node_fs2.rmSync)((0, import_node_path2.join)(refs, name), { force: true });
  const deletions = await (0, import_git2.git)(project.root, ["for-each-ref", "--format=delete %(refname)", refsOf(id)]);
  if (deletions) await (0, import_git2.git)(project.root, ["update-ref", "--stdin"], { input: `${deletions}
` });
  (0, import_node_fs2.rmSync)(snapshotPath(project, id), { recursive: true, force: true });
}
function expiryOf(project, time) {
  return time + project.config.snapshots.keep_days * DAY_MS;
}
function expiredSnapshots(project) {
  return snapshotIds(project).filter(
    (id) => expiryOf(project, (0, import_files2.statIfPresent)(snapshotPath(project, id))?.mtimeMs ?? Date.now()) < Date.now()
  );
}
var import_node_fs2, import_node_path2, import_errors, import_files2, import_git2, import_store, import_records, DAY_MS, SNAPSHOT, CONTENTS, refsOf;
var init_store = __esm({
  "src/lifecycle/snapshots/store.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path2 = require("node:path");
    import_errors = __toESM(require_errors(), 1);
    import_files2 = __toESM(require_files(), 1);
    import_git2 = __toESM(require_git(), 1);
    import_store = __toESM(require_store(), 1);
    import_records = __toESM(require_records(), 1);
    DAY_MS = 24 * 60 * 6e4;
    SNAPSHOT = {
      version: 1,
      empty: () => ({ id: "", branch: "", path: "", admin: "", time: 0, state: "", record: {}, ports: {} })
    };
    CONTENTS = {
      version: 1,
      empty: () => ({ folders: [], files: [], absent: [], checkouts: [] })
    };
    refsOf = (id) => `refs/herd/snapshots/${id}`;
  }
});

// herd:workspace/history/graph.ts
var require_graph = __commonJS({
  "herd:workspace/history/graph.ts"(exports2, module2) {
    module2.exports = require("./workspace-history.cjs")["workspace/history/graph.ts"]();
  }
});

// src/lifecycle/snapshots/anchors.ts
var anchors_exports = {};
__export(anchors_exports, {
  anchorObjects: () => anchorObjects
});
function mentionedIn(path) {
  if ((0, import_files3.statIfPresent)(path)?.isDirectory())
    return ((0, import_files3.ifPresent)(() => (0, import_node_fs3.readdirSync)(path)) ?? []).flatMap((name) => mentionedIn((0, import_node_path3.join)(path, name)));
  return (0, import_files3.readIfPresent)(path)?.match(/\b(?!0+\b)([0-9a-f]{40}|[0-9a-f]{64})\b/g) ?? [];
}
async function strayCommits({ path, gitDir }, reflog, held) {
  const sources = (0, import_files3.listIfPresent)(gitDir).filter((name) => MENTIONS.test(name)).map((name) => (0, import_node_path3.join)(gitDir, name));
  const mentioned = [...new Set([...sources, reflog].flatMap(mentionedIn))].filter(
    (commit) => !held.includes(commit)
  );
  if (mentioned.length === 0) return [];
  const { readGraph } = await Promise.resolve().then(() => __toESM(require_graph(), 1));
  const graph = await readGraph(path, [...mentioned, ...held.map((commit) => `^${commit}`)]);
  const parents = new Set([...graph.values()].flat());
  return [...graph.keys()].filter((commit) => !parents.has(commit));
}
async function stagedTree({ path, index, changed }, indexCopy) {
  const whole = await (0, import_git3.tryGit)(path, ["write-tree"], { env: { GIT_INDEX_FILE: indexCopy } });
  const blobs = index.filter(({ name, mode }) => changed.has(name) && mode !== GITLINK).map(({ blob }) => blob);
  const entries = [...new Set(blobs)].map((blob) => `100644 blob ${blob}	${blob}
`);
  if (whole.code === 0) entries.push(`040000 tree ${whole.stdout.trim()}	index
`);
  return (0, import_git3.git)(path, ["mktree", "--missing"], { input: entries.join("") });
}
async function anchorObjects(id, checkout, tip, copies) {
  const held = [.../* @__PURE__ */ new Set([tip, checkout.head])].flatMap((commit) => commit ?? []);
  const [strays, staged] = await Promise.all([
    strayCommits(checkout, copies.reflog, held),
    checkout.staged ? stagedTree(checkout, copies.index) : []
  ]);
  const updates = [held, strays, staged].flat().map((object, at) => `update ${refsOf(id)}/${at} ${object}
`);
  await (0, import_git3.git)(checkout.path, ["update-ref", "--stdin"], { input: updates.join("") });
}
var import_node_fs3, import_node_path3, import_files3, import_git3, MENTIONS;
var init_anchors = __esm({
  "src/lifecycle/snapshots/anchors.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path3 = require("node:path");
    import_files3 = __toESM(require_files(), 1);
    import_git3 = __toESM(require_git(), 1);
    init_checkouts();
    init_store();
    MENTIONS = /^(logs|refs|rebase-merge|rebase-apply|sequencer|MERGE_AUTOSTASH|(?!FETCH_)[A-Z_]*HEAD)$/;
  }
});

// src/lifecycle/snapshots/blobs.ts
var blobs_exports = {};
__export(blobs_exports, {
  holdsBlob: () => holdsBlob
});
async function holdsBlob(path, stats, blob) {
  if (!stats.isFile() || stats.size > MAX_HASHED_BYTES) return false;
  const { createHash } = await Promise.resolve().then(() => __toESM(require("node:crypto"), 1));
  const contents = (0, import_node_fs4.readFileSync)(path);
  const hash = createHash(blob.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${contents.length}\0`).update(contents).digest("hex") === blob;
}
var import_node_fs4, MAX_HASHED_BYTES;
var init_blobs = __esm({
  "src/lifecycle/snapshots/blobs.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    MAX_HASHED_BYTES = 32 * 2 ** 20;
  }
});

// src/lifecycle/snapshots/checkout-time.ts
var checkout_time_exports = {};
__export(checkout_time_exports, {
  checkedOutAt: () => checkedOutAt,
  noteCheckout: () => noteCheckout
});
function checkedOutAt({ gitDir, record }) {
  return record.made && (0, import_files4.statIfPresent)(markIn(gitDir))?.mtimeMs || 0;
}
function noteCheckout(gitDir) {
  const time = new Date(Date.now() - 50);
  (0, import_node_fs5.utimesSync)(markIn(gitDir), time, time);
}
var import_node_fs5, import_node_path4, import_files4, markIn;
var init_checkout_time = __esm({
  "src/lifecycle/snapshots/checkout-time.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path4 = require("node:path");
    import_files4 = __toESM(require_files(), 1);
    markIn = (gitDir) => (0, import_node_path4.join)(gitDir, "herd-workspace");
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// src/lifecycle/snapshots/erase.ts
var erase_exports = {};
__export(erase_exports, {
  asideOf: () => asideOf,
  erase: () => erase
});
function asideOf(path, purpose, time) {
  return (0, import_node_path5.join)((0, import_node_path5.dirname)(path), `.${(0, import_node_path5.basename)(path)}.herd-${purpose}-${time.toString(36)}`);
}
async function erase(folder) {
  const remove = () => (0, import_process.run)("rm", ["-rf", "--", folder], { cwd: "/" });
  if ((await remove()).code === 0) return;
  await (0, import_process.run)("chmod", ["-R", "--", "u+rwX", folder], { cwd: "/" });
  const { code, stderr } = await remove();
  if (code === 0) return;
  const reason = (0, import_wording.indent)(stderr.split("\n").slice(0, 3).join("\n"));
  throw new import_errors2.HerdError("failed", `Some files could not be deleted:
${reason}
Delete ${folder} yourself.`);
}
var import_node_path5, import_errors2, import_process, import_wording;
var init_erase = __esm({
  "src/lifecycle/snapshots/erase.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    import_errors2 = __toESM(require_errors(), 1);
    import_process = __toESM(require_process(), 1);
    import_wording = __toESM(require_wording(), 1);
  }
});

// src/lifecycle/snapshots/restore-files.ts
var restore_files_exports = {};
__export(restore_files_exports, {
  relinkSubmodules: () => relinkSubmodules,
  restoreFiles: () => restoreFiles
});
function checkoutsIn({ path, gitDir }, contents) {
  return contents.checkouts.map((checkout) => {
    const folder = (0, import_node_path6.join)(path, textOf(checkout.prefix));
    const own = checkout.gitDir === null ? (0, import_node_path6.join)(folder, ".git") : (0, import_node_path6.join)(gitDir, checkout.gitDir);
    return { prefix: checkout.prefix, path: folder, gitDir: own };
  });
}
function writeSaved(root, saved, { name, link }) {
  if (link !== void 0) (0, import_node_fs6.symlinkSync)(bytesOf(link), pathOf(root, name));
  else (0, import_node_fs6.copyFileSync)(pathOf(saved, name), pathOf(root, name), import_node_fs6.constants.COPYFILE_FICLONE);
}
async function checkOut(place, except) {
  const names = (await gitAt(place, ["ls-files", "-z", "-t"])).filter((line) => line[0] === "H" && !except.has(place.prefix + line.slice(2))).map((line) => line.slice(2));
  const input = bytesOf(names.map((name) => `${name}\0`).join(""));
  await gitAt(place, ["checkout-index", "--force", "-z", "--stdin"], { input });
}
async function writeBlob(root, checkouts, name, blob) {
  const path = pathOf(root, name);
  const stats = (0, import_node_fs6.lstatSync)(path, { throwIfNoEntry: false });
  if (stats && await holdsBlob(path, stats, blob)) return;
  const owner = checkouts.findLast(({ prefix }) => name.startsWith(prefix));
  const args = [`--git-dir=${owner?.gitDir}`, `--work-tree=${root}`, "cat-file", "blob", blob];
  const result = await (0, import_git4.tryGit)(root, args);
  if (result.code !== 0) throw (0, import_git4.gitFailure)(args, result);
  (0, import_node_fs6.rmSync)(path, { force: true });
  (0, import_node_fs6.writeFileSync)(path, result.bytes);
}
async function restoreFiles(place, contents, saved) {
  const root = place.path;
  for (const [name] of contents.folders) (0, import_node_fs6.mkdirSync)(pathOf(root, name), { recursive: true, mode: 448 });
  const copies = contents.files.filter(({ blob }) => !blob);
  const isRepository = ({ name }) => /\/\.git(\/|$)/.test(name);
  for (const file of copies.filter(isRepository)) writeSaved(root, saved, file);
  const checkouts = checkoutsIn(place, contents);
  const except = /* @__PURE__ */ new Set([...contents.absent, ...copies.map(({ name }) => name)]);
  for (const checkout of checkouts) await checkOut(checkout, except);
  noteCheckout(place.gitDir);
  for (const file of contents.files) {
    if (file.blob) await writeBlob(root, checkouts, file.name, file.blob);
    else if (!isRepository(file)) writeSaved(root, saved, file);
    if (file.link === void 0) (0, import_node_fs6.chmodSync)(pathOf(root, file.name), file.mode);
    (0, import_node_fs6.lutimesSync)(pathOf(root, file.name), /* @__PURE__ */ new Date(), file.mtimeMs / 1e3);
  }
  (0, import_node_fs6.writeFileSync)((0, import_node_path6.join)(root, ".git"), `gitdir: ${place.gitDir}
`);
  for (const [name, mode] of contents.folders.toReversed()) (0, import_node_fs6.chmodSync)(pathOf(root, name), mode);
}
async function relinkSubmodules(built, finalPath, contents) {
  for (const { prefix, path, gitDir } of checkoutsIn(built, contents)) {
    if (!prefix || gitDir === (0, import_node_path6.join)(path, ".git")) continue;
    (0, import_node_fs6.writeFileSync)((0, import_node_path6.join)(path, ".git"), `gitdir: ${gitDir}
`);
    const setting = ["core.worktree", (0, import_node_path6.join)(finalPath, textOf(prefix))];
    await (0, import_git4.git)("/", ["config", "--file", (0, import_node_path6.join)(gitDir, "config"), ...setting]);
  }
}
var import_node_fs6, import_node_path6, import_git4;
var init_restore_files = __esm({
  "src/lifecycle/snapshots/restore-files.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path6 = require("node:path");
    import_git4 = __toESM(require_git(), 1);
    init_blobs();
    init_checkout_time();
    init_checkouts();
    init_names();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:workspace/ports.ts
var require_ports = __commonJS({
  "herd:workspace/ports.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/ports.ts"]();
  }
});

// src/lifecycle/snapshots/save.ts
var save_exports = {};
__export(save_exports, {
  saveSnapshot: () => saveSnapshot
});
function copyPrivately(from, to) {
  (0, import_node_fs7.copyFileSync)(from, to, import_node_fs7.constants.COPYFILE_FICLONE);
  (0, import_node_fs7.chmodSync)(to, 384);
}
function saveFile(worktree, folder, { name, stats, blob }) {
  const file = { name, mode: stats.mode & 4095, mtimeMs: stats.mtimeMs };
  if (blob) return { ...file, blob };
  if (stats.isSymbolicLink()) return { ...file, link: (0, import_node_fs7.readlinkSync)(pathOf(worktree, name), "latin1") };
  (0, import_node_fs7.mkdirSync)(pathOf(folder, parentOf(name)), { recursive: true, mode: 448 });
  copyPrivately(pathOf(worktree, name), pathOf(folder, name));
  return file;
}
function saveContents({ project, id, path, gitDir }, { tree, checkouts }, { folders, files }) {
  const entries = checkouts.flatMap(({ index }) => index);
  return {
    folders: folders.map(({ name, stats }) => [name, stats.mode & 4095]),
    files: files.map((file) => saveFile(path, snapshotPath(project, id, "files"), file)),
    absent: entries.filter(({ name, mode }) => mode !== GITLINK && !tree.files.has(name)).map(({ name }) => name),
    checkouts: checkouts.filter(({ problem }) => !problem).map((at) => ({
      prefix: at.prefix,
      gitDir: (0, import_paths.isInside)(gitDir, at.gitDir) ? (0, import_node_path7.relative)(gitDir, at.gitDir) : null
    }))
  };
}
async function branchSettings({ project, branch }) {
  const section = `[branch "${branch.replaceAll('"', '\\"')}"]`;
  if (!(0, import_files5.readIfPresent)((0, import_node_path7.join)(project.commonDir, "config"))?.includes(section)) return [];
  const entries = await (0, import_git5.gitList)(project.root, ["config", "--local", "--list", "-z"]);
  return entries.flatMap((entry) => {
    const [, name, key = "", value = "true"] = /^branch\.([^\n]*)\.([^.\n]+)(?:\n(.*))?$/s.exec(entry) ?? [];
    return name === branch ? [[key, value]] : [];
  });
}
async function saveSnapshot(workspace, survey2, look, facts) {
  const { project, id, branch, path, gitDir, detached, record } = workspace;
  if ((0, import_files5.statIfPresent)(snapshotPath(project, id))) await dropSnapshot(project, id);
  const spare = snapshotPath(project, id, "spare-git");
  (0, import_files5.makePrivateDir)(spare);
  for (const name of ["HEAD", "commondir", "index"])
    (0, import_files5.ifPresent)(() => copyPrivately((0, import_node_path7.join)(gitDir, name), (0, import_node_path7.join)(spare, name)));
  const reflog = snapshotPath(project, id, "reflog");
  if (facts.deletesBranch)
    (0, import_files5.ifPresent)(() => copyPrivately((0, import_node_path7.join)(project.commonDir, "logs/refs/heads", branch), reflog));
  writeContents(project, id, saveContents(workspace, survey2, look));
  const [settings] = await Promise.all([
    facts.deletesBranch ? branchSettings(workspace) : [],
    anchorObjects(id, survey2.checkouts[0], facts.tip, { index: (0, import_node_path7.join)(spare, "index"), reflog })
  ]);
  const snapshot = {
    ...{ id, branch, path, admin: record.admin ?? "", time: Date.now(), state: "removing" },
    ...{ record, ports: (0, import_ports.heldPorts)(workspace), detached, settings, ...facts },
    bytes: look.files.reduce((sum, { stats, blob }) => sum + (blob ? 0 : stats.size), 0),
    skipped: survey2.tree.skipped.map(textOf)
  };
  writeSnapshot(project, snapshot);
  return snapshot;
}
var import_node_fs7, import_node_path7, import_files5, import_git5, import_paths, import_ports;
var init_save = __esm({
  "src/lifecycle/snapshots/save.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path7 = require("node:path");
    import_files5 = __toESM(require_files(), 1);
    import_git5 = __toESM(require_git(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_ports = __toESM(require_ports(), 1);
    init_anchors();
    init_checkouts();
    init_names();
    init_store();
  }
});

// src/lifecycle/snapshots/skipped.ts
var skipped_exports = {};
__export(skipped_exports, {
  skipRule: () => skipRule
});
function pattern(glob) {
  const path = nameOf((0, import_node_path8.normalize)(glob).replace(/^\/|\/$/g, ""));
  return new RegExp(
    `^${path.replace(/\*\*\/|[*?.+^${}()|[\]\\]/g, (sign) => WILDCARDS[sign] ?? `\\${sign}`)}$`
  );
}
function skipRule({ clone, snapshots }, checkouts, needed) {
  if (checkouts.some(({ problem }) => problem)) return () => false;
  const skips = snapshots.skip.map((glob) => /\/./.test(glob) ? glob : `**/${glob}`);
  const patterns = [...clone, ...skips].map(pattern);
  const untracked = checkouts.flatMap((checkout) => checkout.untracked);
  const repositories = untracked.filter((name) => name.endsWith("/"));
  let known;
  const holdsWork = (folder) => {
    const tracked = () => checkouts.flatMap(({ index }) => index.map(({ name }) => name));
    known ??= withParents([...tracked(), ...untracked, ...needed]);
    return known.has(folder);
  };
  return (folder) => (REBUILT_FOLDERS.includes(folder.slice(folder.lastIndexOf("/") + 1)) || patterns.some((one) => one.test(folder))) && !holdsWork(folder) && // git does not say what is ignored in a repository of its own, and a branch there may be called build/x.
  !folder.includes("/.git/") && !repositories.some((repository) => folder.startsWith(repository));
}
function withParents(names) {
  const found = /* @__PURE__ */ new Set();
  for (const name of names) for (let at = name; at && !found.has(at); at = parentOf(at)) found.add(at);
  return found;
}
var import_node_path8, REBUILT_FOLDERS, WILDCARDS;
var init_skipped = __esm({
  "src/lifecycle/snapshots/skipped.ts"() {
    "use strict";
    import_node_path8 = require("node:path");
    init_names();
    REBUILT_FOLDERS = `
  node_modules bower_components vendor Pods .venv venv .tox .direnv .gradle .dart_tool
  dist build _build target .next .nuxt .svelte-kit .turbo .parcel-cache .zig-cache coverage
  __pycache__ .pytest_cache .mypy_cache .ruff_cache`.trim().split(/\s+/);
    WILDCARDS = { "**/": "(.*/)?", "*": "[^/]*", "?": "[^/]" };
  }
});

// src/lifecycle/snapshots/walk.ts
var walk_exports = {};
__export(walk_exports, {
  walk: () => walk
});
function walk(root, skips) {
  const tree = { files: /* @__PURE__ */ new Set(), folders: [""], skipped: [], unreadable: [] };
  const options = { encoding: "buffer", withFileTypes: true };
  for (const folder of tree.folders) {
    try {
      for (const entry of (0, import_files6.ifPresent)(() => (0, import_node_fs8.readdirSync)(pathOf(root, folder), options)) ?? []) {
        const name = (folder && `${folder}/`) + entry.name.toString("latin1");
        if (name === ".git") continue;
        if (entry.isFile() || entry.isSymbolicLink()) tree.files.add(name);
        else if (entry.isDirectory()) (skips(name) ? tree.skipped : tree.folders).push(name);
      }
    } catch (error) {
      if ((0, import_errors3.errorCode)(error) !== "EACCES") throw error;
      tree.unreadable.push(folder);
    }
  }
  return tree;
}
var import_node_fs8, import_errors3, import_files6;
var init_walk = __esm({
  "src/lifecycle/snapshots/walk.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_errors3 = __toESM(require_errors(), 1);
    import_files6 = __toESM(require_files(), 1);
    init_names();
  }
});

// src/lifecycle/snapshots/survey.ts
var survey_exports = {};
__export(survey_exports, {
  lastLook: () => lastLook,
  survey: () => survey
});
function statReadable(path) {
  try {
    const stats = (0, import_node_fs9.lstatSync)(path);
    if (stats.isFile()) (0, import_node_fs9.accessSync)(path, import_node_fs9.constants.R_OK);
    return stats;
  } catch {
    return void 0;
  }
}
function fitInto(room, ...groups) {
  const [saved, tooLarge] = [[], []];
  let roomLeft = room;
  for (const file of groups.flatMap((files) => files.toSorted((a, b) => a.stats.size - b.stats.size))) {
    const size = file.blob ? 0 : Math.max(file.stats.size, BLOCK_BYTES);
    (size <= roomLeft ? saved : tooLarge).push(file);
    if (size <= roomLeft) roomLeft -= size;
  }
  return { saved, tooLarge, roomLeft };
}
async function survey(workspace, edited) {
  const { path: root, project } = workspace;
  const startedAt = Date.now();
  const checkouts = await readCheckouts(workspace);
  const needed = edited.map(nameOf);
  const tree = walk(root, skipRule(project.config, checkouts, needed));
  const index = /* @__PURE__ */ new Map();
  for (const checkout of checkouts) for (const entry of checkout.index) index.set(entry.name, entry);
  const changed = new Set(checkouts.flatMap((checkout) => [...checkout.changed]));
  const untracked = /* @__PURE__ */ new Set([...checkouts.flatMap((checkout) => checkout.untracked), ...needed]);
  const freshUntil = checkedOutAt(workspace);
  const [work, ignored, clean] = [[], [], []];
  const unreadable = [...tree.unreadable];
  for (const name of tree.files) {
    const entry = changed.has(name) ? void 0 : index.get(name);
    if (entry && !entry.hidden) {
      clean.push(entry);
      continue;
    }
    const stats = statReadable(pathOf(root, name));
    if (!stats) unreadable.push(name);
    else if (entry && await holdsBlob(pathOf(root, name), stats, entry.blob))
      work.push({ name, stats, blob: entry.blob });
    else {
      if (entry && stats.ctimeMs > freshUntil) changed.add(name);
      (index.has(name) || untracked.has(name) || name.endsWith("/.git") ? work : ignored).push({
        name,
        stats
      });
    }
  }
  const fitted = fitInto(project.config.snapshots.max_mb * 2 ** 20, work, ignored);
  return { startedAt, checkouts, tree, changed, clean, unreadable, ...fitted };
}
async function lastLook(workspace, found) {
  const { startedAt, checkouts, tree, clean, saved, roomLeft } = found;
  const isNew = (stats) => !stats || stats.ctimeMs >= startedAt - (stats.ctimeMs % 1e3 === 0 ? 2e3 : 20);
  let isStale = checkouts.some(({ gitDir }) => isNew((0, import_files7.statIfPresent)(gitDir)));
  const stat = (name) => {
    const stats = (0, import_node_fs9.lstatSync)(pathOf(workspace.path, name), IF_PRESENT);
    isStale ||= isNew(stats);
    return stats;
  };
  const again = (file) => {
    const stats = stat(file.name);
    return stats ? { ...file, stats } : [];
  };
  const freshUntil = checkedOutAt(workspace);
  const rewritten = [];
  for (const { name, blob } of clean) {
    if ((stat(name)?.ctimeMs ?? 0) <= freshUntil) continue;
    const path = pathOf(workspace.path, name);
    const stats = statReadable(path);
    if (stats) rewritten.push({ name, stats, blob: await holdsBlob(path, stats, blob) ? blob : void 0 });
  }
  const folders = tree.folders.flatMap((name) => again({ name }));
  const files = [...saved.flatMap(again), ...fitInto(roomLeft, rewritten).saved];
  return { isStale, folders, files };
}
var import_node_fs9, import_files7, BLOCK_BYTES, IF_PRESENT;
var init_survey = __esm({
  "src/lifecycle/snapshots/survey.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_files7 = __toESM(require_files(), 1);
    init_blobs();
    init_checkout_time();
    init_checkouts();
    init_names();
    init_skipped();
    init_walk();
    BLOCK_BYTES = 4096;
    IF_PRESENT = { throwIfNoEntry: false };
  }
});

// <stdin>
module.exports = {
  "lifecycle/snapshots/anchors.ts": () => (init_anchors(), __toCommonJS(anchors_exports)),
  "lifecycle/snapshots/blobs.ts": () => (init_blobs(), __toCommonJS(blobs_exports)),
  "lifecycle/snapshots/checkout-time.ts": () => (init_checkout_time(), __toCommonJS(checkout_time_exports)),
  "lifecycle/snapshots/checkouts.ts": () => (init_checkouts(), __toCommonJS(checkouts_exports)),
  "lifecycle/snapshots/erase.ts": () => (init_erase(), __toCommonJS(erase_exports)),
  "lifecycle/snapshots/names.ts": () => (init_names(), __toCommonJS(names_exports)),
  "lifecycle/snapshots/restore-files.ts": () => (init_restore_files(), __toCommonJS(restore_files_exports)),
  "lifecycle/snapshots/save.ts": () => (init_save(), __toCommonJS(save_exports)),
  "lifecycle/snapshots/skipped.ts": () => (init_skipped(), __toCommonJS(skipped_exports)),
  "lifecycle/snapshots/store.ts": () => (init_store(), __toCommonJS(store_exports)),
  "lifecycle/snapshots/survey.ts": () => (init_survey(), __toCommonJS(survey_exports)),
  "lifecycle/snapshots/walk.ts": () => (init_walk(), __toCommonJS(walk_exports))
};

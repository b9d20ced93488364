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

// herd:container/dependencies.ts
var require_dependencies = __commonJS({
  "herd:container/dependencies.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/dependencies.ts"]();
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:workspace/commands.ts
var require_commands = __commonJS({
  "herd:workspace/commands.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/commands.ts"]();
  }
});

// herd:lifecycle/destination.ts
var require_destination = __commonJS({
  "herd:lifecycle/destination.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/destination.ts"]();
  }
});

// herd:lifecycle/venv.ts
var require_venv = __commonJS({
  "herd:lifecycle/venv.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/venv.ts"]();
  }
});

// herd:system/copy-tree.ts
var require_copy_tree = __commonJS({
  "herd:system/copy-tree.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/copy-tree.ts"]();
  }
});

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

// herd:system/repository.ts
var require_repository = __commonJS({
  "herd:system/repository.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/repository.ts"]();
  }
});

// herd:workspace/placed.ts
var require_placed = __commonJS({
  "herd:workspace/placed.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/placed.ts"]();
  }
});

// herd:system/lock.ts
var require_lock = __commonJS({
  "herd:system/lock.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/lock.ts"]();
  }
});

// herd:system/log.ts
var require_log = __commonJS({
  "herd:system/log.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/log.ts"]();
  }
});

// herd:workspace/records.ts
var require_records = __commonJS({
  "herd:workspace/records.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/records.ts"]();
  }
});

// src/join/scratch.ts
var scratch_exports = {};
__export(scratch_exports, {
  TRIAL: () => TRIAL,
  withScratch: () => withScratch
});
function discard(project, id) {
  try {
    for (const folder of [filesOf(id), (0, import_node_path.join)(gitDirs(project), id)])
      (0, import_node_fs.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch (error) {
    (0, import_log.log)("warn", `${filesOf(id)} was not cleared: ${error}`, { project: project.commonDir });
  }
}
function sweep(project) {
  for (const id of new Set((0, import_files.listIfPresent)(gitDirs(project)).map((name) => name.replace(/\..*/, "")))) {
    const release = (0, import_lock.tryLock)((0, import_node_path.join)(gitDirs(project), `${id}.lock`));
    if (!release) continue;
    discard(project, id);
    release();
  }
}
async function withScratch(project, commit, work) {
  sweep(project);
  const id = (0, import_records.newId)();
  const gitDir = (0, import_node_path.join)(gitDirs(project), id);
  const path = (0, import_files.realPath)((0, import_node_path.join)(filesOf(id), (0, import_node_path.basename)(project.root)));
  const release = (0, import_lock.tryLock)(`${gitDir}.lock`);
  try {
    (0, import_files.replaceFile)((0, import_node_path.join)(gitDir, "commondir"), `${project.commonDir}
`);
    (0, import_files.replaceFile)((0, import_node_path.join)(gitDir, "HEAD"), `${commit}
`);
    if ((0, import_files.statIfPresent)((0, import_node_path.join)(project.commonDir, "reftable"))) (0, import_files.makePrivateDir)((0, import_node_path.join)(gitDir, "reftable"));
    (0, import_files.replaceFile)((0, import_node_path.join)(path, ".git"), `gitdir: ${gitDir}
`);
    await (0, import_git.git)(path, [...TRIAL, "checkout", "--quiet", "--force", "--detach", commit]);
    return await work(path);
  } finally {
    discard(project, id);
    release?.();
  }
}
var import_node_fs, import_node_path, import_files, import_git, import_lock, import_log, import_paths, import_records, TRIAL, gitDirs, filesOf;
var init_scratch = __esm({
  "src/join/scratch.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    import_files = __toESM(require_files(), 1);
    import_git = __toESM(require_git(), 1);
    import_lock = __toESM(require_lock(), 1);
    import_log = __toESM(require_log(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_records = __toESM(require_records(), 1);
    TRIAL = [
      "core.hooksPath=/dev/null",
      "core.fsmonitor=",
      "core.sparseCheckout=false",
      "submodule.recurse=false",
      "rerere.enabled=false",
      "gc.auto=0"
    ].flatMap((setting) => ["-c", setting]);
    gitDirs = (project) => (0, import_node_path.join)(project.store, "scratch");
    filesOf = (id) => (0, import_node_path.join)((0, import_paths.stateDir)(), "scratch", id);
  }
});

// src/join/furnish.ts
var furnish_exports = {};
__export(furnish_exports, {
  furnish: () => furnish
});
async function ignoredIn(checkout) {
  const listed = await (0, import_git2.gitList)(checkout, [
    "ls-files",
    "-z",
    "--others",
    "--ignored",
    "--exclude-standard",
    "--directory"
  ]);
  return listed.map((name) => name.replace(/\/$/, ""));
}
async function isLarge(path) {
  const stats = (0, import_files2.statIfPresent)(path);
  const kilobytes = stats?.isDirectory() ? Number.parseInt((await (0, import_process.run)("du", ["-sk", path])).stdout, 10) : (stats?.size ?? 0) / 1024;
  return kilobytes > LARGEST_COPY_KB;
}
async function bring(checkout, name, scratch, isDependency) {
  const from = (0, import_node_path2.join)(checkout, name);
  const stats = (0, import_files2.statIfPresent)(from);
  if (!stats || stats.isSocket() || stats.isFIFO() || (0, import_files2.statIfPresent)((0, import_node_path2.join)(scratch, name))) return;
  const to = (0, import_destination.destinationIn)(scratch, name);
  if (!isDependency && await isLarge(from)) return (0, import_node_fs2.symlinkSync)(from, to);
  await (0, import_copy_tree.copyEntries)((0, import_node_path2.dirname)(from), [(0, import_node_path2.basename)(from)], (0, import_node_path2.dirname)(to));
  if (stats.isDirectory()) (0, import_venv.relocateVenv)(to, [from, to], [checkout, scratch]);
}
async function bringSubmodules(checkouts, scratch) {
  if (!(0, import_files2.statIfPresent)((0, import_node_path2.join)(scratch, ".gitmodules"))) return;
  for (const entry of await (0, import_git2.gitList)(scratch, ["ls-files", "-z", "--stage"])) {
    const [, commit, name] = /^160000 (\w+) 0\t(.*)$/s.exec(entry) ?? [];
    if (!commit || !name) continue;
    const copies = checkouts.map((path) => (0, import_node_path2.join)(path, name)).filter((path) => (0, import_files2.statIfPresent)((0, import_node_path2.join)(path, ".git")));
    for (const copy of copies) {
      if (!await (0, import_git2.resolveCommit)(copy, commit)) continue;
      const path = (0, import_node_path2.join)(scratch, name);
      await (0, import_git2.git)(scratch, [...TRIAL, "clone", "--quiet", "--shared", "--no-checkout", "--", copy, path]);
      await (0, import_git2.git)(path, [...TRIAL, "checkout", "--quiet", "--detach", commit]);
      await bringSubmodules(copies, path);
      break;
    }
  }
}
async function furnish(source, scratch) {
  const { project } = source;
  const cloned = project.config.clone.map((path) => (0, import_node_path2.normalize)(path).replace(/\/$/, ""));
  const isDependency = (name) => DEPENDENCIES.includes((0, import_node_path2.basename)(name)) || cloned.includes(name);
  const worktrees = (await (0, import_repository.listWorktrees)(project)).map(({ path }) => path);
  await bringSubmodules([source.path, ...worktrees], scratch);
  for (const name of [...await ignoredIn(source.path), ...(0, import_placed.readPlaced)(source).keys()]) {
    const holdsWorktree = worktrees.some((path) => (0, import_paths2.isInside)((0, import_node_path2.join)(source.path, name), path));
    const isBuilt = BUILT.test((0, import_node_path2.basename)(name)) && !isDependency(name);
    if (!holdsWorktree && !isBuilt) await bring(source.path, name, scratch, isDependency(name));
  }
  if (source.main || !worktrees.includes(project.root)) return;
  for (const name of (await ignoredIn(project.root)).filter(isDependency))
    await bring(project.root, name, scratch, true);
}
var import_node_fs2, import_node_path2, import_destination, import_venv, import_copy_tree, import_files2, import_git2, import_paths2, import_process, import_repository, import_placed, DEPENDENCIES, BUILT, LARGEST_COPY_KB;
var init_furnish = __esm({
  "src/join/furnish.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path2 = require("node:path");
    import_destination = __toESM(require_destination(), 1);
    import_venv = __toESM(require_venv(), 1);
    import_copy_tree = __toESM(require_copy_tree(), 1);
    import_files2 = __toESM(require_files(), 1);
    import_git2 = __toESM(require_git(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    import_process = __toESM(require_process(), 1);
    import_repository = __toESM(require_repository(), 1);
    import_placed = __toESM(require_placed(), 1);
    init_scratch();
    DEPENDENCIES = ["node_modules", ".venv", "venv", "vendor"];
    BUILT = /^(target|_?build|coverage|\.next|\.nuxt|\.turbo|\.tox|\.direnv|__pycache__|\.\w+[-_]cache)$/;
    LARGEST_COPY_KB = 256 * 1024;
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// src/join/obstacle.ts
var obstacle_exports = {};
__export(obstacle_exports, {
  JoinError: () => JoinError,
  fileList: () => fileList
});
function fileList(files) {
  const more = files.length > LISTED_FILES ? [`and ${files.length - LISTED_FILES} more`] : [];
  return [...files.slice(0, LISTED_FILES), ...more].map((file) => `  ${(0, import_wording.visibleLine)(file)}`).join("\n");
}
var import_errors, import_wording, FAILURES, JoinError, LISTED_FILES;
var init_obstacle = __esm({
  "src/join/obstacle.ts"() {
    "use strict";
    import_errors = __toESM(require_errors(), 1);
    import_wording = __toESM(require_wording(), 1);
    FAILURES = {
      conflict: "conflict",
      check: "failed",
      busy: "refused"
    };
    JoinError = class extends import_errors.HerdError {
      obstacle;
      constructor(obstacle, message) {
        super(FAILURES[obstacle.kind], message);
        this.obstacle = obstacle;
      }
    };
    LISTED_FILES = 50;
  }
});

// src/join/check.ts
var check_exports = {};
__export(check_exports, {
  checkCommit: () => checkCommit,
  joinVariables: () => joinVariables
});
function joinVariables(source, target) {
  return { HERD_SOURCE: source.branch, HERD_TARGET: target };
}
async function needsInstall(source, merged) {
  if (source.project.config.install.length === 0) return false;
  return (0, import_dependencies.filesDigest)(await (0, import_dependencies.dependencyFiles)(source)) !== (0, import_dependencies.filesDigest)(await (0, import_dependencies.dependencyFiles)(merged));
}
async function checkCommit(source, target, commit, reporter) {
  const { check, install } = source.project.config;
  if (check.length === 0) return;
  reporter.step(`Checking ${source.branch} joined into ${target}, in a scratch checkout`);
  await withScratch(source.project, commit, async (path) => {
    const merged = { ...source, path };
    const options = { variables: joinVariables(source, target) };
    await furnish(source, path);
    try {
      if (await needsInstall(source, merged))
        await (0, import_commands.runCommands)(merged, "install", install, reporter, options);
      await (0, import_commands.runCommands)(merged, "check", check, reporter, options);
    } catch (error) {
      if (!(error instanceof import_errors2.HerdError) || error.kind !== "failed") throw error;
      throw new JoinError(
        { kind: "check", output: error.message },
        `${error.message}
Nothing was joined. Fix it in ${source.branch}, with ${target} merged in if it passes alone, then run the command again.`
      );
    }
  });
}
var import_dependencies, import_errors2, import_commands;
var init_check = __esm({
  "src/join/check.ts"() {
    "use strict";
    import_dependencies = __toESM(require_dependencies(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_commands = __toESM(require_commands(), 1);
    init_furnish();
    init_obstacle();
    init_scratch();
  }
});

// herd:mail/address.ts
var require_address = __commonJS({
  "herd:mail/address.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/address.ts"]();
  }
});

// herd:mail/list.ts
var require_list = __commonJS({
  "herd:mail/list.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/list.ts"]();
  }
});

// herd:mail/send.ts
var require_send = __commonJS({
  "herd:mail/send.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/send.ts"]();
  }
});

// herd:system/shell.ts
var require_shell = __commonJS({
  "herd:system/shell.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell.ts"]();
  }
});

// herd:system/store.ts
var require_store = __commonJS({
  "herd:system/store.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/store.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// src/join/trial.ts
var trial_exports = {};
__export(trial_exports, {
  clashOf: () => clashOf,
  commitTree: () => commitTree,
  gitFlag: () => gitFlag,
  isAncestor: () => isAncestor,
  mergeCommits: () => mergeCommits,
  mergeTrees: () => mergeTrees,
  standInCommit: () => standInCommit
});
async function isAncestor(project, ancestor, commit) {
  return (await (0, import_git3.tryGit)(project.root, ["merge-base", "--is-ancestor", ancestor, commit])).code === 0;
}
async function gitFlag(project, key) {
  return (await (0, import_git3.tryGit)(project.root, ["config", "--type=bool", key])).stdout.trim();
}
function commitArguments(tree, parents) {
  return ["commit-tree", ...parents.flatMap((parent) => ["-p", parent]), tree];
}
async function commitTree(project, tree, parents, message) {
  const signed = await gitFlag(project, "commit.gpgSign") === "true" ? ["-S"] : [];
  return (0, import_git3.git)(project.root, [...commitArguments(tree, parents), ...signed], { input: `${message}
` });
}
function standInCommit(project, tree, parents) {
  return (0, import_git3.git)(project.root, commitArguments(tree, parents), { input: "trial\n", env: STAND_IN });
}
async function clashOf(path, args, env = {}) {
  const result = await (0, import_git3.tryGit)(path, [...TRIAL, ...args], { env });
  if (result.code === 0) return void 0;
  const conflicts = await (0, import_git3.gitList)(path, ["diff", "-z", "--name-only", "--diff-filter=U"]);
  if (conflicts.length === 0) throw (0, import_git3.gitFailure)(args, result);
  return { conflicts };
}
async function mergeTrees(project, ours, theirs) {
  const args = ["merge-tree", "--write-tree", "-z", "--name-only", "--no-messages", ours, theirs];
  const result = await (0, import_git3.tryGit)(project.root, args);
  const [tree, ...conflicts] = result.stdout.split("\0").filter(Boolean);
  const named = ({ conflicts: conflicts2 }) => ({
    conflicts: [...new Set(conflicts2.map((file) => file.replace(/~(HEAD|[0-9a-f]{40,})$/, "")))]
  });
  if (tree && result.code <= 1) return result.code === 0 ? { tree } : named({ conflicts });
  if (result.code !== UNKNOWN_OPTION) throw (0, import_git3.gitFailure)(args, result);
  return withScratch(project, ours, async (path) => {
    const clash = await clashOf(path, ["merge", "--quiet", "--no-commit", "--no-ff", theirs], STAND_IN);
    return clash ? named(clash) : { tree: await (0, import_git3.git)(path, ["write-tree"]) };
  });
}
async function mergeCommits(project, commits, message) {
  let [commit] = commits;
  for (const next of commits.slice(1)) {
    if (await isAncestor(project, next, commit)) continue;
    if (await isAncestor(project, commit, next)) commit = next;
    else {
      const merged = await mergeTrees(project, commit, next);
      if ("conflicts" in merged) return merged;
      commit = await commitTree(project, merged.tree, [commit, next], message);
    }
  }
  return { commit };
}
var import_git3, STAND_IN, UNKNOWN_OPTION;
var init_trial = __esm({
  "src/join/trial.ts"() {
    "use strict";
    import_git3 = __toESM(require_git(), 1);
    init_scratch();
    STAND_IN = {
      GIT_AUTHOR_NAME: "herd",
      GIT_AUTHOR_EMAIL: "herd@localhost",
      GIT_COMMITTER_NAME: "herd",
      GIT_COMMITTER_EMAIL: "herd@localhost",
      // With a fixed date, the same trial makes no new object.
      GIT_AUTHOR_DATE: "2000-01-01T00:00:00Z",
      GIT_COMMITTER_DATE: "2000-01-01T00:00:00Z"
    };
    UNKNOWN_OPTION = 129;
  }
});

// src/join/strategies.ts
var strategies_exports = {};
__export(strategies_exports, {
  SQUASH_TRAILER: () => SQUASH_TRAILER,
  combine: () => combine
});
async function squashedUpTo({ project, source, target }) {
  const range = `${source.commit}..${target.commit}`;
  const messages = await (0, import_git4.git)(project.root, ["rev-list", "--grep=^Squashed", "--format=%B", range]);
  const marks = messages.matchAll(new RegExp(`^(?:${SQUASH_TRAILER}:|commit) ([0-9a-f]{40,})$`, "gm"));
  const held = new Set([...marks].map(([, commit]) => commit));
  if (held.size === 0) return void 0;
  const own = await (0, import_git4.git)(project.root, ["rev-list", "--topo-order", `${target.commit}..${source.commit}`]);
  return own.split("\n").find((commit) => held.has(commit));
}
async function mergedTree({ project, source, target }, squashed) {
  const ours = squashed ? await standInCommit(project, `${target.commit}^{tree}`, [target.commit, squashed]) : target.commit;
  return mergeTrees(project, ours, source.commit);
}
async function merge(sides, squashed) {
  const {
    project,
    source,
    target,
    message = `Merge branch '${source.branch}' into ${target.branch}`
  } = sides;
  if (!sides.alwaysMerge && await isAncestor(project, target.commit, source.commit) && await gitFlag(project, "merge.ff") !== "false")
    return { commit: source.commit };
  const merged = await mergedTree(sides, squashed);
  if ("conflicts" in merged) return merged;
  return { commit: await commitTree(project, merged.tree, [target.commit, source.commit], message) };
}
async function squashMessage({ project, source, target, message }, squashed) {
  if (message) return message;
  const range = [source.commit, "--not", target.commit, ...squashed ? [squashed] : []];
  const log2 = await (0, import_git4.git)(project.root, [
    "log",
    "--no-show-signature",
    "-z",
    "--no-merges",
    "--reverse",
    "--format=%B",
    ...range,
    "--"
  ]);
  const messages = log2.split("\0").filter(Boolean);
  const subjects = messages.map((text) => `* ${text.split("\n", 1)[0]}`);
  return messages.length === 1 ? messages.join("") : `Squash branch '${source.branch}'

${subjects.join("\n")}`;
}
async function squash(sides, squashed) {
  const { project, source, target } = sides;
  const merged = await mergedTree(sides, squashed);
  if ("conflicts" in merged) return merged;
  if (merged.tree === await (0, import_git4.git)(project.root, ["rev-parse", `${target.commit}^{tree}`])) return target;
  const message = `${(await squashMessage(sides, squashed)).trim()}

${SQUASH_TRAILER}: ${source.commit}`;
  return { commit: await commitTree(project, merged.tree, [target.commit], message) };
}
async function rebase({ project, source, target }, squashed) {
  if (await isAncestor(project, target.commit, source.commit)) return source;
  return withScratch(project, source.commit, async (path) => {
    const args = [
      "-c",
      "rebase.updateRefs=false",
      "rebase",
      "--onto",
      target.commit,
      squashed ?? target.commit
    ];
    return await clashOf(path, args) ?? { commit: await (0, import_git4.git)(path, ["rev-parse", "HEAD"]) };
  });
}
async function combine(strategy, sides, joined) {
  const { project, source, target } = sides;
  if (await isAncestor(project, source.commit, target.commit)) return target;
  const marked = await squashedUpTo(sides);
  const squashed = marked && joined && await isAncestor(project, marked, joined) ? joined : marked ?? joined;
  return squashed === source.commit ? target : { merge, squash, rebase }[strategy](sides, squashed);
}
var import_git4, SQUASH_TRAILER;
var init_strategies = __esm({
  "src/join/strategies.ts"() {
    "use strict";
    import_git4 = __toESM(require_git(), 1);
    init_scratch();
    init_trial();
    SQUASH_TRAILER = "Squashed-from";
  }
});

// src/join/conflict-report.ts
var conflict_report_exports = {};
__export(conflict_report_exports, {
  reportConflict: () => reportConflict
});
function remedy({ source, target, strategy }, sourcePath, inTarget) {
  if (strategy === "rebase")
    return `In ${(0, import_shell.quote)(sourcePath)}, run "git rebase ${(0, import_shell.quote)(target.branch)}", and resolve each commit.`;
  if (!inTarget)
    return `In ${source.branch}, run "git merge ${(0, import_shell.quote)(target.branch)}", resolve the files, and commit.`;
  return strategy === "merge" ? `In ${target.branch}, run "git merge ${(0, import_shell.quote)(source.branch)}", resolve the files, and commit.` : `In ${target.branch}, run "git merge --squash ${(0, import_shell.quote)(source.branch)}", resolve the files, and commit with git's message, or with one that has the line "${SQUASH_TRAILER}: ${source.commit}".`;
}
async function mailOnce(source, reader, tip, text) {
  const file = (0, import_node_path3.join)(source.folder, "conflict.json");
  const mailed = `${reader.id} ${tip} ${text}`;
  if ((0, import_store.readStored)(file, FORMAT).mailed === mailed)
    return `The agent in ${reader.branch} was mailed this before.`;
  try {
    const message = await (0, import_send.sendMail)(source.project, reader.branch, text, { from: import_address.HERD });
    (0, import_store.writeStored)(file, FORMAT, { mailed });
    const [mail] = await (0, import_list.explain)(source.project, [message]);
    return `This was mailed to the agent in ${reader.branch}${mail?.why ? ` (${mail.why})` : ""}.`;
  } catch (error) {
    return `The agent in ${reader.branch} could not be mailed: ${(0, import_errors3.explain)(error).message}`;
  }
}
async function reportConflict(source, conflict, resolver) {
  const { project, target, files, strategy } = conflict;
  const inTarget = resolver === "source" ? void 0 : await (0, import_workspace.workspaceNamed)(project, target.branch);
  const reader = resolver === "nobody" ? void 0 : inTarget ?? source;
  const problem = [
    `${source.branch} conflicts with ${target.branch} in ${(0, import_wording2.plural)(files.length, "file")}, so nothing was joined:`,
    fileList(files),
    remedy(conflict, source.path, inTarget !== void 0)
  ].join("\n");
  const command = (0, import_shell.quoteAll)([
    "herd",
    "join",
    source.branch,
    target.branch,
    ...strategy === "merge" ? [] : [`--${strategy}`],
    ...conflict.keep ? ["--keep"] : []
  ]);
  const text = reader === source ? problem : `${problem}
Then "${command}" finishes the join. If ${source.branch} has been joined or removed since, there is nothing to do.`;
  const told = reader ? [await mailOnce(source, reader, conflict.source.commit, text)] : [];
  return new JoinError(
    { kind: "conflict", files },
    [problem, "Then run the command again.", ...told].join("\n")
  );
}
var import_node_path3, import_address, import_list, import_send, import_errors3, import_shell, import_store, import_wording2, import_workspace, FORMAT;
var init_conflict_report = __esm({
  "src/join/conflict-report.ts"() {
    "use strict";
    import_node_path3 = require("node:path");
    import_address = __toESM(require_address(), 1);
    import_list = __toESM(require_list(), 1);
    import_send = __toESM(require_send(), 1);
    import_errors3 = __toESM(require_errors(), 1);
    import_shell = __toESM(require_shell(), 1);
    import_store = __toESM(require_store(), 1);
    import_wording2 = __toESM(require_wording(), 1);
    import_workspace = __toESM(require_workspace(), 1);
    init_obstacle();
    init_strategies();
    FORMAT = { version: 1, empty: () => ({ mailed: "" }) };
  }
});

// herd:system/concurrency.ts
var require_concurrency = __commonJS({
  "herd:system/concurrency.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/concurrency.ts"]();
  }
});

// herd:workspace/base.ts
var require_base = __commonJS({
  "herd:workspace/base.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/base.ts"]();
  }
});

// herd:workspace/git-status.ts
var require_git_status = __commonJS({
  "herd:workspace/git-status.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/git-status.ts"]();
  }
});

// src/join/shared-paths.ts
var shared_paths_exports = {};
__export(shared_paths_exports, {
  pairsThatShare: () => pairsThatShare,
  sharedPaths: () => sharedPaths
});
function foldersOf(path) {
  return [...path.matchAll(/\/(?=.)/gs)].map(({ index }) => path.slice(0, index));
}
function sharedPaths(paths, others) {
  const files = new Set(others);
  const folders = new Set([...files].flatMap(foldersOf));
  const meets = (path) => files.has(path) || folders.has(path) || foldersOf(path).some((folder) => files.has(folder));
  return [...new Set(paths)].filter(meets).sort();
}
function pairsThatShare(sides) {
  const changers = /* @__PURE__ */ new Map();
  for (const [at, { changed }] of sides.entries())
    for (const file of changed) changers.set(file, (changers.get(file) ?? /* @__PURE__ */ new Set()).add(at));
  const pairs = /* @__PURE__ */ new Set();
  for (const [file, own] of changers) {
    const meeting = [file, ...foldersOf(file)].flatMap((path) => [...changers.get(path) ?? []]);
    for (const a of own)
      for (const b of meeting) if (a !== b) pairs.add(Math.min(a, b) * sides.length + Math.max(a, b));
  }
  return [...pairs].sort((a, b) => a - b).map((pair) => [sides[Math.floor(pair / sides.length)], sides[pair % sides.length]]);
}
var init_shared_paths = __esm({
  "src/join/shared-paths.ts"() {
    "use strict";
  }
});

// src/join/working-tree.ts
var working_tree_exports = {};
__export(working_tree_exports, {
  commitOfFiles: () => commitOfFiles,
  uncommittedFiles: () => uncommittedFiles,
  withTemporaryIndex: () => withTemporaryIndex
});
async function withTemporaryIndex(work) {
  const folder = (0, import_node_fs3.mkdtempSync)((0, import_node_path4.join)((0, import_node_os.tmpdir)(), "herd-index-"));
  try {
    return await work({ GIT_INDEX_FILE: (0, import_node_path4.join)(folder, "index") });
  } finally {
    (0, import_node_fs3.rmSync)(folder, { recursive: true, force: true });
  }
}
async function uncommittedFiles(path) {
  const status = [
    "status",
    "--porcelain",
    "-z",
    "--no-renames",
    "--untracked-files=all",
    "--ignore-submodules"
  ];
  return [...new Set((await (0, import_git5.gitList)(path, status)).map((entry) => entry.slice(3)))];
}
function commitOfFiles({ project, path, gitDir }, head, files) {
  return withTemporaryIndex(async (env) => {
    const index = (0, import_files3.statIfPresent)((0, import_node_path4.join)(gitDir, "index"));
    if (index) {
      (0, import_node_fs3.copyFileSync)((0, import_node_path4.join)(gitDir, "index"), env.GIT_INDEX_FILE);
      (0, import_node_fs3.utimesSync)(env.GIT_INDEX_FILE, index.atime, index.mtime);
    }
    const whole = ["-c", "core.splitIndex=false"];
    const input = files.join("\0");
    await (0, import_git5.git)(path, [...whole, "update-index", "--add", "--remove", "--replace", "-z", "--stdin"], {
      env,
      input
    });
    return standInCommit(project, await (0, import_git5.git)(path, [...whole, "write-tree"], { env }), [head]);
  });
}
var import_node_fs3, import_node_os, import_node_path4, import_files3, import_git5;
var init_working_tree = __esm({
  "src/join/working-tree.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_os = require("node:os");
    import_node_path4 = require("node:path");
    import_files3 = __toESM(require_files(), 1);
    import_git5 = __toESM(require_git(), 1);
    init_trial();
  }
});

// src/join/conflicts.ts
var conflicts_exports = {};
__export(conflicts_exports, {
  findConflicts: () => findConflicts
});
async function workIn(workspace) {
  const head = await (0, import_git6.resolveCommit)(workspace.path, "HEAD");
  if (!head) return void 0;
  const { unchanged } = await (0, import_placed2.checkPlaced)(workspace);
  const uncommitted = (await uncommittedFiles(workspace.path)).filter(
    (file) => !file.endsWith("/") && !unchanged.has(file)
  );
  let made = uncommitted.length === 0 ? Promise.resolve(head) : void 0;
  const commit = () => {
    made ??= commitOfFiles(workspace, head, uncommitted);
    return made;
  };
  return { name: workspace.branch, workspace, head, uncommitted, commit };
}
async function baseWork(project, works) {
  const name = await (0, import_base.baseBranch)(project);
  const checkedOut = works.find(({ workspace }) => name ? workspace?.branch === name : workspace?.main);
  if (checkedOut || !name) return checkedOut;
  for (const ref of (0, import_base.baseRefs)(name)) {
    const head = await (0, import_git6.resolveCommit)(project.root, ref);
    if (head) return { name, head, uncommitted: [], commit: async () => head };
  }
  return works.find(({ workspace }) => workspace?.main);
}
async function changedSince(project, fork, { head, uncommitted }) {
  const committed = fork === head ? [] : await (0, import_git6.gitList)(project.root, ["diff-tree", "-z", "-r", "--name-only", fork, head]);
  return [...committed, ...uncommitted];
}
async function branchedFrom(project, base, work) {
  const fork = (await (0, import_git6.tryGit)(project.root, ["merge-base", base.head, work.head])).stdout.trim();
  return fork ? { ...work, fork, changed: await changedSince(project, fork, work) } : void 0;
}
async function trial(project, ours, theirs) {
  const merged = await mergeTrees(project, await ours.commit(), await theirs.commit());
  return "conflicts" in merged ? merged.conflicts : [];
}
async function againstBase(project, base, works) {
  const forks = [...new Set(works.map(({ fork }) => fork))];
  const moved = new Map(
    await (0, import_concurrency.mapLimited)(
      forks,
      PARALLEL,
      async (fork) => [fork, await changedSince(project, fork, base)]
    )
  );
  const sharing = works.filter(({ changed, fork }) => sharedPaths(changed, moved.get(fork) ?? []).length > 0);
  return new Map(
    await (0, import_concurrency.mapLimited)(sharing, PARALLEL, async (work) => [work, await trial(project, work, base)])
  );
}
async function finishedAmong(works) {
  const clean = works.flatMap(({ workspace, uncommitted }) => uncommitted.length === 0 && workspace || []);
  const statuses = clean.length > 0 ? await (0, import_git_status.gitStatuses)(clean) : [];
  return new Set(clean.filter((_, at) => statuses[at]?.merged).map(({ branch }) => branch));
}
async function findConflicts(project) {
  const all = (await (0, import_concurrency.mapLimited)(await (0, import_workspace2.listWorkspaces)(project), PARALLEL, workIn)).flatMap(
    (work) => work ?? []
  );
  const base = await baseWork(project, all);
  if (!base) return [];
  const others = all.filter((work) => work !== base);
  const works = (await (0, import_concurrency.mapLimited)(others, PARALLEL, (work) => branchedFrom(project, base, work))).flatMap(
    (work) => work ?? []
  );
  const withBase = await againstBase(project, base, works);
  const between = await (0, import_concurrency.mapLimited)(pairsThatShare(works), PARALLEL, async ([a, b]) => {
    const isBases = (file, one, other) => !!withBase.get(one)?.includes(file) && sharedPaths([file], other.changed).length === 0;
    const files = (await trial(project, a, b)).filter((file) => !isBases(file, a, b) && !isBases(file, b, a));
    return { workspaces: [a.name, b.name], files };
  });
  const collisions = [
    ...[...withBase].map(([{ name }, files]) => ({ workspaces: [name, base.name], files })),
    ...between
  ].filter(({ files }) => files.length > 0);
  const named = new Set(collisions.flatMap(({ workspaces }) => workspaces));
  const finished = await finishedAmong(works.filter(({ name }) => named.has(name)));
  return collisions.filter(({ workspaces }) => !workspaces.some((name) => finished.has(name)));
}
var import_node_os2, import_concurrency, import_git6, import_base, import_git_status, import_placed2, import_workspace2, PARALLEL;
var init_conflicts = __esm({
  "src/join/conflicts.ts"() {
    "use strict";
    import_node_os2 = require("node:os");
    import_concurrency = __toESM(require_concurrency(), 1);
    import_git6 = __toESM(require_git(), 1);
    import_base = __toESM(require_base(), 1);
    import_git_status = __toESM(require_git_status(), 1);
    import_placed2 = __toESM(require_placed(), 1);
    import_workspace2 = __toESM(require_workspace(), 1);
    init_shared_paths();
    init_trial();
    init_working_tree();
    PARALLEL = Math.min((0, import_node_os2.availableParallelism)(), 8);
  }
});

// herd:lifecycle/new.ts
var require_new = __commonJS({
  "herd:lifecycle/new.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/new.ts"]();
  }
});

// src/join/fork.ts
var fork_exports = {};
__export(fork_exports, {
  forkWorkspace: () => forkWorkspace
});
async function forkWorkspace(source, branch, options, reporter) {
  const { project, record } = source;
  const from = await (0, import_git7.resolveCommit)(source.path, "HEAD");
  if (!from)
    throw new import_errors4.HerdError("usage", `${source.branch} has no commit yet, and a fork needs one to start from.`);
  if (await (0, import_git7.resolveCommit)(project.root, `refs/heads/${branch}`))
    throw new import_errors4.HerdError(
      "usage",
      `The branch ${branch} exists already.
Choose another name, or open it with "herd new ${branch}".`
    );
  if ((await (0, import_git_status2.gitStatuses)([source]))[0]?.dirty)
    reporter.warn(
      `${source.branch} has uncommitted work, which stays behind: ${branch} starts at its last commit.`
    );
  const launch = {
    agent: options.launch?.agent ?? record.launch?.agent,
    layout: options.launch?.layout ?? record.launch?.layout,
    container: options.launch?.container ?? record.launch?.container
  };
  const seed = record.pull?.stranger ? { pull: record.pull } : void 0;
  return (0, import_new.newWorkspace)(project, { ...options, launch, branch, from, seed }, reporter);
}
var import_new, import_errors4, import_git7, import_git_status2;
var init_fork = __esm({
  "src/join/fork.ts"() {
    "use strict";
    import_new = __toESM(require_new(), 1);
    import_errors4 = __toESM(require_errors(), 1);
    import_git7 = __toESM(require_git(), 1);
    import_git_status2 = __toESM(require_git_status(), 1);
  }
});

// herd:lifecycle/remove.ts
var require_remove = __commonJS({
  "herd:lifecycle/remove.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/remove.ts"]();
  }
});

// herd:lifecycle/snapshots/store.ts
var require_store2 = __commonJS({
  "herd:lifecycle/snapshots/store.ts"(exports2, module2) {
    module2.exports = require("./lifecycle-snapshots.cjs")["lifecycle/snapshots/store.ts"]();
  }
});

// herd:review/notes.ts
var require_notes = __commonJS({
  "herd:review/notes.ts"(exports2, module2) {
    module2.exports = require("./review.cjs")["review/notes.ts"]();
  }
});

// herd:workspace/stranger.ts
var require_stranger = __commonJS({
  "herd:workspace/stranger.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/stranger.ts"]();
  }
});

// herd:ports/choose.ts
var require_choose = __commonJS({
  "herd:ports/choose.ts"(exports2, module2) {
    module2.exports = require("./ports.cjs")["ports/choose.ts"]();
  }
});

// src/join/target.ts
var target_exports = {};
__export(target_exports, {
  advance: () => advance,
  changedBy: () => changedBy,
  checkoutOf: () => checkoutOf,
  requireRoom: () => requireRoom,
  requireSettled: () => requireSettled,
  tipOf: () => tipOf
});
async function tipOf(project, branch) {
  const commit = await (0, import_git8.resolveCommit)(project.root, `refs/heads/${branch}`);
  if (commit) return commit;
  throw new import_errors5.HerdError("usage", `${project.name} has no branch "${branch}" with a commit.`);
}
async function checkoutOf(project, branch) {
  return (await (0, import_repository2.listWorktrees)(project)).find((tree) => tree.branch === branch && (0, import_repository2.isPresent)(tree));
}
function busy(message, files = []) {
  return new JoinError({ kind: "busy", files }, message);
}
async function requireSettled(project, branch) {
  const checkout = await checkoutOf(project, branch);
  if (!checkout) return;
  const work = Object.entries(UNDER_WAY).find(([file]) => (0, import_files4.statIfPresent)((0, import_node_path5.join)(checkout.gitDir, file)))?.[1];
  if (work)
    throw busy(`A ${work} is under way in ${branch}.
Finish or abort it, then run the command again.`);
  const lock = (0, import_node_path5.join)(checkout.gitDir, "index.lock");
  if (!await (0, import_concurrency2.pollFor)(() => !(0, import_files4.statIfPresent)(lock), INDEX_WAIT_MS))
    throw busy(
      `git is at work in ${branch}, or was killed there.
If no git runs there, delete ${(0, import_paths3.shortPath)(lock)}. Then run the command again.`
    );
}
function changedBy({ path }, { from, to }, filter = "ADMT") {
  return (0, import_git8.gitList)(path, [
    "diff-tree",
    "-z",
    "-r",
    "--name-only",
    "--ignore-submodules",
    `--diff-filter=${filter}`,
    from,
    to
  ]);
}
async function editsInTheWay(checkout, move) {
  const [changed, added, edited] = await Promise.all([
    changedBy(checkout, move),
    changedBy(checkout, move, "A"),
    uncommittedFiles(checkout.path)
  ]);
  const present = added.filter((file) => (0, import_files4.statIfPresent)((0, import_node_path5.join)(checkout.path, file))?.isDirectory() === false);
  return sharedPaths([...edited, ...present], changed);
}
async function requireRoom(project, move) {
  await requireSettled(project, move.branch);
  const checkout = await checkoutOf(project, move.branch);
  const files = checkout ? await editsInTheWay(checkout, move) : [];
  if (files.length === 0) return;
  throw busy(
    `${move.branch} has uncommitted edits that the join would overwrite:
${fileList(files)}
Commit or stash them, then run the command again. Nothing was changed.`,
    files
  );
}
async function advance(project, move, reason) {
  const { branch, from, to } = move;
  const checkout = await checkoutOf(project, branch);
  const args = checkout ? ["merge", "--quiet", "--ff-only", "--no-squash", "--no-autostash", "--no-overwrite-ignore", to] : ["update-ref", "-m", reason, `refs/heads/${branch}`, to, from];
  if (await tipOf(project, branch) !== from) return false;
  await requireRoom(project, move);
  const result = await (0, import_git8.tryGit)(checkout?.path ?? project.root, args, { env: { GIT_REFLOG_ACTION: reason } });
  if (result.code === 0) return true;
  if (await tipOf(project, branch) !== from) return false;
  if (/would be overwritten|index\.lock/.test(result.stderr)) await requireRoom(project, move);
  throw (0, import_git8.gitFailure)(args, result);
}
var import_node_path5, import_concurrency2, import_errors5, import_files4, import_git8, import_paths3, import_repository2, UNDER_WAY, INDEX_WAIT_MS;
var init_target = __esm({
  "src/join/target.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    import_concurrency2 = __toESM(require_concurrency(), 1);
    import_errors5 = __toESM(require_errors(), 1);
    import_files4 = __toESM(require_files(), 1);
    import_git8 = __toESM(require_git(), 1);
    import_paths3 = __toESM(require_paths(), 1);
    import_repository2 = __toESM(require_repository(), 1);
    init_obstacle();
    init_shared_paths();
    init_working_tree();
    UNDER_WAY = {
      MERGE_HEAD: "merge",
      CHERRY_PICK_HEAD: "cherry-pick",
      REVERT_HEAD: "revert",
      "rebase-merge": "rebase",
      "rebase-apply": "rebase",
      BISECT_START: "bisect"
    };
    INDEX_WAIT_MS = 3e3;
  }
});

// src/join/take-back.ts
var take_back_exports = {};
__export(take_back_exports, {
  takeBack: () => takeBack
});
function differingFrom(path, commit) {
  return withTemporaryIndex(async (env) => {
    await (0, import_git9.git)(path, ["read-tree", commit], { env });
    await (0, import_git9.tryGit)(path, ["update-index", "-q", "--refresh"], { env });
    return new Set(await (0, import_git9.gitList)(path, ["diff-files", "-z", "--name-only"], { env }));
  });
}
async function isCutShort(path, file, commit) {
  if (!(0, import_files5.statIfPresent)((0, import_node_path6.join)(path, file))?.isFile()) return false;
  const start = (0, import_node_fs4.readFileSync)((0, import_node_path6.join)(path, file));
  const { bytes } = await (0, import_git9.tryGit)(path, ["cat-file", "--filters", `${commit}:${file}`]);
  return bytes.subarray(0, start.length).equals(start);
}
async function writtenBy(checkout, move) {
  const { path } = checkout;
  const edited = new Set(await uncommittedFiles(path));
  const deleted = new Set(await changedBy(checkout, move, "D"));
  const differing = await differingFrom(path, move.to);
  const written = [];
  for (const file of (await changedBy(checkout, move)).filter((name) => edited.has(name))) {
    const isGone = (0, import_files5.statIfPresent)((0, import_node_path6.join)(path, file))?.isDirectory() ?? true;
    if (isGone || !deleted.has(file) && (!differing.has(file) || await isCutShort(path, file, move.to)))
      written.push(file);
  }
  return written;
}
async function takeBack(project, move) {
  const checkout = await checkoutOf(project, move.branch);
  if (!checkout || await tipOf(project, move.branch) !== move.from) return;
  const input = (await writtenBy(checkout, move)).join("\0");
  if (!input) return;
  await (0, import_git9.git)(checkout.path, ["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], { input });
  const restore = ["restore", "--staged", "--worktree", `--source=${move.from}`];
  await (0, import_git9.git)(
    checkout.path,
    ["--literal-pathspecs", ...restore, "--pathspec-from-file=-", "--pathspec-file-nul"],
    { input }
  );
}
var import_node_fs4, import_node_path6, import_files5, import_git9;
var init_take_back = __esm({
  "src/join/take-back.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path6 = require("node:path");
    import_files5 = __toESM(require_files(), 1);
    import_git9 = __toESM(require_git(), 1);
    init_target();
    init_working_tree();
  }
});

// src/join/move-target.ts
var move_target_exports = {};
__export(move_target_exports, {
  lastMove: () => lastMove,
  moveTarget: () => moveTarget,
  withTargetLock: () => withTargetLock
});
function lastMove(folder) {
  return (0, import_store2.readStored)(lastMoveFile(folder), FORMAT2).move;
}
function withTargetLock(project, target, reporter, work) {
  const lock = `${underWayFile(project, target)}.lock`;
  if ((0, import_lock2.isLocked)(lock)) reporter.step(`Waiting for another join into ${target}`);
  return (0, import_lock2.withLock)(lock, work, LONGEST_JOIN_MS);
}
async function advanceOnRecord({ project, folder, branch }, move) {
  (0, import_store2.writeStored)(lastMoveFile(folder), FORMAT2, { move });
  if (move.to === move.from) return true;
  const file = underWayFile(project, move.branch);
  (0, import_store2.writeStored)(file, FORMAT2, { move });
  const moved = await advance(project, move, `herd join ${branch}`).catch((error) => {
    if (error instanceof JoinError) (0, import_node_fs5.rmSync)(file);
    throw error;
  });
  (0, import_node_fs5.rmSync)(file);
  return moved;
}
async function recover(project, target) {
  await requireSettled(project, target);
  const file = underWayFile(project, target);
  const { move } = (0, import_store2.readStored)(file, FORMAT2);
  if (move?.branch === target && await (0, import_git10.resolveCommit)(project.root, move.to)) await takeBack(project, move);
  (0, import_node_fs5.rmSync)(file, { force: true });
}
async function joinedBefore({ project, folder }, tip, target) {
  const last = lastMove(folder);
  const holds = last && await isAncestor(project, last.to, target) && await isAncestor(project, last.tip, tip);
  return holds && !await isAncestor(project, last.tip, target) ? last.tip : void 0;
}
async function moveTarget(source, target, options, reporter) {
  const { project } = source;
  const { strategy = project.config.join_strategy, mailConflict = "target", ...rest } = options;
  await recover(project, target);
  const tip = await tipOf(project, source.branch);
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const from = await tipOf(project, target);
    const sides = {
      ...rest,
      project,
      source: { branch: source.branch, commit: tip },
      target: { branch: target, commit: from }
    };
    const result = await combine(strategy, sides, await joinedBefore(source, tip, from));
    if ("conflicts" in result)
      throw await reportConflict(source, { ...sides, strategy, files: result.conflicts }, mailConflict);
    const move = { branch: target, from, to: result.commit, tip };
    if (move.to !== from) {
      await requireRoom(project, move);
      await checkCommit(source, target, move.to, reporter);
    }
    if (await advanceOnRecord(source, move)) return move;
    reporter.step(`${target} has moved meanwhile: joining again`);
  }
  throw new JoinError(
    { kind: "busy", files: [] },
    `${target} moved during each of ${ATTEMPTS} tries.
Run the command again when it is quieter. Nothing was changed.`
  );
}
var import_node_fs5, import_node_path7, import_choose, import_git10, import_lock2, import_store2, LONGEST_JOIN_MS, ATTEMPTS, FORMAT2, underWayFile, lastMoveFile;
var init_move_target = __esm({
  "src/join/move-target.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path7 = require("node:path");
    import_choose = __toESM(require_choose(), 1);
    import_git10 = __toESM(require_git(), 1);
    import_lock2 = __toESM(require_lock(), 1);
    import_store2 = __toESM(require_store(), 1);
    init_check();
    init_conflict_report();
    init_obstacle();
    init_strategies();
    init_take_back();
    init_target();
    init_trial();
    LONGEST_JOIN_MS = 6 * 60 * 6e4;
    ATTEMPTS = 5;
    FORMAT2 = { version: 1, empty: () => ({}) };
    underWayFile = (project, target) => (0, import_node_path7.join)(project.store, "joins", `${(0, import_choose.fnv1a)(target)}.json`);
    lastMoveFile = (folder) => (0, import_node_path7.join)(folder, "join.json");
  }
});

// src/join/join.ts
var join_exports = {};
__export(join_exports, {
  finishJoin: () => finishJoin,
  joinWorkspace: () => joinWorkspace
});
async function retire(source, tip, keep, reporter) {
  const { branch, project } = source;
  const stays = keep || source.main || source.record.team || branch === await (0, import_base2.baseBranch)(project);
  if ((await (0, import_git_status3.gitStatuses)([source]))[0]?.dirty) {
    reporter.warn(`${branch} has uncommitted work, which was not joined${stays ? "" : ", so it was kept"}.`);
    return false;
  }
  if (stays) return false;
  if ((0, import_notes.hasNotes)(source)) {
    reporter.warn(
      `${branch} has review notes that were not sent, so it was kept. "herd review view" shows them.`
    );
    return false;
  }
  try {
    await (0, import_remove.removeWorkspace)(source, { joined: tip }, { ...reporter, confirm: async () => false });
    return true;
  } catch (error) {
    if (!(error instanceof import_errors6.HerdError) || error.kind !== "refused") throw error;
    reporter.warn(`${branch} was joined, and kept: ${error.message}`);
    return false;
  }
}
function branchToMove(source, target) {
  for (const side of [source, target])
    if (typeof side !== "string" && side.detached)
      throw new import_errors6.HerdError(
        "refused",
        `${side.branch} is not on its branch: HEAD is detached, or a rebase is under way.
Finish that, or "git switch" to a branch, then run the command again.`
      );
  const branch = typeof target === "string" ? target : target.branch;
  if (branch === source.branch)
    throw new import_errors6.HerdError("usage", `${branch} cannot be joined into itself.
Name another target.`);
  return branch;
}
async function joinWorkspace(given, target, options, reporter) {
  const branch = branchToMove(given, target);
  await tipOf(given.project, branch);
  const source = await (0, import_stranger.requireRunnable)(given, reporter);
  const { project } = source;
  const hookOptions = { variables: joinVariables(source, branch) };
  await (0, import_commands2.runHook)(source, "pre-join", reporter, hookOptions);
  const { from, to, tip } = await withTargetLock(project, branch, reporter, async () => {
    const move = await moveTarget(source, branch, options, reporter);
    await (0, import_commands2.runHook)(
      await (0, import_workspace3.workspaceNamed)(project, branch) ?? source,
      "post-join",
      reporter,
      hookOptions
    ).catch((error) => {
      if (!(error instanceof import_errors6.HerdError)) throw error;
      throw new import_errors6.HerdError(
        error.kind,
        `${error.message}
${source.branch} was joined, and kept. Fix that, then run the command again.`
      );
    });
    return move;
  });
  const removed = await retire(source, tip, options.keep ?? false, reporter);
  return { source: source.branch, target: branch, commit: to, moved: to !== from, removed };
}
async function finishJoin(project, source, target, reporter) {
  const snapshot = (0, import_store3.listSnapshots)(project, reporter.warn).find(
    ({ branch, state }) => branch === source && state === "removing"
  );
  if (!snapshot) return void 0;
  const move = lastMove((0, import_records2.workspaceFolder)(project.commonDir, snapshot.id)) ?? lastMove((0, import_store3.snapshotPath)(project, snapshot.id, "private"));
  const commit = await tipOf(project, target);
  if (!move || move.tip !== snapshot.tip || !await isAncestor(project, move.to, commit)) return void 0;
  await (0, import_remove.finishRemoval)(project, snapshot, reporter);
  return { source, target, commit, moved: false, removed: true };
}
var import_remove, import_store3, import_notes, import_errors6, import_base2, import_commands2, import_git_status3, import_records2, import_stranger, import_workspace3;
var init_join = __esm({
  "src/join/join.ts"() {
    "use strict";
    import_remove = __toESM(require_remove(), 1);
    import_store3 = __toESM(require_store2(), 1);
    import_notes = __toESM(require_notes(), 1);
    import_errors6 = __toESM(require_errors(), 1);
    import_base2 = __toESM(require_base(), 1);
    import_commands2 = __toESM(require_commands(), 1);
    import_git_status3 = __toESM(require_git_status(), 1);
    import_records2 = __toESM(require_records(), 1);
    import_stranger = __toESM(require_stranger(), 1);
    import_workspace3 = __toESM(require_workspace(), 1);
    init_check();
    init_move_target();
    init_target();
    init_trial();
  }
});

// <stdin>
module.exports = {
  "join/check.ts": () => (init_check(), __toCommonJS(check_exports)),
  "join/conflict-report.ts": () => (init_conflict_report(), __toCommonJS(conflict_report_exports)),
  "join/conflicts.ts": () => (init_conflicts(), __toCommonJS(conflicts_exports)),
  "join/fork.ts": () => (init_fork(), __toCommonJS(fork_exports)),
  "join/furnish.ts": () => (init_furnish(), __toCommonJS(furnish_exports)),
  "join/join.ts": () => (init_join(), __toCommonJS(join_exports)),
  "join/move-target.ts": () => (init_move_target(), __toCommonJS(move_target_exports)),
  "join/obstacle.ts": () => (init_obstacle(), __toCommonJS(obstacle_exports)),
  "join/scratch.ts": () => (init_scratch(), __toCommonJS(scratch_exports)),
  "join/shared-paths.ts": () => (init_shared_paths(), __toCommonJS(shared_paths_exports)),
  "join/strategies.ts": () => (init_strategies(), __toCommonJS(strategies_exports)),
  "join/take-back.ts": () => (init_take_back(), __toCommonJS(take_back_exports)),
  "join/target.ts": () => (init_target(), __toCommonJS(target_exports)),
  "join/trial.ts": () => (init_trial(), __toCommonJS(trial_exports)),
  "join/working-tree.ts": () => (init_working_tree(), __toCommonJS(working_tree_exports))
};

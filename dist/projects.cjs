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

// herd:system/repository.ts
var require_repository = __commonJS({
  "herd:system/repository.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/repository.ts"]();
  }
});

// herd:workspace/names.ts
var require_names = __commonJS({
  "herd:workspace/names.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/names.ts"]();
  }
});

// herd:workspace/panes.ts
var require_panes = __commonJS({
  "herd:workspace/panes.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/panes.ts"]();
  }
});

// src/projects/bare-layout.ts
var bare_layout_exports = {};
__export(bare_layout_exports, {
  cannotConvert: () => cannotConvert,
  chooseLayout: () => chooseLayout
});
function cannotConvert(folder, cause, fix) {
  return new import_errors.HerdError("refused", `${(0, import_paths.shortPath)(folder)} was left as it is: ${cause}.
${fix}`);
}
async function checkConvertible({ folder, commonDir }) {
  const isElsewhere = !(0, import_files.statIfPresent)((0, import_node_path.join)(folder, ".git"))?.isDirectory() || (await (0, import_git.tryGit)(folder, ["config", "core.worktree"])).code === 0;
  if (isElsewhere)
    throw cannotConvert(
      folder,
      "it is no checkout with a .git folder of its own",
      'Use "herd clone --bare" on it.'
    );
  for (const [name, [cause, fix]] of Object.entries(OBSTACLES))
    if ((0, import_files.statIfPresent)((0, import_node_path.join)(commonDir, name))) throw cannotConvert(folder, cause, fix);
  if ((await (0, import_panes.listPanes)()).some(({ project }) => project === commonDir))
    throw cannotConvert(folder, "some of its workspaces are open", 'Run "herd close --all" first.');
}
async function defaultBranch(project, current, asked) {
  const { folder, commonDir, config } = project;
  const origin = (await (0, import_repository.readSymbolicRef)(commonDir, "refs/remotes/origin/HEAD"))?.replace(
    "refs/remotes/origin/",
    ""
  );
  for (const name of asked === void 0 ? [config.base, origin, "main", "master", current] : [asked]) {
    if (!name) continue;
    const exists = name === current || await (0, import_git.resolveCommit)(folder, `refs/heads/${name}`) || await (0, import_git.resolveCommit)(folder, `refs/remotes/origin/${name}`);
    if (exists) return name;
  }
  throw new import_errors.HerdError(
    "usage",
    `${project.name} has no branch "${asked}".
Give --main a branch that exists.`
  );
}
async function chooseLayout(project, scratch, asked) {
  const { folder, commonDir } = project;
  await checkConvertible(project);
  const worktrees = await (0, import_repository.listWorktrees)(project);
  const branch = worktrees[0]?.branch;
  if (!branch)
    throw cannotConvert(folder, "its HEAD is detached", 'Put it on a branch with "git switch" first.');
  const main = await defaultBranch(project, branch, asked);
  const taken = new Set((0, import_files.listIfPresent)((0, import_node_path.join)(commonDir, "worktrees")).map((name) => name.toLowerCase()));
  const place = (of) => {
    const name = (0, import_names.firstFree)((0, import_names.slugOf)(of), (candidate) => taken.has(candidate.toLowerCase()));
    taken.add(name.toLowerCase());
    return { branch: of, name };
  };
  const extra = worktrees.some((worktree) => worktree.branch === main) ? void 0 : place(main);
  return { folder, scratch, main, extra, current: place(branch) };
}
var import_node_path, import_errors, import_files, import_git, import_paths, import_repository, import_names, import_panes, FINISH, OBSTACLES;
var init_bare_layout = __esm({
  "src/projects/bare-layout.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_errors = __toESM(require_errors(), 1);
    import_files = __toESM(require_files(), 1);
    import_git = __toESM(require_git(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_repository = __toESM(require_repository(), 1);
    import_names = __toESM(require_names(), 1);
    import_panes = __toESM(require_panes(), 1);
    FINISH = "Finish or abort it first.";
    OBSTACLES = {
      "index.lock": [
        "git is at work there, or left .git/index.lock behind",
        "Let it finish, or delete that file."
      ],
      MERGE_HEAD: ["a merge is under way", FINISH],
      "rebase-merge": ["a rebase is under way", FINISH],
      "rebase-apply": ["a rebase is under way", FINISH],
      CHERRY_PICK_HEAD: ["a cherry-pick is under way", FINISH],
      REVERT_HEAD: ["a revert is under way", FINISH],
      sequencer: ["a cherry-pick or revert is under way", FINISH],
      BISECT_LOG: ["a bisect is under way", 'End it with "git bisect reset".'],
      reftable: ["it keeps its refs in a reftable", 'Run "git refs migrate --ref-format=files" first.']
    };
  }
});

// src/projects/bare-plan.ts
var bare_plan_exports = {};
__export(bare_plan_exports, {
  planBare: () => planBare
});
function moved(layout, path) {
  const { folder, current } = layout;
  if (!(0, import_paths2.isInside)(folder, path)) return path;
  if (!(0, import_paths2.isInside)((0, import_node_path2.join)(folder, ".git"), path)) return (0, import_node_path2.join)(folder, current.name, (0, import_node_path2.relative)(folder, path));
  const name = (0, import_node_path2.relative)((0, import_node_path2.join)(folder, ".git"), path);
  const isOwn = PER_WORKTREE.some((own) => name === own || name.startsWith(`${own}/`));
  return (0, import_node_path2.join)(isOwn ? adminDir(layout, current) : (0, import_node_path2.join)(folder, ".bare"), name);
}
function rewrite(layout, file, contents) {
  const stats = (0, import_files2.statIfPresent)(file);
  if (!stats?.isFile()) return [];
  return [
    { write: moved(layout, file), contents, before: (0, import_node_fs.readFileSync)(file, "latin1"), mode: stats.mode & 511 }
  ];
}
async function settingsOf(file) {
  const { stdout } = await (0, import_git2.tryGit)("/", ["config", "--file", file, "--null", "--list"]);
  return new Map(stdout.split("\0").map((entry) => entry.split(/\n(.*)/s).slice(0, 2)));
}
async function reconfigure(layout, file, values) {
  const copy = (0, import_node_path2.join)(layout.scratch, "config");
  (0, import_node_fs.copyFileSync)(file, copy);
  for (const [key, value] of Object.entries(values))
    await (0, import_git2.git)("/", ["config", "--file", copy, "--replace-all", key, value]);
  const contents = (0, import_node_fs.readFileSync)(copy, "latin1");
  (0, import_node_fs.rmSync)(copy);
  return rewrite(layout, file, contents);
}
function submoduleDirs(folder) {
  if ((0, import_files2.statIfPresent)((0, import_node_path2.join)(folder, "HEAD"))?.isFile()) return [folder];
  return (0, import_files2.listIfPresent)(folder).flatMap((name) => submoduleDirs((0, import_node_path2.join)(folder, name)));
}
async function relink(layout, gitDir) {
  const changes = [];
  for (const name of (0, import_files2.listIfPresent)((0, import_node_path2.join)(gitDir, "worktrees"))) {
    const admin = (0, import_node_path2.join)(gitDir, "worktrees", name);
    const link = (0, import_files2.readIfPresent)((0, import_node_path2.join)(admin, "gitdir"))?.replace(/\n$/, "");
    if (!link) continue;
    const entry = (0, import_files2.realPath)((0, import_node_path2.resolve)(admin, link));
    changes.push(
      ...rewrite(layout, (0, import_node_path2.join)(admin, "gitdir"), latin1(`${moved(layout, entry)}
`)),
      ...rewrite(layout, entry, latin1(`gitdir: ${moved(layout, admin)}
`)),
      ...await relink(layout, admin)
    );
  }
  for (const module2 of submoduleDirs((0, import_node_path2.join)(gitDir, "modules"))) {
    for (const file of [(0, import_node_path2.join)(module2, "config"), (0, import_node_path2.join)(module2, "config.worktree")].filter(import_files2.statIfPresent)) {
      const setting = (await settingsOf(file)).get("core.worktree");
      if (!setting) continue;
      const tree = (0, import_node_path2.resolve)(module2, setting);
      const [newModule, newTree] = [moved(layout, module2), moved(layout, tree)];
      changes.push(
        ...await reconfigure(layout, file, { "core.worktree": (0, import_node_path2.relative)(newModule, newTree) }),
        ...rewrite(layout, (0, import_node_path2.join)(tree, ".git"), latin1(`gitdir: ${(0, import_node_path2.relative)(newTree, newModule)}
`))
      );
    }
    changes.push(...await relink(layout, module2));
  }
  return changes;
}
async function markBare(layout) {
  const file = (0, import_node_path2.join)(layout.folder, ".git", "config");
  const settings = await settingsOf(file);
  const values = {};
  for (const [key, value = ""] of settings) {
    if (/^remote\..*\.(push)?url$/.test(key) && /^\.\.?\//.test(value))
      values[key] = moved(layout, (0, import_node_path2.resolve)(layout.folder, value));
    if (key === "core.hookspath" && (0, import_node_path2.isAbsolute)(value)) values[key] = moved(layout, value);
  }
  if (!/^(true|yes|on|1)$/i.test(settings.get("extensions.worktreeconfig") ?? ""))
    return reconfigure(layout, file, { ...values, "core.bare": "true" });
  return [
    ...await reconfigure(layout, file, values),
    create((0, import_node_path2.join)(layout.folder, ".bare", "config.worktree"), "[core]\n	bare = true\n")
  ];
}
function register(layout, worktree) {
  const [admin, entry] = [adminDir(layout, worktree), (0, import_node_path2.join)(layout.folder, worktree.name, ".git")];
  return [
    { make: admin },
    create((0, import_node_path2.join)(admin, "HEAD"), `ref: refs/heads/${worktree.branch}
`),
    create((0, import_node_path2.join)(admin, "commondir"), "../..\n"),
    create((0, import_node_path2.join)(admin, "gitdir"), `${entry}
`),
    create(entry, `gitdir: ${admin}
`)
  ];
}
function moveOwnState(layout) {
  const old = (0, import_node_path2.join)(layout.folder, ".git");
  const shared = (0, import_node_fs.readdirSync)(old).filter((name) => name.startsWith("sharedindex."));
  return [...PER_WORKTREE, ...shared].filter((name) => (0, import_files2.statIfPresent)((0, import_node_path2.join)(old, name))).flatMap((name) => {
    const to = (0, import_node_path2.join)(adminDir(layout, layout.current), name);
    return [
      ...name.includes("/") ? [{ make: (0, import_node_path2.dirname)(to) }] : [],
      { move: (0, import_node_path2.join)(layout.folder, ".bare", name), to }
    ];
  });
}
async function planBare(layout) {
  const { folder, scratch, current, extra } = layout;
  const [entry, bare, waiting] = [(0, import_node_path2.join)(folder, ".git"), (0, import_node_path2.join)(folder, ".bare"), (0, import_node_path2.join)(scratch, "files")];
  const files = (0, import_node_fs.readdirSync)(folder).filter((name) => ![entry, scratch].includes((0, import_node_path2.join)(folder, name)));
  const notice = 'gitdir: (half converted: run "herd init --bare" to finish)\n';
  return [
    { move: entry, to: bare },
    create(entry, notice),
    // By way of another folder, since a file may have the very name of the worktree.
    { make: waiting },
    ...files.map((name) => ({ move: (0, import_node_path2.join)(folder, name), to: (0, import_node_path2.join)(waiting, name) })),
    { move: waiting, to: (0, import_node_path2.join)(folder, current.name) },
    ...(0, import_files2.statIfPresent)((0, import_node_path2.join)(entry, "worktrees")) ? [] : [{ make: (0, import_node_path2.join)(bare, "worktrees") }],
    ...register(layout, current),
    ...moveOwnState(layout),
    ...extra ? [{ make: (0, import_node_path2.join)(folder, extra.name) }, ...register(layout, extra)] : [],
    ...await relink(layout, entry),
    ...await markBare(layout),
    ...rewrite(layout, (0, import_node_path2.join)(entry, "HEAD"), latin1(`ref: refs/heads/${layout.main}
`)),
    { write: entry, contents: "gitdir: ./.bare\n", before: notice, mode: PLAIN_MODE }
  ];
}
var import_node_fs, import_node_path2, import_files2, import_git2, import_paths2, PER_WORKTREE, PLAIN_MODE, latin1, adminDir, create;
var init_bare_plan = __esm({
  "src/projects/bare-plan.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path2 = require("node:path");
    import_files2 = __toESM(require_files(), 1);
    import_git2 = __toESM(require_git(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    PER_WORKTREE = [
      "index",
      "ORIG_HEAD",
      "config.worktree",
      "modules",
      "logs/HEAD",
      "info/sparse-checkout",
      "refs/worktree"
    ];
    PLAIN_MODE = 420;
    latin1 = (text) => Buffer.from(text).toString("latin1");
    adminDir = ({ folder }, { name }) => (0, import_node_path2.join)(folder, ".bare", "worktrees", name);
    create = (path, text) => ({
      write: path,
      contents: latin1(text),
      mode: PLAIN_MODE
    });
  }
});

// herd:config/trust-store.ts
var require_trust_store = __commonJS({
  "herd:config/trust-store.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/trust-store.ts"]();
  }
});

// herd:ports/choose.ts
var require_choose = __commonJS({
  "herd:ports/choose.ts"(exports2, module2) {
    module2.exports = require("./ports.cjs")["ports/choose.ts"]();
  }
});

// herd:ports/leases.ts
var require_leases = __commonJS({
  "herd:ports/leases.ts"(exports2, module2) {
    module2.exports = require("./ports.cjs")["ports/leases.ts"]();
  }
});

// herd:system/store.ts
var require_store = __commonJS({
  "herd:system/store.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/store.ts"]();
  }
});

// herd:workspace/known-projects.ts
var require_known_projects = __commonJS({
  "herd:workspace/known-projects.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/known-projects.ts"]();
  }
});

// herd:workspace/project.ts
var require_project = __commonJS({
  "herd:workspace/project.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/project.ts"]();
  }
});

// herd:workspace/records.ts
var require_records = __commonJS({
  "herd:workspace/records.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/records.ts"]();
  }
});

// herd:system/lock.ts
var require_lock = __commonJS({
  "herd:system/lock.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/lock.ts"]();
  }
});

// src/projects/folder-lock.ts
var folder_lock_exports = {};
__export(folder_lock_exports, {
  withFolderLock: () => withFolderLock
});
function withFolderLock(folder, work) {
  return (0, import_lock.withLock)((0, import_node_path3.join)((0, import_paths3.stateDir)(), "locks", `folder-${(0, import_choose.fnv1a)(folder)}`), work, LONGEST_CLONE_MS);
}
var import_node_path3, import_choose, import_lock, import_paths3, LONGEST_CLONE_MS;
var init_folder_lock = __esm({
  "src/projects/folder-lock.ts"() {
    "use strict";
    import_node_path3 = require("node:path");
    import_choose = __toESM(require_choose(), 1);
    import_lock = __toESM(require_lock(), 1);
    import_paths3 = __toESM(require_paths(), 1);
    LONGEST_CLONE_MS = 60 * 6e4;
  }
});

// src/projects/journal.ts
var journal_exports = {};
__export(journal_exports, {
  applyChanges: () => applyChanges,
  changesMade: () => changesMade,
  startJournal: () => startJournal
});
function apply(change, mayBeMade) {
  if ("make" in change) (0, import_node_fs2.mkdirSync)(change.make, { recursive: true });
  else if ("write" in change) (0, import_files3.replaceFile)(change.write, Buffer.from(change.contents, "latin1"), change.mode);
  else if (!mayBeMade || !(0, import_files3.statIfPresent)(change.to)) (0, import_node_fs2.renameSync)(change.move, change.to);
}
function revert(change) {
  if ("make" in change) (0, import_node_fs2.rmdirSync)(change.make);
  else if ("move" in change) (0, import_node_fs2.renameSync)(change.to, change.move);
  else if (change.before === void 0) (0, import_node_fs2.rmSync)(change.write);
  else (0, import_files3.replaceFile)(change.write, Buffer.from(change.before, "latin1"), change.mode);
}
function startJournal(folder) {
  (0, import_files3.replaceFile)((0, import_node_path4.join)(folder, `${COUNTER}0`), "");
}
function changesMade(folder) {
  const counter = (0, import_files3.listIfPresent)(folder).find((name) => /^made-\d+$/.test(name));
  return counter === void 0 ? void 0 : Number(counter.slice(COUNTER.length));
}
function applyChanges(folder, changes) {
  const first = changesMade(folder) ?? 0;
  let [made, counted] = [first, first];
  const count = () => {
    (0, import_node_fs2.renameSync)((0, import_node_path4.join)(folder, COUNTER + counted), (0, import_node_path4.join)(folder, COUNTER + made));
    counted = made;
  };
  try {
    for (const change of changes.slice(first)) {
      apply(change, made === first);
      made++;
      count();
    }
  } catch (error) {
    for (const change of changes.slice(0, made).reverse()) {
      made--;
      count();
      revert(change);
    }
    throw error;
  }
}
var import_node_fs2, import_node_path4, import_files3, COUNTER;
var init_journal = __esm({
  "src/projects/journal.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path4 = require("node:path");
    import_files3 = __toESM(require_files(), 1);
    COUNTER = "made-";
  }
});

// herd:lifecycle/start-point.ts
var require_start_point = __commonJS({
  "herd:lifecycle/start-point.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/start-point.ts"]();
  }
});

// src/projects/repository.ts
var repository_exports = {};
__export(repository_exports, {
  makeRepository: () => makeRepository
});
async function commitAll(folder, { branch, ignore = [] }) {
  const gitDir = (0, import_node_path5.join)(folder, DRAFT, ".git");
  const name = branch ?? ((await (0, import_git3.tryGit)(folder, ["config", "init.defaultBranch"])).stdout.trim() || "main");
  await (0, import_git3.git)(folder, ["init", "--quiet", `--initial-branch=${name}`, DRAFT]);
  (0, import_node_fs3.mkdirSync)((0, import_node_path5.join)(gitDir, "info"), { recursive: true });
  (0, import_node_fs3.appendFileSync)((0, import_node_path5.join)(gitDir, "info", "exclude"), `${[...NEVER_COMMITTED, ...ignore].join("\n")}
`);
  const here = [`--git-dir=${gitDir}`, "--work-tree=."];
  await (0, import_git3.git)(folder, [...here, "add", "--all", "--", ".", `:(exclude)${DRAFT}`]);
  const hasIdentity = (await (0, import_git3.tryGit)(folder, [...here, "var", "GIT_COMMITTER_IDENT"])).code === 0;
  const identity = hasIdentity ? [] : ["-c", "user.name=herd", "-c", "user.email=herd@localhost"];
  await (0, import_git3.git)(folder, [
    ...identity,
    ...here,
    "commit",
    "--quiet",
    "--allow-empty",
    "--no-verify",
    "--message",
    "Start"
  ]);
  (0, import_node_fs3.renameSync)(gitDir, (0, import_node_path5.join)(folder, ".git"));
}
async function makeRepository(given, options = {}) {
  const folder = (0, import_files4.realPath)(given);
  if (options.branch !== void 0) (0, import_start_point.checkBranchName)(options.branch);
  if ((0, import_paths4.isInside)(folder, (0, import_files4.realPath)((0, import_paths4.home)())))
    throw new import_errors2.HerdError(
      "refused",
      `${folder} holds your whole home, which herd will not commit.
Name a project's folder.`
    );
  (0, import_node_fs3.mkdirSync)(folder, { recursive: true });
  await withFolderLock(folder, async () => {
    const clear = () => (0, import_node_fs3.rmSync)((0, import_node_path5.join)(folder, DRAFT), { recursive: true, force: true });
    try {
      clear();
      if (!(0, import_files4.statIfPresent)((0, import_node_path5.join)(folder, ".git"))) await commitAll(folder, options);
    } finally {
      clear();
    }
  });
  return (0, import_project.requireProjectAt)(folder);
}
var import_node_fs3, import_node_path5, import_start_point, import_errors2, import_files4, import_git3, import_paths4, import_project, NEVER_COMMITTED, DRAFT;
var init_repository = __esm({
  "src/projects/repository.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path5 = require("node:path");
    import_start_point = __toESM(require_start_point(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_files4 = __toESM(require_files(), 1);
    import_git3 = __toESM(require_git(), 1);
    import_paths4 = __toESM(require_paths(), 1);
    import_project = __toESM(require_project(), 1);
    init_folder_lock();
    NEVER_COMMITTED = [".env", ".env.local", ".env.*.local", ".envrc", "node_modules/", ".venv/"];
    DRAFT = ".herd-init";
  }
});

// src/projects/bare.ts
var bare_exports = {};
__export(bare_exports, {
  finishConversion: () => finishConversion,
  makeBare: () => makeBare
});
function clearScratch(scratch) {
  for (const name of (0, import_files5.listIfPresent)(scratch).sort())
    if (/^(config|made-|plan\.json)/.test(name)) (0, import_node_fs4.rmSync)((0, import_node_path6.join)(scratch, name));
  if ((0, import_files5.statIfPresent)(scratch)) (0, import_node_fs4.rmdirSync)(scratch);
  (0, import_node_fs4.rmSync)(underWay((0, import_node_path6.dirname)(scratch)), { force: true });
}
async function moveOwnData({ folder, current, main }) {
  const [old, bare] = [(0, import_node_path6.join)(folder, ".git"), (0, import_node_path6.join)(folder, ".bare")];
  await (0, import_leases.moveLeases)(old, bare);
  const trusted = (0, import_trust_store.readTrust)(old);
  if (trusted.settings.length + trusted.templates.length > 0)
    await (0, import_trust_store.updateTrust)(bare, (trust) => Object.assign(trust, trusted));
  await (0, import_records.updateRecords)(bare, (records) => {
    const own = records.find(({ admin }) => admin === "");
    if (own) {
      (0, import_records.markWorktree)(bare, current.name, own.id);
      Object.assign(own, { admin: current.name, branch: current.branch, path: (0, import_node_path6.join)(folder, current.name) });
    }
    for (const record of records) {
      if (record.branch === main) record.index = 0;
      else if (record === own) record.index = (0, import_names2.lowestFreeIndex)(records.map(({ index }) => index));
    }
  });
}
async function checkOut(folder, { branch, name }) {
  const admin = (0, import_node_path6.join)(folder, ".bare", "worktrees", name);
  if ((0, import_files5.statIfPresent)((0, import_node_path6.join)(admin, "index"))) return;
  if (!await (0, import_git4.resolveCommit)(folder, `refs/heads/${branch}`))
    await (0, import_git4.git)(folder, [
      "fetch",
      "--quiet",
      "--update-head-ok",
      ".",
      `refs/remotes/origin/${branch}:refs/heads/${branch}`
    ]);
  (0, import_node_fs4.rmSync)((0, import_node_path6.join)(admin, "index.lock"), { force: true });
  await (0, import_git4.git)((0, import_node_path6.join)(folder, name), ["read-tree", "--reset", "-u", "HEAD"]);
}
async function carryOut(folder, reporter) {
  const scratch = (0, import_node_path6.join)(folder, SCRATCH);
  const { layout, changes } = (0, import_store.readStored)(planFile(scratch), FORMAT);
  if (!layout) throw cannotConvert(folder, `${SCRATCH}/plan.json is missing`, "Put it back.");
  try {
    applyChanges(scratch, changes);
  } catch (error) {
    if (changesMade(scratch) === 0 && !(0, import_files5.statIfPresent)((0, import_node_path6.join)(folder, ".bare"))) clearScratch(scratch);
    throw error;
  }
  await moveOwnData(layout);
  if (layout.extra) await checkOut(folder, layout.extra);
  await (0, import_known_projects.rememberProject)(await (0, import_project2.requireProjectAt)(folder));
  clearScratch(scratch);
  const files = (0, import_node_path6.join)(folder, layout.current.name);
  if (layout.current.branch !== layout.main)
    reporter.warn(
      `Your files, the ignored ones too, are in ${(0, import_paths5.shortPath)(files)}. New workspaces copy theirs from ${layout.main}'s.`
    );
  if ((0, import_files5.statIfPresent)((0, import_node_path6.join)(files, ".venv", "pyvenv.cfg")))
    reporter.warn(
      `The scripts in ${(0, import_paths5.shortPath)((0, import_node_path6.join)(files, ".venv"))} still name its old place. Make it again.`
    );
}
function isDue(folder) {
  const scratch = (0, import_node_path6.join)(folder, SCRATCH);
  return changesMade(scratch) !== void 0 && (0, import_files5.statIfPresent)((0, import_node_path6.join)(folder, ".bare")) !== void 0 && (0, import_files5.statIfPresent)(underWay(folder)) !== void 0;
}
async function finishConversion(start, reporter) {
  let folder = (0, import_files5.realPath)(start);
  for (; !isDue(folder); folder = (0, import_node_path6.dirname)(folder)) if (folder === (0, import_node_path6.dirname)(folder)) return void 0;
  await withFolderLock(folder, async () => {
    if (!isDue(folder)) return;
    reporter.step(`Finishing the conversion of ${(0, import_paths5.shortPath)(folder)}`);
    await carryOut(folder, reporter);
  });
  return folder;
}
async function makeBare(given, { main }, reporter) {
  const folder = (0, import_files5.realPath)(given);
  const finished = await finishConversion(folder, reporter);
  const found = await (0, import_project2.projectAt)(finished ?? ((0, import_files5.statIfPresent)(folder) ? folder : "/"));
  if (found && found.commonDir === (0, import_node_path6.join)(found.folder, ".bare")) {
    clearScratch((0, import_node_path6.join)(found.folder, SCRATCH));
    return found;
  }
  if (found && found.folder !== folder)
    throw cannotConvert(
      folder,
      `it is part of ${(0, import_paths5.shortPath)(found.folder)}`,
      'Name that folder, or run "git init" in this one first.'
    );
  if ((0, import_files5.statIfPresent)((0, import_node_path6.join)(folder, ".bare")))
    throw cannotConvert(folder, "it has a .bare already", "Move that away first.");
  const project = found ?? await makeRepository(folder, { branch: main });
  const scratch = (0, import_node_path6.join)(folder, SCRATCH);
  await withFolderLock(folder, async () => {
    if ((0, import_files5.statIfPresent)((0, import_node_path6.join)(folder, ".bare"))) return;
    const layout = await chooseLayout(project, scratch, main);
    clearScratch(scratch);
    (0, import_files5.makePrivateDir)(scratch);
    try {
      (0, import_store.writeStored)(planFile(scratch), FORMAT, { layout, changes: await planBare(layout) });
      (0, import_files5.replaceFile)(underWay(folder), folder);
      startJournal(scratch);
    } catch (error) {
      clearScratch(scratch);
      throw error;
    }
    await carryOut(folder, reporter);
  });
  return (0, import_project2.requireProjectAt)(folder);
}
var import_node_fs4, import_node_path6, import_trust_store, import_choose2, import_leases, import_files5, import_git4, import_paths5, import_store, import_known_projects, import_names2, import_project2, import_records, SCRATCH, FORMAT, planFile, underWay;
var init_bare = __esm({
  "src/projects/bare.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path6 = require("node:path");
    import_trust_store = __toESM(require_trust_store(), 1);
    import_choose2 = __toESM(require_choose(), 1);
    import_leases = __toESM(require_leases(), 1);
    import_files5 = __toESM(require_files(), 1);
    import_git4 = __toESM(require_git(), 1);
    import_paths5 = __toESM(require_paths(), 1);
    import_store = __toESM(require_store(), 1);
    import_known_projects = __toESM(require_known_projects(), 1);
    import_names2 = __toESM(require_names(), 1);
    import_project2 = __toESM(require_project(), 1);
    import_records = __toESM(require_records(), 1);
    init_bare_layout();
    init_bare_plan();
    init_folder_lock();
    init_journal();
    init_repository();
    SCRATCH = ".herd-convert";
    FORMAT = { version: 1, empty: () => ({ changes: [] }) };
    planFile = (scratch) => (0, import_node_path6.join)(scratch, "plan.json");
    underWay = (folder) => (0, import_node_path6.join)((0, import_paths5.stateDir)(), "converting", String((0, import_choose2.fnv1a)(folder)));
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

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// herd:workspace/commands.ts
var require_commands = __commonJS({
  "herd:workspace/commands.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/commands.ts"]();
  }
});

// herd:workspace/trust.ts
var require_trust = __commonJS({
  "herd:workspace/trust.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/trust.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// herd:workspace/found-projects.ts
var require_found_projects = __commonJS({
  "herd:workspace/found-projects.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/found-projects.ts"]();
  }
});

// src/projects/list.ts
var list_exports = {};
__export(list_exports, {
  listProjects: () => listProjects,
  projectRootedAt: () => projectRootedAt
});
async function projectRootedAt(folder) {
  const project = (0, import_node_fs5.existsSync)(folder) ? await (0, import_project3.projectAt)(folder) : void 0;
  return project && [project.folder, project.root].includes((0, import_files6.realPath)(folder)) ? project : void 0;
}
async function listProjects() {
  const [known, found] = [await (0, import_known_projects2.knownProjects)(), await (0, import_found_projects.projectsUnder)((await (0, import_sources.activeUserFile)()).projectsDir)];
  const listed = [];
  for (const { name, folder, repo = null } of await (0, import_sources.configuredProjects)()) {
    const project = (folder ? await projectRootedAt(folder) : void 0) ?? [...known, ...found].find((other) => other.name === name && (!folder || isNamedByUser(other)));
    listed.push({ name, path: project?.folder ?? folder ?? null, repo, source: "configured", project });
  }
  const seen = new Set(listed.map(({ project }) => project?.commonDir));
  for (const project of [...known, ...found]) {
    if (seen.has(project.commonDir)) continue;
    seen.add(project.commonDir);
    const source = known.includes(project) ? "known" : "found";
    listed.push({ name: project.name, path: project.folder, repo: null, source, project });
  }
  return listed.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}
function isNamedByUser(project) {
  try {
    return project.loaded.namedByUser;
  } catch {
    return false;
  }
}
var import_node_fs5, import_sources, import_files6, import_found_projects, import_known_projects2, import_project3;
var init_list = __esm({
  "src/projects/list.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_sources = __toESM(require_sources(), 1);
    import_files6 = __toESM(require_files(), 1);
    import_found_projects = __toESM(require_found_projects(), 1);
    import_known_projects2 = __toESM(require_known_projects(), 1);
    import_project3 = __toESM(require_project(), 1);
  }
});

// src/projects/clone.ts
var clone_exports = {};
__export(clone_exports, {
  cloneProject: () => cloneProject
});
async function originOf(source) {
  const projects = await (0, import_sources2.configuredProjects)();
  const named = projects.find(({ name }) => name === source);
  if (named && !named.repo)
    throw new import_errors3.HerdError(
      "usage",
      `The project ${source} has no URL to clone.
Give it a "repo" in your config.`
    );
  if (!named && !source.includes(":") && !(source && (0, import_node_fs6.existsSync)(source))) {
    const hint = (0, import_wording.didYouMean)(
      source,
      projects.map(({ name }) => name)
    );
    throw new import_errors3.HerdError(
      "usage",
      `"${source}" is no URL, folder or configured project.${hint}
"herd projects" lists the projects.`
    );
  }
  const url = named?.repo ?? ((0, import_node_fs6.existsSync)(source) ? (0, import_node_path7.resolve)(source) : source);
  const place = (0, import_user_file.repositoryPlace)(url);
  const entry = named ?? projects.find(({ repo }) => repo && (0, import_user_file.repositoryPlace)(repo) === place);
  return { url, home: entry?.folder ?? (0, import_node_path7.join)((await (0, import_sources2.activeUserFile)()).projectsDir, place) };
}
async function runPreClone({ home: home2, url }, folder, reporter) {
  const configured = await (0, import_project4.openProject)({ commonDir: (0, import_node_path7.join)((0, import_files7.realPath)(home2), ".git"), checkout: (0, import_files7.realPath)(home2) });
  const branch = configured.config.base ?? "";
  const unborn = (0, import_workspace.toWorkspace)(
    { ...configured, root: folder, folder },
    { path: folder, gitDir: "", branch, detached: false },
    { id: (0, import_records2.newId)(), branch, path: folder, slug: branch, index: 0, made: false }
  );
  await (0, import_commands.runHook)(unborn, "pre-clone", reporter, { cwd: (0, import_node_path7.dirname)(folder), variables: { HERD_REPO: url } });
}
async function fetchInto(url, folder) {
  const draft = (0, import_node_path7.join)((0, import_node_path7.dirname)(folder), `.${(0, import_node_path7.basename)(folder)}.herd-tmp`);
  const clear = () => (0, import_node_fs6.rmSync)(draft, { recursive: true, force: true, maxRetries: 5 });
  clear();
  try {
    await (0, import_git5.git)((0, import_node_path7.dirname)(folder), ["clone", "--quiet", "--", url, draft]);
    (0, import_files7.replaceFile)((0, import_node_path7.join)((0, import_project4.storeOf)((0, import_node_path7.join)(draft, ".git")), UNFINISHED), "");
    if (!(0, import_files7.statIfPresent)(folder)) (0, import_node_fs6.renameSync)(draft, folder);
    else for (const name of (0, import_node_fs6.readdirSync)(draft)) (0, import_node_fs6.renameSync)((0, import_node_path7.join)(draft, name), (0, import_node_path7.join)(folder, name));
  } finally {
    clear();
  }
}
async function ensureClone(origin, folder, reporter) {
  const existing = await projectRootedAt(folder);
  const remote = existing && (await (0, import_git5.tryGit)(folder, ["config", "remote.origin.url"])).stdout;
  if (remote && (0, import_user_file.repositoryPlace)(remote) === (0, import_user_file.repositoryPlace)(origin.url)) return false;
  if ((0, import_files7.statIfPresent)(folder)?.isDirectory() === false || (0, import_files7.listIfPresent)(folder).length > 0) {
    throw new import_errors3.HerdError(
      "usage",
      `${(0, import_paths6.shortPath)(folder)} holds something other than a clone of ${withoutPassword(origin.url)}.
Move it away, or name another folder.`
    );
  }
  (0, import_node_fs6.mkdirSync)((0, import_node_path7.dirname)(folder), { recursive: true });
  await runPreClone(origin, folder, reporter);
  reporter.step(`clone: ${withoutPassword(origin.url)}`);
  await fetchInto(origin.url, folder);
  return true;
}
async function cloneProject(source, options, reporter) {
  const origin = await originOf(source);
  const folder = (0, import_files7.realPath)((0, import_node_path7.resolve)(options.folder ?? origin.home));
  await finishConversion(folder, reporter);
  const cloned = await withFolderLock(folder, () => ensureClone(origin, folder, reporter));
  let project = await (0, import_project4.requireProjectAt)(folder);
  const isUnfinished = (0, import_node_fs6.existsSync)((0, import_node_path7.join)(project.store, UNFINISHED));
  if (options.bare && isUnfinished) project = await makeBare(folder, {}, reporter);
  else if (options.bare && project.checkout)
    reporter.warn('It is an ordinary clone. "herd init --bare" converts it.');
  await (0, import_known_projects3.rememberProject)(project);
  if (!isUnfinished) return { project, cloned };
  if (project.loaded.untrusted.some(({ key }) => key === "hooks.post-clone"))
    project = await (0, import_trust.requireTrust)(project, reporter);
  await (0, import_commands.runHook)(await (0, import_workspace.mainWorkspace)(project), "post-clone", reporter, {
    variables: { HERD_REPO: origin.url }
  });
  (0, import_node_fs6.rmSync)((0, import_node_path7.join)(project.store, UNFINISHED), { force: true });
  return { project, cloned };
}
var import_node_fs6, import_node_path7, import_sources2, import_user_file, import_errors3, import_files7, import_git5, import_paths6, import_wording, import_commands, import_known_projects3, import_project4, import_records2, import_trust, import_workspace, UNFINISHED, withoutPassword;
var init_clone = __esm({
  "src/projects/clone.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path7 = require("node:path");
    import_sources2 = __toESM(require_sources(), 1);
    import_user_file = __toESM(require_user_file(), 1);
    import_errors3 = __toESM(require_errors(), 1);
    import_files7 = __toESM(require_files(), 1);
    import_git5 = __toESM(require_git(), 1);
    import_paths6 = __toESM(require_paths(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_commands = __toESM(require_commands(), 1);
    import_known_projects3 = __toESM(require_known_projects(), 1);
    import_project4 = __toESM(require_project(), 1);
    import_records2 = __toESM(require_records(), 1);
    import_trust = __toESM(require_trust(), 1);
    import_workspace = __toESM(require_workspace(), 1);
    init_bare();
    init_folder_lock();
    init_list();
    UNFINISHED = "clone-unfinished";
    withoutPassword = (url) => url.replace(/(?<=:\/\/)[^@/]*@/, "");
  }
});

// herd:config/other-tools.ts
var require_other_tools = __commonJS({
  "herd:config/other-tools.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/other-tools.ts"]();
  }
});

// herd:system/decode.ts
var require_decode = __commonJS({
  "herd:system/decode.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/decode.ts"]();
  }
});

// src/projects/starter-config.ts
var starter_config_exports = {};
__export(starter_config_exports, {
  starterConfig: () => starterConfig
});
function commandsLine(key, commands, example) {
  if (commands.length === 0) return `# ${key} = "${example}"`;
  return `${key} = ${commands.length === 1 ? JSON.stringify(commands[0]) : tomlList(commands)}`;
}
function starterConfig({ has, scripts }) {
  const tools = FAMILIES.flatMap((family) => family.find(({ signs }) => signs.some(has)) ?? []);
  const runner = tools.find(({ clone: clone2 }) => clone2 === "node_modules")?.name;
  const clone = /* @__PURE__ */ new Set([...tools.flatMap((tool) => tool.clone ?? []), ...[".venv"].filter(has)]);
  const hasTests = typeof scripts.test === "string" && !scripts.test.includes("no test specified");
  const checks = [
    ...runner && hasTests ? [`${runner} run test`] : [],
    ...tools.flatMap(({ check }) => check ?? [])
  ];
  const server = runner && scripts.dev ? `${runner} run dev` : "./serve";
  return `${[
    "# How herd makes a new worktree ready. An ignored .env, .env.local and .envrc are copied anyway.",
    ...clone.size > 0 ? [`clone = ${tomlList([...clone])}`] : [],
    commandsLine(
      "install",
      tools.map(({ install }) => install),
      "make deps"
    ),
    commandsLine("check", checks, "make test"),
    "",
    "# [[services]]",
    '# name = "web"',
    `# command = 'PORT={{ port "web" }} ${server}'`
  ].join("\n")}
`;
}
var FAMILIES, tomlList;
var init_starter_config = __esm({
  "src/projects/starter-config.ts"() {
    "use strict";
    FAMILIES = [
      [
        {
          name: "pnpm",
          signs: ["pnpm-lock.yaml"],
          install: "pnpm install --frozen-lockfile",
          clone: "node_modules"
        },
        { name: "yarn", signs: [".yarnrc.yml"], install: "yarn install --immutable", clone: "node_modules" },
        { name: "yarn", signs: ["yarn.lock"], install: "yarn install --frozen-lockfile", clone: "node_modules" },
        {
          name: "bun",
          signs: ["bun.lock", "bun.lockb"],
          install: "bun install --frozen-lockfile",
          clone: "node_modules"
        },
        // "npm ci" would begin by deleting the copy.
        { name: "npm", signs: ["package.json"], install: "npm install --no-save", clone: "node_modules" }
      ],
      [{ name: "uv", signs: ["uv.lock"], install: "uv sync --frozen", clone: ".venv" }],
      [{ name: "bundler", signs: ["Gemfile"], install: "bundle install", clone: "vendor/bundle" }],
      [{ name: "cargo", signs: ["Cargo.toml"], install: "cargo fetch", check: "cargo test" }],
      [{ name: "go", signs: ["go.mod"], install: "go mod download", check: "go test ./..." }]
    ];
    tomlList = (items) => `[${items.map((item) => JSON.stringify(item)).join(", ")}]`;
  }
});

// src/projects/init.ts
var init_exports = {};
__export(init_exports, {
  initProject: () => initProject
});
function packageScripts(root) {
  try {
    return JSON.parse((0, import_decode.readText)((0, import_node_path8.join)(root, "package.json")) ?? "{}").scripts ?? {};
  } catch {
    return {};
  }
}
async function initProject(folder, main, reporter) {
  const start = await finishConversion(folder, reporter) ?? folder;
  const found = (0, import_node_fs7.existsSync)(start) ? await (0, import_project5.projectAt)(start) : void 0;
  if (!found) reporter.step(`Making ${folder} a git repository, with a first commit`);
  else if (main !== void 0)
    reporter.warn(`${found.name} is a repository already, so --main has no effect.`);
  const before = found ?? await makeRepository(folder, { branch: main });
  const { root } = before;
  const file = (0, import_node_path8.join)(root, import_sources3.PROJECT_FILE);
  await (0, import_known_projects4.rememberProject)(before);
  if ((0, import_files8.statIfPresent)(file)) return { project: before, file, text: null };
  const [foreign] = (0, import_other_tools.foreignFilesIn)(before);
  if (foreign) {
    throw new import_errors4.HerdError(
      "refused",
      `${before.name} is configured by ${(0, import_paths7.shortPath)(foreign)}, which herd would no longer read beside a ${import_sources3.PROJECT_FILE}.
"herd import" writes one from it.`
    );
  }
  const text = starterConfig({ has: (name) => (0, import_node_fs7.existsSync)((0, import_node_path8.join)(root, name)), scripts: packageScripts(root) });
  (0, import_files8.replaceFile)(file, text, 420);
  const project = await (0, import_project5.openProject)(before);
  const { untrusted } = project.loaded;
  const isAllOurs = untrusted.length > 0 && untrusted.every(({ origin }) => origin === file);
  return { project: isAllOurs ? await (0, import_trust2.grantTrust)(project, []) : project, file, text };
}
var import_node_fs7, import_node_path8, import_other_tools, import_sources3, import_decode, import_errors4, import_files8, import_paths7, import_known_projects4, import_project5, import_trust2;
var init_init = __esm({
  "src/projects/init.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path8 = require("node:path");
    import_other_tools = __toESM(require_other_tools(), 1);
    import_sources3 = __toESM(require_sources(), 1);
    import_decode = __toESM(require_decode(), 1);
    import_errors4 = __toESM(require_errors(), 1);
    import_files8 = __toESM(require_files(), 1);
    import_paths7 = __toESM(require_paths(), 1);
    import_known_projects4 = __toESM(require_known_projects(), 1);
    import_project5 = __toESM(require_project(), 1);
    import_trust2 = __toESM(require_trust(), 1);
    init_bare();
    init_repository();
    init_starter_config();
  }
});

// herd:github/pull-requests.ts
var require_pull_requests = __commonJS({
  "herd:github/pull-requests.ts"(exports2, module2) {
    module2.exports = require("./github.cjs")["github/pull-requests.ts"]();
  }
});

// herd:lifecycle/create.ts
var require_create = __commonJS({
  "herd:lifecycle/create.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/create.ts"]();
  }
});

// herd:lifecycle/new.ts
var require_new = __commonJS({
  "herd:lifecycle/new.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/new.ts"]();
  }
});

// herd:workspace/stranger.ts
var require_stranger = __commonJS({
  "herd:workspace/stranger.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/stranger.ts"]();
  }
});

// src/projects/pull-request.ts
var pull_request_exports = {};
__export(pull_request_exports, {
  newFromPullRequest: () => newFromPullRequest
});
async function remoteFor({ root }, { repository: { owner, name } }) {
  const { stdout } = await (0, import_git6.tryGit)(root, ["config", "--get-regexp", "^remote\\..*\\.url$"]);
  const found = [...stdout.matchAll(/^remote\.(\S+)\.url (.*)$/gm)].find(
    ([, , url = ""]) => (0, import_user_file2.repositoryPlace)(url).toLowerCase().endsWith(`/${owner}/${name}`.toLowerCase())
  );
  return found?.[1] ?? "origin";
}
async function fetchPull(project, pull, reporter) {
  const remote = await remoteFor(project, pull);
  reporter.step(`fetch: #${pull.number} ${pull.title}`);
  const fetch = async (from, name) => {
    const ref = `refs/remotes/${remote}/${name}`;
    await (0, import_git6.git)(project.root, [
      "fetch",
      "--quiet",
      "--no-tags",
      "--no-recurse-submodules",
      "--",
      remote,
      `+${from}:${ref}`
    ]);
    return ref;
  };
  const fetchHead = () => fetch(`refs/pull/${pull.number}/head`, `pull/${pull.number}`);
  return (0, import_create.withGitLock)(
    project,
    () => pull.fork ? fetchHead() : fetch(`refs/heads/${pull.branch}`, pull.branch).catch(fetchHead)
  );
}
async function checkLocalBranch(project, pull, branch, ref, reporter) {
  const local = `refs/heads/${branch}`;
  if ((await (0, import_git6.tryGit)(project.root, ["merge-base", "--is-ancestor", ref, local])).code === 0) return;
  const isOwn = branch === defaultBranch2(pull) || (await (0, import_workspace2.workspaceNamed)(project, branch))?.record.pull?.number === pull.number;
  if (!isOwn)
    throw new import_errors5.HerdError(
      "usage",
      `The branch ${branch} exists already, and is not pull request #${pull.number}.
Choose another name.`
    );
  reporter.warn(
    `${branch} exists already, and lacks the pull request's latest commits. "git merge ${ref.slice("refs/remotes/".length)}" brings them in.`
  );
}
function defaultBranch2(pull) {
  return pull.fork ? `pr-${pull.number}` : pull.branch;
}
async function newFromPullRequest(project, { number, trusted, ...options }, reporter) {
  if (options.branch !== void 0) (0, import_start_point2.checkBranchName)(options.branch);
  const pull = await (0, import_pull_requests.pullRequest)(project, number);
  const branch = options.branch ?? defaultBranch2(pull);
  const ref = await fetchPull(project, pull, reporter);
  const isLocal = await (0, import_git6.resolveCommit)(project.root, `refs/heads/${branch}`) !== void 0;
  if (isLocal) await checkLocalBranch(project, pull, branch, ref, reporter);
  const existing = isLocal ? await (0, import_workspace2.workspaceNamed)(project, branch) : void 0;
  if (existing && trusted && (0, import_stranger.isStrangers)(existing)) await (0, import_stranger.acceptStranger)(existing);
  const stranger = pull.fork && !existing && !trusted && !await (0, import_stranger.confirmStranger)(number, reporter);
  const from = isLocal || !pull.fork && ref === `refs/remotes/origin/${branch}` ? void 0 : ref;
  const request = { ...options, branch, from, seed: { pull: { number, stranger } } };
  return (0, import_new.newWorkspace)(project, request, reporter);
}
var import_user_file2, import_pull_requests, import_create, import_new, import_start_point2, import_errors5, import_git6, import_stranger, import_workspace2;
var init_pull_request = __esm({
  "src/projects/pull-request.ts"() {
    "use strict";
    import_user_file2 = __toESM(require_user_file(), 1);
    import_pull_requests = __toESM(require_pull_requests(), 1);
    import_create = __toESM(require_create(), 1);
    import_new = __toESM(require_new(), 1);
    import_start_point2 = __toESM(require_start_point(), 1);
    import_errors5 = __toESM(require_errors(), 1);
    import_git6 = __toESM(require_git(), 1);
    import_stranger = __toESM(require_stranger(), 1);
    import_workspace2 = __toESM(require_workspace(), 1);
  }
});

// <stdin>
module.exports = {
  "projects/bare-layout.ts": () => (init_bare_layout(), __toCommonJS(bare_layout_exports)),
  "projects/bare-plan.ts": () => (init_bare_plan(), __toCommonJS(bare_plan_exports)),
  "projects/bare.ts": () => (init_bare(), __toCommonJS(bare_exports)),
  "projects/clone.ts": () => (init_clone(), __toCommonJS(clone_exports)),
  "projects/folder-lock.ts": () => (init_folder_lock(), __toCommonJS(folder_lock_exports)),
  "projects/init.ts": () => (init_init(), __toCommonJS(init_exports)),
  "projects/journal.ts": () => (init_journal(), __toCommonJS(journal_exports)),
  "projects/list.ts": () => (init_list(), __toCommonJS(list_exports)),
  "projects/pull-request.ts": () => (init_pull_request(), __toCommonJS(pull_request_exports)),
  "projects/repository.ts": () => (init_repository(), __toCommonJS(repository_exports)),
  "projects/starter-config.ts": () => (init_starter_config(), __toCommonJS(starter_config_exports))
};

"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_bytes = require("../system/bytes.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
const PER_WORKTREE = [
  "index",
  "ORIG_HEAD",
  "config.worktree",
  "modules",
  "logs/HEAD",
  "info/sparse-checkout",
  "refs/worktree"
];
const PLAIN_MODE = 420;
const adminDir = ({ folder }, { name }) => (0, import_node_path.join)(folder, ".bare", "worktrees", name);
const create = (path, text) => ({
  write: path,
  contents: (0, import_bytes.asBytes)(text),
  mode: PLAIN_MODE
});
function moved(layout, path) {
  const { folder, current } = layout;
  if (!(0, import_paths.isInside)(folder, path)) return path;
  if (!(0, import_paths.isInside)((0, import_node_path.join)(folder, ".git"), path)) return (0, import_node_path.join)(folder, current.name, (0, import_node_path.relative)(folder, path));
  const name = (0, import_node_path.relative)((0, import_node_path.join)(folder, ".git"), path);
  const isOwn = PER_WORKTREE.some((own) => name === own || name.startsWith(`${own}/`));
  return (0, import_node_path.join)(isOwn ? adminDir(layout, current) : (0, import_node_path.join)(folder, ".bare"), name);
}
function rewrite(layout, file, contents) {
  const stats = (0, import_files.statIfPresent)(file);
  if (!stats?.isFile()) return [];
  return [
    { write: moved(layout, file), contents, before: (0, import_node_fs.readFileSync)(file, "latin1"), mode: stats.mode & 511 }
  ];
}
async function settingsOf(file) {
  const { stdout } = await (0, import_git.tryGit)("/", ["config", "--file", file, "--null", "--list"]);
  return new Map(stdout.split("\0").map((entry) => entry.split(/\n(.*)/s).slice(0, 2)));
}
async function reconfigure(layout, file, values) {
  const copy = (0, import_node_path.join)(layout.scratch, "config");
  (0, import_node_fs.copyFileSync)(file, copy);
  for (const [key, value] of Object.entries(values))
    await (0, import_git.git)("/", ["config", "--file", copy, "--replace-all", key, value]);
  const contents = (0, import_node_fs.readFileSync)(copy, "latin1");
  (0, import_node_fs.unlinkSync)(copy);
  return rewrite(layout, file, contents);
}
function submoduleDirs(folder) {
  if ((0, import_files.statIfPresent)((0, import_node_path.join)(folder, "HEAD"))?.isFile()) return [folder];
  return (0, import_files.listIfPresent)(folder).flatMap((name) => submoduleDirs((0, import_node_path.join)(folder, name)));
}
async function relink(layout, gitDir) {
  const changes = [];
  for (const name of (0, import_files.listIfPresent)((0, import_node_path.join)(gitDir, "worktrees"))) {
    const admin = (0, import_node_path.join)(gitDir, "worktrees", name);
    const link = (0, import_files.readIfPresent)((0, import_node_path.join)(admin, "gitdir"))?.replace(/\n$/, "");
    if (!link) continue;
    const entry = (0, import_files.realPath)((0, import_node_path.resolve)(admin, link));
    changes.push(
      ...rewrite(layout, (0, import_node_path.join)(admin, "gitdir"), (0, import_bytes.asBytes)(`${moved(layout, entry)}
`)),
      ...rewrite(layout, entry, (0, import_bytes.asBytes)(`gitdir: ${moved(layout, admin)}
`)),
      ...await relink(layout, admin)
    );
  }
  for (const module2 of submoduleDirs((0, import_node_path.join)(gitDir, "modules"))) {
    for (const file of [(0, import_node_path.join)(module2, "config"), (0, import_node_path.join)(module2, "config.worktree")].filter(import_files.statIfPresent)) {
      const setting = (await settingsOf(file)).get("core.worktree");
      if (!setting) continue;
      const tree = (0, import_node_path.resolve)(module2, setting);
      const [newModule, newTree] = [moved(layout, module2), moved(layout, tree)];
      changes.push(
        ...await reconfigure(layout, file, { "core.worktree": (0, import_node_path.relative)(newModule, newTree) }),
        ...rewrite(layout, (0, import_node_path.join)(tree, ".git"), (0, import_bytes.asBytes)(`gitdir: ${(0, import_node_path.relative)(newTree, newModule)}
`))
      );
    }
    changes.push(...await relink(layout, module2));
  }
  return changes;
}
async function markBare(layout) {
  const file = (0, import_node_path.join)(layout.folder, ".git", "config");
  const settings = await settingsOf(file);
  const values = {};
  for (const [key, value = ""] of settings) {
    if (/^remote\..*\.(push)?url$/.test(key) && /^\.\.?\//.test(value))
      values[key] = moved(layout, (0, import_node_path.resolve)(layout.folder, value));
    if (key === "core.hookspath" && (0, import_node_path.isAbsolute)(value)) values[key] = moved(layout, value);
  }
  if (!/^(true|yes|on|1)$/i.test(settings.get("extensions.worktreeconfig") ?? ""))
    return reconfigure(layout, file, { ...values, "core.bare": "true" });
  return [
    ...await reconfigure(layout, file, values),
    create((0, import_node_path.join)(layout.folder, ".bare", "config.worktree"), "[core]\n	bare = true\n")
  ];
}
function register(layout, worktree) {
  const [admin, entry] = [adminDir(layout, worktree), (0, import_node_path.join)(layout.folder, worktree.name, ".git")];
  return [
    { make: admin },
    create((0, import_node_path.join)(admin, "HEAD"), `ref: refs/heads/${worktree.branch}
`),
    create((0, import_node_path.join)(admin, "commondir"), "../..\n"),
    create((0, import_node_path.join)(admin, "gitdir"), `${entry}
`),
    create(entry, `gitdir: ${admin}
`)
  ];
}
function moveOwnState(layout) {
  const old = (0, import_node_path.join)(layout.folder, ".git");
  const shared = (0, import_node_fs.readdirSync)(old).filter((name) => name.startsWith("sharedindex."));
  return [...PER_WORKTREE, ...shared].filter((name) => (0, import_files.statIfPresent)((0, import_node_path.join)(old, name))).flatMap((name) => {
    const to = (0, import_node_path.join)(adminDir(layout, layout.current), name);
    return [
      ...name.includes("/") ? [{ make: (0, import_node_path.dirname)(to) }] : [],
      { move: (0, import_node_path.join)(layout.folder, ".bare", name), to }
    ];
  });
}
async function planBare(layout) {
  const { folder, scratch, current, extra } = layout;
  const [entry, bare, waiting] = [(0, import_node_path.join)(folder, ".git"), (0, import_node_path.join)(folder, ".bare"), (0, import_node_path.join)(scratch, "files")];
  const files = (0, import_node_fs.readdirSync)(folder).filter((name) => ![entry, scratch].includes((0, import_node_path.join)(folder, name)));
  const notice = 'gitdir: (half converted: run "herd init --bare" to finish)\n';
  return [
    { move: entry, to: bare },
    create(entry, notice),
    // By way of another folder, since a file may have the very name of the worktree.
    { make: waiting },
    ...files.map((name) => ({ move: (0, import_node_path.join)(folder, name), to: (0, import_node_path.join)(waiting, name) })),
    { move: waiting, to: (0, import_node_path.join)(folder, current.name) },
    ...(0, import_files.statIfPresent)((0, import_node_path.join)(entry, "worktrees")) ? [] : [{ make: (0, import_node_path.join)(bare, "worktrees") }],
    ...register(layout, current),
    ...moveOwnState(layout),
    ...extra ? [{ make: (0, import_node_path.join)(folder, extra.name) }, ...register(layout, extra)] : [],
    ...await relink(layout, entry),
    ...await markBare(layout),
    ...rewrite(layout, (0, import_node_path.join)(entry, "HEAD"), (0, import_bytes.asBytes)(`ref: refs/heads/${layout.main}
`)),
    { write: entry, contents: "gitdir: ./.bare\n", before: notice, mode: PLAIN_MODE }
  ];
}
module.exports = {
  planBare: planBare
};

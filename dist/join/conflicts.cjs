"use strict";
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_concurrency = require("../system/concurrency.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_base = require("../workspace/base.cjs");
var import_git_status = require("../workspace/git-status.cjs");
var import_placed = require("../workspace/placed.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_shared_paths = require("./shared-paths.cjs");
var import_trial = require("./trial.cjs");
var import_working_tree = require("./working-tree.cjs");
const PARALLEL = Math.min((0, import_node_os.availableParallelism)(), 8);
async function workIn(workspace) {
  const head = await (0, import_git.resolveCommit)(workspace.path, "HEAD");
  if (!head) return void 0;
  const { unchanged } = await (0, import_placed.checkPlaced)(workspace);
  const uncommitted = (await (0, import_working_tree.uncommittedFiles)(workspace.path)).filter(
    (file) => !file.endsWith("/") && !unchanged.has(file)
  );
  let made = uncommitted.length === 0 ? Promise.resolve(head) : void 0;
  const commit = () => {
    made ??= (0, import_working_tree.commitOfFiles)(workspace, head, uncommitted);
    return made;
  };
  return { name: workspace.branch, workspace, head, uncommitted, commit };
}
async function baseWork(project, works) {
  const name = await (0, import_base.baseBranch)(project);
  const checkedOut = works.find(({ workspace }) => name ? workspace?.branch === name : workspace?.main);
  if (checkedOut || !name) return checkedOut;
  for (const ref of (0, import_base.baseRefs)(name)) {
    const head = await (0, import_git.resolveCommit)(project.root, ref);
    if (head) return { name, head, uncommitted: [], commit: async () => head };
  }
  return works.find(({ workspace }) => workspace?.main);
}
async function changedSince(project, fork, { head, uncommitted, workspace }) {
  const raw = fork === head ? [] : await (0, import_git.gitList)(project.root, ["diff-tree", "-z", "-r", "-t", fork, head]);
  const committed = raw.filter((_, at) => at % 2 === 1 && !/^:\d+ 040000 /.test(raw[at - 1] ?? ""));
  const gone = [...new Set(uncommitted.flatMap(import_shared_paths.foldersOf))].filter(
    (folder) => workspace && !(0, import_files.statIfPresent)((0, import_node_path.join)(workspace.path, folder))
  );
  return [...committed, ...uncommitted, ...gone];
}
async function branchedFrom(project, base, work) {
  const fork = (await (0, import_git.tryGit)(project.root, ["merge-base", base.head, work.head])).stdout.trim();
  return fork ? { ...work, fork, changed: await changedSince(project, fork, work) } : void 0;
}
async function trial(project, ours, theirs) {
  const merged = await (0, import_trial.mergeTrees)(project, await ours.commit(), await theirs.commit());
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
  const sharing = works.filter(({ changed, fork }) => (0, import_shared_paths.sharedPaths)(changed, moved.get(fork) ?? []).length > 0);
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
  const all = (await (0, import_concurrency.mapLimited)(await (0, import_workspace.listWorkspaces)(project), PARALLEL, workIn)).flatMap(
    (work) => work ?? []
  );
  const base = await baseWork(project, all);
  if (!base) return [];
  const others = all.filter((work) => work !== base);
  const works = (await (0, import_concurrency.mapLimited)(others, PARALLEL, (work) => branchedFrom(project, base, work))).flatMap(
    (work) => work ?? []
  );
  const withBase = await againstBase(project, base, works);
  const between = await (0, import_concurrency.mapLimited)((0, import_shared_paths.pairsThatShare)(works), PARALLEL, async ([a, b]) => {
    const isBases = (file, one, other) => !!withBase.get(one)?.includes(file) && (0, import_shared_paths.sharedPaths)([file], other.changed).length === 0;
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
module.exports = {
  findConflicts: findConflicts
};

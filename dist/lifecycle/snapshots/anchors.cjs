"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../../system/files.cjs");
var import_git = require("../../system/git.cjs");
var import_checkouts = require("./checkouts.cjs");
var import_store = require("./store.cjs");
const MENTIONS = /^(logs|refs|rebase-merge|rebase-apply|sequencer|MERGE_AUTOSTASH|(?!FETCH_)[A-Z_]*HEAD)$/;
function mentionedIn(path) {
  if ((0, import_files.statIfPresent)(path)?.isDirectory())
    return ((0, import_files.ifPresent)(() => (0, import_node_fs.readdirSync)(path)) ?? []).flatMap((name) => mentionedIn((0, import_node_path.join)(path, name)));
  return (0, import_files.readIfPresent)(path)?.match(/\b(?!0+\b)([0-9a-f]{40}|[0-9a-f]{64})\b/g) ?? [];
}
async function strayCommits({ path, gitDir }, reflog, held) {
  const sources = (0, import_files.listIfPresent)(gitDir).filter((name) => MENTIONS.test(name)).map((name) => (0, import_node_path.join)(gitDir, name));
  const logged = (0, import_files.statIfPresent)((0, import_node_path.join)(gitDir, "reftable")) ? (await (0, import_git.tryGit)(path, ["rev-list", "--walk-reflogs", "HEAD", "--"])).stdout.split("\n").filter(Boolean) : [];
  const mentioned = [.../* @__PURE__ */ new Set([...[...sources, reflog].flatMap(mentionedIn), ...logged])].filter(
    (commit) => !held.includes(commit)
  );
  if (mentioned.length === 0) return [];
  const { readGraph } = await Promise.resolve().then(() => require("../../workspace/history/graph.cjs"));
  const graph = await readGraph(path, [...mentioned, ...held.map((commit) => `^${commit}`)]);
  const parents = new Set([...graph.values()].flat());
  return [...graph.keys()].filter((commit) => !parents.has(commit));
}
async function stagedTree({ path, index, changed }, indexCopy) {
  const whole = await (0, import_git.tryGit)(path, ["write-tree"], { env: { GIT_INDEX_FILE: indexCopy } });
  const blobs = index.filter(({ name, mode }) => changed.has(name) && mode !== import_checkouts.GITLINK).map(({ blob }) => blob);
  const entries = [...new Set(blobs)].map((blob) => `100644 blob ${blob}	${blob}
`);
  if (whole.code === 0) entries.push(`040000 tree ${whole.stdout.trim()}	index
`);
  return (0, import_git.git)(path, ["mktree", "--missing"], { input: entries.join("") });
}
async function anchorObjects(id, checkout, tip, copies) {
  const held = [.../* @__PURE__ */ new Set([tip, checkout.head])].flatMap((commit) => commit ?? []);
  const [strays, staged] = await Promise.all([
    strayCommits(checkout, copies.reflog, held),
    checkout.staged ? stagedTree(checkout, copies.index) : []
  ]);
  const updates = [held, strays, staged].flat().map((object, at) => `update ${(0, import_store.refsOf)(id)}/${at} ${object}
`);
  await (0, import_git.git)(checkout.path, ["update-ref", "--stdin"], { input: updates.join("") });
}
module.exports = {
  anchorObjects: anchorObjects
};

"use strict";
var import_git = require("../../system/git.cjs");
async function readGraph(folder, revisions) {
  const args = ["rev-list", "--topo-order", "--parents", "--ignore-missing", "--stdin"];
  const lines = (await (0, import_git.git)(folder, args, { input: `${revisions.join("\n")}
` })).split("\n").filter(Boolean);
  return new Map(lines.map((line) => line.split(" ")).map(([commit = "", ...parents]) => [commit, parents]));
}
async function readGraphSinceFork(folder, tips) {
  const fork = (await (0, import_git.tryGit)(folder, ["merge-base", "--octopus", ...tips])).stdout.trim();
  return readGraph(folder, fork ? [...tips, `^${fork}`] : tips);
}
function reach(graph, tips, parentsToFollow) {
  const found = new Set(tips);
  for (const commit of found)
    for (const parent of graph.get(commit)?.slice(0, parentsToFollow) ?? []) found.add(parent);
  return found;
}
function only(graph, within, without) {
  return [...graph.keys()].filter((commit) => within.has(commit) && !without.has(commit));
}
function forkPoint(graph, own) {
  const inside = new Set(own);
  const outside = new Set(own.flatMap((commit) => graph.get(commit) ?? []).filter((at) => !inside.has(at)));
  return [...graph.keys(), ...outside].find((commit) => outside.has(commit));
}
module.exports = {
  forkPoint: forkPoint,
  only: only,
  reach: reach,
  readGraph: readGraph,
  readGraphSinceFork: readGraphSinceFork
};

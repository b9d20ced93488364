// The commits since some branches parted, read in one walk and compared in memory.
import { git, tryGit } from "../../system/git.ts";

/** From a commit to its parents, children first. */
export type Graph = ReadonlyMap<string, readonly string[]>;

/** `revisions` are commits, or `^commit` to stop at. One that does not exist is passed over. */
export async function readGraph(folder: string, revisions: readonly string[]): Promise<Graph> {
  const args = ["rev-list", "--topo-order", "--parents", "--ignore-missing", "--stdin"];
  const lines = (await git(folder, args, { input: `${revisions.join("\n")}\n` })).split("\n").filter(Boolean);
  return new Map(lines.map((line) => line.split(" ")).map(([commit = "", ...parents]) => [commit, parents]));
}

/** Leaves out the history that all the tips share, which is nearly all of it. */
export async function readGraphSinceFork(folder: string, tips: readonly string[]): Promise<Graph> {
  // It fails when a branch has no history in common with the others. Then all is read.
  const fork = (await tryGit(folder, ["merge-base", "--octopus", ...tips])).stdout.trim();
  return readGraph(folder, fork ? [...tips, `^${fork}`] : tips);
}

/** The tips and their ancestors, as far as the graph goes and one step beyond. */
export function reach(graph: Graph, tips: readonly string[], parentsToFollow?: number): Set<string> {
  const found = new Set(tips);
  for (const commit of found)
    for (const parent of graph.get(commit)?.slice(0, parentsToFollow) ?? []) found.add(parent);
  return found;
}

/** The graph's commits that are in one set and not in another, children first. */
export function only(graph: Graph, within: ReadonlySet<string>, without: ReadonlySet<string>): string[] {
  return [...graph.keys()].filter((commit) => within.has(commit) && !without.has(commit));
}

/** The newest commit outside `own` that it builds on. */
export function forkPoint(graph: Graph, own: readonly string[]): string | undefined {
  const inside = new Set(own);
  const outside = new Set(own.flatMap((commit) => graph.get(commit) ?? []).filter((at) => !inside.has(at)));
  return [...graph.keys(), ...outside].find((commit) => outside.has(commit));
}

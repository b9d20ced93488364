import { forkPoint, type Graph, only, reach, readGraph, readGraphSinceFork } from "./graph.ts";
import { type Change, findTwins } from "./patches.ts";

/** How one commit stands to the base. */
export interface Comparison {
  readonly ahead: number;
  readonly behind: number;
  /** Commits that no remote has: of those ahead, and of all. */
  readonly unpushed: number;
  readonly unpushedInAll: number;
  /** Where the base has it: on its own line of commits, through a merge commit, or as a squashed or rebased copy. */
  readonly inBase: "line" | "merge" | "copy" | null;
}

/** How many of the base's newest commits are searched for a copy. */
const SEARCHED_COMMITS = 2000;

function changesOf(graph: Graph, commits: readonly string[]): Change[] {
  return commits.flatMap((commit) => graph.get(commit)?.map((parent) => `${commit} ${parent}`)[0] ?? []);
}

/** The tips whose whole patch, or each of whose commits, the base has gained since they parted. */
async function copiedTips(
  folder: string,
  graph: Graph,
  tips: readonly string[],
  inBase: ReadonlySet<string>,
): Promise<Set<string>> {
  const branches = tips.map((tip) => {
    const history = reach(graph, [tip]);
    const own = only(graph, history, inBase);
    const fork = forkPoint(graph, own);
    // A merge commit may hold changes of its own, which no copy of the others would have.
    const isLine = own.every((commit) => graph.get(commit)?.length === 1);
    return { tip, history, ways: [fork ? [`${tip} ${fork}`] : [], isLine ? changesOf(graph, own) : []] };
  });
  const twins = await findTwins(
    folder,
    [...new Set(branches.flatMap(({ ways }) => ways.flat()))],
    changesOf(graph, only(graph, inBase, new Set()).slice(0, SEARCHED_COMMITS)),
  );
  const copied = branches.filter(({ history, ways }) =>
    ways.some((changes) => {
      // Each needs a twin of its own, or a change that was made, reverted and made again would pass.
      const free = new Set(changes.flatMap((change) => twins.get(change) ?? []));
      const takeTwin = (change: Change): boolean | undefined =>
        twins.get(change)?.some((twin) => !history.has(twin.split(" ")[0] ?? "") && free.delete(twin));
      return changes.length > 0 && changes.every(takeTwin);
    }),
  );
  return new Set(copied.map(({ tip }) => tip));
}

/** Counts against the first of `bases`. To be merged into any of them is to be merged. */
export async function compareTips(
  folder: string,
  tips: readonly string[],
  bases: readonly string[],
  remotes: readonly string[],
): Promise<Map<string, Comparison>> {
  const [graph, local] = await Promise.all([
    bases.length > 0 ? readGraphSinceFork(folder, [...new Set([...tips, ...bases])]) : new Map(),
    remotes.length > 0 ? readGraph(folder, [...tips, ...remotes.map((tip) => `^${tip}`)]) : undefined,
  ]);
  const [counted, inBase, line] = [
    reach(graph, bases.slice(0, 1)),
    reach(graph, bases),
    reach(graph, bases, 1),
  ];
  const apart = tips.filter((tip) => graph.has(tip) && !inBase.has(tip));
  const copied = await copiedTips(folder, graph, apart, inBase);
  const place = (tip: string): Comparison["inBase"] => {
    if (bases.length === 0) return null;
    if (apart.includes(tip)) return copied.has(tip) ? "copy" : null;
    return line.has(tip) ? "line" : "merge";
  };
  return new Map(
    tips.map((tip) => {
      const history = reach(graph, [tip]);
      const ahead = only(graph, history, counted);
      const comparison = {
        ahead: ahead.length,
        behind: only(graph, counted, history).length,
        unpushed: ahead.filter((commit) => local?.has(commit) ?? true).length,
        unpushedInAll: local ? only(local, reach(local, [tip]), new Set()).length : 0,
        inBase: place(tip),
      };
      return [tip, comparison];
    }),
  );
}

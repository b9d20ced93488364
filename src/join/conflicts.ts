// Finds the work that would collide, by trial merges of only those pairs that share a file.
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { mapLimited } from "../system/concurrency.ts";
import { statIfPresent } from "../system/files.ts";
import { gitList, resolveCommit, tryGit } from "../system/git.ts";
import { baseBranch, baseRefs } from "../workspace/base.ts";
import { gitStatuses } from "../workspace/git-status.ts";
import { checkPlaced } from "../workspace/placed.ts";
import type { Project } from "../workspace/project.ts";
import { listWorkspaces, type Workspace } from "../workspace/workspace.ts";
import { foldersOf, pairsThatShare, sharedPaths } from "./shared-paths.ts";
import { mergeTrees } from "./trial.ts";
import { commitOfFiles, uncommittedFiles } from "./working-tree.ts";

export interface Collision {
  /** The second may be the base. */
  readonly workspaces: readonly [string, string];
  readonly files: readonly string[];
}

/** A branch with its uncommitted work. */
interface Work {
  readonly name: string;
  readonly workspace?: Workspace;
  readonly head: string;
  readonly uncommitted: readonly string[];
  /** All of it as one commit, made only when a trial needs it. */
  commit(): Promise<string>;
}

interface Branched extends Work {
  /** Where it left the base. */
  readonly fork: string;
  readonly changed: readonly string[];
}

const PARALLEL = Math.min(availableParallelism(), 8);

async function workIn(workspace: Workspace): Promise<Work | undefined> {
  const head = await resolveCommit(workspace.path, "HEAD");
  if (!head) return undefined;
  // What herd rendered differs in every workspace, and will never be merged.
  const { unchanged } = await checkPlaced(workspace);
  const uncommitted = (await uncommittedFiles(workspace.path)).filter(
    (file) => !file.endsWith("/") && !unchanged.has(file),
  );
  let made = uncommitted.length === 0 ? Promise.resolve(head) : undefined;
  const commit = (): Promise<string> => {
    made ??= commitOfFiles(workspace, head, uncommitted);
    return made;
  };
  return { name: workspace.branch, workspace, head, uncommitted, commit };
}

async function baseWork(project: Project, works: readonly Work[]): Promise<Work | undefined> {
  const name = await baseBranch(project);
  const checkedOut = works.find(({ workspace }) => (name ? workspace?.branch === name : workspace?.main));
  if (checkedOut || !name) return checkedOut;
  for (const ref of baseRefs(name)) {
    const head = await resolveCommit(project.root, ref);
    if (head) return { name, head, uncommitted: [], commit: async () => head };
  }
  return works.find(({ workspace }) => workspace?.main);
}

/** The files that differ, and the folders that are gone: one may have been renamed, and the other side have added to it. */
async function changedSince(
  project: Project,
  fork: string,
  { head, uncommitted, workspace }: Work,
): Promise<string[]> {
  const raw = fork === head ? [] : await gitList(project.root, ["diff-tree", "-z", "-r", "-t", fork, head]);
  const committed = raw.filter((_, at) => at % 2 === 1 && !/^:\d+ 040000 /.test(raw[at - 1] ?? ""));
  const gone = [...new Set(uncommitted.flatMap(foldersOf))].filter(
    (folder) => workspace && !statIfPresent(join(workspace.path, folder)),
  );
  return [...committed, ...uncommitted, ...gone];
}

/** Nothing for a branch with a history of its own, such as gh-pages, which is never merged. */
async function branchedFrom(project: Project, base: Work, work: Work): Promise<Branched | undefined> {
  const fork = (await tryGit(project.root, ["merge-base", base.head, work.head])).stdout.trim();
  return fork ? { ...work, fork, changed: await changedSince(project, fork, work) } : undefined;
}

async function trial(project: Project, ours: Work, theirs: Work): Promise<readonly string[]> {
  const merged = await mergeTrees(project, await ours.commit(), await theirs.commit());
  return "conflicts" in merged ? merged.conflicts : [];
}

async function againstBase(
  project: Project,
  base: Work,
  works: readonly Branched[],
): Promise<Map<Work, readonly string[]>> {
  const forks = [...new Set(works.map(({ fork }) => fork))];
  const moved = new Map(
    await mapLimited(
      forks,
      PARALLEL,
      async (fork) => [fork, await changedSince(project, fork, base)] as const,
    ),
  );
  const sharing = works.filter(({ changed, fork }) => sharedPaths(changed, moved.get(fork) ?? []).length > 0);
  return new Map(
    await mapLimited(sharing, PARALLEL, async (work) => [work, await trial(project, work, base)] as const),
  );
}

/** A branch that was squashed into the base collides with later edits to its own lines, but has nothing left to merge. */
async function finishedAmong(works: readonly Work[]): Promise<Set<string>> {
  const clean = works.flatMap(({ workspace, uncommitted }) => (uncommitted.length === 0 && workspace) || []);
  const statuses = clean.length > 0 ? await gitStatuses(clean) : [];
  return new Set(clean.filter((_, at) => statuses[at]?.merged).map(({ branch }) => branch));
}

/** Which workspaces would collide with the base or with each other. It changes no index, worktree or ref. */
export async function findConflicts(project: Project): Promise<Collision[]> {
  const all = (await mapLimited(await listWorkspaces(project), PARALLEL, workIn)).flatMap(
    (work) => work ?? [],
  );
  const base = await baseWork(project, all);
  if (!base) return [];
  const others = all.filter((work) => work !== base);
  const works = (await mapLimited(others, PARALLEL, (work) => branchedFrom(project, base, work))).flatMap(
    (work) => work ?? [],
  );

  const withBase = await againstBase(project, base, works);
  const between = await mapLimited(pairsThatShare(works), PARALLEL, async ([a, b]): Promise<Collision> => {
    // The newer of two carries the base's commits, and a clash with those is not the pair's own.
    const isBases = (file: string, one: Branched, other: Branched): boolean =>
      !!withBase.get(one)?.includes(file) && sharedPaths([file], other.changed).length === 0;
    const files = (await trial(project, a, b)).filter((file) => !isBases(file, a, b) && !isBases(file, b, a));
    return { workspaces: [a.name, b.name], files };
  });
  const collisions = [
    ...[...withBase].map(([{ name }, files]): Collision => ({ workspaces: [name, base.name], files })),
    ...between,
  ].filter(({ files }) => files.length > 0);

  const named = new Set(collisions.flatMap(({ workspaces }) => workspaces));
  const finished = await finishedAmong(works.filter(({ name }) => named.has(name)));
  return collisions.filter(({ workspaces }) => !workspaces.some((name) => finished.has(name)));
}

// Finds the objects that only a worktree's own git directory refers to, and holds them with refs.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ifPresent, listIfPresent, readIfPresent, statIfPresent } from "../../system/files.ts";
import { git, tryGit } from "../../system/git.ts";
import { type Checkout, GITLINK } from "./checkouts.ts";
import { refsOf } from "./store.ts";

/** Its reflog, its own refs, and the state of a merge, rebase, cherry-pick or bisect. */
const MENTIONS = /^(logs|refs|rebase-merge|rebase-apply|sequencer|MERGE_AUTOSTASH|(?!FETCH_)[A-Z_]*HEAD)$/;

function mentionedIn(path: string): string[] {
  if (statIfPresent(path)?.isDirectory())
    return (ifPresent(() => readdirSync(path)) ?? []).flatMap((name) => mentionedIn(join(path, name)));
  return readIfPresent(path)?.match(/\b(?!0+\b)([0-9a-f]{40}|[0-9a-f]{64})\b/g) ?? [];
}

/** The tips of what the worktree once had checked out, such as detached commits that were left behind. */
async function strayCommits(
  { path, gitDir }: Checkout,
  reflog: string,
  held: readonly string[],
): Promise<string[]> {
  const sources = listIfPresent(gitDir)
    .filter((name) => MENTIONS.test(name))
    .map((name) => join(gitDir, name));
  // A reftable holds the reflog in a form that only git reads.
  const logged = statIfPresent(join(gitDir, "reftable"))
    ? (await tryGit(path, ["rev-list", "--walk-reflogs", "HEAD", "--"])).stdout.split("\n").filter(Boolean)
    : [];
  const mentioned = [...new Set([...[...sources, reflog].flatMap(mentionedIn), ...logged])].filter(
    (commit) => !held.includes(commit),
  );
  if (mentioned.length === 0) return [];
  const { readGraph } = await import("../../workspace/history/graph.ts");
  const graph = await readGraph(path, [...mentioned, ...held.map((commit) => `^${commit}`)]);
  const parents = new Set([...graph.values()].flat());
  return [...graph.keys()].filter((commit) => !parents.has(commit));
}

/** A tree of all that is staged. Its blobs are in the repository already, so no secret is added there. */
async function stagedTree({ path, index, changed }: Checkout, indexCopy: string): Promise<string> {
  // write-tree refuses an index with conflicts, and passes over "git add -N". The loose entries cover both.
  const whole = await tryGit(path, ["write-tree"], { env: { GIT_INDEX_FILE: indexCopy } });
  const blobs = index
    .filter(({ name, mode }) => changed.has(name) && mode !== GITLINK)
    .map(({ blob }) => blob);
  const entries = [...new Set(blobs)].map((blob) => `100644 blob ${blob}\t${blob}\n`);
  if (whole.code === 0) entries.push(`040000 tree ${whole.stdout.trim()}\tindex\n`);
  return git(path, ["mktree", "--missing"], { input: entries.join("") });
}

export async function anchorObjects(
  id: string,
  checkout: Checkout,
  tip: string | undefined,
  copies: { readonly index: string; readonly reflog: string },
): Promise<void> {
  const held = [...new Set([tip, checkout.head])].flatMap((commit) => commit ?? []);
  const [strays, staged] = await Promise.all([
    strayCommits(checkout, copies.reflog, held),
    checkout.staged ? stagedTree(checkout, copies.index) : [],
  ]);
  const updates = [held, strays, staged].flat().map((object, at) => `update ${refsOf(id)}/${at} ${object}\n`);
  await git(checkout.path, ["update-ref", "--stdin"], { input: updates.join("") });
}

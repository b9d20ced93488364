// Makes the commit that the target will move to. It is the target's own if there is nothing to join.
import type { Strategy } from "../config/sections/join.ts";
import { git, isAncestor } from "../system/git.ts";
import type { Project } from "../workspace/project.ts";
import { withScratch } from "./scratch.ts";
import { type Combined, clashOf, commitTree, gitFlag, mergeTrees, standInCommit } from "./trial.ts";

export interface Side {
  readonly branch: string;
  readonly commit: string;
}

export interface Sides {
  readonly project: Project;
  readonly source: Side;
  readonly target: Side;
  /** For a merge or squash commit. */
  readonly message?: string;
  /** Make a merge commit even where a fast-forward would do. */
  readonly alwaysMerge?: boolean;
}

/** A squash has no parent to say what it holds, so its message does. */
export const SQUASH_TRAILER = "Squashed-from";

/** The source's newest commit that the target holds as a squash: herd's, or one with git's own message. */
async function squashedUpTo({ project, source, target }: Sides): Promise<string | undefined> {
  const range = `${source.commit}..${target.commit}`;
  const messages = await git(project.root, ["rev-list", "--grep=^Squashed", "--format=%B", range]);
  const marks = messages.matchAll(new RegExp(`^(?:${SQUASH_TRAILER}:|commit) ([0-9a-f]{40,})$`, "gm"));
  const held = new Set([...marks].map(([, commit]) => commit));
  if (held.size === 0) return undefined;
  const own = await git(project.root, ["rev-list", "--topo-order", `${target.commit}..${source.commit}`]);
  return own.split("\n").find((commit) => held.has(commit));
}

/** With the squashed commits as ancestors, their changes do not conflict with themselves. */
async function mergedTree(
  { project, source, target }: Sides,
  squashed?: string,
): ReturnType<typeof mergeTrees> {
  const ours = squashed
    ? await standInCommit(project, `${target.commit}^{tree}`, [target.commit, squashed])
    : target.commit;
  return mergeTrees(project, ours, source.commit);
}

async function merge(sides: Sides, squashed?: string): Promise<Combined> {
  const {
    project,
    source,
    target,
    message = `Merge branch '${source.branch}' into ${target.branch}`,
  } = sides;
  if (
    !sides.alwaysMerge &&
    (await isAncestor(project.root, target.commit, source.commit)) &&
    (await gitFlag(project, "merge.ff")) !== "false"
  )
    return { commit: source.commit };
  const merged = await mergedTree(sides, squashed);
  if ("conflicts" in merged) return merged;
  return { commit: await commitTree(project, merged.tree, [target.commit, source.commit], message) };
}

async function squashMessage(
  { project, source, target, message }: Sides,
  squashed?: string,
): Promise<string> {
  if (message) return message;
  const range = [source.commit, "--not", target.commit, ...(squashed ? [squashed] : [])];
  const log = await git(project.root, [
    "log",
    "--no-show-signature",
    "-z",
    "--no-merges",
    "--reverse",
    "--format=%B",
    ...range,
    "--",
  ]);
  const messages = log.split("\0").filter(Boolean);
  const subjects = messages.map((text) => `* ${text.split("\n", 1)[0]}`);
  return messages.length === 1
    ? messages.join("")
    : `Squash branch '${source.branch}'\n\n${subjects.join("\n")}`;
}

async function squash(sides: Sides, squashed?: string): Promise<Combined> {
  const { project, source, target } = sides;
  const merged = await mergedTree(sides, squashed);
  if ("conflicts" in merged) return merged;
  if (merged.tree === (await git(project.root, ["rev-parse", `${target.commit}^{tree}`]))) return target;
  const message = `${(await squashMessage(sides, squashed)).trim()}\n\n${SQUASH_TRAILER}: ${source.commit}`;
  return { commit: await commitTree(project, merged.tree, [target.commit], message) };
}

async function rebase({ project, source, target }: Sides, squashed?: string): Promise<Combined> {
  if (await isAncestor(project.root, target.commit, source.commit)) return source;
  return withScratch(project, source.commit, async (path) => {
    // With updateRefs, the trial would move the source's branch.
    const args = [
      "-c",
      "rebase.updateRefs=false",
      "rebase",
      "--onto",
      target.commit,
      squashed ?? target.commit,
    ];
    return (await clashOf(path, args)) ?? { commit: await git(path, ["rev-parse", "HEAD"]) };
  });
}

/** `joined` is a commit of the source that the target is known to hold as a copy. */
export async function combine(strategy: Strategy, sides: Sides, joined?: string): Promise<Combined> {
  const { project, source, target } = sides;
  if (await isAncestor(project.root, source.commit, target.commit)) return target;
  const marked = await squashedUpTo(sides);
  const squashed =
    marked && joined && (await isAncestor(project.root, marked, joined)) ? joined : (marked ?? joined);
  return squashed === source.commit ? target : { merge, squash, rebase }[strategy](sides, squashed);
}

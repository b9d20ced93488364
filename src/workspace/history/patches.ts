// Finds the commits that make the same change, as a squash or a rebase leaves them.
// git's patch-id is not used: it ignores white space, and so would call an unmerged indentation fix merged.
import { gitFailure, tryGit } from "../../system/git.ts";

/** `<commit> <the commit to compare it with>`. */
export type Change = string;

async function diffs(folder: string, changes: readonly Change[], format: string[]): Promise<string[]> {
  if (changes.length === 0) return [];
  const args = ["diff-tree", "--stdin", "--always", "-r", "--no-renames", ...format];
  const result = await tryGit(folder, args, { input: `${changes.join("\n")}\n` });
  if (result.code !== 0) throw gitFailure(args, result);
  return result.bytes
    .toString("latin1")
    .split(/(?<=^|\n)[0-9a-f]{40,64}\n/)
    .slice(1);
}

/** A patch without what depends on the rest of its files. A binary file has only its index line to go by. */
function essence(patch: string): string {
  return patch.replace(/(?<=\n)(@@ [^\n]*\n|index [^\n]*\n(?!Binary))/g, "");
}

/** For each of `ours` that changes anything, those of `theirs` that make the same change. */
export async function findTwins(
  folder: string,
  ours: readonly Change[],
  theirs: readonly Change[],
): Promise<Map<Change, Change[]>> {
  const matches = async (format: string[], a: readonly Change[], b: readonly Change[]) => {
    const texts = (await diffs(folder, [...a, ...b], format)).map(essence);
    const byText = new Map<string | undefined, Change[]>();
    for (const [at, change] of b.entries()) {
      const text = texts[a.length + at];
      if (text) byText.set(text, [...(byText.get(text) ?? []), change]);
    }
    const pairs = a.map((change, at) => [change, byText.get(texts[at]) ?? []] as [Change, Change[]]);
    return new Map(pairs.filter(([, twins]) => twins.length > 0));
  };
  if (ours.length === 0 || theirs.length === 0) return new Map();
  // Names are cheap, and rule out nearly every pair before any file is read.
  const likely = await matches(["--name-only"], ours, theirs);
  return matches(
    ["--unified=0", "--full-index"],
    [...likely.keys()],
    [...new Set([...likely.values()].flat())],
  );
}

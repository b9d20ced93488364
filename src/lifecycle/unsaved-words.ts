import { plural, visibleLine } from "../system/wording.ts";
import type { Unsaved } from "./unsaved.ts";

const NAMED_FILES = 5;

export function sizeLabel(bytes: number): string {
  return bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KB` : `${Number((bytes / 2 ** 20).toFixed(1))} MB`;
}

function someOf(names: readonly string[]): string {
  const more = names.length > NAMED_FILES ? ` and ${names.length - NAMED_FILES} more` : "";
  return names.slice(0, NAMED_FILES).map(visibleLine).join(", ") + more;
}

/** A line for each kind of work that a snapshot holds. */
export function describeWork({ changed, untracked, commits, submodules, problems }: Unsaved): string[] {
  const counted = (names: readonly string[], one: string, many?: string): string[] =>
    names.length > 0 ? [`${plural(names.length, one, many)}: ${someOf(names)}`] : [];
  const unmerged = plural(commits, "commit that is", "commits that are");
  return [
    ...counted(changed, "changed file"),
    ...counted(untracked, "untracked file"),
    ...(commits > 0 ? [`${unmerged} not merged or pushed`] : []),
    ...counted(submodules, "submodule with unpushed commits", "submodules with unpushed commits"),
    ...problems.map((problem) => `files that git cannot check: ${problem.replace(/\s+/g, " ")}`),
  ];
}

/** The files that a snapshot would not hold, if there are any. */
export function describeLoss({ lost }: Unsaved): string[] {
  const names = lost.map(
    ({ name, bytes }) => `${name} (${bytes === undefined ? "unreadable" : sizeLabel(bytes)})`,
  );
  return lost.length > 0
    ? [`${plural(lost.length, "file")} that the snapshot cannot hold: ${someOf(names)}`]
    : [];
}

/** A line for each reason to refuse. None if the workspace can go. */
export function describeUnsaved(unsaved: Unsaved): string[] {
  return [...describeWork(unsaved), ...describeLoss(unsaved)];
}

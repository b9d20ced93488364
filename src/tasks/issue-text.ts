// What an issue's body says about its place in the queue.
import type { StoredTask } from "./task.ts";

const PARENT_LINE = /^[ \t>*-]*(?:after|depends on|blocked by)[:* \t]+(#\d.*)$/gim;
/** Other tools mark a parent with a comment. */
const PARENT_MARK = /<!-- \w+:parent:(\d{1,9}) -->/g;
const SOURCE_MARK = /<!-- herd:source:([\w%.~!*'()-]+) -->/;

export function parentsIn(body: string): string[] {
  // "other/repo#3" is not this repository's.
  const named = [...body.matchAll(PARENT_LINE)].flatMap(([, list = ""]) => [
    ...list.matchAll(/(?<![\w/])#(\d{1,9})\b/g),
  ]);
  return [...new Set([...named, ...body.matchAll(PARENT_MARK)].map(([, id]) => String(Number(id))))];
}

export function sourceIn(body: string): string | undefined {
  try {
    return decodeURIComponent(SOURCE_MARK.exec(body)?.[1] ?? "") || undefined;
  } catch {
    // Someone has edited the mark, and it no longer names anything.
    return undefined;
  }
}

export function withMarks({ body, after, source }: Pick<StoredTask, "body" | "after" | "source">): string {
  const parents = after.length > 0 && `After: ${after.map((id) => `#${id}`).join(", ")}`;
  const origin = source && `<!-- herd:source:${encodeURIComponent(source)} -->`;
  return [body, parents, origin].filter(Boolean).join("\n\n");
}

/** `a/b/c` lies in `a` and `a/b`. */
export function foldersOf(path: string): string[] {
  return [...path.matchAll(/\/(?=.)/gs)].map(({ index }) => path.slice(0, index));
}

/** Those of `paths` that meet one of `others`: the same file, or a file where the other needs a folder. */
export function sharedPaths(paths: Iterable<string>, others: Iterable<string>): string[] {
  const files = new Set(others);
  const folders = new Set([...files].flatMap(foldersOf));
  const meets = (path: string): boolean =>
    files.has(path) || folders.has(path) || foldersOf(path).some((folder) => files.has(folder));
  return [...new Set(paths)].filter(meets).sort();
}

/** The pairs whose changes meet, in the list's order, found without looking at every pair. */
export function pairsThatShare<T extends { readonly changed: readonly string[] }>(
  sides: readonly T[],
): [T, T][] {
  const changers = new Map<string, Set<number>>();
  for (const [at, { changed }] of sides.entries())
    for (const file of changed) changers.set(file, (changers.get(file) ?? new Set<number>()).add(at));

  const pairs = new Set<number>();
  for (const [file, own] of changers) {
    const meeting = [file, ...foldersOf(file)].flatMap((path) => [...(changers.get(path) ?? [])]);
    for (const a of own)
      for (const b of meeting) if (a !== b) pairs.add(Math.min(a, b) * sides.length + Math.max(a, b));
  }
  return [...pairs]
    .sort((a, b) => a - b)
    .map((pair) => [sides[Math.floor(pair / sides.length)], sides[pair % sides.length]] as [T, T]);
}

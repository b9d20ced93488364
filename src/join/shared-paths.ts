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

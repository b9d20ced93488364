"use strict";
function foldersOf(path) {
  return [...path.matchAll(/\/(?=.)/gs)].map(({ index }) => path.slice(0, index));
}
function sharedPaths(paths, others) {
  const files = new Set(others);
  const folders = new Set([...files].flatMap(foldersOf));
  const meets = (path) => files.has(path) || folders.has(path) || foldersOf(path).some((folder) => files.has(folder));
  return [...new Set(paths)].filter(meets).sort();
}
function pairsThatShare(sides) {
  const changers = /* @__PURE__ */ new Map();
  for (const [at, { changed }] of sides.entries())
    for (const file of changed) changers.set(file, (changers.get(file) ?? /* @__PURE__ */ new Set()).add(at));
  const pairs = /* @__PURE__ */ new Set();
  for (const [file, own] of changers) {
    const meeting = [file, ...foldersOf(file)].flatMap((path) => [...changers.get(path) ?? []]);
    for (const a of own)
      for (const b of meeting) if (a !== b) pairs.add(Math.min(a, b) * sides.length + Math.max(a, b));
  }
  return [...pairs].sort((a, b) => a - b).map((pair) => [sides[Math.floor(pair / sides.length)], sides[pair % sides.length]]);
}
module.exports = {
  foldersOf: foldersOf,
  pairsThatShare: pairsThatShare,
  sharedPaths: sharedPaths
};

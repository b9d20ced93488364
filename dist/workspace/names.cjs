"use strict";
const MAX_SLUG_BYTES = 100;
const BRANCH_RULES = [
  [/^$/, "it is empty"],
  [/ /, "it has a space"],
  [/[\x00-\x1f\x7f]/, "it has a control character"],
  [/[~^:?*[\\]/, "it has one of ~ ^ : ? * [ \\"],
  [/^-/, 'it starts with "-"'],
  [/\.\.|@\{|\/\//, 'it has "..", "@{" or "//"'],
  [/^\/|[/.]$/, 'it starts with "/", or ends with "/" or "."'],
  [/(^|\/)\.|\.lock(\/|$)/, 'a part of it starts with "." or ends with ".lock"'],
  [/^(HEAD|@)$/, "git keeps that name for itself"]
];
function branchProblem(name) {
  if (name.split("/").some((part) => Buffer.byteLength(part) > 250)) return "it is too long for a file name";
  return BRANCH_RULES.find(([pattern]) => pattern.test(name))?.[1];
}
function slugOf(branch) {
  const characters = [...branch.replace(/[^\w.\u00a0-\uffff-]/g, "-").replace(/^[.-]+/, "")].slice(
    0,
    MAX_SLUG_BYTES
  );
  while (Buffer.byteLength(characters.join("")) > MAX_SLUG_BYTES) characters.pop();
  return characters.join("") || "workspace";
}
function firstFree(name, isTaken) {
  let candidate = name;
  for (let suffix = 2; isTaken(candidate); suffix++) candidate = `${name}-${suffix}`;
  return candidate;
}
function lowestFreeIndex(taken) {
  const used = new Set(taken);
  let index = 1;
  while (used.has(index)) index++;
  return index;
}
module.exports = {
  branchProblem: branchProblem,
  firstFree: firstFree,
  lowestFreeIndex: lowestFreeIndex,
  slugOf: slugOf
};

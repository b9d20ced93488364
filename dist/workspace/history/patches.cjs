"use strict";
var import_git = require("../../system/git.cjs");
async function diffs(folder, changes, format) {
  if (changes.length === 0) return [];
  const args = ["diff-tree", "--stdin", "--always", "-r", "--no-renames", ...format];
  const result = await (0, import_git.tryGit)(folder, args, { input: `${changes.join("\n")}
` });
  if (result.code !== 0) throw (0, import_git.gitFailure)(args, result);
  return result.bytes.toString("latin1").split(/(?<=^|\n)[0-9a-f]{40,64}\n/).slice(1);
}
function essence(patch) {
  return patch.replace(/(?<=\n)(@@ [^\n]*\n|index [^\n]*\n(?!Binary))/g, "");
}
async function findTwins(folder, ours, theirs) {
  const matches = async (format, a, b) => {
    const texts = (await diffs(folder, [...a, ...b], format)).map(essence);
    const byText = /* @__PURE__ */ new Map();
    for (const [at, change] of b.entries()) {
      const text = texts[a.length + at];
      if (text) byText.set(text, [...byText.get(text) ?? [], change]);
    }
    const pairs = a.map((change, at) => [change, byText.get(texts[at]) ?? []]);
    return new Map(pairs.filter(([, twins]) => twins.length > 0));
  };
  if (ours.length === 0 || theirs.length === 0) return /* @__PURE__ */ new Map();
  const likely = await matches(["--name-only"], ours, theirs);
  return matches(
    ["--unified=0", "--full-index"],
    [...likely.keys()],
    [...new Set([...likely.values()].flat())]
  );
}
module.exports = {
  findTwins: findTwins
};

"use strict";
var import_graph = require("./graph.cjs");
var import_patches = require("./patches.cjs");
const SEARCHED_COMMITS = 2e3;
function changesOf(graph, commits) {
  return commits.flatMap((commit) => graph.get(commit)?.map((parent) => `${commit} ${parent}`)[0] ?? []);
}
async function copiedTips(folder, graph, tips, inBase) {
  const branches = tips.map((tip) => {
    const history = (0, import_graph.reach)(graph, [tip]);
    const own = (0, import_graph.only)(graph, history, inBase);
    const fork = (0, import_graph.forkPoint)(graph, own);
    const isLine = own.every((commit) => graph.get(commit)?.length === 1);
    return { tip, history, ways: [fork ? [`${tip} ${fork}`] : [], isLine ? changesOf(graph, own) : []] };
  });
  const twins = await (0, import_patches.findTwins)(
    folder,
    [...new Set(branches.flatMap(({ ways }) => ways.flat()))],
    changesOf(graph, (0, import_graph.only)(graph, inBase, /* @__PURE__ */ new Set()).slice(0, SEARCHED_COMMITS))
  );
  const copied = branches.filter(
    ({ history, ways }) => ways.some((changes) => {
      const free = new Set(changes.flatMap((change) => twins.get(change) ?? []));
      const takeTwin = (change) => twins.get(change)?.some((twin) => !history.has(twin.split(" ")[0] ?? "") && free.delete(twin));
      return changes.length > 0 && changes.every(takeTwin);
    })
  );
  return new Set(copied.map(({ tip }) => tip));
}
async function compareTips(folder, tips, bases, remotes) {
  const [graph, local] = await Promise.all([
    bases.length > 0 ? (0, import_graph.readGraphSinceFork)(folder, [.../* @__PURE__ */ new Set([...tips, ...bases])]) : /* @__PURE__ */ new Map(),
    remotes.length > 0 ? (0, import_graph.readGraph)(folder, [...tips, ...remotes.map((tip) => `^${tip}`)]) : void 0
  ]);
  const [counted, inBase, line] = [
    (0, import_graph.reach)(graph, bases.slice(0, 1)),
    (0, import_graph.reach)(graph, bases),
    (0, import_graph.reach)(graph, bases, 1)
  ];
  const apart = tips.filter((tip) => graph.has(tip) && !inBase.has(tip));
  const copied = await copiedTips(folder, graph, apart, inBase);
  const place = (tip) => {
    if (bases.length === 0) return null;
    if (apart.includes(tip)) return copied.has(tip) ? "copy" : null;
    return line.has(tip) ? "line" : "merge";
  };
  return new Map(
    tips.map((tip) => {
      const history = (0, import_graph.reach)(graph, [tip]);
      const ahead = (0, import_graph.only)(graph, history, counted);
      const comparison = {
        ahead: ahead.length,
        behind: (0, import_graph.only)(graph, counted, history).length,
        unpushed: ahead.filter((commit) => local?.has(commit) ?? true).length,
        unpushedInAll: local ? (0, import_graph.only)(local, (0, import_graph.reach)(local, [tip]), /* @__PURE__ */ new Set()).length : 0,
        inBase: place(tip)
      };
      return [tip, comparison];
    })
  );
}
module.exports = {
  compareTips: compareTips
};

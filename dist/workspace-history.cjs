"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// herd:system/git.ts
var require_git = __commonJS({
  "herd:system/git.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/git.ts"]();
  }
});

// src/workspace/history/graph.ts
var graph_exports = {};
__export(graph_exports, {
  forkPoint: () => forkPoint,
  only: () => only,
  reach: () => reach,
  readGraph: () => readGraph,
  readGraphSinceFork: () => readGraphSinceFork
});
async function readGraph(folder, revisions) {
  const args = ["rev-list", "--topo-order", "--parents", "--ignore-missing", "--stdin"];
  const lines = (await (0, import_git.git)(folder, args, { input: `${revisions.join("\n")}
` })).split("\n").filter(Boolean);
  return new Map(lines.map((line) => line.split(" ")).map(([commit = "", ...parents]) => [commit, parents]));
}
async function readGraphSinceFork(folder, tips) {
  const fork = (await (0, import_git.tryGit)(folder, ["merge-base", "--octopus", ...tips])).stdout.trim();
  return readGraph(folder, fork ? [...tips, `^${fork}`] : tips);
}
function reach(graph, tips, parentsToFollow) {
  const found = new Set(tips);
  for (const commit of found)
    for (const parent of graph.get(commit)?.slice(0, parentsToFollow) ?? []) found.add(parent);
  return found;
}
function only(graph, within, without) {
  return [...graph.keys()].filter((commit) => within.has(commit) && !without.has(commit));
}
function forkPoint(graph, own) {
  const inside = new Set(own);
  const outside = new Set(own.flatMap((commit) => graph.get(commit) ?? []).filter((at) => !inside.has(at)));
  return [...graph.keys(), ...outside].find((commit) => outside.has(commit));
}
var import_git;
var init_graph = __esm({
  "src/workspace/history/graph.ts"() {
    "use strict";
    import_git = __toESM(require_git(), 1);
  }
});

// src/workspace/history/patches.ts
var patches_exports = {};
__export(patches_exports, {
  findTwins: () => findTwins
});
async function diffs(folder, changes, format) {
  if (changes.length === 0) return [];
  const args = ["diff-tree", "--stdin", "--always", "-r", "--no-renames", ...format];
  const result = await (0, import_git2.tryGit)(folder, args, { input: `${changes.join("\n")}
` });
  if (result.code !== 0) throw (0, import_git2.gitFailure)(args, result);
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
var import_git2;
var init_patches = __esm({
  "src/workspace/history/patches.ts"() {
    "use strict";
    import_git2 = __toESM(require_git(), 1);
  }
});

// src/workspace/history/compare.ts
var compare_exports = {};
__export(compare_exports, {
  compareTips: () => compareTips
});
function changesOf(graph, commits) {
  return commits.flatMap((commit) => graph.get(commit)?.map((parent) => `${commit} ${parent}`)[0] ?? []);
}
async function copiedTips(folder, graph, tips, inBase) {
  const branches = tips.map((tip) => {
    const history = reach(graph, [tip]);
    const own = only(graph, history, inBase);
    const fork = forkPoint(graph, own);
    const isLine = own.every((commit) => graph.get(commit)?.length === 1);
    return { tip, history, ways: [fork ? [`${tip} ${fork}`] : [], isLine ? changesOf(graph, own) : []] };
  });
  const twins = await findTwins(
    folder,
    [...new Set(branches.flatMap(({ ways }) => ways.flat()))],
    changesOf(graph, only(graph, inBase, /* @__PURE__ */ new Set()).slice(0, SEARCHED_COMMITS))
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
    bases.length > 0 ? readGraphSinceFork(folder, [.../* @__PURE__ */ new Set([...tips, ...bases])]) : /* @__PURE__ */ new Map(),
    remotes.length > 0 ? readGraph(folder, [...tips, ...remotes.map((tip) => `^${tip}`)]) : void 0
  ]);
  const [counted, inBase, line] = [
    reach(graph, bases.slice(0, 1)),
    reach(graph, bases),
    reach(graph, bases, 1)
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
      const history = reach(graph, [tip]);
      const ahead = only(graph, history, counted);
      const comparison = {
        ahead: ahead.length,
        behind: only(graph, counted, history).length,
        unpushed: ahead.filter((commit) => local?.has(commit) ?? true).length,
        unpushedInAll: local ? only(local, reach(local, [tip]), /* @__PURE__ */ new Set()).length : 0,
        inBase: place(tip)
      };
      return [tip, comparison];
    })
  );
}
var SEARCHED_COMMITS;
var init_compare = __esm({
  "src/workspace/history/compare.ts"() {
    "use strict";
    init_graph();
    init_patches();
    SEARCHED_COMMITS = 2e3;
  }
});

// <stdin>
module.exports = {
  "workspace/history/compare.ts": () => (init_compare(), __toCommonJS(compare_exports)),
  "workspace/history/graph.ts": () => (init_graph(), __toCommonJS(graph_exports)),
  "workspace/history/patches.ts": () => (init_patches(), __toCommonJS(patches_exports))
};

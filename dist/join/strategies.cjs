"use strict";
var import_git = require("../system/git.cjs");
var import_scratch = require("./scratch.cjs");
var import_trial = require("./trial.cjs");
const SQUASH_TRAILER = "Squashed-from";
async function squashedUpTo({ project, source, target }) {
  const range = `${source.commit}..${target.commit}`;
  const messages = await (0, import_git.git)(project.root, ["rev-list", "--grep=^Squashed", "--format=%B", range]);
  const marks = messages.matchAll(new RegExp(`^(?:${SQUASH_TRAILER}:|commit) ([0-9a-f]{40,})$`, "gm"));
  const held = new Set([...marks].map(([, commit]) => commit));
  if (held.size === 0) return void 0;
  const own = await (0, import_git.git)(project.root, ["rev-list", "--topo-order", `${target.commit}..${source.commit}`]);
  return own.split("\n").find((commit) => held.has(commit));
}
async function mergedTree({ project, source, target }, squashed) {
  const ours = squashed ? await (0, import_trial.standInCommit)(project, `${target.commit}^{tree}`, [target.commit, squashed]) : target.commit;
  return (0, import_trial.mergeTrees)(project, ours, source.commit);
}
async function merge(sides, squashed) {
  const {
    project,
    source,
    target,
    message = `Merge branch '${source.branch}' into ${target.branch}`
  } = sides;
  if (!sides.alwaysMerge && await (0, import_git.isAncestor)(project.root, target.commit, source.commit) && await (0, import_trial.gitFlag)(project, "merge.ff") !== "false")
    return { commit: source.commit };
  const merged = await mergedTree(sides, squashed);
  if ("conflicts" in merged) return merged;
  return { commit: await (0, import_trial.commitTree)(project, merged.tree, [target.commit, source.commit], message) };
}
async function squashMessage({ project, source, target, message }, squashed) {
  if (message) return message;
  const range = [source.commit, "--not", target.commit, ...squashed ? [squashed] : []];
  const log = await (0, import_git.git)(project.root, [
    "log",
    "--no-show-signature",
    "-z",
    "--no-merges",
    "--reverse",
    "--format=%B",
    ...range,
    "--"
  ]);
  const messages = log.split("\0").filter(Boolean);
  const subjects = messages.map((text) => `* ${text.split("\n", 1)[0]}`);
  return messages.length === 1 ? messages.join("") : `Squash branch '${source.branch}'

${subjects.join("\n")}`;
}
async function squash(sides, squashed) {
  const { project, source, target } = sides;
  const merged = await mergedTree(sides, squashed);
  if ("conflicts" in merged) return merged;
  if (merged.tree === await (0, import_git.git)(project.root, ["rev-parse", `${target.commit}^{tree}`])) return target;
  const message = `${(await squashMessage(sides, squashed)).trim()}

${SQUASH_TRAILER}: ${source.commit}`;
  return { commit: await (0, import_trial.commitTree)(project, merged.tree, [target.commit], message) };
}
async function rebase({ project, source, target }, squashed) {
  if (await (0, import_git.isAncestor)(project.root, target.commit, source.commit)) return source;
  return (0, import_scratch.withScratch)(project, source.commit, async (path) => {
    const args = [
      "-c",
      "rebase.updateRefs=false",
      "rebase",
      "--onto",
      target.commit,
      squashed ?? target.commit
    ];
    return await (0, import_trial.clashOf)(path, args) ?? { commit: await (0, import_git.git)(path, ["rev-parse", "HEAD"]) };
  });
}
async function combine(strategy, sides, joined) {
  const { project, source, target } = sides;
  if (await (0, import_git.isAncestor)(project.root, source.commit, target.commit)) return target;
  const marked = await squashedUpTo(sides);
  const squashed = marked && joined && await (0, import_git.isAncestor)(project.root, marked, joined) ? joined : marked ?? joined;
  return squashed === source.commit ? target : { merge, squash, rebase }[strategy](sides, squashed);
}
module.exports = {
  SQUASH_TRAILER: SQUASH_TRAILER,
  combine: combine
};

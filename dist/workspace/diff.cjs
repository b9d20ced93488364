"use strict";
var import_git = require("../system/git.cjs");
var import_base = require("./base.cjs");
var import_placed = require("./placed.cjs");
const MAX_DIFF_LINES = 2e4;
const DIFF = "-c core.bigFileThreshold=1m -c core.quotePath=false diff --no-color --no-ext-diff --no-textconv".split(
  " "
);
async function forkPoint({ path }, base) {
  for (const ref of base ? [...(0, import_base.baseRefs)(base), base] : []) {
    const { code, stdout } = await (0, import_git.tryGit)(path, ["merge-base", "--", ref, "HEAD"]);
    if (code === 0) return stdout.trim();
  }
  return void 0;
}
async function diffAgainstBase(workspace) {
  const { path, project } = workspace;
  const base = await (0, import_base.baseBranch)(project);
  const fork = await forkPoint(workspace, base);
  const [counts, others, { unchanged }] = await Promise.all([
    (0, import_git.git)(path, [...DIFF, "--numstat", fork ?? "HEAD", "--"]),
    (0, import_git.gitList)(path, [
      "ls-files",
      "-z",
      "--others",
      "--exclude-standard",
      "--directory",
      "--no-empty-directory"
    ]),
    (0, import_placed.checkPlaced)(workspace)
  ]);
  const rows = counts.split("\n").filter(Boolean);
  const sum = (column) => rows.reduce((total, row) => total + (Number(row.split("	")[column]) || 0), 0);
  const [added, removed] = [sum(0), sum(1)];
  const isShown = rows.length > 0 && added + removed <= MAX_DIFF_LINES;
  const prefixes = ["--src-prefix=a/", "--dst-prefix=b/"];
  return {
    base: fork && base || "HEAD",
    files: rows.length,
    added,
    removed,
    text: isShown ? await (0, import_git.git)(path, [...DIFF, ...prefixes, fork ?? "HEAD", "--"]) : counts,
    untracked: others.filter((name) => !unchanged.has(name))
  };
}
async function lastCommit({ path }) {
  return (await (0, import_git.tryGit)(path, ["log", "-1", "--no-show-signature", "--format=%h %s (%cr)"])).stdout.trim();
}
module.exports = {
  MAX_DIFF_LINES: MAX_DIFF_LINES,
  diffAgainstBase: diffAgainstBase,
  lastCommit: lastCommit
};

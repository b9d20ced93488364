"use strict";
var import_wording = require("../system/wording.cjs");
const NAMED_FILES = 5;
function sizeLabel(bytes) {
  return bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KB` : `${Number((bytes / 2 ** 20).toFixed(1))} MB`;
}
function someOf(names) {
  const more = names.length > NAMED_FILES ? ` and ${names.length - NAMED_FILES} more` : "";
  return names.slice(0, NAMED_FILES).map(import_wording.visibleLine).join(", ") + more;
}
function describeWork({ changed, untracked, commits, submodules, problems }) {
  const counted = (names, one, many) => names.length > 0 ? [`${(0, import_wording.plural)(names.length, one, many)}: ${someOf(names)}`] : [];
  const unmerged = (0, import_wording.plural)(commits, "commit that is", "commits that are");
  return [
    ...counted(changed, "changed file"),
    ...counted(untracked, "untracked file"),
    ...commits > 0 ? [`${unmerged} not merged or pushed`] : [],
    ...counted(submodules, "submodule with unpushed commits", "submodules with unpushed commits"),
    ...problems.map((problem) => `files that git cannot check: ${problem.replace(/\s+/g, " ")}`)
  ];
}
function describeLoss({ lost }) {
  const names = lost.map(
    ({ name, bytes }) => `${name} (${bytes === void 0 ? "unreadable" : sizeLabel(bytes)})`
  );
  return lost.length > 0 ? [`${(0, import_wording.plural)(lost.length, "file")} that the snapshot cannot hold: ${someOf(names)}`] : [];
}
function describeUnsaved(unsaved) {
  return [...describeWork(unsaved), ...describeLoss(unsaved)];
}
module.exports = {
  describeLoss: describeLoss,
  describeUnsaved: describeUnsaved,
  describeWork: describeWork,
  sizeLabel: sizeLabel
};

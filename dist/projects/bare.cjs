"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_trust_store = require("../config/trust-store.cjs");
var import_choose = require("../ports/choose.cjs");
var import_leases = require("../ports/leases.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
var import_store = require("../system/store.cjs");
var import_known_projects = require("../workspace/known-projects.cjs");
var import_names = require("../workspace/names.cjs");
var import_project = require("../workspace/project.cjs");
var import_records = require("../workspace/records.cjs");
var import_bare_layout = require("./bare-layout.cjs");
var import_bare_plan = require("./bare-plan.cjs");
var import_folder_lock = require("./folder-lock.cjs");
var import_journal = require("./journal.cjs");
var import_repository = require("./repository.cjs");
const SCRATCH = ".herd-convert";
const FORMAT = { version: 1, empty: () => ({ changes: [] }) };
const planFile = (scratch) => (0, import_node_path.join)(scratch, "plan.json");
const underWay = (folder) => (0, import_node_path.join)((0, import_paths.stateDir)(), "converting", String((0, import_choose.fnv1a)(folder)));
function clearScratch(scratch) {
  for (const name of (0, import_files.listIfPresent)(scratch).sort())
    if (/^(config|made-|plan\.json)/.test(name)) (0, import_node_fs.unlinkSync)((0, import_node_path.join)(scratch, name));
  if ((0, import_files.statIfPresent)(scratch)) (0, import_node_fs.rmdirSync)(scratch);
  (0, import_files.removeIfPresent)(underWay((0, import_node_path.dirname)(scratch)));
}
async function moveOwnData({ folder, current, main }) {
  const [old, bare] = [(0, import_node_path.join)(folder, ".git"), (0, import_node_path.join)(folder, ".bare")];
  await (0, import_leases.moveLeases)(old, bare);
  const trusted = (0, import_trust_store.readTrust)(old);
  if (trusted.settings.length + trusted.templates.length > 0)
    await (0, import_trust_store.updateTrust)(bare, (trust) => Object.assign(trust, trusted));
  await (0, import_records.updateRecords)(bare, (records) => {
    const own = records.find(({ admin }) => admin === "");
    if (own) {
      (0, import_records.markWorktree)(bare, current.name, own.id);
      Object.assign(own, { admin: current.name, branch: current.branch, path: (0, import_node_path.join)(folder, current.name) });
    }
    for (const record of records) {
      if (record.branch === main) record.index = 0;
      else if (record === own) record.index = (0, import_names.lowestFreeIndex)(records.map(({ index }) => index));
    }
  });
}
async function checkOut(folder, { branch, name }) {
  const admin = (0, import_node_path.join)(folder, ".bare", "worktrees", name);
  if ((0, import_files.statIfPresent)((0, import_node_path.join)(admin, "index"))) return;
  if (!await (0, import_git.resolveCommit)(folder, `refs/heads/${branch}`))
    await (0, import_git.git)(folder, [
      "fetch",
      "--quiet",
      "--update-head-ok",
      ".",
      `refs/remotes/origin/${branch}:refs/heads/${branch}`
    ]);
  (0, import_files.removeIfPresent)((0, import_node_path.join)(admin, "index.lock"));
  await (0, import_git.git)((0, import_node_path.join)(folder, name), ["read-tree", "--reset", "-u", "HEAD"]);
}
async function carryOut(folder, reporter) {
  const scratch = (0, import_node_path.join)(folder, SCRATCH);
  const { layout, changes } = (0, import_store.readStored)(planFile(scratch), FORMAT);
  if (!layout) throw (0, import_bare_layout.cannotConvert)(folder, `${SCRATCH}/plan.json is missing`, "Put it back.");
  try {
    (0, import_journal.applyChanges)(scratch, changes);
  } catch (error) {
    if ((0, import_journal.changesMade)(scratch) === 0 && !(0, import_files.statIfPresent)((0, import_node_path.join)(folder, ".bare"))) clearScratch(scratch);
    throw error;
  }
  await moveOwnData(layout);
  if (layout.extra) await checkOut(folder, layout.extra);
  await (0, import_known_projects.rememberProject)(await (0, import_project.requireProjectAt)(folder));
  clearScratch(scratch);
  const files = (0, import_node_path.join)(folder, layout.current.name);
  if (layout.current.branch !== layout.main)
    reporter.warn(
      `Your files, the ignored ones too, are in ${(0, import_paths.shortPath)(files)}. New workspaces copy theirs from ${layout.main}'s.`
    );
  if ((0, import_files.statIfPresent)((0, import_node_path.join)(files, ".venv", "pyvenv.cfg")))
    reporter.warn(
      `The scripts in ${(0, import_paths.shortPath)((0, import_node_path.join)(files, ".venv"))} still name its old place. Make it again.`
    );
}
function isDue(folder) {
  const scratch = (0, import_node_path.join)(folder, SCRATCH);
  return (0, import_journal.changesMade)(scratch) !== void 0 && (0, import_files.statIfPresent)((0, import_node_path.join)(folder, ".bare")) !== void 0 && (0, import_files.statIfPresent)(underWay(folder)) !== void 0;
}
async function finishConversion(start, reporter) {
  let folder = (0, import_files.realPath)(start);
  for (; !isDue(folder); folder = (0, import_node_path.dirname)(folder)) if (folder === (0, import_node_path.dirname)(folder)) return void 0;
  await (0, import_folder_lock.withFolderLock)(folder, async () => {
    if (!isDue(folder)) return;
    reporter.step(`Finishing the conversion of ${(0, import_paths.shortPath)(folder)}`);
    await carryOut(folder, reporter);
  });
  return folder;
}
async function makeBare(given, { main }, reporter) {
  const folder = (0, import_files.realPath)(given);
  const finished = await finishConversion(folder, reporter);
  const found = await (0, import_project.projectAt)(finished ?? ((0, import_files.statIfPresent)(folder) ? folder : "/"));
  if (found && found.commonDir === (0, import_node_path.join)(found.folder, ".bare")) {
    clearScratch((0, import_node_path.join)(found.folder, SCRATCH));
    return found;
  }
  if (found && found.folder !== folder)
    throw (0, import_bare_layout.cannotConvert)(
      folder,
      `it is part of ${(0, import_paths.shortPath)(found.folder)}`,
      'Name that folder, or run "git init" in this one first.'
    );
  if ((0, import_files.statIfPresent)((0, import_node_path.join)(folder, ".bare")))
    throw (0, import_bare_layout.cannotConvert)(folder, "it has a .bare already", "Move that away first.");
  const project = found ?? await (0, import_repository.makeRepository)(folder, { branch: main });
  const scratch = (0, import_node_path.join)(folder, SCRATCH);
  await (0, import_folder_lock.withFolderLock)(folder, async () => {
    if ((0, import_files.statIfPresent)((0, import_node_path.join)(folder, ".bare"))) return;
    const layout = await (0, import_bare_layout.chooseLayout)(project, scratch, main);
    clearScratch(scratch);
    (0, import_files.makePrivateDir)(scratch);
    try {
      (0, import_store.writeStored)(planFile(scratch), FORMAT, { layout, changes: await (0, import_bare_plan.planBare)(layout) });
      (0, import_files.replaceFile)(underWay(folder), folder);
      (0, import_journal.startJournal)(scratch);
    } catch (error) {
      clearScratch(scratch);
      throw error;
    }
    await carryOut(folder, reporter);
  });
  return (0, import_project.requireProjectAt)(folder);
}
module.exports = {
  finishConversion: finishConversion,
  makeBare: makeBare
};

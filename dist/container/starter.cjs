"use strict";
var import_node_path = require("node:path");
var import_smol_toml = require("../vendor/smol-toml.cjs")["smol-toml"]();
var import_check = require("../config/check.cjs");
var import_save = require("../config/save.cjs");
var import_sources = require("../config/sources.cjs");
var import_user_file = require("../config/user-file.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_names = require("../workspace/names.cjs");
var import_own_config = require("../workspace/own-config.cjs");
var import_project = require("../workspace/project.cjs");
var import_trust = require("../workspace/trust.cjs");
var import_presets = require("./presets.cjs");
function definingFile({ loaded }) {
  const origin = loaded.settings.findLast(({ key }) => /^container\.(image|compose)$/.test(key))?.origin;
  return origin?.startsWith(`${(0, import_user_file.userFilePath)()} [`) ? (0, import_user_file.userFilePath)() : origin;
}
function starterPath(project, { user } = {}) {
  return user ? (0, import_user_file.userFilePath)() : definingFile(project) ?? (0, import_node_path.join)(project.root, import_sources.PROJECT_FILE);
}
function userTable(project) {
  const { projects } = (0, import_user_file.readUserFile)();
  const entry = (0, import_user_file.configuredEntry)(projects, project);
  const name = entry?.name ?? (0, import_names.firstFree)(project.name, (taken) => projects.some((other) => other.name === taken));
  const before = entry ? "" : `[${(0, import_check.keyName)(["projects", name])}]
path = ${JSON.stringify((0, import_paths.shortPath)(project.root))}

`;
  return { header: (0, import_check.keyName)(["projects", name, "container"]), before };
}
function append(path, addition) {
  const text = (0, import_save.withAppended)(path, addition);
  try {
    (0, import_smol_toml.parse)(text);
  } catch {
    throw new import_errors.HerdError(
      "usage",
      `${(0, import_paths.shortPath)(path)} has a table that this one would clash with, and was left as it is.
Add these keys to it by hand:
${addition}`
    );
  }
  (0, import_save.saveConfig)(path, text);
}
async function writeStarter(project, options = {}) {
  const read = (name) => (0, import_files.statIfPresent)((0, import_node_path.join)(project.root, name))?.isFile() ? (0, import_files.readIfPresent)((0, import_node_path.join)(project.root, name)) : void 0;
  const preset = import_presets.PRESETS.find((known) => known === (options.preset ?? (0, import_presets.guessPreset)(read)));
  if (!preset)
    throw new import_errors.HerdError(
      "usage",
      `There is no preset "${options.preset}".
Use one of ${import_presets.PRESETS.join(", ")}.`
    );
  const defined = definingFile(project);
  if (defined) {
    throw new import_errors.HerdError(
      "refused",
      `${project.name} has a [container] table already.
Edit it in ${(0, import_paths.shortPath)(defined)}.`
    );
  }
  (0, import_own_config.requireImported)(project);
  const path = starterPath(project, options);
  if (!options.user && !(0, import_paths.isInside)((0, import_files.realPath)(project.root), (0, import_files.realPath)(path))) {
    throw new import_errors.HerdError("refused", `${(0, import_paths.shortPath)(path)} is a link out of the repository.
Pass --user.`);
  }
  const { header, before } = options.user ? userTable(project) : { header: "container", before: "" };
  append(path, before + (0, import_presets.starterText)(header, preset, read));
  if (!options.user && project.loaded.untrusted.length === 0)
    await (0, import_trust.grantTrust)(await (0, import_project.openProject)(project), []);
  return { path, preset };
}
module.exports = {
  starterPath: starterPath,
  writeStarter: writeStarter
};

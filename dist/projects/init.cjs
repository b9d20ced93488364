"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_other_tools = require("../config/other-tools.cjs");
var import_sources = require("../config/sources.cjs");
var import_decode = require("../system/decode.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_known_projects = require("../workspace/known-projects.cjs");
var import_own_config = require("../workspace/own-config.cjs");
var import_project = require("../workspace/project.cjs");
var import_trust = require("../workspace/trust.cjs");
var import_bare = require("./bare.cjs");
var import_repository = require("./repository.cjs");
var import_starter_config = require("./starter-config.cjs");
function packageScripts(root) {
  try {
    return JSON.parse((0, import_decode.readText)((0, import_node_path.join)(root, "package.json")) ?? "{}").scripts ?? {};
  } catch {
    return {};
  }
}
async function initProject(folder, main, reporter) {
  const start = await (0, import_bare.finishConversion)(folder, reporter) ?? folder;
  const found = (0, import_node_fs.existsSync)(start) ? await (0, import_project.projectAt)(start) : void 0;
  if (!found) reporter.step(`Making ${folder} a git repository, with a first commit`);
  else if (main !== void 0)
    reporter.warn(`${found.name} is a repository already, so --main has no effect.`);
  const before = found ?? await (0, import_repository.makeRepository)(folder, { branch: main });
  const { root } = before;
  const file = (0, import_node_path.join)(root, import_sources.PROJECT_FILE);
  await (0, import_known_projects.rememberProject)(before);
  if ((0, import_files.statIfPresent)(file)) return { project: before, file, text: null };
  const [foreign] = (0, import_other_tools.foreignFilesIn)(before);
  if (foreign) {
    throw new import_errors.HerdError(
      "refused",
      `${before.name} is configured by ${(0, import_paths.shortPath)(foreign)}, which herd would no longer read beside a ${import_sources.PROJECT_FILE}.
"herd import" writes one from it.`
    );
  }
  (0, import_own_config.requireImported)(before);
  const text = (0, import_starter_config.starterConfig)({ has: (name) => (0, import_node_fs.existsSync)((0, import_node_path.join)(root, name)), scripts: packageScripts(root) });
  (0, import_files.replaceFile)(file, text, 420);
  const project = await (0, import_project.openProject)(before);
  const { untrusted } = project.loaded;
  const isAllOurs = untrusted.length > 0 && untrusted.every(({ origin }) => origin === file);
  return { project: isAllOurs ? await (0, import_trust.grantTrust)(project, []) : project, file, text };
}
module.exports = {
  initProject: initProject
};

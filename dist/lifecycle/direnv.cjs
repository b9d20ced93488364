"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_process = require("../system/process.cjs");
var import_wording = require("../system/wording.cjs");
async function isAllowed(folder) {
  const { stdout } = await (0, import_process.run)("direnv", ["status"], { cwd: folder, env: { ...process.env, PWD: folder } });
  return stdout.includes(`Found RC path ${(0, import_node_path.join)(folder, ".envrc")}
`) && /^Found RC allowed (true|0)$/m.test(stdout);
}
async function allowDirenv({ project, path, main }, reporter) {
  const [file, original] = [(0, import_node_path.join)(path, ".envrc"), (0, import_node_path.join)(project.root, ".envrc")];
  if (main || !project.config.direnv || !(0, import_files.statIfPresent)(file) || !(0, import_files.statIfPresent)(original)) return;
  if (!(0, import_process.findProgram)("direnv") || !await isAllowed(project.root)) return;
  if (!(0, import_files.ifPresent)(() => (0, import_node_fs.readFileSync)(file).equals((0, import_node_fs.readFileSync)(original))))
    return reporter.warn(
      `.envrc differs from the main checkout's, so it was not allowed. Read it, then run "direnv allow".`
    );
  reporter.step("direnv allow");
  const { code, stderr } = await (0, import_process.run)("direnv", ["allow", file], { cwd: path });
  if (code !== 0) throw new import_errors.HerdError("failed", `direnv allow failed:
${(0, import_wording.indent)((0, import_wording.plainOutput)(stderr))}`);
}
module.exports = {
  allowDirenv: allowDirenv
};

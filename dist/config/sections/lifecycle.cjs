"use strict";
var import_fields = require("../fields.cjs");
var import_common = require("./common.cjs");
const STAGES = ["clone", "worktree", "copy", "template", "install", "session", "join", "remove"];
const reachesOut = {
  guarded: (paths) => paths.some((path) => (0, import_common.mayLeaveRepository)(path) || /:.*\.herd/s.test(path))
};
const preparation = {
  files: (0, import_fields.list)(
    "Files to copy in: a path, a glob, or source:destination. Default: an ignored .env, .env.local and .envrc.",
    (0, import_fields.text)("A file."),
    reachesOut
  ),
  links: (0, import_fields.list)(
    "Files or folders to share by a symbolic link, written as in files.",
    (0, import_fields.text)("A path."),
    reachesOut
  ),
  clone: (0, import_fields.list)(
    "Dependency folders to copy in, by copy-on-write where possible.",
    (0, import_fields.text)("A folder."),
    reachesOut
  ),
  install: (0, import_fields.commands)("Installs the dependencies."),
  direnv: (0, import_fields.flag)("Allow a worktree's .envrc when the main checkout's is the same and allowed.", true, {
    guarded: (allow) => allow
  }),
  hooks: (0, import_fields.table)(
    "Commands to run before and after each step.",
    Object.fromEntries(
      STAGES.flatMap((stage) => [
        [`pre-${stage}`, (0, import_fields.commands)(`Runs before the ${stage} step.`)],
        [`post-${stage}`, (0, import_fields.commands)(`Runs after the ${stage} step.`)]
      ])
    )
  )
};
module.exports = {
  preparation: preparation
};

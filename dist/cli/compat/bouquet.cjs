"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_other_tools = require("../../config/other-tools.cjs");
var import_errors = require("../../system/errors.cjs");
var import_paths = require("../../system/paths.cjs");
var import_base = require("../../workspace/base.cjs");
var import_project = require("../../workspace/project.cjs");
var import_bouquet_session = require("./bouquet-session.cjs");
const REPO_FLAG = { repo: { value: "folder", doc: "The repository. Default: the one you are in." } };
async function init(call) {
  const repo = call.option("repo");
  const root = repo ? (0, import_node_path.resolve)(repo) : (await call.project()).root;
  const path = (0, import_node_path.join)(root, import_other_tools.REPOSITORY_FILES.bouquet[0]);
  if ((0, import_node_fs.existsSync)(path)) throw new import_errors.HerdError("failed", `${(0, import_paths.shortPath)(path)} exists already.
Edit it there.`);
  const has = (name) => (0, import_node_fs.existsSync)((0, import_node_path.join)(root, name));
  const project = repo ? await (0, import_project.projectAt)(root) : await call.project();
  const lines = [
    "[project]",
    `name = ${JSON.stringify((0, import_node_path.basename)(root))}`,
    `base_branch = ${JSON.stringify(project ? await (0, import_base.baseBranch)(project) : "main")}`,
    `languages = { python = ${has("pyproject.toml")}, javascript = ${has("package.json")} }`,
    "",
    "[agent]",
    'command = "claude"',
    "",
    "# [[services]]",
    '# name = "web"',
    '# command = "npm run dev -- --port {{ 3000 + BOUQUET_WORKTREE_INDEX }}"'
  ];
  (0, import_node_fs.writeFileSync)(path, `${lines.join("\n")}
`, { flag: "wx" });
  call.terminal.done(`Wrote ${(0, import_paths.shortPath)(path)}. "bouquet start" is next.`);
}
const BOUQUET = [
  { name: "init", flags: REPO_FLAG, summary: "Write a first .bouquet.toml.", to: init },
  {
    name: "start",
    args: ["[name]"],
    flags: { ...REPO_FLAG, config: { value: "file", doc: "In place of .bouquet.toml." } },
    summary: "Open the dashboard and every worktree, in the project's session.",
    to: import_bouquet_session.start
  },
  {
    name: "stop",
    args: ["[name]"],
    flags: REPO_FLAG,
    summary: 'Remove its worktrees and end the session. "herd undo" brings each back.',
    to: import_bouquet_session.stop
  }
];
module.exports = {
  BOUQUET: BOUQUET
};

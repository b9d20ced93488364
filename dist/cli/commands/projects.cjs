"use strict";
var import_bare = require("../../projects/bare.cjs");
var import_clone = require("../../projects/clone.cjs");
var import_init = require("../../projects/init.cjs");
var import_list = require("../../projects/list.cjs");
var import_paths = require("../../system/paths.cjs");
var import_repository = require("../../system/repository.cjs");
var import_present = require("../present.cjs");
const describe = ({ name, folder, root }) => ({ name, path: folder, root });
async function init(call) {
  const { terminal } = call;
  const named = call.option("project") === void 0 ? "." : (await call.project()).folder;
  const folder = (0, import_paths.expandPath)(call.args[0] ?? named, (0, import_repository.currentFolder)());
  if (call.flag("bare")) {
    const project2 = await (0, import_bare.makeBare)(folder, { main: call.option("main") }, terminal);
    await call.report(describe(project2), () => "");
    return terminal.done(
      `${(0, import_paths.shortPath)(project2.folder)} has the .bare layout. Its main checkout is ${(0, import_paths.shortPath)(project2.root)}`
    );
  }
  const { project, file, text } = await (0, import_init.initProject)(folder, call.option("main"), terminal);
  await call.report({ ...describe(project), file, written: text !== null }, () => text?.trimEnd() ?? "");
  terminal.done(
    text === null ? `${(0, import_paths.shortPath)(file)} is there already, and was left as it is.` : `
Wrote ${(0, import_paths.shortPath)(file)}. "herd new <branch>" makes a workspace with it.`
  );
}
async function clone(call) {
  const [source = "", given] = call.args;
  const folder = given === void 0 ? void 0 : (0, import_paths.expandPath)(given, (0, import_repository.currentFolder)());
  const { project, cloned } = await (0, import_clone.cloneProject)(source, { folder, bare: call.flag("bare") }, call.terminal);
  await call.report({ ...describe(project), cloned }, () => project.root);
  call.terminal.done(cloned ? `Cloned ${project.name}.` : `${project.name} is cloned already.`);
}
async function list(call) {
  const { terminal } = call;
  const projects = (await (0, import_list.listProjects)()).map(({ project, ...rest }) => ({
    ...rest,
    cloned: project !== void 0
  }));
  const rows = projects.map(({ name, source, path, cloned }) => [
    terminal.paint("bold", name),
    source,
    [path && (0, import_paths.shortPath)(path), !cloned && terminal.paint("yellow", "(not cloned)")].filter(Boolean).join(" ")
  ]);
  await call.report(
    projects,
    () => rows.length > 0 ? (0, import_present.table)(terminal, ["PROJECT", "SOURCE", "PATH"], rows) : ""
  );
  if (rows.length === 0)
    terminal.done(
      'There are no projects yet. "herd clone <url>" fetches one, and "herd new" in any repository adds it.'
    );
}
module.exports = {
  clone: clone,
  init: init,
  list: list
};

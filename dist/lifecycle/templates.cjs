"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_git = require("../system/git.cjs");
var import_environment = require("../workspace/environment.cjs");
var import_placed = require("../workspace/placed.cjs");
var import_render = require("../workspace/render.cjs");
var import_stranger = require("../workspace/stranger.cjs");
var import_template_files = require("../workspace/template-files.cjs");
var import_destination = require("./destination.cjs");
async function renderFile(workspace, { name, template }) {
  if (template instanceof Error) throw template;
  const file = name.slice(0, -import_template_files.TEMPLATE_SUFFIX.length);
  const text = await (0, import_render.renderTemplate)(workspace, template, await (0, import_environment.environmentFor)(workspace));
  const target = (0, import_destination.destinationIn)(workspace.path, file);
  const [wanted, present] = [await (0, import_placed.fingerprint)(text), await (0, import_placed.fingerprintFile)(target)];
  if (present !== void 0) {
    const isTracked = (await (0, import_git.gitList)(workspace.path, ["--literal-pathspecs", "ls-files", "-z", "--", file])).length > 0;
    if (isTracked) return { file, result: "tracked" };
    if (present !== wanted && present !== (0, import_placed.readPlaced)(workspace).get(file)) return { file, result: "edited" };
  }
  const mode = (0, import_node_fs.statSync)((0, import_node_path.join)(workspace.path, name)).mode & 64 ? 448 : 384;
  if (present !== wanted) (0, import_destination.writeByDraft)(target, (draft) => (0, import_node_fs.writeFileSync)(draft, text, { flag: "wx", mode }));
  (0, import_placed.notePlaced)(workspace, /* @__PURE__ */ new Map([[file, wanted]]));
  return { file, result: present === wanted ? "unchanged" : "written" };
}
async function renderTemplates(given, reporter, known) {
  const [tracked, untracked] = known ? [known, []] : await Promise.all([
    (0, import_template_files.trackedTemplates)(given.path),
    (0, import_git.gitList)(given.path, ["ls-files", "-z", "--others", "--directory"])
  ]);
  const workspace = await (0, import_stranger.requireRunnable)(given, reporter, tracked);
  const others = [.../* @__PURE__ */ new Set([...(0, import_placed.readPlaced)(workspace).keys(), ...untracked])].filter(
    (name) => !tracked.some((file) => file.name === name)
  );
  const renderings = [];
  for (const template of [...tracked, ...(0, import_template_files.readTemplates)(workspace.path, others)]) {
    const { file, result } = await renderFile(workspace, template);
    if (result === "tracked")
      reporter.warn(
        `${file} is tracked, so ${template.name} was not rendered over it. Untrack it with "git rm --cached".`
      );
    if (result === "edited")
      reporter.warn(
        `${file} was edited by hand, so ${template.name} was not rendered over it. Move it away, then "herd render".`
      );
    renderings.push({ file, result });
  }
  return renderings;
}
module.exports = {
  renderTemplates: renderTemplates
};

"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_lock = require("../system/lock.cjs");
var import_process = require("../system/process.cjs");
var import_engine = require("./engine.cjs");
var import_names = require("./names.cjs");
var import_objects = require("./objects.cjs");
var import_state = require("./state.cjs");
async function buildImage({ engine, workspace: { project } }, { tag, containerfile, files }, flags, reporter) {
  const context = (0, import_node_path.join)(project.store, "container-build");
  (0, import_node_fs.rmSync)(context, { recursive: true, force: true });
  try {
    (0, import_files.replaceFile)((0, import_node_path.join)(context, "Dockerfile"), `${containerfile}
`);
    (0, import_node_fs.mkdirSync)((0, import_node_path.join)(context, "files"));
    for (const { path, contents } of files) (0, import_files.replaceFile)((0, import_node_path.join)(context, "files", path), contents, 420);
    reporter.step(`building ${tag}`);
    const args = ["build", "--force-rm", ...flags, "--tag", tag, "."];
    const result = await (0, import_process.run)(engine, args, { cwd: context, onOutput: reporter.output });
    if (result.code === 0) return;
    const label = `label=${import_names.IMAGE_LABEL}=${(0, import_names.projectKey)(project)}`;
    await (0, import_engine.callEngine)(engine, ["image", "prune", "--force", "--filter", label]).catch(() => {
    });
    throw (0, import_engine.engineFailure)(
      `${engine} build`,
      result,
      'Correct container.image, packages or install, then run "herd container build".'
    );
  } finally {
    (0, import_node_fs.rmSync)(context, { recursive: true, force: true });
  }
}
async function ensureImages(environment, { base, variant }, reporter, afresh = false) {
  const { engine, workspace } = environment;
  const missing = async () => {
    if (afresh) return [base, variant];
    const tags = await (0, import_objects.imagesWith)(engine, `label=${import_names.IMAGE_LABEL}=${(0, import_names.projectKey)(workspace.project)}`);
    return tags.includes(variant.tag) ? [] : [base, variant].filter(({ tag }) => !tags.includes(tag));
  };
  if ((await missing()).length === 0) return [];
  const build = async () => {
    const images = await missing();
    for (const image of images) await buildImage(environment, image, afresh ? ["--no-cache"] : [], reporter);
    return images.map(({ tag }) => tag);
  };
  return (0, import_lock.withLock)((0, import_node_path.join)(workspace.project.store, "container-build.lock"), build, import_state.BUILD_TIMEOUT_MS);
}
module.exports = {
  ensureImages: ensureImages
};

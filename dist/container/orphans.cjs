"use strict";
var import_records = require("../workspace/records.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_dependencies = require("./dependencies.cjs");
var import_down = require("./down.cjs");
var import_engine = require("./engine.cjs");
var import_names = require("./names.cjs");
var import_objects = require("./objects.cjs");
var import_recipe = require("./recipe.cjs");
var import_state = require("./state.cjs");
async function unusedImages(project, engine) {
  const built = await (0, import_objects.imagesWith)(engine, `label=${import_names.IMAGE_LABEL}=${(0, import_names.projectKey)(project)}`);
  const own = built.filter((image) => image.startsWith(`${(0, import_names.imageRepository)(project)}:`));
  const used = /* @__PURE__ */ new Set();
  for (const workspace of own.length > 0 ? await (0, import_workspace.listWorkspaces)(project) : []) {
    const { image, started } = (0, import_state.readState)(workspace);
    const { base, variant } = (0, import_recipe.recipeFor)(project, await (0, import_dependencies.dependencyFiles)(workspace));
    for (const tag of [image, started?.image, base.tag, variant.tag]) used.add(tag);
  }
  return own.filter((image) => !used.has(image)).sort().reverse();
}
async function containerOrphans(project) {
  const { image, compose, engine: wanted } = project.config.container;
  if (!image && !compose) return [];
  const engine = (0, import_engine.findEngine)(wanted);
  const labelled = async (list) => (await (0, import_engine.allEnded)([import_names.OWNER_LABEL, import_names.COMPOSE_LABEL].map(list))).flat();
  const [containers, networks, volumes, images, unused] = await (0, import_engine.allEnded)([
    labelled((label) => (0, import_objects.containersWith)(engine, label)).then((names) => (0, import_objects.inspectContainers)(engine, names)),
    labelled((label) => (0, import_objects.namesWith)(engine, "network", label)),
    labelled((label) => (0, import_objects.namesWith)(engine, "volume", label)),
    (0, import_objects.imagesWith)(engine),
    unusedImages(project, engine)
  ]);
  const alive = (0, import_records.readRecords)(project.commonDir).filter((record) => (0, import_records.isCurrent)(project.commonDir, record));
  const isGone = (owner = "") => {
    const id = (0, import_names.workspaceIdIn)(project, owner);
    return id !== void 0 && !alive.some((record) => record.id === id);
  };
  const ownerIn = (name) => new RegExp(`herd-[a-z0-9-]+-${(0, import_names.projectKey)(project)}-[a-z0-9]+`).exec(name)?.[0];
  const isLeft = (name) => name.startsWith("herd-") && isGone(ownerIn(name));
  const found = {
    container: containers.filter(({ Config: { Labels } }) => isGone(Labels?.[import_names.OWNER_LABEL] ?? Labels?.[import_names.COMPOSE_LABEL])).map(({ Name }) => Name.replace(/^\//, "")),
    network: networks.filter(isLeft),
    volume: volumes.filter(isLeft),
    image: [
      ...images.filter((one) => isGone(ownerIn(one)) && (0, import_down.isComposeImage)(one, ownerIn(one) ?? "")),
      ...unused
    ]
  };
  return Object.entries(found).flatMap(
    ([kind, names]) => names.map((name) => ({ engine, kind, name }))
  );
}
async function removeContainerOrphans(orphans) {
  const engine = orphans[0]?.engine;
  if (!engine) return;
  const all = (kind) => orphans.filter((orphan) => orphan.kind === kind).map(({ name }) => name);
  await (0, import_objects.removeObjects)(
    engine,
    { containers: all("container"), networks: all("network"), volumes: all("volume") },
    true
  );
  if (all("image").length > 0) await (0, import_engine.callEngine)(engine, ["rmi", ...all("image")]);
}
module.exports = {
  containerOrphans: containerOrphans,
  removeContainerOrphans: removeContainerOrphans
};

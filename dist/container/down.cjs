"use strict";
var import_errors = require("../system/errors.cjs");
var import_wording = require("../system/wording.cjs");
var import_engine = require("./engine.cjs");
var import_environment = require("./environment.cjs");
var import_objects = require("./objects.cjs");
var import_state = require("./state.cjs");
function downContainer(workspace) {
  const { engine, name } = (0, import_environment.existingEnvironment)(workspace);
  return (0, import_state.withContainerLock)(workspace, async () => {
    const { containers, networks } = await (0, import_objects.objectsOf)(engine, name);
    await (0, import_objects.removeObjects)(engine, { containers, networks });
    if ((0, import_state.hasContainer)(workspace)) (0, import_state.changeState)(workspace, { started: void 0, down: true });
    return containers.length > 0;
  });
}
const isComposeImage = (image, name) => new RegExp(`^(localhost/|docker\\.io/library/)?${name}[-_]`).test(image);
async function removeContainer(workspace, { dropVolumes = false }, reporter) {
  if (!(0, import_state.hasContainer)(workspace)) return;
  try {
    const engine = (0, import_engine.findEngine)((0, import_state.readState)(workspace).engine);
    const name = (0, import_state.nameOf)(workspace);
    reporter.step("removing its container");
    const { volumes } = await (0, import_state.withContainerLock)(workspace, async () => {
      const objects = await (0, import_objects.objectsOf)(engine, name);
      await (0, import_objects.removeObjects)(engine, { ...objects, volumes: dropVolumes ? objects.volumes : [] }, dropVolumes);
      return objects;
    });
    const images = (await (0, import_objects.imagesWith)(engine)).filter((image) => isComposeImage(image, name));
    if (images.length > 0) await (0, import_engine.callEngine)(engine, ["rmi", ...images]);
    if (!dropVolumes && volumes.length > 0)
      reporter.warn(
        `Kept ${(0, import_wording.plural)(volumes.length, "volume")} of ${workspace.branch}. "herd prune" deletes such data.`
      );
  } catch (error) {
    reporter.warn(
      `The container of ${workspace.branch} is left, and "herd prune" will find it.
${(0, import_errors.explain)(error).message}`
    );
  }
}
module.exports = {
  downContainer: downContainer,
  isComposeImage: isComposeImage,
  removeContainer: removeContainer
};

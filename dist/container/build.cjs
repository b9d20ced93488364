"use strict";
var import_compose = require("./compose.cjs");
var import_dependencies = require("./dependencies.cjs");
var import_environment = require("./environment.cjs");
var import_images = require("./images.cjs");
var import_recipe = require("./recipe.cjs");
var import_state = require("./state.cjs");
async function buildContainer(given, { afresh = false }, reporter) {
  const environment = await (0, import_environment.trustedEnvironment)(given, reporter);
  const { workspace, config, engine, name } = environment;
  return (0, import_state.withContainerLock)(workspace, async () => {
    if (config.compose) {
      await (0, import_compose.buildCompose)(environment, afresh, reporter);
      return { image: null, built: [] };
    }
    const recipe = (0, import_recipe.recipeFor)(workspace.project, await (0, import_dependencies.dependencyFiles)(workspace));
    const built = await (0, import_images.ensureImages)(environment, recipe, reporter, afresh);
    const { started, engine: used } = (0, import_state.readState)(workspace);
    (0, import_state.changeState)(workspace, {
      engine: started ? used : engine,
      name,
      image: recipe.variant.tag,
      // The tag may be the same as before, and still stand for a new image.
      started: started && built.length > 0 ? { ...started, image: "", digest: "" } : started
    });
    return { image: recipe.variant.tag, built };
  });
}
module.exports = {
  buildContainer: buildContainer
};

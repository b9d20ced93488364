import type { Reporter } from "../system/reporter.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { buildCompose } from "./compose.ts";
import { dependencyFiles } from "./dependencies.ts";
import { trustedEnvironment } from "./environment.ts";
import { ensureImages } from "./images.ts";
import { recipeFor } from "./recipe.ts";
import { changeState, readState, withContainerLock } from "./state.ts";

export interface BuildOptions {
  /** Build both images again although they exist, with no cached layer. */
  readonly afresh?: boolean;
}

export interface Built {
  /** The workspace's image. Compose names its own. */
  readonly image: string | null;
  /** The images that had to be built. */
  readonly built: readonly string[];
}

/** A container that runs is left as it is, until the next `up`. */
export async function buildContainer(
  given: Workspace,
  { afresh = false }: BuildOptions,
  reporter: Reporter,
): Promise<Built> {
  const environment = await trustedEnvironment(given, reporter);
  const { workspace, config, engine, name } = environment;
  return withContainerLock(workspace, async () => {
    if (config.compose) {
      await buildCompose(environment, afresh, reporter);
      return { image: null, built: [] };
    }
    const recipe = recipeFor(workspace.project, await dependencyFiles(workspace));
    const built = await ensureImages(environment, recipe, reporter, afresh);
    const { started, engine: used } = readState(workspace);
    changeState(workspace, {
      engine: started ? used : engine,
      name,
      image: recipe.variant.tag,
      // The tag may be the same as before, and still stand for a new image.
      started: started && built.length > 0 ? { ...started, image: "", digest: "" } : started,
    });
    return { image: recipe.variant.tag, built };
  });
}

import { explain } from "../system/errors.ts";
import type { Reporter } from "../system/reporter.ts";
import { plural } from "../system/wording.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { callEngine, findEngine } from "./engine.ts";
import { existingEnvironment } from "./environment.ts";
import { imagesWith, objectsOf, removeObjects } from "./objects.ts";
import { changeState, hasContainer, nameOf, readState, withContainerLock } from "./state.ts";

/** Removes the container and its network, and keeps the volumes. Gives whether there was a container. */
export function downContainer(workspace: Workspace): Promise<boolean> {
  const { engine, name } = existingEnvironment(workspace);
  return withContainerLock(workspace, async () => {
    const { containers, networks } = await objectsOf(engine, name);
    await removeObjects(engine, { containers, networks });
    if (hasContainer(workspace)) changeState(workspace, { started: undefined, down: true });
    return containers.length > 0;
  });
}

/** Compose names an image that it builds `<project>_<service>` or `<project>-<service>`. */
export const isComposeImage = (image: string, name: string): boolean =>
  new RegExp(`^(localhost/|docker\\.io/library/)?${name}[-_]`).test(image);

/**
 * For a workspace that is being removed. It calls no engine unless the workspace had a container, and an engine
 * that fails does not hold up the removal, since `prune` finds later what was left.
 */
export async function removeContainer(
  workspace: Workspace,
  { dropVolumes = false }: { readonly dropVolumes?: boolean },
  reporter: Reporter,
): Promise<void> {
  if (!hasContainer(workspace)) return;
  try {
    const engine = findEngine(readState(workspace).engine);
    const name = nameOf(workspace);
    reporter.step("removing its container");
    const { volumes } = await withContainerLock(workspace, async () => {
      const objects = await objectsOf(engine, name);
      await removeObjects(engine, { ...objects, volumes: dropVolumes ? objects.volumes : [] }, dropVolumes);
      return objects;
    });
    const images = (await imagesWith(engine)).filter((image) => isComposeImage(image, name));
    if (images.length > 0) await callEngine(engine, ["rmi", ...images]);
    if (!dropVolumes && volumes.length > 0)
      reporter.warn(
        `Kept ${plural(volumes.length, "volume")} of ${workspace.branch}. "herd prune" deletes such data.`,
      );
  } catch (error) {
    reporter.warn(
      `The container of ${workspace.branch} is left, and "herd prune" will find it.\n${explain(error).message}`,
    );
  }
}

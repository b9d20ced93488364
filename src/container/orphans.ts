// What the engine still holds for workspaces that are gone.
import type { Project } from "../workspace/project.ts";
import { isCurrent, readRecords } from "../workspace/records.ts";
import { listWorkspaces } from "../workspace/workspace.ts";
import { dependencyFiles } from "./dependencies.ts";
import { isComposeImage } from "./down.ts";
import { allEnded, callEngine, type Engine, findEngine } from "./engine.ts";
import {
  COMPOSE_LABEL,
  IMAGE_LABEL,
  imageRepository,
  OWNER_LABEL,
  projectKey,
  workspaceIdIn,
} from "./names.ts";
import { containersWith, imagesWith, inspectContainers, namesWith, removeObjects } from "./objects.ts";
import { recipeFor } from "./recipe.ts";
import { readState } from "./state.ts";

export interface ContainerOrphan {
  readonly engine: Engine;
  /** A volume holds data that nothing can bring back. */
  readonly kind: "container" | "network" | "volume" | "image";
  readonly name: string;
}

/** Those that herd built, less what a workspace runs or would run next. */
async function unusedImages(project: Project, engine: Engine): Promise<string[]> {
  const built = await imagesWith(engine, `label=${IMAGE_LABEL}=${projectKey(project)}`);
  const own = built.filter((image) => image.startsWith(`${imageRepository(project)}:`));
  const used = new Set<string | undefined>();
  for (const workspace of own.length > 0 ? await listWorkspaces(project) : []) {
    const { image, started } = readState(workspace);
    const { base, variant } = recipeFor(project, await dependencyFiles(workspace));
    for (const tag of [image, started?.image, base.tag, variant.tag]) used.add(tag);
  }
  // Sorted so that each variant goes before its base.
  return own
    .filter((image) => !used.has(image))
    .sort()
    .reverse();
}

/** A project without `[container]` has none, and no engine is called. Throws if the engine cannot be asked. */
export async function containerOrphans(project: Project): Promise<ContainerOrphan[]> {
  const { image, compose, engine: wanted } = project.config.container;
  if (!image && !compose) return [];
  const engine = findEngine(wanted);
  const labelled = async (list: (label: string) => Promise<string[]>): Promise<string[]> =>
    (await allEnded([OWNER_LABEL, COMPOSE_LABEL].map(list))).flat();
  const [containers, networks, volumes, images, unused] = await allEnded([
    labelled((label) => containersWith(engine, label)).then((names) => inspectContainers(engine, names)),
    labelled((label) => namesWith(engine, "network", label)),
    labelled((label) => namesWith(engine, "volume", label)),
    imagesWith(engine),
    unusedImages(project, engine),
  ]);

  // Read last, so that a workspace that was made meanwhile counts as alive.
  const alive = readRecords(project.commonDir).filter((record) => isCurrent(project.commonDir, record));
  const isGone = (owner = ""): boolean => {
    const id = workspaceIdIn(project, owner);
    return id !== undefined && !alive.some((record) => record.id === id);
  };
  const ownerIn = (name: string): string | undefined =>
    new RegExp(`herd-[a-z0-9-]+-${projectKey(project)}-[a-z0-9]+`).exec(name)?.[0];
  const isLeft = (name: string): boolean => name.startsWith("herd-") && isGone(ownerIn(name));
  const found = {
    container: containers
      .filter(({ Config: { Labels } }) => isGone(Labels?.[OWNER_LABEL] ?? Labels?.[COMPOSE_LABEL]))
      .map(({ Name }) => Name.replace(/^\//, "")),
    network: networks.filter(isLeft),
    volume: volumes.filter(isLeft),
    image: [
      ...images.filter((one) => isGone(ownerIn(one)) && isComposeImage(one, ownerIn(one) ?? "")),
      ...unused,
    ],
  };
  return Object.entries(found).flatMap(([kind, names]) =>
    names.map((name) => ({ engine, kind: kind as ContainerOrphan["kind"], name })),
  );
}

/** Removes exactly those given, volumes too: call it only once the person has confirmed or forced it. */
export async function removeContainerOrphans(orphans: readonly ContainerOrphan[]): Promise<void> {
  const engine = orphans[0]?.engine;
  if (!engine) return;
  const all = (kind: ContainerOrphan["kind"]): string[] =>
    orphans.filter((orphan) => orphan.kind === kind).map(({ name }) => name);
  await removeObjects(
    engine,
    { containers: all("container"), networks: all("network"), volumes: all("volume") },
    true,
  );
  if (all("image").length > 0) await callEngine(engine, ["rmi", ...all("image")]);
}

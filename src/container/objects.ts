// Finds and removes an environment's containers, networks and volumes by their labels.
import { allEnded, callEngine, type Engine, engineLines } from "./engine.ts";
import type { ContainerEnvironment } from "./environment.ts";
import { COMPOSE_LABEL, OWNER_LABEL } from "./names.ts";

/** The fields of `inspect` that herd reads. */
export interface Inspected {
  readonly Id: string;
  readonly Name: string;
  readonly State: { readonly Running: boolean; readonly ExitCode: number };
  readonly Config: { readonly Labels: Readonly<Record<string, string>> | null };
  readonly NetworkSettings?: {
    readonly Ports?: Readonly<Record<string, readonly { readonly HostPort: string }[] | null>> | null;
  };
}

export interface EngineObjects {
  readonly containers: readonly string[];
  readonly networks: readonly string[];
  readonly volumes: readonly string[];
}

const STOP_SECONDS = "10";

const labelFor = ({ compose }: { readonly compose?: string }): string =>
  compose ? COMPOSE_LABEL : OWNER_LABEL;

/** `label` is `name` or `name=value`. */
export function containersWith(engine: Engine, label: string): Promise<string[]> {
  return engineLines(engine, ["ps", "--all", "--format={{.Names}}", `--filter=label=${label}`]);
}

export function namesWith(engine: Engine, kind: "network" | "volume", label: string): Promise<string[]> {
  return engineLines(engine, [kind, "ls", "--format={{.Name}}", `--filter=label=${label}`]);
}

export async function inspectContainers(engine: Engine, names: readonly string[]): Promise<Inspected[]> {
  return names.length > 0 ? JSON.parse(await callEngine(engine, ["container", "inspect", ...names])) : [];
}

/** Looks under both labels, since the config may have changed to or from Compose. */
export async function objectsOf(engine: Engine, name: string): Promise<EngineObjects> {
  const find = async (list: (label: string) => Promise<string[]>): Promise<string[]> =>
    (await allEnded([OWNER_LABEL, COMPOSE_LABEL].map((label) => list(`${label}=${name}`)))).flat();
  const [containers, networks, volumes] = await allEnded([
    find((label) => containersWith(engine, label)),
    find((label) => namesWith(engine, "network", label)),
    find((label) => namesWith(engine, "volume", label)),
  ]);
  // One that a Compose file gave a name of its own is shared with every other workspace.
  const isOwn = (object: string): boolean => object.startsWith(name);
  return { containers, networks: networks.filter(isOwn), volumes: volumes.filter(isOwn) };
}

/** With `withUnnamed`, the volumes that an image's VOLUME line made go too. */
export async function removeObjects(
  engine: Engine,
  { containers = [], networks = [], volumes = [] }: Partial<EngineObjects>,
  withUnnamed = false,
): Promise<void> {
  if (containers.length > 0) {
    // `rm --force` alone would give a database no time to write. It also deals with whatever `stop` could not.
    await callEngine(engine, ["stop", "-t", STOP_SECONDS, ...containers]).catch(() => {});
    await callEngine(engine, ["rm", "--force", ...(withUnnamed ? ["--volumes"] : []), ...containers]);
  }
  await allEnded([
    networks.length > 0 && callEngine(engine, ["network", "rm", ...networks]),
    volumes.length > 0 && callEngine(engine, ["volume", "rm", ...volumes]),
  ]);
}

/** The tagged images that pass a filter, as `repository:tag`. */
export async function imagesWith(engine: Engine, ...filters: string[]): Promise<string[]> {
  const flags = filters.map((filter) => `--filter=${filter}`);
  const images = await engineLines(engine, ["images", "--format={{.Repository}}:{{.Tag}}", ...flags]);
  return [...new Set(images)].filter((image) => !image.includes("<none>"));
}

export async function containersOf({ engine, name, config }: ContainerEnvironment): Promise<Inspected[]> {
  return inspectContainers(engine, await containersWith(engine, `${labelFor(config)}=${name}`));
}

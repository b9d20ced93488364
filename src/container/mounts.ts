import { isAbsolute, join } from "node:path";
import { HerdError } from "../system/errors.ts";
import { makeDir, realPath } from "../system/files.ts";
import { isInside } from "../system/paths.ts";
import type { ContainerEnvironment } from "./environment.ts";
import { plainName, shortKey } from "./names.ts";
import { type Recipe, seedOf, type VolumePlan } from "./recipe.ts";

export interface Mount {
  /** A path on the host, or a volume's name. */
  readonly source: string;
  readonly target: string;
  readonly readOnly?: boolean;
}

export interface Volume extends VolumePlan {
  readonly name: string;
}

/** `--volume` cannot hold a colon, and Podman's Docker API misreads a `--mount` that holds a comma. */
export function mountFlag({ source, target, readOnly }: Mount): string {
  if (!`${source}${target}`.includes(":")) return `--volume=${source}:${target}${readOnly ? ":ro" : ""}`;
  const fields = [`type=${isAbsolute(source) ? "bind" : "volume"}`, `src=${source}`, `dst=${target}`];
  const quoted = fields.map((field) => `"${field.replaceAll('"', '""')}"`);
  return `--mount=${[...quoted, ...(readOnly ? ["readonly"] : [])].join(",")}`;
}

export const installedPrefix = (name: string): string => `${name}_installed-`;

export function volumesOf(name: string, { volumes, variant }: Recipe): Volume[] {
  return volumes.map((volume) => ({
    ...volume,
    name: volume.installed
      ? `${installedPrefix(name)}${shortKey(volume.path)}-${variant.tag.slice(-12)}`
      : `${name}_${plainName(volume.path, 30)}-${shortKey(volume.path)}`,
  }));
}

/** One in the worktree is mounted twice, since the engine fills a new volume from the image at its own path. */
export function volumeMounts({ workspace }: ContainerEnvironment, volumes: readonly Volume[]): Mount[] {
  return volumes.flatMap((volume) => [
    { source: volume.name, target: seedOf(volume) },
    ...(isAbsolute(volume.path) ? [] : [{ source: volume.name, target: join(workspace.path, volume.path) }]),
  ]);
}

/** The engine would make these folders itself, and they would then belong to root. */
export function makeMountPoints({ workspace }: ContainerEnvironment, volumes: readonly Volume[]): void {
  for (const { path } of volumes.filter((volume) => !isAbsolute(volume.path))) {
    const folder = realPath(join(workspace.path, path));
    if (!isInside(realPath(workspace.path), folder)) {
      throw new HerdError(
        "usage",
        `${path} is a link that leads out of the worktree, so it cannot hold a volume.\nRemove the link.`,
      );
    }
    makeDir(folder);
  }
}

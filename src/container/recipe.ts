// Decides what a workspace's two images hold, and so what they are called.
import { isAbsolute, join, normalize } from "node:path";
import { quoteAll } from "../system/shell.ts";
import type { Project } from "../workspace/project.ts";
import { type DependencyFile, digestOf, filesDigest, installedFolders } from "./dependencies.ts";
import { IMAGE_LABEL, imageRepository, projectKey } from "./names.ts";

/** Where `install` runs. The worktree's own path differs for each workspace, so no shared image can use it. */
export const INSTALL_DIR = "/herd/install";
export const HOME_DIR = "/herd/home";

export interface ImageRecipe {
  readonly tag: string;
  readonly containerfile: string;
  readonly files: readonly DependencyFile[];
}

export interface VolumePlan {
  /** Absolute, or relative to the worktree. */
  readonly path: string;
  /** It holds what `install` made, so a new image needs a new one. */
  readonly installed: boolean;
}

export interface Recipe {
  readonly base: ImageRecipe;
  readonly variant: ImageRecipe;
  readonly volumes: readonly VolumePlan[];
}

export const USER: string = `${process.getuid?.()}:${process.getgid?.()}`;

/** JSON's form of RUN keeps a command of several lines whole. */
const runLine = (script: string): string => `RUN ${JSON.stringify(["/bin/sh", "-ec", script])}`;

const ADD_PACKAGES = `add() {
  if command -v apt-get >/dev/null; then
    apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@" && rm -rf /var/lib/apt/lists/*
  elif command -v apk >/dev/null; then apk add --no-cache "$@"
  elif command -v dnf >/dev/null; then dnf install -y "$@" && dnf clean all
  else echo "This image has no apt-get, apk or dnf to install $* with."; return 1
  fi
}`;

/** ssh, git and many libraries stop at a user id that has no name. */
function addUser(): string {
  const [uid] = USER.split(":");
  return `mkdir -p /etc; grep -qs '^[^:]*:[^:]*:${uid}:' /etc/passwd || echo 'herd:x:${USER}::${HOME_DIR}:/bin/sh' >>/etc/passwd`;
}

function baseOf(project: Project): ImageRecipe {
  const { image, packages } = project.config.container;
  const script = [
    ADD_PACKAGES,
    ...(packages.length > 0 ? [`add ${quoteAll(packages)}`] : []),
    'command -v git >/dev/null || add git ca-certificates || echo "herd: there will be no git inside."',
    addUser(),
  ];
  const containerfile = [
    `FROM ${image}`,
    // First, so that what a failed build leaves can be found by it.
    `LABEL ${IMAGE_LABEL}=${projectKey(project)}`,
    "USER 0:0",
    runLine(script.join("\n")),
  ].join("\n");
  return { tag: `${imageRepository(project)}:base-${digestOf(containerfile)}`, containerfile, files: [] };
}

/** Where a volume's first contents and its owner stand in the image. */
export const seedOf = ({ path }: VolumePlan): string => (isAbsolute(path) ? path : join(INSTALL_DIR, path));

export function recipeFor(project: Project, dependencies: readonly DependencyFile[]): Recipe {
  const { install, volumes: listed } = project.config.container;
  const base = baseOf(project);
  const installed = install.length > 0 ? installedFolders(dependencies) : [];
  const data = [HOME_DIR, ...listed.map((path) => normalize(path).replace(/\/$/, ""))];
  const volumes = [...new Set([...data, ...installed])].map((path) => ({
    path,
    installed: installed.includes(path),
  }));
  const folders = quoteAll([INSTALL_DIR, ...volumes.map(seedOf)]);
  // One layer: a chown in a later one would store every installed file twice.
  const script = [
    ...install.map((command) => quoteAll(["/bin/sh", "-c", command])),
    `mkdir -p ${folders}`,
    `chown -R ${USER} ${folders}`,
  ];
  const containerfile = [
    `FROM ${base.tag}`,
    `WORKDIR ${INSTALL_DIR}`,
    "COPY files/ ./",
    runLine(script.join("\n")),
  ].join("\n");
  const tag = `${imageRepository(project)}:deps-${digestOf(containerfile, filesDigest(dependencies))}`;
  return { base, variant: { tag, containerfile, files: dependencies }, volumes };
}

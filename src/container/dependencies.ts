// The files that say what a project depends on. They alone go into an image.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, dirname, join, normalize } from "node:path";
import { realPath, statIfPresent } from "../system/files.ts";
import { gitList } from "../system/git.ts";
import type { Workspace } from "../workspace/workspace.ts";

export interface DependencyFile {
  /** Relative to the worktree. */
  readonly path: string;
  readonly contents: Buffer;
}

const USUAL = [
  "package.json package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml pnpm-workspace.yaml",
  "bun.lock bun.lockb .npmrc .yarnrc.yml .yarn/releases/* patches/*.patch",
  "requirements*.txt requirements/*.txt pyproject.toml uv.lock poetry.lock Pipfile Pipfile.lock .python-version",
  "Gemfile Gemfile.lock *.gemspec .ruby-version",
  "go.mod go.sum Cargo.toml Cargo.lock composer.json composer.lock mix.exs mix.lock",
].flatMap((line) => line.split(" ").map((name) => `**/${name}`));

/** Where each manifest's tool installs, beside the manifest. */
const INSTALLED_IN: Readonly<Record<string, string>> = {
  "package.json": "node_modules",
  "uv.lock": ".venv",
  "composer.json": "vendor",
};

export function digestOf(...parts: readonly (string | Buffer)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 12);
}

export function filesDigest(files: readonly DependencyFile[]): string {
  return digestOf(...files.flatMap(({ path, contents }) => [path, contents]));
}

/** A package manager's settings are needed to install, but may hold a registry's token. */
function withoutCredentials(path: string, contents: Buffer): Buffer {
  if (!/^\.(npmrc|yarnrc\.yml)$/.test(basename(path))) return contents;
  return Buffer.from(contents.toString().replace(/^.*(_auth|_password|npmAuth).*$/gim, ""));
}

/** Ignored files are left out, for they are where secrets live, and so is what a link leads to. */
export async function dependencyFiles({ project, path: root }: Workspace): Promise<DependencyFile[]> {
  const { dependency_files: own, env_file: secrets = "" } = project.config.container;
  const patterns = (own.length > 0 ? own : USUAL).map((pattern) => `:(glob)${pattern}`);
  const listed = await gitList(root, ["ls-files", "-zco", "--exclude-standard", "--", ...patterns]);
  const real = realPath(root);
  const isPlainFile = (path: string): boolean =>
    statIfPresent(join(real, path))?.isFile() === true && realPath(join(real, path)) === join(real, path);
  return [...new Set(listed)]
    .filter((path) => path !== normalize(secrets) && !/(^|\/)(node_modules|\.venv)\//.test(path))
    .filter(isPlainFile)
    .sort()
    .map((path) => ({ path, contents: withoutCredentials(path, readFileSync(join(real, path))) }));
}

/** The folders of the worktree that `install` fills. */
export function installedFolders(files: readonly DependencyFile[]): string[] {
  const isVendored = (path: string): boolean => /(^|\/)vendor\//.test(path);
  return files
    .filter(({ path }) => Object.hasOwn(INSTALLED_IN, basename(path)) && !isVendored(path))
    .map(({ path }) => join(dirname(path), INSTALLED_IN[basename(path)] ?? ""));
}

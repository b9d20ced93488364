import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { replaceFile } from "../system/files.ts";
import { withLock } from "../system/lock.ts";
import { run } from "../system/process.ts";
import type { Reporter } from "../system/reporter.ts";
import { callEngine, engineFailure } from "./engine.ts";
import type { ContainerEnvironment } from "./environment.ts";
import { IMAGE_LABEL, projectKey } from "./names.ts";
import { imagesWith } from "./objects.ts";
import type { ImageRecipe, Recipe } from "./recipe.ts";
import { BUILD_TIMEOUT_MS } from "./state.ts";

async function buildImage(
  { engine, workspace: { project } }: ContainerEnvironment,
  { tag, containerfile, files }: ImageRecipe,
  flags: readonly string[],
  reporter: Reporter,
): Promise<void> {
  const context = join(project.store, "container-build");
  rmSync(context, { recursive: true, force: true });
  try {
    replaceFile(join(context, "Dockerfile"), `${containerfile}\n`);
    mkdirSync(join(context, "files"));
    for (const { path, contents } of files) replaceFile(join(context, "files", path), contents, 0o644);
    reporter.step(`building ${tag}`);
    const args = ["build", "--force-rm", ...flags, "--tag", tag, "."];
    const result = await run(engine, args, { cwd: context, onOutput: reporter.output });
    if (result.code === 0) return;
    const label = `label=${IMAGE_LABEL}=${projectKey(project)}`;
    // The layers up to the failure. If they cannot be cleared, the build's own reason matters more.
    await callEngine(engine, ["image", "prune", "--force", "--filter", label]).catch(() => {});
    throw engineFailure(
      `${engine} build`,
      result,
      'Correct container.image, packages or install, then run "herd container build".',
    );
  } finally {
    rmSync(context, { recursive: true, force: true });
  }
}

/** Builds those of the two images that are missing, or with `afresh` both, and gives their tags. */
export async function ensureImages(
  environment: ContainerEnvironment,
  { base, variant }: Recipe,
  reporter: Reporter,
  afresh = false,
): Promise<string[]> {
  const { engine, workspace } = environment;
  const missing = async (): Promise<ImageRecipe[]> => {
    if (afresh) return [base, variant];
    const tags = await imagesWith(engine, `label=${IMAGE_LABEL}=${projectKey(workspace.project)}`);
    return tags.includes(variant.tag) ? [] : [base, variant].filter(({ tag }) => !tags.includes(tag));
  };
  if ((await missing()).length === 0) return [];
  const build = async (): Promise<string[]> => {
    // Asked again: another workspace with the same files may have built them meanwhile.
    const images = await missing();
    for (const image of images) await buildImage(environment, image, afresh ? ["--no-cache"] : [], reporter);
    return images.map(({ tag }) => tag);
  };
  return withLock(join(workspace.project.store, "container-build.lock"), build, BUILD_TIMEOUT_MS);
}

import { existsSync, readdirSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { activeUserFile, configuredProjects } from "../config/sources.ts";
import { repositoryPlace } from "../config/user-file.ts";
import { fnv1a } from "../ports/choose.ts";
import { processesWith } from "../system/command-lines.ts";
import { HerdError } from "../system/errors.ts";
import {
  listIfPresent,
  makeDir,
  realPath,
  removeIfPresent,
  replaceFile,
  statIfPresent,
} from "../system/files.ts";
import { git, tryGit } from "../system/git.ts";
import { shortPath } from "../system/paths.ts";
import { processTrees, stopProcesses } from "../system/process-tree.ts";
import type { Reporter } from "../system/reporter.ts";
import { didYouMean } from "../system/wording.ts";
import { runHook } from "../workspace/commands.ts";
import { rememberProject } from "../workspace/known-projects.ts";
import { openProject, type Project, requireProjectAt, storeOf } from "../workspace/project.ts";
import { newId } from "../workspace/records.ts";
import { requireTrust } from "../workspace/trust.ts";
import { mainWorkspace, toWorkspace } from "../workspace/workspace.ts";
import { finishConversion, makeBare } from "./bare.ts";
import { withFolderLock } from "./folder-lock.ts";
import { projectRootedAt } from "./list.ts";

export interface CloneOptions {
  /** Default: the configured folder, else <projects_dir>/<host>/<owner>/<name>. */
  readonly folder?: string;
  readonly bare?: boolean;
}

interface Origin {
  readonly url: string;
  /** Where the config expects the clone. */
  readonly home: string;
}

/** Stands in the store until the last step has passed, so that the same command finishes the job. */
const UNFINISHED = "clone-unfinished";

const withoutPassword = (url: string): string => url.replace(/(?<=:\/\/)[^@/]*@/, "");

async function originOf(source: string): Promise<Origin> {
  const projects = await configuredProjects();
  const named = projects.find(({ name }) => name === source);
  if (named && !named.repo)
    throw new HerdError(
      "usage",
      `The project ${source} has no URL to clone.\nGive it a "repo" in your config.`,
    );
  if (!named && !source.includes(":") && !(source && existsSync(source))) {
    const hint = didYouMean(
      source,
      projects.map(({ name }) => name),
    );
    throw new HerdError(
      "usage",
      `"${source}" is no URL, folder or configured project.${hint}\n"herd projects" lists the projects.`,
    );
  }
  const url = named?.repo ?? (existsSync(source) ? resolve(source) : source);
  const place = repositoryPlace(url);
  const entry = named ?? projects.find(({ repo }) => repo && repositoryPlace(repo) === place);
  return { url, home: entry?.folder ?? join((await activeUserFile()).projectsDir, place) };
}

/** There is no repository yet, so the hook gets the main checkout as it is going to be. */
async function runPreClone({ home, url }: Origin, folder: string, reporter: Reporter): Promise<void> {
  const configured = await openProject({ commonDir: join(realPath(home), ".git"), checkout: realPath(home) });
  const branch = configured.config.base ?? "";
  const unborn = toWorkspace(
    { ...configured, root: folder, folder },
    { path: folder, gitDir: "", branch, detached: false },
    { id: newId(), branch, path: folder, slug: branch, index: 0, made: false },
  );
  await runHook(unborn, "pre-clone", reporter, { cwd: dirname(folder), variables: { HERD_REPO: url } });
}

const draftOf = (folder: string): string => join(dirname(folder), `.${basename(folder)}.herd-tmp`);

/** An empty folder that is there already may be a shell's, which replacing it would strand. */
function moveIn(folder: string): void {
  const draft = draftOf(folder);
  if (!statIfPresent(folder)) renameSync(draft, folder);
  else {
    // .git goes last, so that half of the files are never taken for a whole clone.
    for (const name of [...readdirSync(draft).filter((entry) => entry !== ".git"), ".git"])
      if (!statIfPresent(join(folder, name))) renameSync(join(draft, name), join(folder, name));
  }
}

const clearDraft = (folder: string): void =>
  rmSync(draftOf(folder), { recursive: true, force: true, maxRetries: 5 });

/** A setting that means nothing to git. By it, a git that has outlived herd is found. */
const markOf = (folder: string): string => `herd.cloning=${fnv1a(folder)}`;

/** After a kill: moves a whole draft in if that had begun, and clears whatever else is left. */
async function settleDraft(folder: string): Promise<void> {
  const draft = draftOf(folder);
  if (!statIfPresent(draft)) return;
  await stopProcesses(await processTrees(await processesWith(markOf(folder))));
  if (listIfPresent(folder).length > 0 && statIfPresent(join(storeOf(join(draft, ".git")), UNFINISHED)))
    moveIn(folder);
  clearDraft(folder);
}

/** Clones beside the folder and then moves in, so that a kill leaves no half clone to be taken for a whole one. */
async function fetchInto(url: string, folder: string): Promise<void> {
  const draft = draftOf(folder);
  try {
    await git(dirname(folder), ["-c", markOf(folder), "clone", "--quiet", "--", url, draft]);
    replaceFile(join(storeOf(join(draft, ".git")), UNFINISHED), "");
  } catch (error) {
    clearDraft(folder);
    throw error;
  }
  moveIn(folder);
  clearDraft(folder);
}

/** Gives whether it had to clone. */
async function ensureClone(origin: Origin, folder: string, reporter: Reporter): Promise<boolean> {
  await settleDraft(folder);
  const existing = await projectRootedAt(folder);
  const remote = existing && (await tryGit(folder, ["config", "remote.origin.url"])).stdout;
  if (remote && repositoryPlace(remote) === repositoryPlace(origin.url)) return false;
  if (statIfPresent(folder)?.isDirectory() === false || listIfPresent(folder).length > 0) {
    throw new HerdError(
      "usage",
      `${shortPath(folder)} holds something other than a clone of ${withoutPassword(origin.url)}.\nMove it away, or name another folder.`,
    );
  }
  makeDir(dirname(folder));
  await runPreClone(origin, folder, reporter);
  reporter.step(`clone: ${withoutPassword(origin.url)}`);
  await fetchInto(origin.url, folder);
  return true;
}

/** Clones a URL or a configured project, between its hooks. One that is there already is only finished. */
export async function cloneProject(
  source: string,
  options: CloneOptions,
  reporter: Reporter,
): Promise<{ readonly project: Project; readonly cloned: boolean }> {
  const origin = await originOf(source);
  const folder = realPath(resolve(options.folder ?? origin.home));
  await finishConversion(folder, reporter);
  const cloned = await withFolderLock(folder, () => ensureClone(origin, folder, reporter));
  let project = await requireProjectAt(folder);
  const isUnfinished = existsSync(join(project.store, UNFINISHED));
  if (options.bare && isUnfinished) project = await makeBare(folder, {}, reporter);
  else if (options.bare && project.checkout)
    reporter.warn('It is an ordinary clone. "herd init --bare" converts it.');
  await rememberProject(project);
  if (!isUnfinished) return { project, cloned };

  if (project.loaded.untrusted.some(({ key }) => key === "hooks.post-clone"))
    project = await requireTrust(project, reporter);
  await runHook(await mainWorkspace(project), "post-clone", reporter, {
    variables: { HERD_REPO: origin.url },
  });
  removeIfPresent(join(project.store, UNFINISHED));
  return { project, cloned };
}

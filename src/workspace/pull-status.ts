// Each workspace's pull request, as GitHub last told it. A listing reads this file and never waits for the network.
import { join } from "node:path";
import { readIfPresent } from "../system/files.ts";
import { log } from "../system/log.ts";
import { LAUNCHER } from "../system/paths.ts";
import { findProgram, runDetached } from "../system/process.ts";
import { type Format, readStored, writeStored } from "../system/store.ts";
import type { Project } from "./project.ts";
import type { Workspace } from "./workspace.ts";

export type CheckState = "passing" | "failing" | "pending";

export interface PullStatus {
  readonly number: number;
  readonly title: string;
  readonly url: string;
  readonly state: "open" | "draft" | "merged" | "closed";
  /** All of its checks together, if it has any. */
  readonly checks: CheckState | null;
  /** The names of those that failed. */
  readonly failing: readonly string[];
  readonly fetchedAt: string;
}

export interface PullCache {
  /** When a refresh was last started, in epoch ms. */
  readonly askedAt: number;
  /** By workspace id. */
  readonly pulls: Readonly<Record<string, PullStatus | null>>;
  /** Why the last refresh failed. */
  readonly error?: string;
}

const FRESH_MS = 60_000;
const FRESH_FOR_NEWCOMER_MS = 5000;
const AFTER_ERROR_MS = 5 * 60_000;

const FORMAT: Format<PullCache> = { version: 1, empty: () => ({ askedAt: 0, pulls: {} }) };
const file = ({ store }: Project): string => join(store, "pulls.json");

export const readPullCache = (project: Project): PullCache => readStored(file(project), FORMAT);
export const writePullCache = (project: Project, cache: PullCache): void =>
  writeStored(file(project), FORMAT, cache);

/** Any host may be GitHub Enterprise, which is for gh to say. */
function mayBeOnGitHub({ commonDir }: Project): boolean {
  const hosted = /^\s*url\s*=\s*"?(?!file:)[^/\s]+:/m.test(readIfPresent(join(commonDir, "config")) ?? "");
  return (hosted || !!process.env.GH_REPO) && !!findProgram("gh");
}

/** For some workspaces of one project, in their order. If that is stale, a process of its own asks GitHub. */
export async function cachedPulls(workspaces: readonly Workspace[]): Promise<(PullStatus | null)[]> {
  const project = workspaces[0]?.project;
  if (!project || !mayBeOnGitHub(project)) return [];
  try {
    const cache = readPullCache(project);
    const covered = workspaces.every(({ id }) => id in cache.pulls);
    const life = cache.error ? AFTER_ERROR_MS : covered ? FRESH_MS : FRESH_FOR_NEWCOMER_MS;
    if (Math.abs(Date.now() - cache.askedAt) > life) {
      writePullCache(project, { ...cache, askedAt: Date.now() });
      await runDetached(LAUNCHER, ["refresh-pulls", "--project", project.folder]);
    }
    return workspaces.map(({ id }) => cache.pulls[id] ?? null);
  } catch (error) {
    // A listing is worth more without its pull requests than not at all.
    log("warn", `pull requests are left out: ${error}`, { project: project.commonDir });
    return [];
  }
}

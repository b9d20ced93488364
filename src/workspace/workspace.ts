import { basename } from "node:path";
import { HerdError } from "../system/errors.ts";
import { isPresent, listWorktrees, readWorktree, type Worktree, worktreeAt } from "../system/repository.ts";
import { didYouMean } from "../system/wording.ts";
import { firstFree, lowestFreeIndex, slugOf } from "./names.ts";
import type { Project } from "./project.ts";
import {
  adminOf,
  dropRecords,
  gitDirOf,
  isCurrent,
  markWorktree,
  newId,
  readRecords,
  sweepRecords,
  updateRecords,
  type WorkspaceRecord,
  workspaceFolder,
} from "./records.ts";

export interface Workspace {
  readonly project: Project;
  readonly id: string;
  /** Its name. With HEAD detached, the branch that it was last on, or else its folder's name. */
  readonly branch: string;
  readonly detached: boolean;
  readonly path: string;
  readonly gitDir: string;
  readonly main: boolean;
  /** Its private folder in the project's store. */
  readonly folder: string;
  /** As it was when read. `updateWorkspace` gives a fresh one. */
  readonly record: Readonly<WorkspaceRecord>;
}

export function toWorkspace(project: Project, worktree: Worktree, record: WorkspaceRecord): Workspace {
  return {
    ...worktree,
    project,
    id: record.id,
    branch: worktree.branch ?? record.branch,
    main: worktree.path === project.root,
    folder: workspaceFolder(project.commonDir, record.id),
    record,
  };
}

function adopt(project: Project, worktree: Worktree, records: WorkspaceRecord[]): WorkspaceRecord {
  const { commonDir } = project;
  const admin = adminOf(commonDir, worktree.gitDir);
  const known = records.find((record) => record.admin === admin && isCurrent(commonDir, record));
  if (known) return Object.assign(known, { branch: worktree.branch ?? known.branch, path: worktree.path });
  // `new` is making this one, or was killed while it did. Marking it is left to `new`.
  const reserved = records.find((record) => record.admin === undefined && record.path === worktree.path);
  if (reserved) return reserved;

  dropRecords(commonDir, records, (record) => record.admin === admin);
  const branch = worktree.branch ?? basename(worktree.path);
  const slugs = new Set(records.map(({ slug }) => slug.toLowerCase()));
  const indexes = records.map(({ index }) => index);
  const record: WorkspaceRecord = {
    id: newId(),
    admin,
    branch,
    path: worktree.path,
    slug: firstFree(slugOf(branch), (slug) => slugs.has(slug.toLowerCase())),
    index: worktree.path === project.root ? 0 : lowestFreeIndex(indexes),
    made: false,
  };
  markWorktree(commonDir, admin, record.id);
  records.push(record);
  return record;
}

/** Pairs worktrees with their records, writing only if one is new to herd or has changed. */
async function workspacesFor(
  project: Project,
  worktrees: readonly Worktree[],
  records = readRecords(project.commonDir),
): Promise<Workspace[]> {
  const { commonDir } = project;
  const byAdmin = new Map(records.map((record) => [record.admin, record]));
  const known = worktrees.flatMap((worktree) => {
    const record = byAdmin.get(adminOf(commonDir, worktree.gitDir));
    const agrees = record?.path === worktree.path && record.branch === (worktree.branch ?? record.branch);
    return agrees && isCurrent(commonDir, record) ? [toWorkspace(project, worktree, record)] : [];
  });
  if (known.length === worktrees.length) return known;
  return updateRecords(commonDir, (fresh) => {
    sweepRecords(commonDir, fresh);
    return worktrees
      .filter(isPresent)
      .map((worktree) => toWorkspace(project, worktree, adopt(project, worktree, fresh)));
  });
}

/** Every worktree that exists, by index. One that herd did not make is adopted. */
export async function listWorkspaces(project: Project): Promise<Workspace[]> {
  const workspaces = await workspacesFor(project, (await listWorktrees(project)).filter(isPresent));
  return workspaces.sort((a, b) => a.record.index - b.record.index);
}

async function fromRecord(
  project: Project,
  matches: (record: WorkspaceRecord) => boolean,
): Promise<Workspace | undefined> {
  const records = readRecords(project.commonDir);
  const admin = records.find(matches)?.admin;
  const worktree =
    admin === undefined ? undefined : await readWorktree(project, gitDirOf(project.commonDir, admin));
  return worktree && isPresent(worktree) ? (await workspacesFor(project, [worktree], records))[0] : undefined;
}

export async function workspaceById(project: Project, id: string): Promise<Workspace | undefined> {
  const workspace = await fromRecord(project, (record) => record.id === id);
  return workspace?.id === id ? workspace : undefined;
}

export async function workspaceNamed(project: Project, name: string): Promise<Workspace | undefined> {
  // The record usually knows, which spares reading every worktree.
  const likely = await fromRecord(project, (record) => record.branch === name);
  if (likely?.branch === name && !likely.detached) return likely;
  const named = (await listWorkspaces(project)).filter(({ branch }) => branch === name);
  return named.find(({ detached }) => !detached) ?? named[0];
}

export async function findWorkspace(project: Project, name: string): Promise<Workspace> {
  const workspace = await workspaceNamed(project, name);
  if (workspace) return workspace;
  const names = (await listWorkspaces(project)).map(({ branch }) => branch);
  throw new HerdError(
    "usage",
    `${project.name} has no workspace "${name}".${didYouMean(name, names, 2)}\n"herd ls" lists them.`,
  );
}

/** The workspace that a folder lies in, if it is one of this project's. */
export async function workspaceAt(project: Project, folder: string): Promise<Workspace | undefined> {
  const worktree = await worktreeAt(project, folder);
  return worktree && (await workspacesFor(project, [worktree]))[0];
}

export async function mainWorkspace(project: Project): Promise<Workspace> {
  const main = await workspaceAt(project, project.root);
  if (main) return main;
  throw new HerdError(
    "usage",
    `${project.name} is bare, and its default branch has no worktree.\nMake one with "herd new <that branch>".`,
  );
}

/** Lets `change` edit the stored record in place, and gives the workspace as it then is. */
export function updateWorkspace(
  workspace: Workspace,
  change: (record: WorkspaceRecord) => void,
): Promise<Workspace> {
  return updateRecords(workspace.project.commonDir, (records) => {
    const record = records.find(({ id }) => id === workspace.id);
    if (!record) throw new HerdError("failed", `${workspace.branch} was removed in the meantime.`);
    change(record);
    return { ...workspace, record };
  });
}

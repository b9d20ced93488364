// What git and tmux cannot say about a project's workspaces.
import { rmSync } from "node:fs";
import { basename } from "node:path";
import { HerdError } from "../system/errors.ts";
import { listIfPresent, readIfPresent, replaceFile, statIfPresent } from "../system/files.ts";
import { type Holder, isAlive } from "../system/holder.ts";
import { under } from "../system/paths.ts";
import { randomWord } from "../system/random.ts";
import { type Format, readStored, updateStored } from "../system/store.ts";
import { storeOf } from "./project.ts";

/** What a workspace's window was asked to hold, kept so that it opens the same way again. */
export interface LaunchChoice {
  readonly agent?: string;
  readonly layout?: string;
  readonly container?: boolean;
}

/** A preparation that has not finished. */
export interface Pending {
  readonly step: string;
  /** The process at work. If it is gone and there is no error, it was killed. */
  readonly holder?: Holder;
  readonly error?: string;
}

export interface WorkspaceRecord {
  /** Random, and never used again: mail, leases and panes refer to it. */
  readonly id: string;
  /** The worktree's name under `<common dir>/worktrees`, or "" for the repository's own checkout. Unset until it exists. */
  admin?: string;
  /** As last seen. git's word counts where it has one. */
  branch: string;
  path: string;
  slug: string;
  index: number;
  /** herd made the worktree, as opposed to adopting it. */
  made: boolean;
  /** herd made the branch too, at this commit. */
  startedAt?: string;
  pending?: Pending;
  launch?: LaunchChoice;
  /** Its window was opened and not closed through herd, so `open --all` brings it back. */
  open?: boolean;
  autoAccept?: boolean;
  /** It belongs to the project's team. */
  team?: boolean;
  /** The id of the task that it was made for. */
  task?: string;
  /** The pull request that it started from. A stranger's runs nothing until the person confirms. */
  pull?: { readonly number: number; readonly stranger: boolean };
}

const FORMAT: Format<{ workspaces: WorkspaceRecord[] }> = { version: 1, empty: () => ({ workspaces: [] }) };
const file = (commonDir: string): string => under(storeOf(commonDir), "workspaces.json");

/** git deletes this file with the worktree, so a later worktree of the same name is not taken for it. */
export const MARKER = "herd-workspace";

export function newId(): string {
  return Date.now().toString(36) + randomWord(6);
}

/** The workspace's private folder: its logs, its environment, and each pane's files. */
export function workspaceFolder(commonDir: string, id: string): string {
  // This folder gets deleted, so a damaged id must not be able to name another.
  if (!/^\w+$/.test(id))
    throw new HerdError(
      "failed",
      `${file(commonDir)} is damaged ("${id}" is no id), and was left as it is.\nRepair it, or move it away.`,
    );
  return under(storeOf(commonDir), `workspaces/${id}`);
}

export function gitDirOf(commonDir: string, admin: string): string {
  return admin === "" ? commonDir : under(commonDir, `worktrees/${admin}`);
}

export function adminOf(commonDir: string, gitDir: string): string {
  return gitDir === commonDir ? "" : basename(gitDir);
}

export function markWorktree(commonDir: string, admin: string, id: string): void {
  if (admin !== "") replaceFile(under(gitDirOf(commonDir, admin), MARKER), id);
}

/** Whether a living process is making or preparing it. */
export function isPreparing({ pending }: WorkspaceRecord): boolean {
  return !!pending?.holder && isAlive(pending.holder);
}

/** Whether git still has the record's worktree, or someone is making it. */
export function isCurrent(commonDir: string, record: WorkspaceRecord): boolean {
  const { admin, id, path } = record;
  if (admin === undefined) return isPreparing(record) || statIfPresent(path) !== undefined;
  return admin === "" || readIfPresent(under(gitDirOf(commonDir, admin), MARKER)) === id;
}

export function readRecords(commonDir: string): WorkspaceRecord[] {
  return readStored(file(commonDir), FORMAT).workspaces;
}

/** Lets `change` edit the list in place, under its lock. */
export function updateRecords<R>(
  commonDir: string,
  change: (records: WorkspaceRecord[]) => R | Promise<R>,
): Promise<R> {
  return updateStored(file(commonDir), FORMAT, ({ workspaces }) => change(workspaces));
}

/** Takes records out of a list that is being updated, with their private folders. */
export function dropRecords(
  commonDir: string,
  records: WorkspaceRecord[],
  matches: (record: WorkspaceRecord) => boolean,
): void {
  for (const record of records.filter(matches)) {
    records.splice(records.indexOf(record), 1);
    rmSync(workspaceFolder(commonDir, record.id), { recursive: true, force: true });
  }
}

/** Drops the records of worktrees that were removed by hand, which frees their indexes and ports. */
export function sweepRecords(commonDir: string, records: WorkspaceRecord[]): void {
  const admins = new Set(listIfPresent(under(commonDir, "worktrees")));
  dropRecords(
    commonDir,
    records,
    (record) => !admins.has(record.admin ?? "") && !isCurrent(commonDir, record),
  );
}

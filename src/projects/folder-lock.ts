import { join } from "node:path";
import { fnv1a } from "../ports/choose.ts";
import { withLock } from "../system/lock.ts";
import { stateDir } from "../system/paths.ts";

const LONGEST_CLONE_MS = 60 * 60_000;

/** For making or converting a repository, whose own store cannot hold the lock. It is not re-entrant. */
export function withFolderLock<T>(folder: string, work: () => Promise<T>): Promise<T> {
  return withLock(join(stateDir(), "locks", `folder-${fnv1a(folder)}`), work, LONGEST_CLONE_MS);
}

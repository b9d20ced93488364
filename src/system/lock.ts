// A lock is a symbolic link whose target names its holder: made in one step, and readable after a kill.
import { readlinkSync, symlinkSync, unlinkSync } from "node:fs";
import { dirname } from "node:path";
import { pause } from "./concurrency.ts";
import { errorCode, HerdError } from "./errors.ts";
import { ifPresent, makePrivateDir } from "./files.ts";
import { type Holder, holderFor, isAlive, pidOf } from "./holder.ts";

export type Release = () => void;

const holderOf = (path: string): Holder | undefined => ifPresent(() => readlinkSync(path));

/** Whether a living process holds the lock. */
export function isLocked(path: string): boolean {
  const holder = holderOf(path);
  return holder !== undefined && isAlive(holder);
}

/** Takes the lock if it is free or its holder is dead. */
export function tryLock(path: string): Release | undefined {
  try {
    const mine = holderFor();
    symlinkSync(mine, path);
    // One who was taken for dead has lost the lock, and must not remove the next holder's.
    return () => (holderOf(path) === mine ? ifPresent(() => unlinkSync(path)) : undefined);
  } catch (error) {
    if (errorCode(error) === "ENOENT") {
      makePrivateDir(dirname(path));
      return tryLock(path);
    }
    if (errorCode(error) !== "EEXIST") throw error;
  }
  const holder = holderOf(path);
  if (holder === undefined) return tryLock(path);
  if (isAlive(holder)) return undefined;

  // Two who find it dead must not both clear it: the slower would remove the faster one's new lock.
  const release = tryLock(`${path}~`);
  if (!release) return undefined;
  try {
    if (holderOf(path) === holder) unlinkSync(path);
  } finally {
    release();
  }
  return tryLock(path);
}

const SUSPECT_MS = 1000;

/** A hook that runs herd may want the lock that its own caller holds. What herd leaves running has no such caller. */
async function refuseDeadlock(holder: number): Promise<void> {
  const { isWaitedOnBy } = await import("./process-tree.ts");
  if (!(await isWaitedOnBy(holder))) return;
  throw new HerdError(
    "usage",
    "This command was started by a hook of another herd command, and each would wait for the other.\nTake it out of the hook.",
  );
}

/** Runs `work` under the lock. It is not re-entrant. The time-out starts again whenever the lock changes hands. */
export async function withLock<T>(path: string, work: () => T | Promise<T>, timeoutMs = 60_000): Promise<T> {
  let waitingOn: { holder: Holder | undefined; since: number; checked?: true } | undefined;
  for (let delay = 2; ; delay = Math.min(delay * 1.5, 50)) {
    const release = tryLock(path);
    if (release) {
      try {
        return await work();
      } finally {
        release();
      }
    }
    const holder = holderOf(path);
    if (!waitingOn || holder !== waitingOn.holder) waitingOn = { holder, since: Date.now() };
    else if (!waitingOn.checked && Date.now() - waitingOn.since > SUSPECT_MS) {
      waitingOn.checked = true;
      await refuseDeadlock(pidOf(holder ?? ""));
    } else if (Date.now() - waitingOn.since > timeoutMs) {
      throw new HerdError(
        "timeout",
        `Process ${pidOf(holder ?? "")} still holds ${path}.\nLet it finish or end it, then run the command again.`,
      );
    }
    await pause(delay * (0.5 + Math.random()));
  }
}

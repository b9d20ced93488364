import {
  chmodSync,
  lstatSync,
  mkdirSync,
  type PathLike,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  type Stats,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode } from "./errors.ts";

/** Runs a file-system call for which "there is no such file" is an answer, not a failure. */
export function ifPresent<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

export function readIfPresent(path: string): string | undefined {
  return ifPresent(() => readFileSync(path, "utf8"));
}

/** Does not follow a link. */
export function statIfPresent(path: PathLike): Stats | undefined {
  return ifPresent(() => lstatSync(path, { throwIfNoEntry: false }));
}

/** Removes a file or a link. `rmSync` will not do: in some releases of Node 24 it looks through links. */
export function removeIfPresent(path: PathLike): void {
  // On a read-only file system, removing what is not there fails too.
  if (statIfPresent(path)) ifPresent(() => unlinkSync(path));
}

export function listIfPresent(folder: string): string[] {
  return ifPresent(() => readdirSync(folder)) ?? [];
}

/** The real path of something that may not exist yet. */
export function realPath(path: string): string {
  return ifPresent(() => realpathSync.native(path)) ?? join(realPath(dirname(path)), basename(path));
}

/** The outermost folder of `path` that is not there. Latin-1 keeps the bytes of a name that is not UTF-8. */
function firstMissing(path: Buffer): Buffer {
  const parent = Buffer.from(dirname(path.toString("latin1")), "latin1");
  return parent.equals(path) || statIfPresent(parent) ? path : firstMissing(parent);
}

/** Makes a folder and its parents, unless they are there. */
export function makeDir(path: string | Buffer, mode?: number): void {
  try {
    mkdirSync(path, { recursive: true, mode });
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
    // With `recursive`, Node says "missing" for a read-only disk or a quota. Without it, it gives the cause.
    const first = firstMissing(Buffer.from(path));
    if (!statIfPresent(first)) mkdirSync(first, { mode });
    mkdirSync(path, { recursive: true, mode });
  }
}

export function makePrivateDir(path: string | Buffer): void {
  makeDir(path, 0o700);
}

/** Writes by rename, so that a reader sees the old contents or the new. By default only the owner can read it. */
export function replaceFile(path: string, contents: string | Uint8Array, mode = 0o600): void {
  const draft = `${path}.${process.pid}.tmp`;
  if (!statIfPresent(dirname(path))) makePrivateDir(dirname(path));
  try {
    writeFileSync(draft, contents, { mode });
    if (mode !== 0o600) chmodSync(draft, mode);
    renameSync(draft, path);
  } catch (error) {
    removeIfPresent(draft);
    throw Object.assign(error as Error, { path, dest: undefined });
  }
}

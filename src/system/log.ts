import { appendFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { makePrivateDir, statIfPresent } from "./files.ts";
import { stateDir } from "./paths.ts";

export const LOG_LEVELS = ["debug", "info", "warn", "error"] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

export interface LogFields {
  /** The project's git common directory. */
  readonly project?: string;
  readonly workspace?: string;
  readonly [field: string]: unknown;
}

export interface LogEntry extends LogFields {
  readonly time: string;
  readonly level: LogLevel;
  readonly message: string;
}

const ROTATE_AT_BYTES = 2 * 1024 * 1024;

let threshold: LogLevel = "info";

export function setLogLevel(level: LogLevel): void {
  threshold = level;
}

export function logPath(): string {
  return join(stateDir(), "logs", "herd.log");
}

/** The log's files, oldest first. */
export function logFiles(): string[] {
  return [`${logPath()}.1`, logPath()];
}

/** Appends one JSON line. Returns whether it was written. */
export function log(level: LogLevel, message: string, fields: LogFields = {}): boolean {
  if (LOG_LEVELS.indexOf(level) < LOG_LEVELS.indexOf(threshold)) return false;
  const entry: LogEntry = { time: new Date().toISOString(), level, message, ...fields };
  const path = logPath();
  try {
    const size = statIfPresent(path)?.size;
    if (size === undefined) makePrivateDir(join(path, ".."));
    else if (size > ROTATE_AT_BYTES) renameSync(path, `${path}.1`);
    appendFileSync(path, `${JSON.stringify(entry)}\n`, { mode: 0o600 });
    return true;
  } catch {
    // A full or read-only state folder must not fail the work that is being logged.
    return false;
  }
}

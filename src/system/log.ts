import { appendFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import type { HerdError } from "./errors.ts";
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

/** Logs a failure with the stack of its first cause. A refusal or bad usage is no fault of herd's. */
export function logFailure(error: HerdError, prefix = ""): boolean {
  const { stack } = error.cause instanceof Error ? error.cause : error;
  return log(error.kind === "failed" ? "error" : "info", prefix + error.message, { stack });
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

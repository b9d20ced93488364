import { readIfPresent } from "../system/files.ts";
import { type LogEntry, logFiles } from "../system/log.ts";

export interface LogFilter {
  /** A git common directory. Entries that belong to no project, such as failed commands, pass too. */
  readonly project?: string;
  readonly workspace?: string;
}

function parse(line: string): LogEntry[] {
  try {
    const entry = JSON.parse(line);
    return typeof entry?.message === "string" && typeof entry.time === "string" ? [entry] : [];
  } catch {
    // A full disk or a kill cuts a line short, and the others are still good.
    return [];
  }
}

/** Oldest first, across the rotated files. */
export function readLog({ project, workspace }: LogFilter): LogEntry[] {
  return logFiles()
    .flatMap((file) => (readIfPresent(file) ?? "").split("\n").flatMap(parse))
    .filter((entry) => project === undefined || (entry.project ?? project) === project)
    .filter((entry) => workspace === undefined || entry.workspace === workspace);
}

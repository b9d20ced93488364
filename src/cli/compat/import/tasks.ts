// bouquet keeps its local tasks in SQLite.
import { existsSync } from "node:fs";
import { readBouquet } from "../../../config/foreign/bouquet.ts";
import { explain, HerdError } from "../../../system/errors.ts";
import { statIfPresent } from "../../../system/files.ts";
import { shortPath } from "../../../system/paths.ts";
import type { Reporter } from "../../../system/reporter.ts";
import { importTasks as addAll, type ImportedTask } from "../../../tasks/add.ts";
import { readQueue, usesGitHub } from "../../../tasks/queue.ts";
import type { Project } from "../../../workspace/project.ts";

const LONGEST_TITLE = 200;

async function unfinishedRows(path: string): Promise<Record<string, unknown>[]> {
  const { selectRows } = await import("../sqlite/rows.ts");
  // Older files have no parent_id, so no column is asked for by name.
  return selectRows(path, "SELECT * FROM tasks WHERE status <> 'done' ORDER BY id").catch((error) => {
    const reason = explain(error).message.replace("Unexpected error: ", "");
    throw new HerdError(
      "usage",
      `${shortPath(path)} cannot be read: ${reason}\nCheck task_queue.sqlite_path.`,
    );
  });
}

function toTasks(rows: readonly Record<string, unknown>[]): ImportedTask[] {
  // With the time, since a file that was made afresh uses the same ids again.
  const sources = new Map(rows.map(({ id, created_at }) => [String(id), `bouquet:${id}:${created_at}`]));
  return rows.map(({ id, title, description, parent_id }) => {
    const [whole, body] = [String(title ?? "").trim(), String(description ?? "")];
    const short = [...(whole.split("\n")[0] ?? "")].slice(0, LONGEST_TITLE).join("");
    // A parent that is done is not brought over, and holds nothing up.
    const parent = sources.get(String(parent_id));
    return {
      source: sources.get(String(id)) ?? "",
      title: short || `Task ${id}`,
      body: short === whole ? body : `${whole}\n\n${body}`,
      after: parent ? [parent] : [],
    };
  });
}

/** Gives the titles of those that are new to herd. */
export async function importTasks(project: Project, dryRun: boolean, reporter: Reporter): Promise<string[]> {
  const path = readBouquet(project)?.tasksFile;
  if (!path || !existsSync(path)) return [];
  const isOnGitHub = project.loaded.untrusted.some(
    ({ key, value }) => key === "tasks.backend" && value === "github",
  );
  if (isOnGitHub || usesGitHub(project)) {
    reporter.warn(`${shortPath(path)} was not imported: this project's tasks are on GitHub.`);
    return [];
  }
  if (statIfPresent(`${path}-wal`)?.size)
    reporter.warn(
      `${shortPath(path)} is in use, and its newest tasks may be missed. Quit bouquet, then import again.`,
    );
  const tasks = toTasks(await unfinishedRows(path));
  const known = new Set(readQueue(project).tasks.map(({ source }) => source));
  if (!dryRun) await addAll(project, tasks, reporter);
  return tasks.filter(({ source }) => !known.has(source)).map(({ title }) => title);
}

"use strict";
var import_node_fs = require("node:fs");
var import_bouquet = require("../../../config/foreign/bouquet.cjs");
var import_errors = require("../../../system/errors.cjs");
var import_files = require("../../../system/files.cjs");
var import_paths = require("../../../system/paths.cjs");
var import_add = require("../../../tasks/add.cjs");
var import_queue = require("../../../tasks/queue.cjs");
const LONGEST_TITLE = 200;
async function unfinishedRows(path) {
  const { selectRows } = await Promise.resolve().then(() => require("../sqlite/rows.cjs"));
  return selectRows(path, "SELECT * FROM tasks WHERE status <> 'done' ORDER BY id").catch((error) => {
    const reason = (0, import_errors.explain)(error).message.replace("Unexpected error: ", "");
    throw new import_errors.HerdError(
      "usage",
      `${(0, import_paths.shortPath)(path)} cannot be read: ${reason}
Check task_queue.sqlite_path.`
    );
  });
}
function toTasks(rows) {
  const sources = new Map(rows.map(({ id, created_at }) => [String(id), `bouquet:${id}:${created_at}`]));
  return rows.map(({ id, title, description, parent_id }) => {
    const [whole, body] = [String(title ?? "").trim(), String(description ?? "")];
    const short = [...whole.split("\n")[0] ?? ""].slice(0, LONGEST_TITLE).join("");
    const parent = sources.get(String(parent_id));
    return {
      source: sources.get(String(id)) ?? "",
      title: short || `Task ${id}`,
      body: short === whole ? body : `${whole}

${body}`,
      after: parent ? [parent] : []
    };
  });
}
async function importTasks(project, dryRun, reporter) {
  const path = (0, import_bouquet.readBouquet)(project)?.tasksFile;
  if (!path || !(0, import_node_fs.existsSync)(path)) return [];
  const isOnGitHub = project.loaded.untrusted.some(
    ({ key, value }) => key === "tasks.backend" && value === "github"
  );
  if (isOnGitHub || (0, import_queue.usesGitHub)(project)) {
    reporter.warn(`${(0, import_paths.shortPath)(path)} was not imported: this project's tasks are on GitHub.`);
    return [];
  }
  if ((0, import_files.statIfPresent)(`${path}-wal`)?.size)
    reporter.warn(
      `${(0, import_paths.shortPath)(path)} is in use, and its newest tasks may be missed. Quit bouquet, then import again.`
    );
  const tasks = toTasks(await unfinishedRows(path));
  const known = new Set((0, import_queue.readQueue)(project).tasks.map(({ source }) => source));
  if (!dryRun) await (0, import_add.importTasks)(project, tasks, reporter);
  return tasks.filter(({ source }) => !known.has(source)).map(({ title }) => title);
}
module.exports = {
  importTasks: importTasks
};

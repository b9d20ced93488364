import { shortPath } from "../../system/paths.ts";
import { indent, plural } from "../../system/wording.ts";
import type { Call } from "../call.ts";
import { type ConfigImport, importAll, importConfig } from "../compat/import/config.ts";
import { type Link, makeLinks } from "../compat/import/links.ts";
import { importTasks } from "../compat/import/tasks.ts";

interface Result {
  readonly files: ConfigImport["files"];
  readonly tasks: readonly string[];
  readonly links: readonly Link[];
}

function present({ files, tasks, links }: Result, dryRun: boolean): string {
  const lines = [
    ...files.map(({ path, project, text }) =>
      dryRun
        ? `Would write to ${shortPath(path)}:\n${indent(text)}\n`
        : `Wrote ${project}'s config to ${shortPath(path)}`,
    ),
    ...(tasks.length > 0 ? [`${dryRun ? "Would add" : "Added"} ${plural(tasks.length, "task")}:`] : []),
    ...tasks.map(indent),
    ...links.map(({ path, made }) =>
      made ? `${dryRun ? "Would link" : "Linked"} ${shortPath(path)}` : `Left ${shortPath(path)} as it is`,
    ),
  ];
  return lines.join("\n") || "There is nothing to import.";
}

export async function run(call: Call): Promise<void> {
  const { terminal } = call;
  const dryRun = call.flag("dry-run");
  const project = await call.projectIfAny();
  const { files, notes } = project ? await importConfig(project, dryRun) : await importAll(dryRun);
  for (const note of notes) terminal.warn(note);
  const tasks = project ? await importTasks(project, dryRun, terminal) : [];
  const links = call.flag("links") ? makeLinks(dryRun, terminal) : [];
  await call.report({ files, tasks, links }, (result) => present(result, dryRun));
}

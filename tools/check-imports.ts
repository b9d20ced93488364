// Checks that imports point down the layers and never in a circle, and that only system/ starts processes.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Top first. Folders on one line may not import each other. */
const LAYERS = [
  ["cli"],
  ["dashboard", "mcp", "watcher", "demo", "setup", "doctor"],
  ["tasks"],
  ["team"],
  ["join", "projects"],
  ["review"],
  ["lifecycle"],
  ["container"],
  ["mail", "github"],
  ["workspace"],
  ["agents"],
  ["config"],
  ["ports", "template"],
  ["system"],
];

const SOURCE = join(import.meta.dirname, "../src");
const folderOf = (file: string): string => file.split("/")[0] ?? "";
const depthOf = (file: string): number => LAYERS.findIndex((layer) => layer.includes(folderOf(file)));

const problems: string[] = [];
/** What must have run before a file can: neither types nor what it loads later. */
const needs = new Map<string, string[]>();

for (const file of readdirSync(SOURCE, { recursive: true, encoding: "utf8" }).filter((name) =>
  name.endsWith(".ts"),
)) {
  const text = readFileSync(join(SOURCE, file), "utf8");
  const targets = (pattern: RegExp): string[] =>
    [...text.matchAll(pattern)].map(([, path = ""]) => join(dirname(file), path));
  if (depthOf(file) < 0) problems.push(`${file}: its folder is in no layer`);
  if (
    folderOf(file) !== "system" &&
    /^import .* from "node:child_process"|await import\("node:child_process"/m.test(
      text.replace(/`[^`]*`/g, ""),
    )
  )
    problems.push(`${file}: only system/ starts processes`);
  for (const target of targets(/(?:from |import\()\s*"(\.[^"]+\.ts)"/g)) {
    if (folderOf(target) !== folderOf(file) && depthOf(target) <= depthOf(file))
      problems.push(`${file}: ${target} is not below it`);
  }
  needs.set(file, targets(/^(?:import|export) (?!type )[^;"]*from "(\.[^"]+\.ts)"/gm));
}

const cleared = new Set<string>();
function visit(file: string, path: readonly string[]): void {
  if (path.includes(file))
    problems.push(`a circle: ${[...path.slice(path.indexOf(file)), file].join(" → ")}`);
  else if (!cleared.has(file)) {
    for (const next of needs.get(file) ?? []) visit(next, [...path, file]);
    cleared.add(file);
  }
}
for (const file of needs.keys()) visit(file, []);

for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;

import { appendFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { makeDir, readIfPresent } from "../system/files.ts";
import { tryGit } from "../system/git.ts";
import type { Project } from "../workspace/project.ts";

/** Keeps a path of a checkout out of `git status`, through the repository's own list, which is never committed. */
export async function hideFromGit(project: Project, checkout: string, name: string): Promise<void> {
  const file = join(project.commonDir, "info", "exclude");
  const listed = readIfPresent(file) ?? "";
  const pattern = `/${name.replace(/[\\*?[ ]/g, "\\$&")}`;
  if (listed.split("\n").includes(pattern)) return;
  if ((await tryGit(checkout, ["check-ignore", "--quiet", "--", `./${name}`])).code === 0) return;
  makeDir(dirname(file));
  appendFileSync(file, `${/[^\n]$/.test(listed) ? "\n" : ""}${pattern}\n`);
}

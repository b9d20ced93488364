import { existsSync } from "node:fs";
import { join } from "node:path";
import { foreignFilesIn } from "../config/other-tools.ts";
import { PROJECT_FILE } from "../config/sources.ts";
import { readText } from "../system/decode.ts";
import { HerdError } from "../system/errors.ts";
import { replaceFile, statIfPresent } from "../system/files.ts";
import { shortPath } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import { rememberProject } from "../workspace/known-projects.ts";
import { requireImported } from "../workspace/own-config.ts";
import { openProject, type Project, projectAt } from "../workspace/project.ts";
import { grantTrust } from "../workspace/trust.ts";
import { finishConversion } from "./bare.ts";
import { makeRepository } from "./repository.ts";
import { type Findings, starterConfig } from "./starter-config.ts";

export interface Initialised {
  readonly project: Project;
  readonly file: string;
  /** What was written. Null if the file was there already. */
  readonly text: string | null;
}

function packageScripts(root: string): Findings["scripts"] {
  try {
    return JSON.parse(readText(join(root, "package.json")) ?? "{}").scripts ?? {};
  } catch {
    // The scripts only suggest a check. The install will say what is wrong with the file.
    return {};
  }
}

/** Gives a project its first .herd.toml. A plain folder is made a repository first, on the branch `main`. */
export async function initProject(
  folder: string,
  main: string | undefined,
  reporter: Reporter,
): Promise<Initialised> {
  const start = (await finishConversion(folder, reporter)) ?? folder;
  const found = existsSync(start) ? await projectAt(start) : undefined;
  if (!found) reporter.step(`Making ${folder} a git repository, with a first commit`);
  else if (main !== undefined)
    reporter.warn(`${found.name} is a repository already, so --main has no effect.`);
  const before = found ?? (await makeRepository(folder, { branch: main }));
  const { root } = before;
  const file = join(root, PROJECT_FILE);
  await rememberProject(before);
  if (statIfPresent(file)) return { project: before, file, text: null };

  const [foreign] = foreignFilesIn(before);
  if (foreign) {
    throw new HerdError(
      "refused",
      `${before.name} is configured by ${shortPath(foreign)}, which herd would no longer read beside a ${PROJECT_FILE}.\n"herd import" writes one from it.`,
    );
  }
  requireImported(before);
  const text = starterConfig({ has: (name) => existsSync(join(root, name)), scripts: packageScripts(root) });
  replaceFile(file, text, 0o644);
  const project = await openProject(before);
  // The person asked for these commands and is shown them. Trust covers a whole project, so nothing else may be waiting.
  const { untrusted } = project.loaded;
  const isAllOurs = untrusted.length > 0 && untrusted.every(({ origin }) => origin === file);
  return { project: isAllOurs ? await grantTrust(project, []) : project, file, text };
}

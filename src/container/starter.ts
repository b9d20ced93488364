// Writes a first [container] table, and says where it is.
import { join } from "node:path";
import { parse } from "smol-toml";
import { keyName } from "../config/check.ts";
import { saveConfig, withAppended } from "../config/save.ts";
import { PROJECT_FILE } from "../config/sources.ts";
import { configuredEntry, readUserFile, userFilePath } from "../config/user-file.ts";
import { HerdError } from "../system/errors.ts";
import { readIfPresent, realPath, statIfPresent } from "../system/files.ts";
import { isInside, shortPath } from "../system/paths.ts";
import { firstFree } from "../workspace/names.ts";
import { requireImported } from "../workspace/own-config.ts";
import { openProject, type Project } from "../workspace/project.ts";
import { grantTrust } from "../workspace/trust.ts";
import { guessPreset, PRESETS, type Preset, starterText } from "./presets.ts";

export interface StarterOptions {
  /** Default: guessed from the main checkout's files. */
  readonly preset?: string;
  /** In the user's own file, which keeps it out of the repository. */
  readonly user?: boolean;
}

export interface WrittenStarter {
  readonly path: string;
  readonly preset: Preset;
}

/** The file that says what the project's container is. */
function definingFile({ loaded }: Project): string | undefined {
  const origin = loaded.settings.findLast(({ key }) => /^container\.(image|compose)$/.test(key))?.origin;
  return origin?.startsWith(`${userFilePath()} [`) ? userFilePath() : origin;
}

/** The file that holds the project's `[container]`, or else the one that a starter would go in. */
export function starterPath(project: Project, { user }: Pick<StarterOptions, "user"> = {}): string {
  return user ? userFilePath() : (definingFile(project) ?? join(project.root, PROJECT_FILE));
}

/** The table's header in the user's file, and before it an entry for the project if there is none. */
function userTable(project: Project): { header: string; before: string } {
  const { projects } = readUserFile();
  const entry = configuredEntry(projects, project);
  const name =
    entry?.name ?? firstFree(project.name, (taken) => projects.some((other) => other.name === taken));
  const before = entry
    ? ""
    : `[${keyName(["projects", name])}]\npath = ${JSON.stringify(shortPath(project.root))}\n\n`;
  return { header: keyName(["projects", name, "container"]), before };
}

function append(path: string, addition: string): void {
  const text = withAppended(path, addition);
  try {
    parse(text);
  } catch {
    throw new HerdError(
      "usage",
      `${shortPath(path)} has a table that this one would clash with, and was left as it is.\nAdd these keys to it by hand:\n${addition}`,
    );
  }
  saveConfig(path, text);
}

export async function writeStarter(project: Project, options: StarterOptions = {}): Promise<WrittenStarter> {
  const read = (name: string): string | undefined =>
    statIfPresent(join(project.root, name))?.isFile() ? readIfPresent(join(project.root, name)) : undefined;
  const preset = PRESETS.find((known) => known === (options.preset ?? guessPreset(read)));
  if (!preset)
    throw new HerdError(
      "usage",
      `There is no preset "${options.preset}".\nUse one of ${PRESETS.join(", ")}.`,
    );
  const defined = definingFile(project);
  if (defined) {
    throw new HerdError(
      "refused",
      `${project.name} has a [container] table already.\nEdit it in ${shortPath(defined)}.`,
    );
  }
  requireImported(project);
  const path = starterPath(project, options);

  if (!options.user && !isInside(realPath(project.root), realPath(path))) {
    throw new HerdError("refused", `${shortPath(path)} is a link out of the repository.\nPass --user.`);
  }
  const { header, before } = options.user ? userTable(project) : { header: "container", before: "" };
  append(path, before + starterText(header, preset, read));
  // herd wrote these lines when asked to, so they need no second yes. Others that were waiting still do.
  if (!options.user && project.loaded.untrusted.length === 0)
    await grantTrust(await openProject(project), []);
  return { path, preset };
}

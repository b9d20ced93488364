import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../system/decode.ts";
import { HerdError } from "../system/errors.ts";
import { ifPresent, listIfPresent, realPath, statIfPresent } from "../system/files.ts";
import { gitList } from "../system/git.ts";
import { isInside } from "../system/paths.ts";
import { parseTemplate, type Template } from "../template/parse.ts";

export const TEMPLATE_SUFFIX = ".herd";

export interface TemplateFile {
  /** Relative to the worktree. */
  readonly name: string;
  readonly source: string;
  /** A broken template is reported by the step that renders it, not by whoever finds it first. */
  readonly template: Template | HerdError;
}

function isTemplateName(name: string): boolean {
  return /[^/]\.herd$/.test(name);
}

function readTemplate(worktree: string, name: string): TemplateFile {
  try {
    const path = realPath(join(worktree, name));
    if (!isInside(worktree, path))
      throw new HerdError("refused", `${name} links to a file outside the worktree.\nMake it a plain file.`);
    const source = readText(path) ?? "";
    return { name, source, template: parseTemplate(source, name) };
  } catch (error) {
    if (error instanceof HerdError) return { name, source: "", template: error };
    throw error;
  }
}

export function readTemplates(worktree: string, names: readonly string[]): TemplateFile[] {
  const isFile = (name: string): boolean => statIfPresent(join(worktree, name))?.isDirectory() === false;
  return names
    .filter((name) => isTemplateName(name) && isFile(name))
    .map((name) => readTemplate(worktree, name));
}

/** A look at the index that spares most projects a git call. Its versions 2 and 3 hold each path whole, unless it is split. */
export function mayTrackTemplates(gitDir: string): boolean {
  const index = ifPresent(() => readFileSync(join(gitDir, "index")));
  if (
    !index ||
    ![2, 3].includes(index[7] ?? 0) ||
    listIfPresent(gitDir).some((name) => name.startsWith("sharedindex."))
  )
    return true;
  return index.includes(`${TEMPLATE_SUFFIX}\0`);
}

export async function trackedTemplates(worktree: string): Promise<TemplateFile[]> {
  return readTemplates(worktree, [
    ...new Set(await gitList(worktree, ["ls-files", "-z", "--", `*${TEMPLATE_SUFFIX}`])),
  ]);
}

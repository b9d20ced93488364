import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gitList } from "../system/git.ts";
import type { Reporter } from "../system/reporter.ts";
import { environmentFor } from "../workspace/environment.ts";
import { fingerprint, fingerprintFile, notePlaced, readPlaced } from "../workspace/placed.ts";
import { renderTemplate } from "../workspace/render.ts";
import { requireRunnable } from "../workspace/stranger.ts";
import {
  readTemplates,
  TEMPLATE_SUFFIX,
  type TemplateFile,
  trackedTemplates,
} from "../workspace/template-files.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { destinationIn, writeByDraft } from "./destination.ts";

export interface Rendering {
  readonly file: string;
  /** `tracked` and `edited` say why the file was left as it is. */
  readonly result: "written" | "unchanged" | "tracked" | "edited";
}

async function renderFile(workspace: Workspace, { name, template }: TemplateFile): Promise<Rendering> {
  if (template instanceof Error) throw template;
  const file = name.slice(0, -TEMPLATE_SUFFIX.length);
  const text = await renderTemplate(workspace, template, await environmentFor(workspace));
  const target = destinationIn(workspace.path, file);
  const [wanted, present] = [await fingerprint(text), await fingerprintFile(target)];
  if (present !== undefined) {
    const isTracked =
      (await gitList(workspace.path, ["--literal-pathspecs", "ls-files", "-z", "--", file])).length > 0;
    if (isTracked) return { file, result: "tracked" };
    if (present !== wanted && present !== readPlaced(workspace).get(file)) return { file, result: "edited" };
  }
  // Private, since it may hold secrets.
  const mode = statSync(join(workspace.path, name)).mode & 0o100 ? 0o700 : 0o600;
  if (present !== wanted) writeByDraft(target, (draft) => writeFileSync(draft, text, { flag: "wx", mode }));
  notePlaced(workspace, new Map([[file, wanted]]));
  return { file, result: present === wanted ? "unchanged" : "written" };
}

/** Renders each `x.herd` to `x`. `known` are the tracked templates of a worktree where nothing but herd has run. */
export async function renderTemplates(
  given: Workspace,
  reporter: Reporter,
  known?: readonly TemplateFile[],
): Promise<Rendering[]> {
  // --directory keeps git out of node_modules and its like.
  const [tracked, untracked] = known
    ? [known, []]
    : await Promise.all([
        trackedTemplates(given.path),
        gitList(given.path, ["ls-files", "-z", "--others", "--directory"]),
      ]);
  const workspace = await requireRunnable(given, reporter, tracked);
  const others = [...new Set([...readPlaced(workspace).keys(), ...untracked])].filter(
    (name) => !tracked.some((file) => file.name === name),
  );

  const renderings: Rendering[] = [];
  for (const template of [...tracked, ...readTemplates(workspace.path, others)]) {
    const { file, result } = await renderFile(workspace, template);
    if (result === "tracked")
      reporter.warn(
        `${file} is tracked, so ${template.name} was not rendered over it. Untrack it with "git rm --cached".`,
      );
    if (result === "edited")
      reporter.warn(
        `${file} was edited by hand, so ${template.name} was not rendered over it. Move it away, then "herd render".`,
      );
    renderings.push({ file, result });
  }
  return renderings;
}

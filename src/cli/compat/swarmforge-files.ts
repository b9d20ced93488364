// The files that a SwarmForge team expects to find: its helpers, its prompts and its log.
import { closeSync, constants, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { SWARMFORGE_LOG } from "../../config/foreign/swarmforge.ts";
import { SWARMFORGE_FOLDERS } from "../../config/other-tools.ts";
import { destinationIn } from "../../lifecycle/destination.ts";
import { hideFromGit } from "../../lifecycle/exclude.ts";
import { replaceFile, statIfPresent } from "../../system/files.ts";
import { gitList } from "../../system/git.ts";
import { LAUNCHER } from "../../system/paths.ts";
import type { Reporter } from "../../system/reporter.ts";
import { quoteAll } from "../../system/shell.ts";
import { localTime, visibleLine } from "../../system/wording.ts";
import { fingerprint, notePlaced } from "../../workspace/placed.ts";
import type { Project } from "../../workspace/project.ts";
import type { Workspace } from "../../workspace/workspace.ts";

/** With no text, it only makes the file. */
export function logLine({ root }: Project, text = ""): void {
  const { O_WRONLY, O_APPEND, O_CREAT, O_NOFOLLOW } = constants;
  const file = openSync(
    destinationIn(root, SWARMFORGE_LOG),
    O_WRONLY | O_APPEND | O_CREAT | O_NOFOLLOW,
    0o600,
  );

  if (text) writeSync(file, `[${localTime(Date.now())}] ${visibleLine(text)}\n`);
  closeSync(file);
}

async function put(
  workspace: Workspace,
  name: string,
  contents: string | Uint8Array,
  mode: number,
): Promise<void> {
  replaceFile(destinationIn(workspace.path, name), contents, mode);
  notePlaced(workspace, new Map([[name, await fingerprint(contents)]]));
}

/** Prompts point to each other by relative paths, and may not be committed. */
async function copyPrompts(workspace: Workspace): Promise<void> {
  const { root } = workspace.project;
  for (const name of await gitList(root, ["ls-files", "-z", "--others", "--", "swarmforge"])) {
    const source = statIfPresent(join(root, name));
    if (source?.isFile() && !statIfPresent(join(workspace.path, name)))
      await put(workspace, name, readFileSync(join(root, name)), source.mode & 0o777);
  }
}

/** Prompts call the helpers by name, and as swarmtools/<name> of the main checkout or of their own worktree. */
export async function installTools(
  workspace: Workspace,
  helpers: readonly string[],
  reporter: Reporter,
): Promise<void> {
  const { project } = workspace;
  for (const folder of SWARMFORGE_FOLDERS) await hideFromGit(project, project.root, folder);
  logLine(project);
  await copyPrompts(workspace);
  for (const folder of new Set([project.root, workspace.path])) {
    const tracked = await gitList(folder, ["ls-files", "-z", "--", "swarmtools"]);
    for (const helper of helpers) {
      const name = `swarmtools/${helper}`;
      const command = [LAUNCHER, "as", "swarmtools", "--", helper, `--project=${project.root}`, "--"];
      const script = `#!/bin/sh\nexec ${quoteAll(command)} "$@"\n`;
      if (tracked.includes(name))
        reporter.warn(`${name} is tracked, so it was left as it is and will not use herd's mail.`);
      else if (folder === workspace.path) await put(workspace, name, script, 0o755);
      else replaceFile(destinationIn(folder, name), script, 0o755);
    }
  }
}

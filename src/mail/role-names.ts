// Each agent leaves its role's name in its folder, so that mail can find it while its workspace is closed.
import { dirname, join } from "node:path";
import { listIfPresent, readIfPresent, replaceFile } from "../system/files.ts";
import { paneFolder } from "../workspace/pane-folder.ts";
import type { Workspace } from "../workspace/workspace.ts";

const FILE = "role-name";

export function rememberRole({ project, id }: Workspace, role: string): void {
  replaceFile(join(paneFolder(project.commonDir, id, role), FILE), role);
}

export function pastRoles({ project, id }: Workspace): string[] {
  const folders = dirname(paneFolder(project.commonDir, id, "any"));
  return listIfPresent(folders).flatMap((name) => readIfPresent(join(folders, name, FILE)) ?? []);
}

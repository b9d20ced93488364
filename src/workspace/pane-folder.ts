import { join } from "node:path";
import { fnv1a } from "../ports/choose.ts";
import { slugOf } from "./names.ts";
import { workspaceFolder } from "./records.ts";

/** A pane's private folder, kept from one launch to the next. The pane has it as HERD_PANE_DIR. */
export function paneFolder(commonDir: string, workspaceId: string, role: string): string {
  return join(
    workspaceFolder(commonDir, workspaceId),
    "panes",
    `${slugOf(role)}-${fnv1a(role).toString(36)}`,
  );
}

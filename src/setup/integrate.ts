import type { Config } from "../config/schema.ts";
import { explain } from "../system/errors.ts";
import type { Reporter } from "../system/reporter.ts";
import { applyEdit, type Part } from "./changes.ts";
import { editorPart } from "./editor.ts";
import { completionsPart, pathPart } from "./shell.ts";
import { loadIntoTmux, noticesPart, tmuxPart } from "./tmux.ts";

/** What this person still lacks. It changes nothing. */
export function planIntegration(config: Config): Part[] {
  return [tmuxPart(), pathPart(), completionsPart(), noticesPart(), editorPart(config)];
}

/** Gives the names of the parts that failed. One read-only file, as under Nix, does not stop the others. */
export async function applyIntegration(parts: readonly Part[], reporter: Reporter): Promise<string[]> {
  const failed: string[] = [];
  for (const { name, edits } of parts.filter(({ edits }) => edits.length > 0)) {
    try {
      for (const edit of edits) applyEdit(edit);
      if (name === "tmux") await loadIntoTmux();
    } catch (error) {
      reporter.warn(`${name}: ${explain(error).message}`);
      failed.push(name);
    }
  }
  return failed;
}

import { basename, dirname, join } from "node:path";
import { HerdError } from "../../system/errors.ts";
import { run } from "../../system/process.ts";
import { indent } from "../../system/wording.ts";

/** Beside the worktree, and so on its file system: a worktree comes and goes by one rename, never by halves. */
export function asideOf(path: string, purpose: "removing" | "restoring", time: number): string {
  return join(dirname(path), `.${basename(path)}.herd-${purpose}-${time.toString(36)}`);
}

/** Deletes a folder that was set aside. rm(1) is several times quicker than Node's own. */
export async function erase(folder: string): Promise<void> {
  const remove = () => run("rm", ["-rf", "--", folder], { cwd: "/" });
  if ((await remove()).code === 0) return;
  // Some tools, such as Go, make their folders read-only.
  await run("chmod", ["-R", "--", "u+rwX", folder], { cwd: "/" });
  const { code, stderr } = await remove();
  if (code === 0) return;
  const reason = indent(stderr.split("\n").slice(0, 3).join("\n"));
  throw new HerdError("failed", `Some files could not be deleted:\n${reason}\nDelete ${folder} yourself.`);
}

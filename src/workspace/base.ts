import { readSymbolicRef } from "../system/repository.ts";
import type { Project } from "./project.ts";

/** The name of the branch that work starts from and joins back into. None if the main checkout is detached. */
export async function baseBranch(project: Project): Promise<string | undefined> {
  const { commonDir, config } = project;
  const origin =
    config.base ??
    (await readSymbolicRef(commonDir, "refs/remotes/origin/HEAD"))?.replace("refs/remotes/origin/", "");
  return origin ?? (await readSymbolicRef(commonDir, "HEAD"))?.replace("refs/heads/", "");
}

/** Where to look for the base's commit, best first: it may exist only on the remote, or be named as `origin/x`. */
export function baseRefs(base: string): string[] {
  return [`refs/heads/${base}`, `refs/remotes/origin/${base}`, `refs/remotes/${base}`];
}

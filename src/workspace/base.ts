import { readSymbolicRef } from "../system/repository.ts";
import type { Project } from "./project.ts";

/** The branch that origin calls its default, as far as the clone knows. */
export async function originsBranch({ commonDir }: Project): Promise<string | undefined> {
  return (await readSymbolicRef(commonDir, "refs/remotes/origin/HEAD"))?.replace("refs/remotes/origin/", "");
}

/** The name of the branch that work starts from and joins back into. None if the main checkout is detached. */
export async function baseBranch(project: Project): Promise<string | undefined> {
  return (
    project.config.base ??
    (await originsBranch(project)) ??
    (await readSymbolicRef(project.commonDir, "HEAD"))?.replace("refs/heads/", "")
  );
}

/** Where to look for the base's commit, best first: it may exist only on the remote, or be named as `origin/x`. */
export function baseRefs(base: string): string[] {
  return [`refs/heads/${base}`, `refs/remotes/origin/${base}`, `refs/remotes/${base}`];
}

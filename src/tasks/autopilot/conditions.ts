// What autopilot runs under: an environment, and a config that is in force.
import { join } from "node:path";
import { explain } from "../../system/errors.ts";
import { readStored, writeStored } from "../../system/store.ts";
import type { Variables } from "../../workspace/environment.ts";
import { STORED_VARIABLES } from "../../workspace/environment.ts";
import type { Project } from "../../workspace/project.ts";

const file = ({ store }: Project): string => join(store, "autopilot-env.json");

/** That of whoever turned it on. The watcher's own lacks their API keys. */
export const keptEnvironment = (project: Project): Variables =>
  readStored(file(project), STORED_VARIABLES).variables;

export function keepEnvironment(project: Project, variables: Variables): void {
  writeStored(file(project), STORED_VARIABLES, { variables });
}

/** Why nothing may run unattended in a project, if so. */
export function configProblem(project: Project): string | undefined {
  try {
    return project.loaded.untrusted.length > 0
      ? 'The config has changed, and waits for trust.\nRun "herd trust".'
      : undefined;
  } catch (error) {
    return explain(error).message;
  }
}

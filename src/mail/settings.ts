import { withDefaults } from "../config/merge.ts";
import { type Config, PROJECT_SCHEMA } from "../config/schema.ts";
import type { Project } from "../workspace/project.ts";

export function settingsOf(project: Project): Pick<Config, "mail" | "notify"> {
  try {
    return project.config;
  } catch {
    // A slip in the config must not stop mail and notices. The commands that need it report the slip.
    return withDefaults(PROJECT_SCHEMA, {}) as Config;
  }
}

import type { Command } from "../command.ts";
import { AGENTS_COMMANDS } from "./agents.ts";
import { COMPAT_COMMANDS } from "./compat.ts";
import { CONTAINER_COMMANDS } from "./container.ts";
import { DASHBOARD_COMMANDS } from "./dashboard.ts";
import { ENVIRONMENT_COMMANDS } from "./environment.ts";
import { HERD_COMMANDS } from "./herd.ts";
import { JOIN_COMMANDS } from "./join.ts";
import { PROJECTS_COMMANDS } from "./projects.ts";
import { SAFETY_COMMANDS } from "./safety.ts";
import { SETUP_COMMANDS } from "./setup.ts";
import { TASKS_COMMANDS } from "./tasks.ts";
import { TEAM_COMMANDS } from "./team.ts";
import { WORKSPACES_COMMANDS } from "./workspaces.ts";

/** The one table. Help, completions, the menu and the reference page come from it. */
export const COMMANDS: readonly Command[] = [
  ...WORKSPACES_COMMANDS,
  ...SAFETY_COMMANDS,
  ...JOIN_COMMANDS,
  ...ENVIRONMENT_COMMANDS,
  ...CONTAINER_COMMANDS,
  ...AGENTS_COMMANDS,
  ...TEAM_COMMANDS,
  ...TASKS_COMMANDS,
  ...PROJECTS_COMMANDS,
  ...COMPAT_COMMANDS,
  ...DASHBOARD_COMMANDS,
  ...HERD_COMMANDS,
  ...SETUP_COMMANDS,
];

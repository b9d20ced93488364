import type { Command } from "../command.ts";

export const PROJECTS_COMMANDS: readonly Command[] = [];

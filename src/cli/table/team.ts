import type { Command } from "../command.ts";

export const TEAM_COMMANDS: readonly Command[] = [];

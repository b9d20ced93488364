import type { Command } from "../command.ts";

export const TASKS_COMMANDS: readonly Command[] = [];

import type { Command } from "../command.ts";

export const ENVIRONMENT_COMMANDS: readonly Command[] = [];

import type { Command } from "../command.ts";

export const SAFETY_COMMANDS: readonly Command[] = [];

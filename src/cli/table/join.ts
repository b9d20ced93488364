import type { Command } from "../command.ts";

export const JOIN_COMMANDS: readonly Command[] = [];

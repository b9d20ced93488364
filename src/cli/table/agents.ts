import type { Command } from "../command.ts";

export const AGENTS_COMMANDS: readonly Command[] = [];

import type { Command } from "../command.ts";

export const COMPAT_COMMANDS: readonly Command[] = [];

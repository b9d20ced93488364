import type { Command } from "../command.ts";

export const DASHBOARD_COMMANDS: readonly Command[] = [];

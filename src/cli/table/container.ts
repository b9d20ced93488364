import type { Command } from "../command.ts";

export const CONTAINER_COMMANDS: readonly Command[] = [];

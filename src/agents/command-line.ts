import { basename, join } from "node:path";
import type { LaunchRequest } from "./launch.ts";

/** The user's own arguments to an agent: what follows its name, which a wrapper's arguments may precede. */
export function ownArguments(command: readonly string[], agent: string): readonly string[] {
  return command.slice(
    Math.max(
      command.findLastIndex((word) => basename(word) === agent),
      0,
    ) + 1,
  );
}

export function hasFlag(args: readonly string[], ...flags: string[]): boolean {
  return args.some((arg) => flags.includes(arg.split("=")[0] ?? ""));
}

export function flagValue(args: readonly string[], flag: string): string | undefined {
  const at = args.findLastIndex((arg) => hasFlag([arg], flag));
  return at < 0 ? undefined : args[at] === flag ? args[at + 1] : args[at]?.slice(flag.length + 1);
}

/** The program that serves `mcp`. A container has none: its tools would reach beyond the pane. */
export function mcpProgram({ bin, env }: LaunchRequest): string | undefined {
  return env.HERD_SPOOL ? undefined : join(bin, "herd");
}

/** A prompt as the last argument. Even after "--", a lone word such as "update" can be taken for a subcommand. */
export function positional(prompt: string | undefined): string[] {
  return prompt ? ["--", /\s/.test(prompt) ? prompt : `${prompt} `] : [];
}

/** A Go or Node program takes "--flag=-x" for a value, where "--flag -x" would be two flags. */
export function flagged(flag: string, value: string | undefined): string[] {
  return value ? [`${flag}=${value}`] : [];
}

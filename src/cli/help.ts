import { type Command, type Flag, GLOBAL_FLAGS, GROUPS } from "./command.ts";
import { usageOf } from "./parse.ts";

function columns(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
}

export function flagLabel(name: string, { short, value }: Flag): string {
  return `${short ? `-${short}, ` : ""}--${name}${value ? ` <${value}>` : ""}`;
}

export function commandHelp(command: Command): string {
  const flags = Object.entries({ ...command.flags, ...GLOBAL_FLAGS });
  return [
    `Usage: ${usageOf(command)}`,
    "",
    command.summary,
    ...(command.details
      ? [
          "",
          command.details
            .replace(/(.{1,78})(?: +|$)/gm, "$1\n")
            .replaceAll("\n\n", "\n")
            .trimEnd(),
        ]
      : []),
    "",
    "Flags:",
    ...columns(flags.map(([name, flag]) => [flagLabel(name, flag), flag.doc])),
    "",
    "Example:",
    `  ${command.example}`,
  ].join("\n");
}

/** For a word such as "task", which only starts commands. */
export function familyHelp(word: string, family: readonly Command[]): string {
  const rows = family.map((command) => [usageOf(command).slice("herd ".length), command.summary] as const);
  return [
    `Usage: herd ${word} <command>`,
    "",
    ...columns(rows),
    "",
    "Example:",
    `  ${family[0]?.example}`,
  ].join("\n");
}

export function overview(commands: readonly Command[]): string {
  const listed = commands.filter(({ group }) => group);
  const lines = columns(listed.map(({ name, summary }) => [name, summary]));
  return [
    "herd gives each task its own worktree, ports, services and coding agent, in tmux.",
    "",
    "Usage: herd <command> [flags]",
    ...GROUPS.flatMap((group) => ["", `${group}:`, ...lines.filter((_, at) => listed[at]?.group === group)]),
    "",
    "Example:",
    '  herd new fix-login --prompt "Fix the login redirect"',
    "",
    '"herd <command> --help" says more, and "herd --version" gives the version.',
  ].join("\n");
}

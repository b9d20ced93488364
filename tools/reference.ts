// Prints docs/reference.md, from the table of commands and the config's schema.
import { type Command, type Flag, GLOBAL_FLAGS, GROUPS } from "../src/cli/command.ts";
import { flagLabel } from "../src/cli/help.ts";
import { usageOf } from "../src/cli/parse.ts";
import { COMMANDS } from "../src/cli/table/all.ts";
import type { Field } from "../src/config/fields.ts";
import { USER_SCHEMA } from "../src/config/schema.ts";

const prose = (text: string): string => text.replaceAll("<", "&lt;").replace(/[*|]/g, "\\$&");
const code = (text: string): string => `\`${text.replaceAll("|", "\\|")}\``;

function flagTable(flags: Readonly<Record<string, Flag>>): string[] {
  const rows = Object.entries(flags).map(
    ([name, flag]) => `| ${code(flagLabel(name, flag))} | ${prose(flag.doc)} |`,
  );
  return rows.length > 0 ? [["| Flag | Meaning |", "|---|---|", ...rows].join("\n")] : [];
}

function commandSection(command: Command): string[] {
  const { summary, details = "", flags = {}, example } = command;
  return [
    `### \`${usageOf(command)}\``,
    prose(`${summary} ${details}`.trim()),
    ...flagTable(flags),
    `\`\`\`sh\n${example}\n\`\`\``,
  ];
}

function keyRows(field: Field<unknown>, key: string, inherited: string): string[] {
  const { shape, doc, fallback, guarded } = field;
  const trust = guarded === true ? "yes" : guarded ? "some values" : inherited;
  const fields =
    shape.type === "table"
      ? shape
      : (shape.type === "map" || shape.type === "list") && shape.item.shape.type === "table"
        ? shape.item.shape
        : undefined;
  // Every key works under [projects.<name>] too, so only its own two are listed.
  const children = Object.entries(fields?.fields ?? {}).filter(
    ([name]) => key !== "projects" || name === "repo" || name === "path",
  );
  const prefix =
    shape.type === "map" ? `${key}.<name>.` : shape.type === "list" ? `${key}[].` : key && `${key}.`;
  const below = children.flatMap(([name, child]) => keyRows(child, prefix + name, trust));
  if (shape.type === "table") return below;
  const choices = shape.type === "string" && shape.choices?.map(code).join(", ");
  const type =
    choices ||
    (shape.type === "list" && shape.orSingle
      ? "command or list"
      : shape.type === "map"
        ? "table"
        : shape.type);
  const shown =
    fallback === undefined || JSON.stringify(fallback) === "[]" ? "" : code(JSON.stringify(fallback));
  return [`| ${code(key)} | ${type} | ${shown} | ${trust} | ${prose(doc)} |`, ...below];
}

const page = [
  "# Reference",
  "Every command and config key. `npm run docs` writes this page from the code.",
  "## Every command",
  "Results go to stdout and progress to stderr. `--` ends the flags. An omitted workspace means the one you are in. Without a terminal, herd never asks and never attaches.",
  ...flagTable(GLOBAL_FLAGS),
  [
    "| Exit code | Meaning |",
    "|---|---|",
    "| 0 | done |",
    "| 1 | failed |",
    "| 2 | bad usage or config |",
    "| 3 | refused, to protect work or for want of trust |",
    "| 4 | merge conflict |",
    "| 124 | timed out |",
  ].join("\n"),
  ...GROUPS.flatMap((group) => [
    `## ${group}`,
    ...COMMANDS.filter((command) => command.group === group).flatMap(commandSection),
  ]),
  "## Config keys",
  "`projects_dir` and `projects` belong in your own file alone. *Trust* says whether the key waits for `herd trust` when a repository sets it: see [config](config.md).",
  [
    "| Key | Type | Default | Trust | Meaning |",
    "|---|---|---|---|---|",
    ...keyRows(USER_SCHEMA, "", ""),
  ].join("\n"),
];
console.log(page.join("\n\n"));

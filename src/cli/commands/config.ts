import { defaultAgent, defaultEditor } from "../../agents/catalogue.ts";
import type { Table } from "../../config/check.ts";
import { loadUserConfig } from "../../config/load.ts";
import { settingsIn } from "../../config/merge.ts";
import { PROJECT_SCHEMA } from "../../config/schema.ts";
import { shortPath } from "../../system/paths.ts";
import { baseBranch } from "../../workspace/base.ts";
import type { Call } from "../call.ts";

export async function run(call: Call): Promise<void> {
  const project = await call.projectIfAny();
  const { config, settings, untrusted, notes } = project?.loaded ?? loadUserConfig();
  const found = {
    agent: defaultAgent(config, project?.root),
    editor: defaultEditor(config),
    base: project && (await baseBranch(project)),
  };
  const defaults = settingsIn(PROJECT_SCHEMA, {
    origin: "default",
    values: { ...config, ...found } as Table,
  }).filter(({ value }) => value !== undefined && JSON.stringify(value) !== "[]");
  const inForce = new Map(
    [...defaults, ...settings.filter((setting) => !untrusted.includes(setting))].map((setting) => [
      setting.key,
      setting,
    ]),
  );
  const rows = [...inForce.values(), ...untrusted].map((setting) => {
    const { key, value, origin } = setting;
    return { key, value, origin, trusted: !untrusted.includes(setting) };
  });
  const line = ({ key, value, origin, trusted }: (typeof rows)[number]): string =>
    `${`${key} = ${JSON.stringify(value)}`.padEnd(44)}  ${call.terminal.paint(trusted ? "dim" : "yellow", `# ${origin.startsWith("/") ? shortPath(origin) : origin}${trusted ? "" : ', waits for "herd trust"'}`)}`;
  await call.report(rows, () => rows.map(line).join("\n"));
  for (const note of notes) call.terminal.warn(note);
}

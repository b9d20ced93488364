import { parseTemplate } from "../template/parse.ts";
import { ensurePorts } from "../workspace/ports.ts";
import { namedPorts } from "../workspace/render.ts";
import type { TemplateFile } from "../workspace/template-files.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { planWindow } from "./layout.ts";

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsIn) : [];
}

/** Leases every port that the config or a template names, so that the first hook already has all of HERD_PORT_*. */
export async function leaseNamedPorts(
  workspace: Workspace,
  files: readonly TemplateFile[] = [],
): Promise<void> {
  const { env, hooks, install, agents } = workspace.project.config;
  const { panes } = planWindow(workspace.project, workspace.record.launch ?? {});
  const used = panes.map((pane) => (pane.type === "agent" ? agents[pane.agent] : pane));
  const texts = stringsIn([env, hooks, install, used]).filter(
    (text) => text.includes("{{") && text.includes("port"),
  );
  const templates = [
    ...texts.map((text) => parseTemplate(text, `"${text}"`)),
    ...files.map(({ template }) => template),
  ];
  const names = templates.flatMap((template) => (template instanceof Error ? [] : namedPorts(template)));
  if (names.length > 0) await ensurePorts(workspace, names);
}

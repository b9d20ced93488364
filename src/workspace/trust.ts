import { readTrust, settingItem, type TrustItem, updateTrust } from "../config/trust-store.ts";
import { HerdError } from "../system/errors.ts";
import { shortPath } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import { indent } from "../system/wording.ts";
import { callsIn } from "../template/parse.ts";
import { openProject, type Project } from "./project.ts";
import { type TemplateFile, trackedTemplates } from "./template-files.ts";

const KEPT_TEMPLATES = 100;

export function describeTrust(items: readonly TrustItem[]): string {
  const origins = [...new Set(items.map(({ origin }) => origin))];
  const textsOf = (origin: string): string[] =>
    items.filter((item) => item.origin === origin).map(({ text }) => indent(text));
  return origins.flatMap((origin) => [`${shortPath(origin)}:`, ...textsOf(origin)]).join("\n");
}

/** A tracked template that reads the environment could copy the person's secrets into a file of its choice. */
function untrustedTemplates(project: Project, tracked: readonly TemplateFile[]): TrustItem[] {
  const reading = tracked.filter(
    ({ template }) => !(template instanceof Error) && callsIn(template).some(({ name }) => name === "env"),
  );
  if (reading.length === 0 || project.loaded.namedByUser) return [];
  const { templates } = readTrust(project.commonDir);
  return reading
    .map(({ name, source }) => ({ kind: "template", origin: name, text: source }) as const)
    .filter((item) => !templates.includes(templateKey(item)));
}

function templateKey({ origin, text }: TrustItem): string {
  return `${origin}\n${text}`;
}

/** All that `herd trust` would approve, looking at the templates in these worktrees. */
export async function pendingTrust(project: Project, worktrees: readonly string[]): Promise<TrustItem[]> {
  const checkouts = worktrees.filter((path) => path !== project.folder || project.checkout);
  const tracked = await Promise.all(checkouts.map((path) => trackedTemplates(path)));
  const templates = [...untrustedTemplates(project, tracked.flat()), ...readTrust(project.commonDir).asked];
  return [
    ...project.loaded.untrusted.map(settingItem),
    ...new Map(templates.map((item) => [templateKey(item), item])).values(),
  ];
}

/** Gives the project again, with the newly trusted values in force. */
export async function grantTrust(project: Project, items: readonly TrustItem[]): Promise<Project> {
  const granted = items.filter(({ kind }) => kind === "template").map(templateKey);
  await updateTrust(project.commonDir, (trust) => {
    // Only today's values stay trusted, so going back to an earlier one asks again.
    trust.settings = project.loaded.settings
      .filter(({ needsTrust }) => needsTrust)
      .map((setting) => settingItem(setting).text);
    trust.templates = [...trust.templates, ...granted].slice(-KEPT_TEMPLATES);
    trust.asked = trust.asked.filter((item) => !granted.includes(templateKey(item)));
  });
  return openProject(project);
}

export function revokeTrust(project: Project): Promise<void> {
  return updateTrust(project.commonDir, (trust) =>
    Object.assign(trust, { settings: [], templates: [], asked: [] }),
  );
}

/** The project with its whole config in force. Asks the person if it must, and refuses if there is none. */
export async function requireTrust(
  project: Project,
  reporter: Reporter,
  tracked: readonly TemplateFile[] = [],
): Promise<Project> {
  const templates = untrustedTemplates(project, tracked);
  const items = [...project.loaded.untrusted.map(settingItem), ...templates];
  if (items.length === 0) return project;
  const details = `${project.name} wants to run commands, read variables or reach outside itself:\n${indent(describeTrust(items))}`;
  if (await reporter.confirm("Trust it?", details)) return grantTrust(project, items);
  if (templates.length > 0)
    await updateTrust(project.commonDir, (trust) => Object.assign(trust, { asked: templates }));
  throw new HerdError("refused", `${details}\nIf you trust it, run "herd trust".`);
}

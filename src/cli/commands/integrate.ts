import { loadUserConfig } from "../../config/load.ts";
import type { Config } from "../../config/schema.ts";
import type { Edit, Part } from "../../setup/changes.ts";
import { agentLaunch } from "../../setup/editor.ts";
import { applyIntegration, planIntegration } from "../../setup/integrate.ts";
import { HerdError } from "../../system/errors.ts";
import { home, shortPath } from "../../system/paths.ts";
import { runInTerminal } from "../../system/process.ts";
import { indent } from "../../system/wording.ts";
import type { Call } from "../call.ts";
import type { Terminal } from "../terminal.ts";

function describeEdit(edit: Edit): string {
  const path = shortPath(edit.path);
  if (edit.action === "link") return `link ${path} to ${shortPath(edit.to)}`;
  return edit.action === "write" ? `write ${path}` : `add to ${path}:\n${indent(edit.text)}`;
}

function describe({ name, edits, note, prompt }: Part, terminal: Terminal): string {
  const lines = [
    ...edits.map(describeEdit),
    ...(note ? [terminal.paint("dim", note)] : []),
    ...(prompt ? [indent(prompt)] : []),
  ];
  return `${terminal.paint("bold", name)}\n${indent(lines.join("\n"))}`;
}

async function askAgent({ name, prompt }: Part, config: Config, call: Call): Promise<void> {
  const { terminal } = call;
  const launch = prompt && terminal.interactive ? agentLaunch(config, prompt) : undefined;
  const [program, ...args] = launch?.command ?? [];
  if (!launch || !program) return terminal.done(`For ${name}, give your agent the prompt above.`);
  const question = launch.firstMail
    ? `${program} takes no prompt as it starts, so copy the one above. Start it now?`
    : `Start ${program} to wire up ${name}?`;
  if ((call.flag("yes") && !launch.firstMail) || (await terminal.confirm(question)))
    await runInTerminal(program, args, { cwd: home(), env: launch.env });
}

export async function run(call: Call): Promise<void> {
  call.atMostOne("plan", "yes");
  const { terminal } = call;
  const { config } = loadUserConfig();
  const parts = planIntegration(config);
  await call.report(parts, () => parts.map((part) => describe(part, terminal)).join("\n"));
  if (call.flag("plan")) return;

  if (parts.some(({ edits }) => edits.length > 0)) {
    if (!call.flag("yes") && !(await terminal.confirm("Make these changes?")))
      throw new HerdError("refused", 'Nothing was changed.\n"herd integrate --yes" makes these changes.');
    const failed = await applyIntegration(parts, terminal);
    if (failed.length > 0)
      throw new HerdError(
        "failed",
        `All is set up but ${failed.join(" and ")}.\nMake those changes by hand, or run this again.`,
      );
    terminal.done("Done. Open a new shell to have it all.");
  } else terminal.done("No file needs a change.");
  for (const part of parts.filter(({ prompt }) => prompt)) await askAgent(part, config, call);
}

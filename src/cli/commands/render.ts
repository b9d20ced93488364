import { renderTemplates } from "../../lifecycle/templates.ts";
import { EXIT } from "../../system/errors.ts";
import type { Call } from "../call.ts";

export async function run(call: Call): Promise<number> {
  const workspace = await call.workspace(call.args[0]);
  const renderings = await renderTemplates(workspace, call.terminal);
  const done = renderings.filter(({ result }) => result === "written" || result === "unchanged");
  await call.report(renderings, () => done.map(({ file, result }) => `${file}: ${result}`).join("\n"));
  if (renderings.length === 0) call.terminal.done(`${workspace.branch} has no *.herd template.`);
  return done.length === renderings.length ? EXIT.done : EXIT.refused;
}

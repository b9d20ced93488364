import type { Opened } from "../../lifecycle/open.ts";
import { EXIT, explain } from "../../system/errors.ts";
import { plural } from "../../system/wording.ts";
import { openWithTeam, reopenAll } from "../../team/open.ts";
import { goTo, insideTmux } from "../../workspace/focus.ts";
import { knownProjects } from "../../workspace/known-projects.ts";
import type { Project } from "../../workspace/project.ts";
import type { Call } from "../call.ts";
import { finishOpening, openOptions } from "../opening.ts";

const NOT_WITH_ALL = ["agent", "shell", "layout", "prompt", "prompt-file"];

async function projectsToReopen(call: Call): Promise<Project[]> {
  const here = await call.projectIfAny();
  const others = call.flag("project") ? [] : await knownProjects();
  return [...(here ? [here] : []), ...others.filter(({ commonDir }) => commonDir !== here?.commonDir)];
}

async function openAll(call: Call): Promise<number> {
  const { terminal } = call;
  if (call.args.length > 0) throw call.usage("Name a workspace or pass --all, not both.");
  for (const flag of NOT_WITH_ALL) call.atMostOne("all", flag);
  const opened: Opened[] = [];
  let code: number = EXIT.done;
  const onFailure = (subject: string, thrown: unknown): void => {
    const error = explain(thrown);
    terminal.error(`${subject}: ${error.message}`);
    code = EXIT[error.kind];
  };
  for (const project of await projectsToReopen(call))
    opened.push(...(await reopenAll(project, terminal, onFailure)));
  if (call.flag("json")) {
    const { summarise } = await import("../../workspace/summary.ts");
    const workspaces = opened.map(({ workspace }) => workspace);
    const projects = new Set(workspaces.map(({ project }) => project.commonDir));
    const summaries = [...projects].map((commonDir) =>
      summarise(workspaces.filter(({ project }) => project.commonDir === commonDir)),
    );
    terminal.json((await Promise.all(summaries)).flat());
  }
  terminal.done(
    opened.length > 0 || code
      ? `Opened ${plural(opened.length, "workspace")}.`
      : 'No window was open. "herd open <workspace>" opens one.',
  );
  const place = opened[0]?.place;
  if (place && !code && terminal.interactive && !call.flag("detach") && !insideTmux()) await goTo(place);
  return code;
}

export async function run(call: Call): Promise<number | undefined> {
  if (call.flag("all")) return openAll(call);
  const opened = await openWithTeam(await call.workspace(call.args[0]), openOptions(call), call.terminal);
  await finishOpening(call, opened, `Opened ${opened.workspace.branch}`);
  return undefined;
}

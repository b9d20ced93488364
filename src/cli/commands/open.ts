import { type Opened, type OpenOptions, openWorkspace } from "../../lifecycle/open.ts";
import { EXIT, explain } from "../../system/errors.ts";
import { plural } from "../../system/wording.ts";
import { reopenTeam } from "../../team/up.ts";
import { goTo, insideTmux } from "../../workspace/focus.ts";
import { knownProjects } from "../../workspace/known-projects.ts";
import { panesOf } from "../../workspace/panes.ts";
import type { Project } from "../../workspace/project.ts";
import { listWorkspaces, type Workspace } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";
import { finishOpening, openOptions } from "../opening.ts";

const NOT_WITH_ALL = ["agent", "shell", "layout", "prompt", "prompt-file"];

async function projectsToReopen(call: Call): Promise<Project[]> {
  const here = await call.projectIfAny();
  const others = call.flag("project") ? [] : await knownProjects();
  return [...(here ? [here] : []), ...others.filter(({ commonDir }) => commonDir !== here?.commonDir)];
}

/** One workspace that fails does not keep the others closed. */
async function openAll(call: Call): Promise<number> {
  const { terminal } = call;
  if (call.args.length > 0) throw call.usage("Name a workspace or pass --all, not both.");
  for (const flag of NOT_WITH_ALL) call.atMostOne("all", flag);
  const opened: Opened[] = [];
  let code: number = EXIT.done;
  const reporting =
    (subject: string) =>
    (thrown: unknown): [] => {
      const error = explain(thrown);
      terminal.error(`${subject}: ${error.message}`);
      code = EXIT[error.kind];
      return [];
    };
  for (const project of await projectsToReopen(call)) {
    const workspaces = await listWorkspaces(project).catch(reporting(project.name));
    const wanted = workspaces.filter(({ record }) => record.open);
    const team = wanted.filter(({ record }) => record.team);
    const inTeam =
      team.length > 0 &&
      (await reopenTeam(project, terminal).then(
        (up) => up && team.map((workspace) => ({ workspace, place: up.first })),
        reporting(`${project.name}: its team`),
      ));
    opened.push(...(inTeam || []));
    for (const workspace of wanted.filter(({ record }) => !(inTeam && record.team))) {
      const name = `${project.name}: ${workspace.branch}`;
      terminal.step(name);
      opened.push(...(await openWorkspace(workspace, {}, terminal).then((one) => [one], reporting(name))));
    }
  }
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

/** The team's own code has started the workspace's roles. */
async function inTeamWindow(workspace: Workspace, { onWindow, prompt }: OpenOptions): Promise<Opened> {
  const [place] = await panesOf(workspace);
  if (prompt)
    await (await import("../../mail/send.ts")).sendMail(workspace.project, workspace.branch, prompt);
  if (place) await onWindow?.(place);
  return { workspace, place };
}

export async function run(call: Call): Promise<number | undefined> {
  if (call.flag("all")) return openAll(call);
  const workspace = await call.workspace(call.args[0]);
  const options = openOptions(call);
  const team =
    workspace.record.team && !options.noWindow
      ? await reopenTeam(workspace.project, call.terminal, workspace)
      : undefined;
  const opened = team
    ? await inTeamWindow(workspace, options)
    : await openWorkspace(workspace, options, call.terminal);
  await finishOpening(call, opened, `Opened ${opened.workspace.branch}`);
  return undefined;
}

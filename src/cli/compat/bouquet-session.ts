// `bouquet start` and `bouquet stop`, each of which is several of herd's commands.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { keepBouquetChoice, readBouquet } from "../../config/foreign/bouquet.ts";
import { BOUQUET_CHOICE } from "../../config/other-tools.ts";
import { openWorkspace } from "../../lifecycle/open.ts";
import { removeWorkspace } from "../../lifecycle/remove.ts";
import { listSessions, placeWindow } from "../../lifecycle/session.ts";
import { explain, HerdError } from "../../system/errors.ts";
import { writeLaunchScript } from "../../system/launch-script.ts";
import { isInside, LAUNCHER } from "../../system/paths.ts";
import { outliveTerminal } from "../../system/process-tree.ts";
import { quoteAll } from "../../system/shell.ts";
import { listRows, literal, query, tmux, tryTmux } from "../../system/tmux.ts";
import { plural } from "../../system/wording.ts";
import { turnAutopilotOff } from "../../tasks/autopilot/control.ts";
import { listTasks } from "../../tasks/list.ts";
import { inheritable, NESTING_MARKS } from "../../workspace/environment.ts";
import { type Destination, goTo } from "../../workspace/focus.ts";
import { knownProjects, rememberProject } from "../../workspace/known-projects.ts";
import { openProject, type Project, requireProjectAt } from "../../workspace/project.ts";
import { requireTrust } from "../../workspace/trust.ts";
import { listWorkspaces, mainWorkspace } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";

const WINDOW = "dashboard";
const PLACE = { session: "#{session_id}", window: "#{window_id}", name: "#{window_name}" };

function projectOf(call: Call): Promise<Project> {
  const repo = call.option("repo");
  return repo ? requireProjectAt(resolve(repo)) : call.project();
}

async function withChoice(call: Call, given: Project): Promise<Project> {
  const [name] = call.args;
  const file = call.option("config");
  if (file && !existsSync(file)) throw new HerdError("usage", `There is no file ${file}.\nCheck --config.`);
  if (name || file || existsSync(join(given.commonDir, BOUQUET_CHOICE)))
    keepBouquetChoice(given, { name, config: file && resolve(file) });
  const project = await openProject(given);
  const origin = readBouquet(project)?.layers[0]?.origin;
  if ((name || file) && !project.loaded.settings.some((setting) => setting.origin === origin))
    call.terminal.warn(
      `${file ? "--config" : "The name"} has no effect: ${project.name} uses no bouquet config.`,
    );
  return project;
}

async function openDashboard(project: Project): Promise<Destination> {
  const placement = await placeWindow(await mainWorkspace(project), await listSessions());
  const windows = await listRows(query(["list-windows", "-a"], PLACE));
  const session = "session" in placement ? placement.session : undefined;
  const existing = windows.find((row) => row.session === session && row.name === WINDOW);
  if (existing) return existing as Destination;

  const command = writeLaunchScript(join(project.store, "dashboard.sh"), {
    cwd: project.root,
    env: inheritable(),
    unset: NESTING_MARKS,
    program: { shellAfter: quoteAll([LAUNCHER, "dashboard"]) },
  });
  const where =
    "session" in placement
      ? ["new-window", "-b", "-t", `${placement.session}:^`]
      : ["new-session", "-s", literal(placement.newSession)];
  const made = query([...where, "-d", "-P", "-n", WINDOW, "-c", literal(project.root)], PLACE);
  const [place] = made.rows(await tmux([[...made.command, "--", ...command]], { env: inheritable() }));
  if (!place) throw new Error("tmux reported no window");
  await tmux([["set", "-t", `${place.session}:`, "@herd_owner", placement.owner]]);
  return place as Destination;
}

export async function start(call: Call): Promise<void> {
  const { terminal } = call;
  const project = await requireTrust(await withChoice(call, await projectOf(call)), terminal);
  await rememberProject(project);
  const dashboard = await openDashboard(project);
  const workspaces = (await listWorkspaces(project)).filter(({ main }) => !main);
  for (const workspace of workspaces) {
    // One worktree that fails to open should not keep the person from the others.
    await openWorkspace(workspace, {}, terminal).catch((error) => terminal.warn(explain(error).message));
  }
  terminal.done(`${project.name} is open, with ${plural(workspaces.length, "worktree")}.`);
  if (terminal.interactive) await goTo(dashboard);
}

async function projectCalled(name: string): Promise<Project> {
  const projects = await knownProjects();
  const isCalled = ({ config }: Project): boolean => config.env.BOUQUET_PROJECT_NAME === name;
  // Another project's broken config is no reason to fail here.
  const matches = await Promise.all(
    projects.map((project) =>
      Promise.resolve(project)
        .then(isCalled)
        .catch(() => false),
    ),
  );
  const named = projects.filter((project, at) =>
    matches.includes(true) ? matches[at] : project.name === name,
  );
  if (named[0] && !named[1]) return named[0];
  throw new HerdError(
    "usage",
    `${named[1] ? "Several projects are" : "No project that was started is"} called "${name}".\nRun "bouquet stop" in its repository.`,
  );
}

export async function stop(call: Call): Promise<void> {
  const { terminal } = call;
  const [name] = call.args;
  const project = await requireTrust(
    await (name && !call.flag("repo") ? projectCalled(name) : projectOf(call)),
    terminal,
  );
  const placement = await placeWindow(await mainWorkspace(project), await listSessions());
  outliveTerminal();
  await turnAutopilotOff(project);
  const ownFolder = resolve(project.root, "../.bouquet-worktrees");
  const managed = (await listWorkspaces(project)).filter(
    ({ main, path, record }) => !main && (record.made || record.open || isInside(ownFolder, path)),
  );
  const failures: HerdError[] = [];
  for (const workspace of managed) {
    await removeWorkspace(workspace, { force: true, keepBranch: true }, terminal).then(
      () =>
        terminal.done(
          `Removed ${workspace.branch}'s worktree. "herd undo ${workspace.branch}" brings it back.`,
        ),
      (error) => failures.push(explain(error)),
    );
  }
  // A running task whose workspace is gone is open again. Listing them tells GitHub so.
  await listTasks(project, terminal).catch((error) => terminal.warn(explain(error).message));
  // The session stays while it may hold a window whose work was not saved.
  if (failures[0]) throw new HerdError(failures[0].kind, failures.map(({ message }) => message).join("\n"));
  terminal.done(`Stopped ${project.name}.`);
  // Without a session_name, it may be the person's own session that the project had borrowed.
  if ("session" in placement && project.config.session_name)
    await tryTmux([["kill-session", "-t", placement.session]]);
}

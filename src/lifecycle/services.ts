// A service is a pane. It stays when its program ends, so that its place and its last output are kept.
import { join } from "node:path";
import { pollFor } from "../system/concurrency.ts";
import { HerdError } from "../system/errors.ts";
import { isRunning } from "../system/holder.ts";
import { withLock } from "../system/lock.ts";
import { portAnswers } from "../system/network.ts";
import { processTrees, stopProcesses } from "../system/process-tree.ts";
import type { Reporter } from "../system/reporter.ts";
import { type PaneId, tmux } from "../system/tmux.ts";
import { didYouMean } from "../system/wording.ts";
import { logStep } from "../workspace/commands.ts";
import { paneFolder } from "../workspace/pane-folder.ts";
import { belongsTo, type Pane, paneRows, panesOf, setOptions, toPane } from "../workspace/panes.ts";
import { heldPorts } from "../workspace/ports.ts";
import { servicePorts } from "../workspace/service-ports.ts";
import { requireRunnable } from "../workspace/stranger.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { rearrange } from "./arrange.ts";
import { planWindow, servicePlans } from "./layout.ts";
import { leaseNamedPorts } from "./named-ports.ts";
import { fromCaller } from "./start-panes.ts";
import { addPane, restartPane } from "./window.ts";

/** `exited` ended by itself with code 0, and `crashed` in any other way. */
export type ServiceState = "running" | "stopped" | "exited" | "crashed";

export interface Service {
  readonly workspace: string;
  readonly name: string;
  readonly state: ServiceState;
  readonly exitCode: number | null;
  readonly pane: PaneId | null;
  readonly port: number | null;
  readonly listening: boolean;
  /** Null if the config no longer has it. */
  readonly command: string | null;
}

type ServicePane = Pane & { readonly stopped: boolean };

/** Holds the process id that was stopped, so that it says nothing about a later start in the same pane. */
const STOPPED = "@herd_stopped";
const INTERRUPTED = 130;
const LOGGED_LINES = 200;
const SCRIPT_END_MS = 1000;

async function servicePanes(workspace: Workspace): Promise<ServicePane[]> {
  const rows = await paneRows("#{==:#{@herd_type},service}", { stopped: `#{${STOPPED}}` });
  return rows
    .map((row) => {
      const pane = toPane(row);
      const byCtrlC = pane.exitCode === INTERRUPTED || /^(2|int)$/i.test(row.signal);
      return { ...pane, stopped: row.stopped === row.pid || byCtrlC };
    })
    .filter(belongsTo(workspace));
}

function stateOf(pane: ServicePane | undefined): ServiceState {
  if (!pane || (pane.dead && pane.stopped)) return "stopped";
  if (!pane.dead) return "running";
  return pane.exitCode === 0 ? "exited" : "crashed";
}

/** The configured services, and any that still has a pane. */
export async function listServices(workspace: Workspace): Promise<Service[]> {
  const panes = await servicePanes(workspace);
  const { services } = workspace.project.config;
  const ports = new Map(Object.entries(servicePorts(workspace, heldPorts(workspace))));
  const describe = async (name: string): Promise<Service> => {
    const pane = panes.find(({ role }) => role === name);
    const [state, port] = [stateOf(pane), ports.get(name)];
    return {
      workspace: workspace.branch,
      name,
      state,
      exitCode: state === "stopped" ? null : (pane?.exitCode ?? null),
      pane: pane?.id ?? null,
      port: port ?? null,
      listening: port !== undefined && (await portAnswers(port)),
      command: services.find((service) => service.name === name)?.command ?? null,
    };
  };
  const names = new Set([...services.map(({ name }) => name), ...panes.map(({ role }) => role)]);
  return Promise.all([...names].map(describe));
}

/** The one named, or all. */
function chosen(workspace: Workspace, name: string | undefined, panes: readonly Pane[] = []): string[] {
  const { name: project, config } = workspace.project;
  const names = [
    ...new Set([...config.services.map((service) => service.name), ...panes.map(({ role }) => role)]),
  ];
  if (names.length === 0)
    throw new HerdError(
      "usage",
      `${project} has no services.\nAdd [[services]] to .herd.toml, with a name and a command.`,
    );
  if (name === undefined) return names;
  if (names.includes(name)) return [name];
  throw new HerdError(
    "usage",
    `${project} has no service "${name}".${didYouMean(name, names)}\n"herd service ls" lists them.`,
  );
}

async function capture(pane: Pane): Promise<string[]> {
  const text = await tmux([["capture-pane", "-p", "-J", "-S", "-", "-t", pane.id]]);
  const own = text.replace(/ +$/gm, "").replace(/^\n+/, "").trimEnd();
  return (pane.dead ? own.replace(/\s*Pane is dead[^\n]*$/, "") : own).split("\n");
}

/** What a service printed, as far back as tmux's history-limit keeps it. */
export async function serviceOutput(workspace: Workspace, name: string, lines = Infinity): Promise<string> {
  const panes = await servicePanes(workspace);
  chosen(workspace, name, panes);
  const pane = panes.find(({ role }) => role === name);
  return pane && lines > 0 ? (await capture(pane)).slice(-lines).join("\n") : "";
}

/** Two starts at once would each add a pane. */
function withServiceLock<T>(workspace: Workspace, work: () => Promise<T>): Promise<T> {
  return withLock(join(workspace.folder, "services.lock"), work);
}

/** Also ends what a dead service left behind, which may hold its port. */
async function endProcesses(workspace: Workspace, pane: Pane): Promise<void> {
  const strays = {
    folder: workspace.path,
    variable: `HERD_PANE_DIR=${paneFolder(workspace.project.commonDir, workspace.id, pane.role)}`,
  };
  const roots = pane.dead ? [] : [pane.pid];
  // The pane's script is spared at first: its end would close the terminal of a service that is shutting down.
  await stopProcesses((await processTrees(roots, strays)).filter((pid) => !roots.includes(pid)));
  if (await pollFor(() => !roots.some(isRunning), SCRIPT_END_MS, 2)) return;
  await stopProcesses(await processTrees(roots, strays));
}

/** Stops one service, or all, with all that they started. Gives the names of those that ran. */
export function stopServices(workspace: Workspace, name?: string): Promise<string[]> {
  return withServiceLock(workspace, async () => {
    const all = await servicePanes(workspace);
    const names = chosen(workspace, name, all);
    const panes = all.filter(({ role }) => names.includes(role));
    await tmux(panes.flatMap(({ id, pid }) => setOptions("-p", id, { [STOPPED]: String(pid) })));
    await Promise.all(panes.map((pane) => endProcesses(workspace, pane)));
    const noticed = async (): Promise<boolean> =>
      (await servicePanes(workspace)).every(({ role, dead }) => dead || !names.includes(role));
    await pollFor(noticed, 5000);
    return panes.filter(({ dead }) => !dead).map(({ role }) => role);
  });
}

async function openWindowOf(workspace: Workspace): Promise<Pane["window"]> {
  const panes = await panesOf(workspace);
  const { branch } = workspace;
  if (panes.some(({ type }) => type === "progress"))
    throw new HerdError(
      "failed",
      `${branch} is not ready yet, and its services start when it is.\n"herd show ${branch}" says how far it is.`,
    );
  const window = (panes.find(({ type }) => type === "service") ?? panes[0])?.window;
  if (window) return window;
  throw new HerdError(
    "failed",
    `${branch} is closed.\n"herd open ${branch}" opens it and starts its services.`,
  );
}

/** Starts one service, or all, and gives their names. One that runs is left alone, unless `restart` is set. */
export async function startServices(
  given: Workspace,
  { name, restart = false }: { readonly name?: string; readonly restart?: boolean },
  reporter: Reporter,
): Promise<string[]> {
  const workspace = await requireRunnable(given, reporter);
  const names = chosen(workspace, name);
  const window = await openWindowOf(workspace);
  await leaseNamedPorts(workspace);
  return withServiceLock(workspace, async () => {
    const panes = await servicePanes(workspace);
    const due = servicePlans(workspace.project.config)
      .map((plan) => ({ plan, pane: panes.find(({ role }) => role === plan.role) }))
      .filter(({ plan, pane }) => names.includes(plan.role) && (restart || stateOf(pane) !== "running"));
    for (const { plan, pane } of due) {
      if (!pane) {
        await addPane(workspace, window, plan, fromCaller(workspace));
        continue;
      }
      // Starting again clears the pane, and with it the reason for the crash.
      if (stateOf(pane) === "crashed") {
        const output = (await capture(pane)).slice(-LOGGED_LINES).join("\n");
        logStep(workspace, {
          step: `service ${plan.role}`,
          folder: workspace.path,
          code: pane.exitCode ?? 1,
          output,
        });
      }
      await endProcesses(workspace, pane);
      await restartPane(workspace, pane, plan, fromCaller(workspace));
    }
    if (due.some(({ pane }) => !pane))
      await rearrange(window, planWindow(workspace.project, workspace.record.launch ?? {}));
    return due.map(({ plan }) => plan.role);
  });
}

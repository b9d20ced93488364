import { isatty } from "node:tty";
import { pollFor } from "./concurrency.ts";
import { isRunning } from "./holder.ts";
import { isInside } from "./paths.ts";
import { HAS_PROC, procLink, procList, procPids, procStat } from "./proc.ts";
import { run } from "./process.ts";

export interface ProcessEntry {
  readonly pid: number;
  readonly parent: number;
}

const GRACE_MS = 3000;

export async function listProcesses(): Promise<ProcessEntry[]> {
  if (HAS_PROC) return procPids().map((pid) => ({ pid, parent: procStat(pid)?.parent ?? 0 }));
  const { stdout } = await run("ps", ["-A", "-o", "pid=", "-o", "ppid="]);
  return [...stdout.matchAll(/(\d+) +(\d+)/g)].map(([, pid, parent]) => ({
    pid: Number(pid),
    parent: Number(parent),
  }));
}

/** The roots and all below them, parents first. */
export function withDescendants(roots: readonly number[], processes: readonly ProcessEntry[]): number[] {
  const children = new Map<number, number[]>();
  for (const { pid, parent } of processes) children.set(parent, [...(children.get(parent) ?? []), pid]);
  const found = new Set(roots);
  for (const pid of found) for (const child of children.get(pid) ?? []) found.add(child);
  return [...found];
}

function signal(pids: readonly number[], name: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, name);
    } catch {
      // It has ended already, or was started with sudo and is beyond our reach.
    }
  }
}

/** A daemon has no parent to be found by. On Linux it is known by its folder and by a `NAME=value` that it inherited. */
export interface Strays {
  readonly folder: string;
  readonly variable: string;
}

function isStray(pid: number, { folder, variable }: Strays): boolean {
  const cwd = procLink(pid, "cwd");
  return cwd !== "" && isInside(folder, cwd) && procList(pid, "environ").includes(variable);
}

/** Some processes and all that they started, even in a session of its own. herd may be among them, and is left out. */
export async function processTrees(roots: readonly number[], strays?: Strays): Promise<number[]> {
  const processes = await listProcesses();
  const found = strays ? processes.map(({ pid }) => pid).filter((pid) => isStray(pid, strays)) : [];
  const spared = new Set(withDescendants([process.pid], processes));
  // Every process on the machine is below 0 and 1, and 0 is what an id that tmux did not give reads as.
  const tops = [...roots, ...found].filter((pid) => pid > 1);
  return withDescendants(tops, processes).filter((pid) => !spared.has(pid));
}

/** Whether a process started this one as a command of its own, and so waits for its end. */
export async function isWaitedOnBy(pid: number): Promise<boolean> {
  if (pid === process.pid || !withDescendants([pid], await listProcesses()).includes(process.pid))
    return false;
  // What was started to outlive its parent leads a process group of its own.
  const { stdout } = await run("ps", ["-o", "pgid=", "-p", `${pid},${process.pid}`]);
  const [first, second] = stdout.trim().split(/\s+/);
  return first === second;
}

/** Asks processes to end, and kills those that have not after a few seconds. */
export async function stopProcesses(doomed: readonly number[]): Promise<void> {
  signal(doomed, "SIGTERM");
  // An interactive shell ignores TERM, and a stopped job gets neither until it runs again.
  signal(doomed, "SIGHUP");
  signal(doomed, "SIGCONT");
  if (await pollFor(() => !doomed.some(isRunning), GRACE_MS, 2)) return;
  signal(doomed.filter(isRunning), "SIGKILL");
  await pollFor(() => !doomed.some(isRunning), GRACE_MS, 2);
}

/** Lets herd finish its work after the pane or popup that it runs in is gone. tmux ends a popup's program with TERM. */
export function outliveTerminal(): void {
  for (const name of isatty(2) ? ["SIGHUP", "SIGTERM"] : ["SIGHUP"]) {
    if (process.listenerCount(name) === 0) process.on(name, () => {});
  }
}

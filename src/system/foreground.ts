import { HAS_PROC, procList, procStat } from "./proc.ts";
import { run } from "./process.ts";
import { listProcesses, withDescendants } from "./process-tree.ts";

export interface TerminalProcess {
  readonly args: readonly string[];
  /** It leads a process group, as a shell with job control does. */
  readonly leads: boolean;
  readonly foreground: boolean;
}

type Row = { pid: number; group: number; foregroundGroup: number; args: string[] };

function fromProc(pid: number): Row[] {
  const stat = procStat(pid);
  return stat ? [{ pid, ...stat, args: procList(pid, "cmdline") }] : [];
}

async function fromPs(pids: readonly number[]): Promise<Row[]> {
  const columns = ["pid=", "pgid=", "tpgid=", "args="].flatMap((column) => ["-o", column]);
  const { stdout } = await run("ps", ["-ww", ...columns, "-p", pids.join(",")]);
  return [...stdout.matchAll(/^ *(\d+) +(\d+) +(-?\d+) +(.*)$/gm)].map(
    ([, pid, group, foreground, args = ""]) => ({
      pid: Number(pid),
      group: Number(group),
      foregroundGroup: Number(foreground),
      args: args.split(" "),
    }),
  );
}

/** A process and its descendants, as far as they share its terminal. */
export async function terminalProcesses(root: number): Promise<TerminalProcess[]> {
  const pids = withDescendants([root], await listProcesses());
  const rows = HAS_PROC ? pids.flatMap(fromProc) : await fromPs(pids);
  const inFront = rows.find(({ pid }) => pid === root)?.foregroundGroup;
  return rows
    .filter(({ foregroundGroup }) => foregroundGroup === inFront)
    .map(({ pid, group, args }) => ({ args, leads: pid === group, foreground: group === inFront }));
}

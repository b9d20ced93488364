// What Linux's /proc says of a process. Each answer is empty if there is no /proc, or the process has ended or is another user's.
import { readdirSync, readFileSync, readlinkSync } from "node:fs";

type Pid = number | "self";

export const HAS_PROC: boolean = process.platform === "linux";

function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    return "";
  }
}

export function procPids(): number[] {
  return readdirSync("/proc").map(Number).filter(Boolean);
}

export function procLink(pid: Pid, name: "cwd" | "ns/pid"): string {
  return orEmpty(() => readlinkSync(`/proc/${pid}/${name}`));
}

export function procList(pid: Pid, name: "cmdline" | "environ"): string[] {
  return orEmpty(() => readFileSync(`/proc/${pid}/${name}`, "utf8"))
    .split("\0")
    .filter(Boolean);
}

export interface ProcStat {
  readonly state: string;
  readonly parent: number;
  readonly group: number;
  /** The group that has its terminal. */
  readonly foregroundGroup: number;
  readonly threads: number;
  /** In clock ticks since boot. */
  readonly started: string;
}

export function procStat(pid: Pid): ProcStat | undefined {
  const stat = orEmpty(() => readFileSync(`/proc/${pid}/stat`, "utf8"));
  if (!stat) return undefined;
  // The program's name stands before these, and may hold anything.
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return {
    state: fields[0] ?? "",
    parent: Number(fields[1]),
    group: Number(fields[2]),
    foregroundGroup: Number(fields[5]),
    threads: Number(fields[17]),
    started: fields[19] ?? "",
  };
}

// Names a running process in a way that still tells, later, whether it is the same one.
import { readFileSync, readlinkSync } from "node:fs";
import { uptime } from "node:os";
import { errorCode } from "./errors.ts";

/** `<pid>:<start>:<pid namespace>:<time made>`. The start and namespace are empty without /proc. */
export type Holder = string;

/** A process in another pid namespace (an agent's sandbox) cannot be seen, so its age must decide. */
const UNSEEN_LIFE_MS = 60_000;

function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    // No /proc here, or the process is gone.
    return "";
  }
}

function procFields(pid: number | "self"): string[] {
  const stat = orEmpty(() => readFileSync(`/proc/${pid}/stat`, "utf8"));
  return stat.slice(stat.lastIndexOf(")") + 2).split(" ");
}

const startOf = (pid: number | "self"): string => procFields(pid)[19] ?? "";
const namespace = (): string => orEmpty(() => readlinkSync("/proc/self/ns/pid")).replace(/\D/g, "");

let self: string | undefined;

export function holderFor(pid: number = process.pid): Holder {
  if (pid !== process.pid) return `${pid}:${startOf(pid)}:${namespace()}:${Date.now()}`;
  self ??= `${pid}:${startOf("self")}:${namespace()}`;
  return `${self}:${Date.now()}`;
}

export function pidOf(holder: Holder): number {
  return Number.parseInt(holder, 10);
}

/** A process that has ended but was not yet reaped counts as gone. */
export function isRunning(pid: number): boolean {
  if (!(pid > 0)) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
  const fields = procFields(pid);
  // "Z" is said of the first thread. A pane's hang-up comes only when the last has ended, and would kill our next child.
  return fields[0] !== "Z" || Number(fields[17]) > 1;
}

export function isAlive(holder: Holder): boolean {
  const [, start = "", space = "", made = "0"] = holder.split(":");
  const age = Date.now() - Number(made);
  if (space !== namespace()) return age < UNSEEN_LIFE_MS;
  if (!isRunning(pidOf(holder))) return false;
  return start ? startOf(pidOf(holder)) === start : age < (uptime() + 60) * 1000;
}

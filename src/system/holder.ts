import { uptime } from "node:os";
import { errorCode } from "./errors.ts";
import { procLink, procStat } from "./proc.ts";

/** `<pid>:<start>:<pid namespace>:<time made>`. The start and namespace are empty without /proc. */
export type Holder = string;

/** A process in another pid namespace (an agent's sandbox) cannot be seen, so its age must decide. */
const UNSEEN_LIFE_MS = 60_000;

const startOf = (pid: number | "self"): string => procStat(pid)?.started ?? "";
const namespace = (): string => procLink("self", "ns/pid").replace(/\D/g, "");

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
  const stat = procStat(pid);
  // "Z" is said of the first thread. A pane's hang-up comes only when the last has ended, and would kill our next child.
  return stat?.state !== "Z" || stat.threads > 1;
}

export function isAlive(holder: Holder): boolean {
  const [, start = "", space = "", made = "0"] = holder.split(":");
  const age = Date.now() - Number(made);
  if (space !== namespace()) return age < UNSEEN_LIFE_MS;
  if (!isRunning(pidOf(holder))) return false;
  return start ? startOf(pidOf(holder)) === start : age < (uptime() + 60) * 1000;
}

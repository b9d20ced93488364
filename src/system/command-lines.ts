import { HAS_PROC, procList, procPids } from "./proc.ts";
import { run } from "./process.ts";

/** The processes that have this ASCII word among their arguments. */
export async function processesWith(word: string): Promise<number[]> {
  if (HAS_PROC) return procPids().filter((pid) => procList(pid, "cmdline").includes(word));
  const { stdout } = await run("ps", ["-A", "-ww", "-o", "pid=", "-o", "args="]);
  return stdout
    .split("\n")
    .filter((line) => line.split(" ").includes(word))
    .map((line) => Number.parseInt(line, 10));
}

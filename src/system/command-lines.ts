import { readdirSync, readFileSync } from "node:fs";
import { run } from "./process.ts";

function commandLine(pid: string): string {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, "latin1");
  } catch {
    // It ended since it was listed.
    return "";
  }
}

/** The processes that have this ASCII word among their arguments. */
export async function processesWith(word: string): Promise<number[]> {
  if (process.platform === "linux")
    return readdirSync("/proc")
      .filter((pid) => Number(pid) > 0 && commandLine(pid).split("\0").includes(word))
      .map(Number);
  const { stdout } = await run("ps", ["-A", "-ww", "-o", "pid=", "-o", "args="]);
  return stdout
    .split("\n")
    .filter((line) => line.split(" ").includes(word))
    .map((line) => Number.parseInt(line, 10));
}

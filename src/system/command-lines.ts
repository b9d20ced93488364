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

/** Whether any process has this ASCII text among its arguments. */
export async function isOnCommandLine(text: string): Promise<boolean> {
  if (process.platform !== "linux")
    return (await run("ps", ["-A", "-ww", "-o", "args="])).stdout.includes(text);
  return readdirSync("/proc").some((pid) => Number(pid) > 0 && commandLine(pid).includes(text));
}

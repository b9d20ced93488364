import { readFileSync } from "node:fs";
import { run } from "./process.ts";
import { listProcesses, withDescendants } from "./process-tree.ts";

function fromProc(pid: number): string[][] {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "latin1");
    const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return group === foreground
      ? [readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0").filter(Boolean)]
      : [];
  } catch {
    // It ended since it was listed.
    return [];
  }
}

/** The command lines of a process and its descendants, as far as they hold their terminal. Parents come first. */
export async function foregroundCommands(root: number): Promise<string[][]> {
  const pids = withDescendants([root], await listProcesses());
  if (process.platform === "linux") return pids.flatMap(fromProc);
  const { stdout } = await run("ps", ["-ww", "-o", "stat=", "-o", "args=", "-p", pids.join(",")]);
  return [...stdout.matchAll(/^ *\S*\+\S* +(.*)$/gm)].map(([, args = ""]) => args.split(" "));
}

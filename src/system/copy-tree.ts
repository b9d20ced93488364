import { availableParallelism } from "node:os";
import { mapLimited } from "./concurrency.ts";
import { HerdError } from "./errors.ts";
import { type RunResult, run } from "./process.ts";
import { indent, plainOutput } from "./wording.ts";

// Not -a, which would make hard links of files that are hard links in the source.
const PLAIN = ["-RPp"];
const COPY_ON_WRITE = process.platform === "darwin" ? ["-cRPp"] : ["-RPp", "--reflink=auto"];

const SIGNALLED = 128;
const MAX_WORKERS = 4;
/** Far below any system's limit on a command line. */
const MAX_NAMES = 200;

/** Copies entries of one folder into another: by copy-on-write where it can, with modes, times and links as they are. */
export async function copyEntries(from: string, names: readonly string[], into: string): Promise<void> {
  const workers = Math.min(MAX_WORKERS, availableParallelism());
  // Several batches a worker, so that one large entry does not leave the others idle.
  const size = Math.min(MAX_NAMES, Math.ceil(names.length / (workers * 4)));
  const batches = Array.from({ length: size && Math.ceil(names.length / size) }, (_, at) =>
    names.slice(at * size, (at + 1) * size),
  );
  let failure: RunResult | undefined;
  await mapLimited(batches, workers, async (batch) => {
    if (failure) return;
    const copy = (flags: readonly string[]): Promise<RunResult> =>
      run("cp", [...flags, "--", ...batch, into], { cwd: from });
    const first = await copy(COPY_ON_WRITE);
    // BusyBox lacks the flag, and macOS fails where the file system cannot clone.
    const result = first.code === 0 || first.code > SIGNALLED ? first : await copy([...PLAIN, "-f"]);
    if (result.code !== 0) failure ??= result;
  });
  if (!failure) return;
  const reason = plainOutput(failure.stderr).split("\n", 5).join("\n") || "cp was interrupted";
  throw new HerdError("failed", `${from} could not be copied:\n${indent(reason)}`);
}

import { HerdError } from "../system/errors.ts";
import { run } from "../system/process.ts";
import { plainOutput } from "../system/wording.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { allEnded, engineFailure } from "./engine.ts";
import { existingEnvironment } from "./environment.ts";
import { containersOf } from "./objects.ts";
import { serviceOf } from "./status.ts";

export interface LogOptions {
  /** Go on until the container stops. */
  readonly follow?: boolean;
  /** Only so many of the last lines, of each container. */
  readonly tail?: number;
}

const LONGEST_LINE = 64 * 1024;

/** Gives each line as `<process> | <text>`, with nothing in it that could act on a terminal. */
export async function containerLogs(
  workspace: Workspace,
  { follow, tail }: LogOptions,
  onLine: (line: string) => void,
): Promise<void> {
  const environment = existingEnvironment(workspace);
  const { engine, config } = environment;
  const containers = await containersOf(environment);
  if (containers.length === 0)
    throw new HerdError("failed", `${workspace.branch} has no container.\n"herd container up" starts it.`);
  const flags = [
    ...(follow ? ["--follow"] : []),
    ...(tail === undefined ? [] : [`--tail=${Math.floor(tail)}`]),
  ];
  await allEnded(
    containers.map(async (container) => {
      // herd's own supervisor has named each line already.
      const prefix = config.compose ? `${serviceOf(container)} | ` : "";
      let rest = "";
      const onOutput = (text: string): void => {
        const lines = (rest + text).split("\n");
        rest = (lines.at(-1)?.length ?? 0) > LONGEST_LINE ? "" : (lines.pop() ?? "");
        for (const line of lines) onLine(prefix + plainOutput(line.replace(/\r+$/, "")));
      };
      const result = await run(engine, ["logs", ...flags, container.Id], { onOutput });
      if (rest) onOutput("\n");
      if (result.code !== 0) throw engineFailure(`${engine} logs`, result);
    }),
  );
}

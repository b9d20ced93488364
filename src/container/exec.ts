import { isatty } from "node:tty";
import { HerdError } from "../system/errors.ts";
import { runInTerminal } from "../system/process.ts";
import { didYouMean } from "../system/wording.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { type ContainerEnvironment, existingEnvironment } from "./environment.ts";
import { INSIDE } from "./exchange.ts";
import { containersOf } from "./objects.ts";
import { serviceOf } from "./status.ts";
import { pickVariables } from "./variables.ts";

export interface ExecOptions {
  /** With Compose. Default: container.service, or the only one that runs. */
  readonly service?: string;
}

/** The id of the container to enter. */
export async function runningContainer(environment: ContainerEnvironment, named?: string): Promise<string> {
  const { workspace, config } = environment;
  const running = (await containersOf(environment)).filter(({ State }) => State.Running);
  if (running.length === 0) {
    throw new HerdError(
      "failed",
      `The container of ${workspace.branch} is not running.\n"herd container up" starts it.`,
    );
  }
  const wanted = config.compose ? (named ?? config.service) : undefined;
  const services = [...new Set(running.map(serviceOf))].sort();
  const found = running.find((one) => (wanted ? serviceOf(one) === wanted : services.length === 1));
  if (found) return found.Id;
  throw new HerdError(
    "usage",
    wanted
      ? `No service "${wanted}" is running.${didYouMean(wanted, services)}`
      : `Several services are running: ${services.join(", ")}.\nName one with --service, or set container.service.`,
  );
}

/** Runs a program inside on herd's own terminal, a shell if none is given, and gives its exit code. */
export async function execInContainer(
  workspace: Workspace,
  command: readonly string[],
  { service }: ExecOptions = {},
): Promise<number> {
  const environment = existingEnvironment(workspace);
  const { engine, config } = environment;
  if (service && !config.compose)
    throw new HerdError("usage", "Only a Compose file has services, and this project uses none.");
  const id = await runningContainer(environment, service);
  const onScreen = isatty(0) && isatty(1);
  // Given a name alone, the engine takes the value from its own environment.
  const passed = Object.keys(pickVariables(process.env, config.pass_env)).map((name) => `--env=${name}`);
  const shell = ["/bin/sh", "-c", 'exec "$(command -v bash || echo /bin/sh)"'];
  return runInTerminal(engine, [
    ...["exec", "--interactive", ...(onScreen ? ["--tty"] : []), ...passed, id],
    ...(config.compose ? [] : ["/bin/sh", `${INSIDE.bin}/enter`]),
    ...(command.length > 0 ? command : shell),
  ]);
}

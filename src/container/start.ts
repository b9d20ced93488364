// Starts the container that herd itself builds.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pollFor } from "../system/concurrency.ts";
import { replaceFile } from "../system/files.ts";
import { run } from "../system/process.ts";
import type { Reporter } from "../system/reporter.ts";
import { allEnded, callEngine, engineFailure, labelFlags } from "./engine.ts";
import type { ContainerEnvironment } from "./environment.ts";
import { clearSpool, EXITED, exitCodeOf, INSIDE, prepareExchange, runFolder } from "./exchange.ts";
import { makeGitView } from "./git-view.ts";
import { ensureImages } from "./images.ts";
import { installedPrefix, makeMountPoints } from "./mounts.ts";
import { OWNER_LABEL } from "./names.ts";
import { containersWith, inspectContainers, namesWith, removeObjects } from "./objects.ts";
import { type ContainerPlan, planContainer } from "./plan.ts";
import { changeState, readState } from "./state.ts";

const REVIVAL_MS = 2000;
/** Under this name, which no process can have, run-setup notes its exit code. */
const SETUP = ".setup";

async function reviveProcesses(
  { workspace, engine, name, config }: ContainerEnvironment,
  reporter: Reporter,
): Promise<void> {
  const isDead = (process: string): boolean => exitCodeOf(workspace, process) !== undefined;
  const dead = Object.keys(config.processes).filter(isDead);
  if (dead.length === 0) return;
  reporter.step(`starting ${dead.join(", ")} again`);
  await callEngine(engine, ["exec", name, "/bin/sh", "-c", "kill -HUP 1"]);
  await pollFor(() => !dead.some(isDead), REVIVAL_MS);
}

function writeFolders(environment: ContainerEnvironment, { scripts, volumes }: ContainerPlan): void {
  const { workspace } = environment;
  prepareExchange(workspace);
  clearSpool(workspace, EXITED);
  rmSync(join(runFolder(workspace), "processes"), { recursive: true, force: true });
  for (const [path, text] of Object.entries(scripts))
    replaceFile(join(runFolder(workspace), path), `${text}\n`);
  makeGitView(workspace);
  makeMountPoints(environment, volumes);
}

async function runSetup(
  { workspace, engine, name, config }: ContainerEnvironment,
  { flags, recipe }: ContainerPlan,
  reporter: Reporter,
): Promise<void> {
  if (config.setup.length > 0) {
    reporter.step(`setup: ${config.setup.join("; ")}`);
    const args = ["run", ...flags, recipe.variant.tag, `${INSIDE.bin}/run-setup`];
    const result = await run(engine, args, { onOutput: reporter.output });
    // Not `run --rm` and its code: through Podman's Docker API, that can say 0 for a command that failed.
    const code = exitCodeOf(workspace, SETUP);
    if (code !== 0) {
      const ending = code === undefined ? "It did not finish." : `It ended with exit code ${code}.`;
      const wayOn = `${ending} Correct the cause, then run "herd container up" again.`;
      throw engineFailure("container.setup", result, wayOn);
    }
    await callEngine(engine, ["rm", "--force", "--volumes", name]);
  }
  changeState(workspace, { setupDue: false });
}

/** Makes the network, the volumes that are not `present`, and the container. A failure takes them away again. */
async function create(
  environment: ContainerEnvironment,
  plan: ContainerPlan,
  present: readonly string[],
  reporter: Reporter,
): Promise<void> {
  const { workspace, engine, name, config } = environment;
  const image = plan.recipe.variant.tag;
  const fresh = plan.volumes.filter((volume) => !present.includes(volume.name));
  const setupDue = readState(workspace).setupDue || fresh.some(({ installed }) => !installed);
  // Noted before anything is made, so that after a kill setup still runs and removal still finds it all.
  changeState(workspace, { engine, name, image, setupDue, started: undefined, down: false });
  writeFolders(environment, plan);
  const labels = labelFlags({ [OWNER_LABEL]: name });
  try {
    await allEnded([
      callEngine(engine, ["network", "create", ...labels, name]).catch((error: Error) => {
        if (!/already (exists|used)/.test(error.message)) throw error;
      }),
      ...fresh.map((volume) => callEngine(engine, ["volume", "create", ...labels, volume.name])),
    ]);
    if (setupDue) await runSetup(environment, plan, reporter);
    const supervisor = `${INSIDE.bin}/supervise`;
    await callEngine(engine, ["run", "--detach", ...plan.flags, ...plan.portFlags, image, supervisor]);
  } catch (error) {
    const removals = [{ containers: [name] }, { networks: [name] }, { volumes: fresh.map((v) => v.name) }];
    // Some were never made, and the first failure is the one to report.
    for (const objects of removals) await removeObjects(engine, objects, true).catch(() => {});
    throw error;
  }
  changeState(workspace, {
    started: { image, digest: plan.digest, processes: Object.keys(config.processes) },
  });
}

/** The caller holds the lock. */
export async function startContainer(environment: ContainerEnvironment, reporter: Reporter): Promise<void> {
  const { workspace, engine, name } = environment;
  const label = `${OWNER_LABEL}=${name}`;
  const state = readState(workspace);
  const [plan, containers, volumes] = await allEnded([
    planContainer(environment),
    state.down && state.engine === engine ? [] : containersWith(engine, label),
    namesWith(engine, "volume", label),
  ]);
  if (
    state.started?.digest === plan.digest &&
    (await inspectContainers(engine, containers))[0]?.State.Running
  ) {
    await reviveProcesses(environment, reporter);
    return;
  }

  const build = (): Promise<string[]> => ensureImages(environment, plan.recipe, reporter);
  // Built before the old container goes, so that a failed build leaves it running.
  const isKnown =
    containers.length === 0 && state.engine === engine && state.image === plan.recipe.variant.tag;
  if (!isKnown) await build();
  const isOutdated = (volume: string): boolean =>
    volume.startsWith(installedPrefix(name)) && !plan.volumes.some((wanted) => wanted.name === volume);
  if (containers.length > 0) reporter.step("replacing the container");
  await removeObjects(engine, { containers, volumes: volumes.filter(isOutdated) });
  try {
    await create(environment, plan, volumes, reporter);
  } catch (error) {
    // An image that was built before is taken on trust, which spares a call. Someone may have removed it since.
    if (!isKnown || (await build()).length === 0) throw error;
    await create(environment, plan, volumes, reporter);
  }
}

// Runs the project's own Compose file, as one Compose project per workspace.
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { portVariable } from "../ports/choose.ts";
import { pollFor } from "../system/concurrency.ts";
import { readText } from "../system/decode.ts";
import { HerdError } from "../system/errors.ts";
import { replaceFile, statIfPresent } from "../system/files.ts";
import { isRunning } from "../system/holder.ts";
import { expandPath, isInside, shortPath } from "../system/paths.ts";
import { findProgram, run, runDetached } from "../system/process.ts";
import type { Reporter } from "../system/reporter.ts";
import type { Variables } from "../workspace/environment.ts";
import { heldPorts } from "../workspace/ports.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { dependencyFiles, filesDigest } from "./dependencies.ts";
import { engineFailure } from "./engine.ts";
import type { ContainerEnvironment } from "./environment.ts";
import { exchangeMounts, prepareExchange } from "./exchange.ts";
import { objectsOf, removeObjects } from "./objects.ts";
import { changeState, containerFolder, readState } from "./state.ts";
import { containerVariables, leaseContainerPorts } from "./variables.ts";

const SERVICE_START_MS = 20_000;

function pathOf({ project, path }: Workspace): string {
  return expandPath((project.config.container.compose ?? "").replace(/\.herd$/, ""), path);
}

function composeFile(workspace: Workspace): { path: string; text: string } {
  const path = pathOf(workspace);
  const text = readText(path);
  if (text !== undefined) return { path, text };
  const wayOn = statIfPresent(`${path}.herd`)
    ? `"herd render ${workspace.branch}" makes it from its template.`
    : "Write it, or correct container.compose.";
  throw new HerdError("usage", `The Compose file ${shortPath(path)} is missing.\n${wayOn}`);
}

/** What a build was made from. A file that only names ready images can never be stale. */
export async function composeImageKey(workspace: Workspace): Promise<string> {
  const builds = /\bbuild["']?\s*:/.test(readText(pathOf(workspace)) ?? "");
  return builds ? filesDigest(await dependencyFiles(workspace)) : "none";
}

async function composeProgram({ engine }: ContainerEnvironment): Promise<string[]> {
  if (engine === "docker" && (await run(engine, ["compose", "version"])).code === 0)
    return [engine, "compose"];
  const program = ["docker-compose", `${engine}-compose`].find((name) => findProgram(name));
  if (program) return [program];
  throw new HerdError(
    "failed",
    `container.compose needs Compose, which was not found.\nInstall ${engine === "docker" ? "the docker compose plugin" : "podman-compose"} or docker-compose.`,
  );
}

/** docker-compose speaks only Docker's API, which Podman serves when asked. */
async function withPodmanService<T>(work: (env: Variables) => Promise<T>): Promise<T> {
  // Not os.tmpdir(): a socket's path is limited to about 100 bytes.
  const folder = mkdtempSync("/tmp/herd-podman-");
  const socket = join(folder, "socket");
  // The time-out ends it if herd is killed.
  const pid = await runDetached("podman", ["system", "service", "--time=60", `unix://${socket}`]);
  try {
    await pollFor(() => !!statIfPresent(socket) || !isRunning(pid), SERVICE_START_MS);
    // Where Podman runs in a virtual machine it has no such command, and the machine serves the API already.
    const host = statIfPresent(socket) && { DOCKER_HOST: `unix://${socket}`, DOCKER_BUILDKIT: "0" };
    // Compose 1 would hand each build to the docker command, which a Podman user need not have.
    return await work({ ...host, COMPOSE_DOCKER_CLI_BUILD: "0" });
  } finally {
    if (isRunning(pid)) process.kill(pid);
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives the service that panes run in what they need to reach herd. JSON is YAML. */
function overrideFlags({ workspace, config: { service } }: ContainerEnvironment): string[] {
  if (!service) return [];
  prepareExchange(workspace);
  const volumes = exchangeMounts(workspace).map(({ source, target, readOnly = false }) => ({
    type: "bind",
    source: source.replaceAll("$", "$$$$"),
    target,
    read_only: readOnly,
  }));
  const path = join(containerFolder(workspace), "compose-override.yml");
  replaceFile(path, JSON.stringify({ services: { [service]: { volumes } } }));
  return ["--file", path];
}

/** Leases each port that the file names as `$HERD_PORT_<NAME>`. */
async function leaseNamedPorts(workspace: Workspace, text: string): Promise<void> {
  const held = Object.keys(heldPorts(workspace)).map(portVariable);
  const named = [...text.matchAll(/\$\{?(HERD_PORT_([A-Z0-9_]+))/g)];
  const names = named.flatMap(([, variable = "", name = ""]) =>
    held.includes(variable) ? [] : name.toLowerCase(),
  );
  await leaseContainerPorts(workspace, names);
}

async function compose(
  environment: ContainerEnvironment,
  args: readonly string[],
  reporter: Reporter,
): Promise<void> {
  const { workspace, engine, name } = environment;
  const { path, text } = composeFile(workspace);
  await leaseNamedPorts(workspace, text);
  const [program = "", ...words] = await composeProgram(environment);
  // A file kept outside the repository still means this worktree by ".".
  const place = isInside(workspace.path, path) ? [] : ["--project-directory", workspace.path];
  const flags = ["--project-name", name, ...place, "--file", path, ...overrideFlags(environment)];
  const variables = { ...process.env, ...(await containerVariables(workspace)) };
  changeState(workspace, { engine, name, down: false });
  const call = async (more: Variables): Promise<void> => {
    const options = { cwd: workspace.path, env: { ...variables, ...more }, onOutput: reporter.output };
    const result = await run(program, [...words, ...flags, ...args], options);
    if (result.code !== 0) throw engineFailure([program, ...words, args[0]].join(" "), result);
  };
  await (engine === "podman" && program === "docker-compose" ? withPodmanService(call) : call({}));
}

export async function buildCompose(
  environment: ContainerEnvironment,
  afresh: boolean,
  reporter: Reporter,
): Promise<void> {
  const image = await composeImageKey(environment.workspace);
  await compose(environment, ["build", ...(afresh ? ["--no-cache"] : [])], reporter);
  changeState(environment.workspace, { image });
}

export async function startCompose(environment: ContainerEnvironment, reporter: Reporter): Promise<void> {
  const { workspace, engine, name } = environment;
  const image = await composeImageKey(workspace);
  const before = await objectsOf(engine, name);
  const isStale = (readState(workspace).image ?? image) !== image;
  try {
    await compose(
      environment,
      ["up", "--detach", "--remove-orphans", ...(isStale ? ["--build"] : [])],
      reporter,
    );
  } catch (error) {
    const after = await objectsOf(engine, name);
    const made = (kind: keyof typeof after): string[] =>
      after[kind].filter((one) => !before[kind].includes(one));
    const objects = { containers: made("containers"), networks: made("networks"), volumes: made("volumes") };
    // The first failure is the one to report.
    await removeObjects(engine, objects).catch(() => {});
    throw error;
  }
  changeState(workspace, { image, started: { image, digest: "", processes: [] } });
}

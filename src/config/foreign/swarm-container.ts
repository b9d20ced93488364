// Swarm keeps each repository's container outside it: a file, or in newer versions a folder for Compose.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { realPath } from "../../system/files.ts";
import { expandPath, home, shortPath } from "../../system/paths.ts";
import type { Table } from "../check.ts";
import { userFolder } from "../other-tools.ts";
import { PRESET_IMAGES } from "../sections/container.ts";
import type { Keys } from "./keys.ts";
import { layerOf, type Reading, verbatim, yamlKeys } from "./reading.ts";

const COMPOSE_FILES = ["docker-compose.yml", "docker-compose.yaml", "compose.yml", "compose.yaml"];

function readProcess(processes: Keys, name: string): Table {
  const process = processes.table(name);
  const port = process.integer("internal_port", 1, 65535);
  const exposed = process.flag("expose");
  if (exposed && !port) process.fail("expose", 'needs an "internal_port" beside it');
  if (!exposed) process.decline("internal_port", 'only a process with "expose: true" gets a port');
  return { command: verbatim(process.need("command")), port: exposed ? port : undefined };
}

function containerValues(file: Keys, repo: string): Table {
  if ((file.integer("schema_version", 0, 1000) ?? 1) !== 1)
    file.fail("schema_version", "must be 1, the only version that herd knows");
  if (realPath(expandPath(file.need("repo_path"), home())) !== realPath(repo))
    file.fail("repo_path", `must be ${repo}, the repository that the file is named after`);
  const preset =
    file.choice("preset", Object.keys(PRESET_IMAGES) as (keyof typeof PRESET_IMAGES)[]) ?? "generic";
  const [runtime, env] = [file.table("runtime"), file.table("env")];
  const container = {
    image: runtime.text("base_image") || PRESET_IMAGES[preset],
    packages: runtime.texts("packages"),
    env_file: env.text("file") || undefined,
    env: env.map("vars", (vars, name) => verbatim(vars.text(name) ?? "")),
    install: verbatim(file.table("build").text("install") ?? "") || undefined,
    setup: verbatim(file.table("setup").text("command") ?? "") || undefined,
    processes: file.map("processes", readProcess),
  };
  runtime.becomes("base_image", { container: { image: container.image } });
  runtime.becomes("packages", { container: { packages: container.packages } });
  env.becomes("vars", { env: container.env });
  file.becomes("processes", { container: { processes: container.processes } });
  return container;
}

/** `paths` are the repository's spellings. Swarm hashes its own, in which no link is resolved. */
export async function readSwarmContainer(
  paths: readonly [string, ...string[]],
): Promise<Reading | undefined> {
  const folder = userFolder("swarm");
  if (!folder) return undefined;
  const [repo] = paths;
  const named = join(folder, "containers", basename(repo));
  const hashed = paths.map((path) => createHash("sha256").update(path).digest("hex").slice(0, 12));
  const file = await yamlKeys(hashed.map((hash) => `${named}--${hash}.yml`));
  if (file)
    return {
      layers: [layerOf(file.origin, { container: containerValues(file, repo) })],
      notes: file.notes(),
    };

  const compose = COMPOSE_FILES.map((name) => join(named, name)).find(existsSync);
  if (!compose) return undefined;
  return {
    layers: [layerOf(compose, { container: { compose: verbatim(compose) } })],
    notes: [
      `${shortPath(compose)} is run as it stands: no path or port in it is rewritten. In it, "." is the worktree and \${HERD_PORT_WEB} a leased port.`,
    ],
  };
}

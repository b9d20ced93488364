import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { listIfPresent, realPath, statIfPresent } from "../../system/files.ts";
import { expandPath, home } from "../../system/paths.ts";
import { quoteAll } from "../../system/shell.ts";
import type { Table } from "../check.ts";
import type { Layer } from "../merge.ts";
import { hasSwarmConfig, userFolder } from "../other-tools.ts";
import { Keys } from "./keys.ts";
import { layerOf, type Reading, verbatim, yamlKeys } from "./reading.ts";
import { readSwarmContainer } from "./swarm-container.ts";

const SLUG = '{{ .Branch | sanitize "A-Za-z0-9-" "_" }}';
/** Its versions differ in where they look when told nothing. */
const USUAL_ROOTS = ["~/swarm/ai_working", "~/amplifier/ai_working"];

interface SwarmConfig {
  readonly file: Keys;
  readonly root: string;
  /** Where a key's value comes from: its variable, else the file. */
  from(key: string): Keys;
  notes(): string[];
}

async function swarmConfig(): Promise<SwarmConfig | undefined> {
  if (!hasSwarmConfig()) return undefined;
  const folder = userFolder("swarm");
  const paths = folder ? [join(folder, "config.yaml"), join(folder, "config.yml")] : [];
  const file = (await yamlKeys(paths)) ?? new Keys("Swarm's default", {});
  const variables: Keys[] = [];
  function from(key: string): Keys {
    const names = [`SWARM_${key.toUpperCase()}`, ...(key === "ai_working_dir" ? ["AI_WORKING_DIR"] : [])];
    const name = names.find((candidate) => process.env[candidate]?.trim());
    if (!name) return file;
    file.raw(key);
    const keys = new Keys(`$${name}`, { [key]: process.env[name]?.trim() });
    variables.push(keys);
    return keys;
  }
  const given = from("ai_working_dir").text("ai_working_dir");
  const roots = (given ? [given] : USUAL_ROOTS).map((root) => expandPath(root, home()));
  const notes = (): string[] => [file, ...variables].flatMap((keys) => keys.notes());
  return { file, root: roots.find(existsSync) ?? roots[0] ?? "", from, notes };
}

function declineTheRest({ from }: SwarmConfig): void {
  from("status_cache_ttl").decline("status_cache_ttl", "herd reads the status afresh");
  for (const [key, reason] of [
    ["create_session_on_create", 'pass --no-open to "herd new"'],
    ["auto_prune_on_remove", "herd always forgets what it removes"],
  ] as const) {
    const keys = from(key);
    if (keys.flag(key) === false) keys.decline(key, reason);
  }
}

function layersFor({ file, from }: SwarmConfig, repo: string): Layer[] {
  const name = verbatim(basename(repo));
  const layer = (key: string, values: (keys: Keys, key: string) => Table): Layer => {
    const keys = from(key);
    return layerOf(keys.origin, values(keys, key));
  };
  const folders = {
    patternA: `../${name}__wt__${SLUG}`,
    patternB: `.worktrees/${SLUG}`,
    patternC: `../.worktrees/${name}/${SLUG}`,
  };
  // tmux has no "." or ":" in a session's name.
  const prefix = `${basename(repo).replace(/[.:$\\]/g, "_")}--wt--`;
  const low = from("container_port_range_start").integer("container_port_range_start", 1, 65535) ?? 4100;
  return [
    layerOf(file.origin, { mode: "session", session_name: verbatim(prefix) + SLUG }),
    layer("default_base_branch", (keys, key) => ({ base: keys.text(key) || undefined })),
    layer("worktree_pattern", (keys, key) => ({
      worktree_dir: folders[keys.choice(key, ["patternA", "patternB", "patternC"]) ?? "patternA"],
    })),
    layer("container_port_range_end", (keys, key) => ({
      container: { port_range: [low, keys.integer(key, low, 65535) ?? Math.max(low, 4899)] },
    })),
    layer("tmux_layout_script", (keys, key) => {
      const script = keys.text(key);
      if (!script) return {};
      const call = `${verbatim(quoteAll([expandPath(script, repo), prefix]))}${SLUG} "$HERD_WORKTREE"`;
      // A script types into the first pane, which must therefore be a shell.
      return { agent: "none", layout: "solo", hooks: { "post-session": call } };
    }),
  ];
}

/** Swarm's config is for the repositories in its root, and for any that has a container file. */
export async function readSwarm(repo: string): Promise<Reading | undefined> {
  const config = await swarmConfig();
  if (!config) return undefined;
  const listed = join(config.root, basename(repo));
  const isListed = realPath(listed) === repo && realPath(config.root) === dirname(repo);
  const container = await readSwarmContainer(isListed ? [listed, repo] : [repo]);
  if (!isListed && !container) return undefined;
  const layers = [...layersFor(config, repo), ...(container?.layers ?? [])];
  declineTheRest(config);
  return { layers, notes: [...config.notes(), ...(container?.notes ?? [])] };
}

/** The repositories in Swarm's root. A worktree has a file for its .git, and is none. */
export async function swarmRepositories(): Promise<string[]> {
  const root = (await swarmConfig())?.root;
  const folders = root ? listIfPresent(root).map((name) => join(root, name)) : [];
  return folders.filter((folder) => statIfPresent(join(folder, ".git"))?.isDirectory());
}

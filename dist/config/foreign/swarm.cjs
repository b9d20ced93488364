"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../../system/files.cjs");
var import_paths = require("../../system/paths.cjs");
var import_shell = require("../../system/shell.cjs");
var import_other_tools = require("../other-tools.cjs");
var import_keys = require("./keys.cjs");
var import_reading = require("./reading.cjs");
var import_swarm_container = require("./swarm-container.cjs");
const SLUG = '{{ .Branch | sanitize "A-Za-z0-9-" "_" }}';
const USUAL_ROOTS = ["~/swarm/ai_working", "~/amplifier/ai_working"];
async function swarmConfig() {
  if (!(0, import_other_tools.hasSwarmConfig)()) return void 0;
  const folder = (0, import_other_tools.userFolder)("swarm");
  const paths = folder ? [(0, import_node_path.join)(folder, "config.yaml"), (0, import_node_path.join)(folder, "config.yml")] : [];
  const file = await (0, import_reading.yamlKeys)(paths) ?? new import_keys.Keys("Swarm's default", {});
  const variables = [];
  function from(key) {
    const names = [`SWARM_${key.toUpperCase()}`, ...key === "ai_working_dir" ? ["AI_WORKING_DIR"] : []];
    const name = names.find((candidate) => process.env[candidate]?.trim());
    if (!name) return file;
    file.raw(key);
    const keys = new import_keys.Keys(`$${name}`, { [key]: process.env[name]?.trim() });
    variables.push(keys);
    return keys;
  }
  const given = from("ai_working_dir").text("ai_working_dir");
  const roots = (given ? [given] : USUAL_ROOTS).map((root) => (0, import_paths.expandPath)(root, (0, import_paths.home)()));
  const notes = () => [file, ...variables].flatMap((keys) => keys.notes());
  return { file, root: roots.find(import_node_fs.existsSync) ?? roots[0] ?? "", from, notes };
}
function declineTheRest({ from }) {
  from("status_cache_ttl").decline("status_cache_ttl", "herd reads the status afresh");
  for (const [key, reason] of [
    ["create_session_on_create", 'pass --no-open to "herd new"'],
    ["auto_prune_on_remove", "herd always forgets what it removes"]
  ]) {
    const keys = from(key);
    if (keys.flag(key) === false) keys.decline(key, reason);
  }
}
function layersFor({ file, from }, repo) {
  const name = (0, import_reading.verbatim)((0, import_node_path.basename)(repo));
  const layer = (key, values) => {
    const keys = from(key);
    return (0, import_reading.layerOf)(keys.origin, values(keys, key));
  };
  const folders = {
    patternA: `../${name}__wt__${SLUG}`,
    patternB: `.worktrees/${SLUG}`,
    patternC: `../.worktrees/${name}/${SLUG}`
  };
  const prefix = `${(0, import_node_path.basename)(repo).replace(/[.:$\\]/g, "_")}--wt--`;
  const low = from("container_port_range_start").integer("container_port_range_start", 1, 65535) ?? 4100;
  return [
    (0, import_reading.layerOf)(file.origin, { mode: "session", session_name: (0, import_reading.verbatim)(prefix) + SLUG }),
    layer("default_base_branch", (keys, key) => ({ base: keys.text(key) || void 0 })),
    layer("worktree_pattern", (keys, key) => ({
      worktree_dir: folders[keys.choice(key, ["patternA", "patternB", "patternC"]) ?? "patternA"]
    })),
    layer("container_port_range_end", (keys, key) => ({
      container: { port_range: [low, keys.integer(key, low, 65535) ?? Math.max(low, 4899)] }
    })),
    layer("tmux_layout_script", (keys, key) => {
      const script = keys.text(key);
      if (!script) return {};
      const call = `${(0, import_reading.verbatim)((0, import_shell.quoteAll)([(0, import_paths.expandPath)(script, repo), prefix]))}${SLUG} "$HERD_WORKTREE"`;
      return { agent: "none", layout: "solo", hooks: { "post-session": call } };
    })
  ];
}
async function readSwarm(repo) {
  const config = await swarmConfig();
  if (!config) return void 0;
  const listed = (0, import_node_path.join)(config.root, (0, import_node_path.basename)(repo));
  const isListed = (0, import_files.realPath)(listed) === repo && (0, import_files.realPath)(config.root) === (0, import_node_path.dirname)(repo);
  const container = await (0, import_swarm_container.readSwarmContainer)(isListed ? [listed, repo] : [repo]);
  if (!isListed && !container) return void 0;
  const layers = [...layersFor(config, repo), ...container?.layers ?? []];
  declineTheRest(config);
  return { layers, notes: [...config.notes(), ...container?.notes ?? []] };
}
async function swarmRepositories() {
  const root = (await swarmConfig())?.root;
  const folders = root ? (0, import_files.listIfPresent)(root).map((name) => (0, import_node_path.join)(root, name)) : [];
  return folders.filter((folder) => (0, import_files.statIfPresent)((0, import_node_path.join)(folder, ".git"))?.isDirectory());
}
module.exports = {
  readSwarm: readSwarm,
  swarmRepositories: swarmRepositories
};

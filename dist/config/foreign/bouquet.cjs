"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_errors = require("../../system/errors.cjs");
var import_files = require("../../system/files.cjs");
var import_paths = require("../../system/paths.cjs");
var import_shell = require("../../system/shell.cjs");
var import_store = require("../../system/store.cjs");
var import_parse = require("../../template/parse.cjs");
var import_other_tools = require("../other-tools.cjs");
var import_user_file = require("../user-file.cjs");
var import_keys = require("./keys.cjs");
var import_reading = require("./reading.cjs");
const CHOICE = { version: 1, empty: () => ({ choice: {} }) };
const ENV_FILES = [".env", ".env.local", ".envrc"];
const BASH_ONLY = /\[\[ |<\(|<<<|\bpipefail\b/;
function keepBouquetChoice({ commonDir }, choice) {
  (0, import_store.writeStored)((0, import_node_path.join)(commonDir, import_other_tools.BOUQUET_CHOICE), CHOICE, { choice });
}
function template(keys, key, command, name) {
  const fields = {
    BOUQUET_WORKTREE_INDEX: ".Index",
    BOUQUET_WORKTREE_BRANCH: ".Branch",
    BOUQUET_WORKTREE_PATH: ".WorktreePath",
    BOUQUET_PROJECT_NAME: JSON.stringify(name)
  };
  const word = (found) => {
    if (/^["']/.test(found)) return JSON.stringify(found.slice(1, -1));
    return Object.hasOwn(fields, found) ? fields[found] ?? "" : keys.fail(key, `uses ${found}, which is not one of ${Object.keys(fields).join(", ")}`);
  };
  const text = command.replace(
    /\{\{(.*?)\}\}/gs,
    (_, inner) => `{{ ${inner.trim().replace(/"[^"]*"|'[^']*'|\b[A-Za-z_]\w*/g, word)} }}`
  );
  try {
    (0, import_parse.parseTemplate)(text, key);
  } catch (error) {
    keys.fail(key, `has a broken expression: ${(0, import_errors.explain)(error).message.replace(/^.*?:\d+: |\.$/g, "")}`);
  }
  return text;
}
function agentValues(agent) {
  const definition = (keys, command) => ({
    cmd: (0, import_reading.verbatim)(command),
    args: keys.texts("args")?.map(import_reading.verbatim)
  });
  const profiles = (agent.tables("profiles") ?? []).map(
    (profile) => [profile.need("name"), definition(profile, profile.need("command"))]
  );
  const wanted = agent.text("default_profile") ?? "claude";
  const plain = definition(agent, agent.text("command") || "claude");
  return profiles.some(([name]) => name === wanted) ? { agent: wanted, agents: Object.fromEntries(profiles) } : { agent: "default", agents: { default: plain, ...Object.fromEntries(profiles) } };
}
function installCommand(bootstrap, key, stock) {
  const command = bootstrap.text(key) ?? stock;
  return command === stock ? `${stock} || echo "${stock} failed; going on without it" >&2` : (0, import_reading.verbatim)(command);
}
function bootstrapValues(file, name, root) {
  const bootstrap = file.table("bootstrap");
  const languages = file.table("project").table("languages");
  const commands = (key) => bootstrap.texts(key)?.map((command) => {
    if (BASH_ONLY.test(command)) bootstrap.note(key, "seems to need bash, and herd runs it with sh");
    return template(bootstrap, key, command.replace(/(^|&& |; )source /gm, "$1. "), name);
  });
  const listed = bootstrap.texts("copy_env_files") ?? ENV_FILES;
  const present = listed.filter((path) => !ENV_FILES.includes(path) || (0, import_node_fs.existsSync)((0, import_node_path.join)(root, path)));
  const version = bootstrap.text("python_version");
  const python = [
    version ? `uv python pin ${(0, import_reading.verbatim)((0, import_shell.quote)(version))}` : "",
    installCommand(bootstrap, "python_deps_command", "uv sync")
  ];
  const node = installCommand(bootstrap, "node_deps_command", "pnpm install");
  const [usesPython, usesNode] = [languages.flag("python") ?? true, languages.flag("javascript") ?? false];
  return {
    files: present.length > 0 || listed.length === 0 ? present.map(import_reading.verbatim) : void 0,
    clone: (bootstrap.flag("use_cow_clone") ?? true) && usesNode ? ["node_modules"] : void 0,
    install: [...usesPython ? python : [], usesNode ? node : ""].filter(Boolean),
    direnv: bootstrap.flag("direnv_allow") === false ? false : void 0,
    hooks: {
      "pre-install": commands("setup_commands"),
      "post-install": commands("post_deps_commands"),
      "pre-remove": commands("teardown_commands")
    }
  };
}
function taskValues(queue) {
  return {
    backend: queue.choice("backend", ["local", "github"]),
    label: queue.text("label_filter") ?? "bouquet",
    branch_prefix: queue.text("auto_branch_prefix"),
    concurrency: queue.integer("max_autopilot_concurrency", 1, 100),
    auto_complete: queue.flag("autopilot_auto_complete")
  };
}
function readBouquet(place) {
  const { choice } = (0, import_store.readStored)((0, import_node_path.join)(place.commonDir, import_other_tools.BOUQUET_CHOICE), CHOICE);
  const own = (0, import_node_path.join)(place.root, import_other_tools.REPOSITORY_FILES.bouquet[0]);
  const folder = (0, import_other_tools.userFolder)("bouquet");
  const usersFile = folder && (0, import_node_path.join)(folder, "config.toml");
  const path = [choice.config, own, usersFile].find((candidate) => candidate && (0, import_node_fs.existsSync)(candidate));
  const file = path ? (0, import_keys.tomlKeys)(path) : void 0;
  if (!file) return void 0;
  const project = file.table("project");
  if ((0, import_files.realPath)((0, import_paths.expandPath)(project.text("repo_path") || ".", place.root)) !== place.root) {
    if (path === usersFile && path !== choice.config) return void 0;
    project.decline("repo_path", "herd uses the repository that it is run in");
  }
  const given = project.text("name");
  const name = choice.name || given || (0, import_user_file.folderName)(place);
  const [tmux, queue] = [file.table("tmux"), file.table("task_queue")];
  const values = {
    ...agentValues(file.table("agent")),
    base: project.text("base_branch") ?? "main",
    worktree_dir: "../.bouquet-worktrees/{{ .Slug }}",
    mode: "window",
    session_name: (0, import_reading.verbatim)(`${tmux.text("session_prefix") ?? "bouquet"}-${name}`),
    layout: "bouquet",
    layouts: { bouquet: { arrange: tmux.text("layout") || "services-top", panes: [{ role: "agent" }] } },
    ...bootstrapValues(file, name, place.root),
    services: file.tables("services")?.map((service) => ({
      name: service.need("name"),
      command: template(service, "command", service.need("command"), name)
    })),
    tasks: taskValues(queue),
    env: {
      BOUQUET_WORKTREE_INDEX: "{{ .Index }}",
      BOUQUET_WORKTREE_BRANCH: "{{ .Branch }}",
      BOUQUET_WORKTREE_PATH: "{{ .WorktreePath }}",
      BOUQUET_PROJECT_NAME: (0, import_reading.verbatim)(name)
    }
  };
  tmux.becomes("layout", { layouts: values.layouts });
  file.becomes("services", { services: values.services });
  const tasksFile = queue.text("sqlite_path") || (0, import_node_path.join)((0, import_paths.home)(), ".local/state/bouquet", `${name}.tasks.db`);
  const layers = [(0, import_reading.layerOf)(file.origin, values, path !== usersFile)];
  const general = path === usersFile && !choice.config && !choice.name;
  return { name, tasksFile: (0, import_paths.expandPath)(tasksFile, place.root), layers, notes: file.notes(), general };
}
module.exports = {
  keepBouquetChoice: keepBouquetChoice,
  readBouquet: readBouquet
};

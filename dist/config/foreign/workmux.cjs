"use strict";
var import_node_path = require("node:path");
var import_shell = require("../../system/shell.cjs");
var import_check = require("../check.cjs");
var import_other_tools = require("../other-tools.cjs");
var import_reading = require("./reading.cjs");
var import_workmux_panes = require("./workmux-panes.cjs");
const VARIABLES = {
  WM_HANDLE: "{{ base .WorktreePath }}",
  WM_WORKTREE_PATH: "{{ .WorktreePath }}",
  WM_PROJECT_ROOT: '{{ env "HERD_ROOT" }}',
  WM_CONFIG_DIR: "{{ .WorktreePath }}",
  WM_BRANCH_NAME: "{{ .Branch }}",
  WM_TARGET_BRANCH: '{{ env "HERD_TARGET" }}'
};
const NAMING_KEYS = ["worktree_dir", "worktree_naming", "worktree_prefix"];
function worktreeDir(file, global, place) {
  const [dir, , prefix = ""] = NAMING_KEYS.map((key) => file.text(key) ?? global?.text(key));
  const naming = (keys) => keys?.choice("worktree_naming", ["full", "basename"]);
  if (NAMING_KEYS.every((key) => file.raw(key) === void 0)) return void 0;
  const folder = (dir ?? "../{project}__worktrees").replaceAll("{project}", () => (0, import_node_path.basename)(place.root));
  const name = (naming(file) ?? naming(global)) === "basename" ? "base .Branch" : ".Slug";
  return `${(0, import_reading.verbatim)(`${folder.replace(/\/+$/, "")}/${prefix}`)}{{ ${name} }}`;
}
function readAgent(agents, name) {
  if (!(0, import_check.isTable)(agents.raw(name))) return { cmd: (0, import_reading.verbatim)(agents.need(name)) };
  const agent = agents.table(name);
  const type = agent.text("type");
  return {
    cmd: (0, import_reading.verbatim)(agent.text("command") ?? type ?? name),
    args: agent.texts("args")?.map(import_reading.verbatim),
    kind: ["claude", "codex", "gemini", "opencode"].find((kind) => kind === type)
  };
}
function valuesOf(file, global, place) {
  const list = (read) => read(file)?.flatMap((item) => item === "<global>" ? (global && read(global)) ?? [] : [item]).map(import_reading.verbatim);
  const defined = new Map(
    [global, file].flatMap((keys) => Object.entries(keys?.map("agents", readAgent) ?? {}))
  );
  const agents = {
    usual: file.text("agent") ?? global?.text("agent") ?? "claude",
    commandOf(name) {
      const { cmd = name, args = [] } = defined.get(name) ?? {};
      return `${cmd} ${(0, import_shell.quoteAll)(args)}`.trim();
    }
  };
  const panes = file.tables("panes");
  const [base, main] = [file.text("base_branch"), file.text("main_branch")];
  if (base && main && base !== main) file.decline("main_branch", `herd has one base, which is ${base}`);
  file.decline("windows", "a workspace has one window. List its panes under panes");
  return {
    agent: file.text("agent"),
    agents: file.map("agents", readAgent),
    base: base ?? main,
    worktree_dir: worktreeDir(file, global, place),
    mode: file.choice("mode", ["window", "session"]),
    join_strategy: file.choice("merge_strategy", ["merge", "squash", "rebase"]),
    layout: panes?.length ? "workmux" : void 0,
    layouts: {
      ...file.map("layouts", (all, name) => (0, import_workmux_panes.readLayout)(all.table(name).tables("panes") ?? [], agents)),
      workmux: panes?.length ? (0, import_workmux_panes.readLayout)(panes, agents) : void 0
    },
    files: list((keys) => keys.table("files").texts("copy")),
    links: list((keys) => keys.table("files").texts("symlink")),
    install: list((keys) => keys.texts("post_create")),
    hooks: {
      "pre-join": list((keys) => keys.texts("pre_merge")),
      "pre-remove": list((keys) => keys.texts("pre_remove"))
    }
  };
}
async function readWorkmux(place) {
  const folder = (0, import_other_tools.userFolder)("workmux");
  const global = await (0, import_reading.yamlKeys)(folder ? [(0, import_node_path.join)(folder, "config.yaml"), (0, import_node_path.join)(folder, "config.yml")] : []);
  const own = await (0, import_reading.yamlKeys)(import_other_tools.REPOSITORY_FILES.workmux.map((name) => (0, import_node_path.join)(place.root, name)));
  const files = [global, own].filter((file) => file !== void 0);
  if (files.length === 0) return void 0;
  const layers = files.map((file, at) => {
    const values = valuesOf(file, file === own ? global : void 0, place);
    return (0, import_reading.layerOf)(file.origin, { ...values, env: at === 0 ? VARIABLES : void 0 }, file === own);
  });
  return { layers, notes: files.flatMap((file) => file.notes()), general: !own };
}
module.exports = {
  readWorkmux: readWorkmux
};

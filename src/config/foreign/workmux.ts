import { basename, join } from "node:path";
import { quoteAll } from "../../system/shell.ts";
import { isTable, type Table } from "../check.ts";
import { REPOSITORY_FILES, userFolder } from "../other-tools.ts";
import type { ProjectPlace } from "../user-file.ts";
import type { Keys } from "./keys.ts";
import { layerOf, type Reading, verbatim, yamlKeys } from "./reading.ts";
import { type Agents, readLayout } from "./workmux-panes.ts";

const VARIABLES = {
  WM_HANDLE: "{{ base .WorktreePath }}",
  WM_WORKTREE_PATH: "{{ .WorktreePath }}",
  WM_PROJECT_ROOT: '{{ env "HERD_ROOT" }}',
  WM_CONFIG_DIR: "{{ .WorktreePath }}",
  WM_BRANCH_NAME: "{{ .Branch }}",
  WM_TARGET_BRANCH: '{{ env "HERD_TARGET" }}',
};

const NAMING_KEYS = ["worktree_dir", "worktree_naming", "worktree_prefix"];

/** Three keys make one folder's name, and each may come from either file. */
function worktreeDir(file: Keys, global: Keys | undefined, place: ProjectPlace): string | undefined {
  const [dir, , prefix = ""] = NAMING_KEYS.map((key) => file.text(key) ?? global?.text(key));
  const naming = (keys?: Keys): string | undefined => keys?.choice("worktree_naming", ["full", "basename"]);
  if (NAMING_KEYS.every((key) => file.raw(key) === undefined)) return undefined;
  const folder = (dir ?? "../{project}__worktrees").replaceAll("{project}", () => basename(place.root));
  const name = (naming(file) ?? naming(global)) === "basename" ? "base .Branch" : ".Slug";
  return `${verbatim(`${folder.replace(/\/+$/, "")}/${prefix}`)}{{ ${name} }}`;
}

function readAgent(agents: Keys, name: string): { cmd: string; args?: string[]; kind?: string } {
  if (!isTable(agents.raw(name))) return { cmd: verbatim(agents.need(name)) };
  const agent = agents.table(name);
  const type = agent.text("type");
  return {
    cmd: verbatim(agent.text("command") ?? type ?? name),
    args: agent.texts("args")?.map(verbatim),
    kind: ["claude", "codex", "gemini", "opencode"].find((kind) => kind === type),
  };
}

function valuesOf(file: Keys, global: Keys | undefined, place: ProjectPlace): Table {
  // In a project's list, "<global>" stands for the items of the user's.
  const list = (read: (keys: Keys) => string[] | undefined): string[] | undefined =>
    read(file)
      ?.flatMap((item) => (item === "<global>" ? ((global && read(global)) ?? []) : [item]))
      .map(verbatim);
  const defined = new Map(
    [global, file].flatMap((keys) => Object.entries(keys?.map("agents", readAgent) ?? {})),
  );
  const agents: Agents = {
    usual: file.text("agent") ?? global?.text("agent") ?? "claude",
    commandOf(name) {
      const { cmd = name, args = [] } = defined.get(name) ?? {};
      return `${cmd} ${quoteAll(args)}`.trim();
    },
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
    layout: panes?.length ? "workmux" : undefined,
    layouts: {
      ...file.map("layouts", (all, name) => readLayout(all.table(name).tables("panes") ?? [], agents)),
      workmux: panes?.length ? readLayout(panes, agents) : undefined,
    },
    files: list((keys) => keys.table("files").texts("copy")),
    links: list((keys) => keys.table("files").texts("symlink")),
    install: list((keys) => keys.texts("post_create")),
    hooks: {
      "pre-join": list((keys) => keys.texts("pre_merge")),
      "pre-remove": list((keys) => keys.texts("pre_remove")),
    },
  };
}

export async function readWorkmux(place: ProjectPlace): Promise<Reading | undefined> {
  const folder = userFolder("workmux");
  const global = await yamlKeys(folder ? [join(folder, "config.yaml"), join(folder, "config.yml")] : []);
  const own = await yamlKeys(REPOSITORY_FILES.workmux.map((name) => join(place.root, name)));
  const files = [global, own].filter((file) => file !== undefined);
  if (files.length === 0) return undefined;
  const layers = files.map((file, at) => {
    const values = valuesOf(file, file === own ? global : undefined, place);
    return layerOf(file.origin, { ...values, env: at === 0 ? VARIABLES : undefined }, file === own);
  });
  return { layers, notes: files.flatMap((file) => file.notes()), general: !own };
}

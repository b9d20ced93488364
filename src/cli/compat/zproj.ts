import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { defaultAgent, defaultEditor } from "../../agents/catalogue.ts";
import { loadUserConfig } from "../../config/load.ts";
import { repositoryPlace } from "../../config/user-file.ts";
import { notifyPerson } from "../../mail/notices/notify.ts";
import { HerdError } from "../../system/errors.ts";
import { listRows, query, tmux } from "../../system/tmux.ts";
import { type Project, projectAt, requireProjectAt } from "../../workspace/project.ts";
import { listWorkspaces, mainWorkspace } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";
import { FORCE_FLAG, FROM_FLAG, type Line, type Mapping, passed } from "./mapping.ts";

/** zproj's three panes, unless herd's config chooses a layout. */
function layoutIn({ loaded }: Project): string[] {
  return loaded.settings.some(({ key }) => key === "layout") ? [] : ["--layout=dev"];
}

/** zproj names a worktree by its folder, which a shell completes with a "/". */
async function branches(call: Call): Promise<string[]> {
  const workspaces = await listWorkspaces(await call.project());
  return call.args.map((given) => {
    const name = given.replace(/\/+$/, "");
    const isBranch = workspaces.some(({ branch }) => branch === name);
    return (!isBranch && workspaces.find(({ path }) => basename(path) === name)?.branch) || name;
  });
}

const opening =
  (command: string) =>
  async (call: Call): Promise<Line> => [
    command,
    ...layoutIn(await call.project()),
    "--",
    ...(await branches(call)),
  ];

async function withoutCommand(call: Call): Promise<Line> {
  if (call.flag("diagnostics") || call.flag("test")) return ["doctor"];
  if (call.flag("env")) {
    const project = await call.projectIfAny();
    const { config } = project?.loaded ?? loadUserConfig();
    call.terminal.print(
      `agent: ${defaultAgent(config, project?.root)}\neditor: ${defaultEditor(config) ?? "none"}`,
    );
    return undefined;
  }
  const [name] = call.args;
  if (name !== undefined && !existsSync(join(name, ".bare"))) return opening("new")(call);
  const project = name === undefined ? await call.project() : await requireProjectAt(resolve(name));
  const { branch } = await mainWorkspace(project);
  return ["open", `--project=${project.root}`, ...layoutIn(project), "--", branch];
}

/** For the tmux hooks that `zproj integrate` installed. */
async function notify(call: Call): Promise<void> {
  const [session, window, pane = process.env.TMUX_PANE] = call.args;
  const fields = {
    id: "#{pane_id}",
    index: "#{pane_index}",
    session: "#{session_name}",
    window: "#{window_name}",
    path: "#{pane_current_path}",
    last: "#{@herd_called_at}",
  };
  const panes = await listRows(query(["list-panes", "-a"], fields));
  const inWindow = panes.filter((row) => row.session === session && row.window === window);
  const found =
    panes.find(({ id }) => id === pane) ?? inWindow.find(({ index }) => index === pane) ?? inWindow[0];
  const project = (found && (await projectAt(found.path))) ?? (await call.projectIfAny());
  // A hook fires for every pane of the server, and an error from one would cover the person's screen.
  if (!project || Date.now() - Number(found?.last ?? 0) < project.config.notify.interval * 1000) return;
  if (found) await tmux([["set", "-p", "-t", found.id, "@herd_called_at", String(Date.now())]]);
  await notifyPerson(project, { subject: window ?? found?.window ?? "a pane", text: "wants your attention" });
}

export const ZPROJ: readonly Mapping[] = [
  {
    name: "",
    args: ["[name|project]"],
    flags: {
      env: { doc: "Show the agent and the editor." },
      diagnostics: { doc: "herd doctor" },
      test: { doc: "herd doctor" },
    },
    summary: "herd new <name>, or herd open for the project's main worktree",
    to: withoutCommand,
  },
  {
    name: "init",
    args: ["<dir>"],
    flags: { main: { value: "branch", doc: "The main branch." } },
    summary: "herd init --bare",
    to: (call) => ["init", "--bare", ...passed(call, "main"), "--", ...call.args],
  },
  {
    name: "clone",
    args: ["<url>", "[dir]"],
    summary: "herd clone --bare",
    to: ({ args: [url = "", dir] }) => [
      "clone",
      "--bare",
      "--",
      url,
      resolve(dir ?? basename(repositoryPlace(url))),
    ],
  },
  {
    name: "create",
    args: ["<name>"],
    flags: FROM_FLAG,
    summary: "herd new --no-open",
    to: (call) => ["new", "--no-open", ...passed(call, "from"), "--", ...call.args],
  },
  { name: "launch", args: ["<name>"], summary: "herd open", to: opening("open") },
  {
    name: "delete",
    args: ["<name>"],
    flags: FORCE_FLAG,
    summary: "herd rm",
    to: async (call) => ["rm", ...passed(call, "force"), "--", ...(await branches(call))],
  },
  { name: "fork", args: ["<[source] new>", "[…]"], summary: "herd fork", to: opening("fork") },
  {
    name: "join",
    args: ["<[source] target>", "[…]"],
    summary: "herd join",
    to: async (call) => ["join", "--", ...(await branches(call))],
  },
  {
    name: "list",
    args: ["[dir]"],
    summary: "herd ls",
    to: ({ args }) => ["ls", ...args.map((dir) => `--project=${resolve(dir)}`)],
  },
  {
    name: "review",
    args: ["<path|view|dispatch|clear>"],
    summary: "herd review",
    to: ({ args }) => ["review", ...args],
  },
  {
    name: "integrate",
    flags: { plan: { doc: "Only show what would be done." } },
    summary: "herd integrate",
    to: (call) => ["integrate", ...passed(call, "plan")],
  },
  {
    name: "notify",
    args: ["[session]", "[window]", "[pane]"],
    summary: "A notice about a pane.",
    to: notify,
  },
  { name: "menu", summary: "herd dashboard", to: () => ["dashboard"] },
  {
    name: "update",
    args: ["[…]"],
    summary: 'Not taken over. Use "herd join --keep".',
    to() {
      throw new HerdError(
        "usage",
        'herd does not record where a fork came from.\nUse "herd join <source> <target> --keep".',
      );
    },
  },
];

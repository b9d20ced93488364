// Prepares a pane whose program runs inside the container. On the host, the pane runs its relay.
import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { FILES } from "../agents/pane-folder.ts";
import { HerdError } from "../system/errors.ts";
import { listIfPresent, makePrivateDir, replaceFile, statIfPresent } from "../system/files.ts";
import { exportLines, type Program, programLines } from "../system/launch-script.ts";
import { LAUNCHER } from "../system/paths.ts";
import { randomWord } from "../system/random.ts";
import { quote } from "../system/shell.ts";
import type { Variables } from "../workspace/environment.ts";
import { paneFolder } from "../workspace/pane-folder.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { requireConfigured } from "./environment.ts";
import { clearSpool, INSIDE, runFolder } from "./exchange.ts";
import { shortKey } from "./names.ts";
import { containerVariables, pickVariables } from "./variables.ts";

/** What an agent's hooks write in their pane's folder. The relay carries these out. */
export const CARRIED_FILES: readonly string[] = [FILES.conversation, FILES.answer];

export interface PaneInside {
  /** Names one launch of one pane, in the run folder and in the spool. */
  readonly token: string;
  /** The whole environment that the program gets from herd. */
  readonly env: Variables;
}

const tokenPrefix = (role: string): string => `pane-${shortKey(role)}-`;
export const folderInside = (token: string): string => `${INSIDE.run}/panes/${token}`;
export const folderOutside = (workspace: Workspace, token: string): string =>
  join(runFolder(workspace), "panes", token);

/** Of `host`, the pane's usual environment, only what the config names goes in. `own` is an agent's `env`. */
export async function planPaneInside(
  workspace: Workspace,
  role: string,
  host: Variables,
  own: Variables = {},
): Promise<PaneInside> {
  requireConfigured(workspace.project);
  const { container, env: shared } = workspace.project.config;
  if (container.compose && !container.service) {
    throw new HerdError(
      "usage",
      `The pane "${role}" runs in a container, but the Compose file may have several.\nName one as container.service.`,
    );
  }
  const token = tokenPrefix(role) + randomWord(10);
  // The host's PATH and HOME name folders that are not there.
  const passed = (names: readonly string[]): Variables =>
    pickVariables(
      host,
      names.filter((name) => name !== "PATH" && name !== "HOME"),
    );
  const env = {
    ...passed(["COLORTERM", "NO_COLOR", ...container.pass_env, ...Object.keys(shared)]),
    ...(await containerVariables(workspace, role)),
    ...passed(Object.keys(own)),
    HERD_BIN: `${INSIDE.bin}/herd`,
    HERD_SPOOL: folderInside(token),
    HERD_PANE_DIR: folderInside(token),
  };
  return { token, env };
}

/** An agent is given paths in its pane's folder as they are, in JSON, and as URLs. */
function relocating(from: string, to: string): (text: string) => string {
  const spellings = [from, JSON.stringify(from).slice(1, -1), pathToFileURL(from).pathname];
  return (text) => spellings.reduce((moved, spelling) => moved.replaceAll(spelling, to), text);
}

export function forgetLaunch(workspace: Workspace, prefix: string): void {
  for (const token of listIfPresent(folderOutside(workspace, "")))
    if (token.startsWith(prefix)) rmSync(folderOutside(workspace, token), { recursive: true, force: true });
  clearSpool(workspace, prefix);
}

/** Writes the folder that the pane has inside, and gives the program that it runs on the host. */
export function writePaneInside(
  workspace: Workspace,
  role: string,
  { token, env }: PaneInside,
  program: Program,
): Program {
  const { project, id } = workspace;
  const real = paneFolder(project.commonDir, id, role);
  const folder = folderOutside(workspace, token);
  const moved = relocating(real, folderInside(token));
  forgetLaunch(workspace, tokenPrefix(role));
  makePrivateDir(join(folder, "replies"));
  for (const name of listIfPresent(real)) {
    // A launch.sh that never ran holds the caller's whole environment.
    const isForAgent = !CARRIED_FILES.includes(name) && !name.startsWith("launch.sh");
    if (isForAgent && statIfPresent(join(real, name))?.isFile())
      replaceFile(join(folder, name), moved(readFileSync(join(real, name), "utf8")));
  }
  for (const name of CARRIED_FILES) symlinkSync(`${INSIDE.spool}/${token}.${name}`, join(folder, name));
  symlinkSync(`${INSIDE.bin}/herd-state`, join(folder, "herd-state"));

  const variables = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, moved(value)]));
  const lines = [
    // What an earlier launch left running, if its relay was killed.
    `/bin/sh ${INSIDE.bin}/hang-up ${quote(folderInside(tokenPrefix(role)))}`,
    `if [ -f ${INSIDE.run}/variables ]; then . ${INSIDE.run}/variables; fi`,
    ...exportLines(variables),
    `export PATH=${INSIDE.bin}:"$PATH" SHELL="$(command -v bash || echo /bin/sh)" LANG="\${LANG:-C.UTF-8}"`,
    ...programLines("command" in program ? { ...program, command: program.command.map(moved) } : program),
  ];
  replaceFile(join(folder, "launch"), `${lines.join("\n")}\n`);
  const command = [LAUNCHER, "container", "relay", "--project", project.root, "--", id, role, token];
  return { command, ifMissing: "" };
}

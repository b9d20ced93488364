// Serves a container pane's spool from the pane's own process on the host. Who speaks is so a fact of this
// process, its pane and its variables, and nothing that a request can claim.
import { watch } from "node:fs";
import { join } from "node:path";
import { FILES } from "../agents/pane-folder.ts";
import { EXIT, explain } from "../system/errors.ts";
import { listIfPresent, removeIfPresent, replaceFile, statIfPresent } from "../system/files.ts";
import { log } from "../system/log.ts";
import { BIN_DIR } from "../system/paths.ts";
import { type RunResult, run } from "../system/process.ts";
import { paneFolder } from "../workspace/pane-folder.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { readSpooled, removeSpooled, spoolFolder } from "./exchange.ts";
import { confineToOwnTask } from "./own-task.ts";
import { CARRIED_FILES, folderOutside } from "./pane-launch.ts";
import { MAX_REQUEST_BYTES, parseRequest } from "./requests.ts";

export interface RelayedPane {
  readonly workspace: Workspace;
  readonly role: string;
  readonly token: string;
  readonly isAgent: boolean;
}

type Reply = Pick<RunResult, "code" | "stdout" | "stderr">;

const MOST_AT_ONCE = 8;
/** A file that is written in a virtual machine may raise no event here. */
const POLL_MS = 500;
const REPLY_LIFE_MS = 60_000;

async function answer({ workspace, role, isAgent }: RelayedPane, bytes: Buffer): Promise<Reply> {
  const { commonDir, root } = workspace.project;
  try {
    const { program, args, input } = parseRequest(bytes);
    if (program === "herd-state")
      return await run(join(BIN_DIR, program), args, {
        cwd: "/",
        env: { ...process.env, HERD_SPOOL: undefined },
      });
    // A host pane that holds no agent speaks as the person. This one must never, so it goes by its variables.
    const folder = paneFolder(commonDir, workspace.id, role);
    const env = {
      ...process.env,
      TMUX_PANE: isAgent ? process.env.TMUX_PANE : undefined,
      // With "/" as its folder, this is the workspace that a command acts on.
      HERD_WORKTREE: workspace.path,
      HERD_ROLE_FILE: join(folder, FILES.role),
    };
    const words = confineToOwnTask(args, workspace);
    return await run(join(BIN_DIR, program), ["--project", root, ...words], { cwd: "/", env, input });
  } catch (error) {
    const { kind, message } = explain(error);
    return { code: EXIT[kind], stdout: "", stderr: `herd: ${message}\n` };
  }
}

function sendReply({ workspace, token }: RelayedPane, id: string, { code, stdout, stderr }: Reply): void {
  // The code goes last, since the asker waits for it.
  for (const [part, text] of Object.entries({ out: stdout, err: stderr, code: `${code}\n` })) {
    const path = join(folderOutside(workspace, token), "replies", `${id}.${part}`);
    replaceFile(path, text);
    setTimeout(() => removeIfPresent(path), REPLY_LIFE_MS).unref();
  }
}

/** Serves until the function that it gives is called. */
export function serveSpool(pane: RelayedPane): () => void {
  const { workspace, role, token } = pane;
  const spool = spoolFolder(workspace);
  const carried = new Map<string, string>();
  let busy = 0;
  let stopped = false;

  const carryFiles = (): void => {
    for (const name of CARRIED_FILES) {
      const stats = statIfPresent(join(spool, `${token}.${name}`));
      const version = `${stats?.mtimeMs}:${stats?.size}`;
      if (!stats?.size || carried.get(name) === version) continue;
      carried.set(name, version);
      const bytes = readSpooled(workspace, `${token}.${name}`, MAX_REQUEST_BYTES);
      if (bytes) replaceFile(join(paneFolder(workspace.project.commonDir, workspace.id, role), name), bytes);
    }
  };
  const serve = async (id: string, bytes: Buffer): Promise<void> => {
    busy++;
    const reply = await answer(pane, bytes);
    busy--;
    if (!stopped) sendReply(pane, id, reply);
    look();
  };
  // The pane's program owns the screen, and must not end over one request.
  const note = (error: unknown): unknown => log("error", `container relay: ${explain(error).message}`);
  const look = (): void => {
    if (stopped) return;
    try {
      const names = listIfPresent(spool).filter((name) => name.startsWith(`${token}.`));
      // After the listing, so that an answer is out before the "idle" that followed it.
      carryFiles();
      for (const name of names) {
        const id = /^\.(\w+)\.request$/.exec(name.slice(token.length))?.[1];
        if (!id || busy >= MOST_AT_ONCE) continue;
        const bytes = readSpooled(workspace, name, MAX_REQUEST_BYTES + 1);
        if (removeSpooled(workspace, name) && bytes) serve(id, bytes).catch(note);
      }
    } catch (error) {
      note(error);
    }
  };

  const timer = setInterval(look, POLL_MS);
  let watcher: ReturnType<typeof watch> | undefined;
  try {
    watcher = watch(spool, look).on("error", note);
  } catch (error) {
    // The system's watches are used up. The timer alone is slower, and still right.
    note(error);
  }
  return () => {
    look();
    stopped = true;
    clearInterval(timer);
    watcher?.close();
  };
}

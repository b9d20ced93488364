// The process that a container pane has on the host.
import { runDetached, runInTerminal } from "../system/process.ts";
import type { Reporter } from "../system/reporter.ts";
import { tryTmux } from "../system/tmux.ts";
import { panesOf } from "../workspace/panes.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Engine } from "./engine.ts";
import { INSIDE } from "./exchange.ts";
import { runningContainer } from "./exec.ts";
import { folderInside, forgetLaunch } from "./pane-launch.ts";
import { serveSpool } from "./relay.ts";
import { upContainer } from "./up.ts";

/** tmux's own entry is missing from many images. */
const TERMINAL = "screen-256color";

async function enter(
  workspace: Workspace,
  reporter: Reporter,
): Promise<{ engine: Engine; container: string }> {
  try {
    const environment = await upContainer(workspace, { keepRunning: true }, reporter);
    return { engine: environment.engine, container: await runningContainer(environment) };
  } catch (error) {
    // A shell's pane would close, and take the reason along.
    await tryTmux([["set", "-p", "-t", process.env.TMUX_PANE ?? "", "remain-on-exit", "on"]]);
    throw error;
  }
}

/** Starts the container if it must, runs the pane's program in it, and gives that program's exit code. */
export async function runPaneInside(
  workspace: Workspace,
  role: string,
  token: string,
  reporter: Reporter,
): Promise<number> {
  const [{ engine, container }, panes] = await Promise.all([enter(workspace, reporter), panesOf(workspace)]);
  const folder = folderInside(token);
  const isAgent = panes.some(({ id, type }) => id === process.env.TMUX_PANE && type === "agent");
  const stopServing = serveSpool({ workspace, role, token, isAgent });

  let ending: Promise<unknown> | undefined;
  const end = (): Promise<unknown> => {
    // Detached and without HERD_OWNER, for the pane and all that it started are about to be ended.
    const options = { env: { ...process.env, HERD_OWNER: undefined } };
    if (!ending) {
      stopServing();
      ending = runDetached(engine, ["exec", container, "/bin/sh", `${INSIDE.bin}/hang-up`, folder], options);
      forgetLaunch(workspace, token);
    }
    return ending;
  };
  for (const signal of ["SIGHUP", "SIGTERM"]) process.on(signal, () => end().finally(() => process.exit(1)));
  try {
    // Either engine would hold back Ctrl-P, as the start of its keys for detaching. Docker cannot have none.
    const flags = ["--interactive", "--tty", `--detach-keys=${engine === "podman" ? "" : "ctrl-^,ctrl-^"}`];
    return await runInTerminal(engine, [
      "exec",
      ...flags,
      `--env=TERM=${TERMINAL}`,
      container,
      "/bin/sh",
      `${folder}/launch`,
    ]);
  } finally {
    await end();
  }
}

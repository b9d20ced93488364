import { isAlive } from "../system/holder.ts";
import { INSTALL_DIR } from "../system/paths.ts";
import { quoteAll } from "../system/shell.ts";
import { askTmux, literal, type TmuxCommand } from "../system/tmux.ts";

/** Names the server's watcher process. */
export const WATCHER_FORMAT = "#{@herd_watcher}";

/** The `wait-for` channel on which the watcher listens. `herd-state` signals it too. */
export const WAKE_CHANNEL = "herd-wake";
export const WAKE: TmuxCommand = ["wait-for", "-S", WAKE_CHANNEL];

/** The watcher exits with this when herd was updated. */
export const RESTART_CODE = 75;

/** Node would spend tens of megabytes on uncollected objects and on its optimising compiler. */
const SMALL_HEAP = ["--max-semi-space-size=1", "--optimize-for-size", "--no-opt"];

const PASSED_ON = ["PATH", "HOME", "XDG_STATE_HOME", "XDG_CONFIG_HOME", "HERD_PROFILE"];

/** As tmux's own job, the watcher is outside the caller's sandbox, holds none of its secrets, and ends with the server. */
function startCommand(): TmuxCommand {
  const variables = PASSED_ON.flatMap((name) => (process.env[name] ? [`${name}=${process.env[name]}`] : []));
  const watcher = quoteAll([
    "env",
    ...variables,
    process.execPath,
    ...SMALL_HEAP,
    `${INSTALL_DIR}/dist/herd.cjs`,
    "watcher",
  ]);
  // A signal gives a code above 128. After a crash the pause doubles, so that a broken install does not spin.
  const pause = `if [ $? -ge ${RESTART_CODE} ]; then pause=1; else pause=$((pause * 2)); fi; sleep $pause`;
  const loop = `cd /; exec >/dev/null 2>&1; pause=1; until ${watcher}; do ${pause}; done`;
  // tmux 3.5 hands this to the user's own shell, which may be fish.
  return ["run-shell", "-b", literal(quoteAll(["exec", "/bin/sh", "-c", loop]))];
}

/** Wakes the watcher that `WATCHER_FORMAT` named, or starts one. A second one steps back by itself. */
export function watcherCommands(watcher: string): TmuxCommand[] {
  return [watcher && isAlive(watcher) ? WAKE : startCommand()];
}

/** Does nothing when no tmux server runs. `watcher` spares a call, if `WATCHER_FORMAT` was read already. */
export async function wakeWatcher(watcher?: string): Promise<void> {
  await askTmux(watcherCommands(watcher ?? (await askTmux([["display", "-p", WATCHER_FORMAT]])).trim()));
}

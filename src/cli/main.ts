import { installedBuild } from "../system/build-info.ts";
import { openTerminal } from "./terminal.ts";

/** Left to itself, Node would first wait for V8's background work and free its heap: a tenth of a quick command. */
function exitIfDone(): void {
  // The standard streams stay listed. A write that is still under way would be listed too.
  if (process.getActiveResourcesInfo().every((kind) => kind === "PipeWrap" || kind === "TTYWrap"))
    process.exit();
}

/** `--popup` comes first when tmux runs herd in a popup. */
export async function main(given: readonly string[]): Promise<void> {
  const popup = given[0] === "--popup";
  const argv = popup ? given.slice(1) : given;
  const terminal = await openTerminal(popup);
  if (argv[0] === "--version" || argv[0] === "-V") terminal.print(`herd ${installedBuild().version}`);
  else {
    const { dispatch, reportFailure } = await import("./run.ts");
    process.on("uncaughtException", (error) => process.exit(reportFailure(error, terminal)));
    process.exitCode = await dispatch(argv, terminal).catch((error) => reportFailure(error, terminal));
  }
  if (popup) await (await import("./popup.ts")).leavePopup(terminal);
  // Not at once, since work that waits for the next tick is not listed. By the second turn the last child's pipes are closed.
  setImmediate(() => {
    exitIfDone();
    setImmediate(exitIfDone);
  });
}

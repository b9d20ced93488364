import { installedBuild } from "../system/build-info.ts";
import { openTerminal } from "./terminal.ts";

/** `--popup` comes first when tmux runs herd in a popup. */
export async function main(given: readonly string[]): Promise<void> {
  // With nothing left to do, Node would spend some milliseconds more on freeing its heap.
  process.on("beforeExit", () => process.exit());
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
}

// Acts on a pane only while it is as it was seen.
import { ifStill, type TmuxCommand, tryTmux } from "../system/tmux.ts";
import { LIVE_FIELDS, type LivePane } from "./panes.ts";

/** Sends keys or a paste, unless the pane has changed since it was seen. Returns whether it did. */
export async function typeInto(
  pane: LivePane,
  commands: readonly TmuxCommand[],
  buffer?: { name: string; text: string },
): Promise<boolean> {
  const seen = {
    "#{pane_pid}": pane.pid,
    "#{pane_dead}": 0,
    [LIVE_FIELDS.barred]: "",
    "#{@herd_state}": pane.state ?? "",
    "#{@herd_delivery}": pane.delivery ? `${pane.delivery.id}-${pane.delivery.step}` : "",
    // A name that a format would trip over is left unchecked.
    ...(/^[\w.-]+$/.test(pane.command) && { "#{pane_current_command}": pane.command }),
  };
  const guarded = ifStill(pane.id, seen, [...commands, ["display", "-p", "typed"]]);
  const all = buffer
    ? [["load-buffer", "-b", buffer.name, "-"], guarded, ["delete-buffer", "-b", buffer.name]]
    : [guarded];
  return (await tryTmux(all, { input: buffer?.text })).stdout.includes("typed");
}

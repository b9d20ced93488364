// What #{herd_ports} shows.
import { drawnLiteral, tryTmux } from "../system/tmux.ts";
import { panesOf, setOptions } from "./panes.ts";
import { heldPorts } from "./ports.ts";
import type { Workspace } from "./workspace.ts";

export function portsOption(workspace: Workspace): Record<string, string> {
  const ports = Object.entries(heldPorts(workspace)).map(([name, port]) => `${name}:${port}`);
  return { "@herd_port_list": drawnLiteral(ports.join(" ")) };
}

export async function showPorts(workspace: Workspace): Promise<void> {
  // The lease stands even for a caller that cannot reach tmux.
  const windows = new Set((await panesOf(workspace).catch(() => [])).map(({ window }) => window));
  if (windows.size > 0)
    await tryTmux([...windows].flatMap((window) => setOptions("-w", window, portsOption(workspace))));
}

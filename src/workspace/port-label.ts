// What #{herd_ports} shows.
import { drawnLiteral } from "../system/tmux.ts";
import { markWindows } from "./panes.ts";
import { heldPorts } from "./ports.ts";
import type { Workspace } from "./workspace.ts";

export function portsOption(workspace: Workspace): Record<string, string> {
  const ports = Object.entries(heldPorts(workspace)).map(([name, port]) => `${name}:${port}`);
  return { "@herd_port_list": drawnLiteral(ports.join(" ")) };
}

export async function showPorts(workspace: Workspace): Promise<void> {
  // The lease stands even for a caller that cannot reach tmux.
  await markWindows(workspace, portsOption(workspace)).catch(() => {});
}

import { tmux } from "../system/tmux.ts";
import type { AgentState } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { findPane } from "./address.ts";

export interface Peek {
  readonly address: string;
  readonly pane: string;
  readonly state: AgentState | null;
  readonly text: string;
}

/** What a pane shows, as plain text: its screen, or its last `lines` lines with the scrollback. */
export async function peek(project: Project, address: string, lines?: number): Promise<Peek> {
  const pane = await findPane(project, address);
  const captured = await tmux([["capture-pane", "-p", "-J", "-t", pane.id, "-S", String(-(lines ?? 0))]]);
  const all = captured
    .trimEnd()
    .split("\n")
    .map((line) => line.trimEnd());
  return {
    address,
    pane: pane.id,
    state: pane.state ?? null,
    text: all.slice(lines ? -lines : 0).join("\n"),
  };
}

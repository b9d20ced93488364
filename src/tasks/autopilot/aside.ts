// An agent whose work was cut short by an error or by Esc still answers a question, and that turn ends well.
import type { Message } from "../../mail/message.ts";
import { ownerOf } from "../../mail/message.ts";
import { entriesOn, readFrom } from "../../mail/queue.ts";
import type { Pane } from "../../workspace/panes.ts";
import type { StoredTask } from "../task.ts";

export const ASIDE =
  'its agent last answered a question or another agent\nThat finishes no work. "herd send" sets it going again.';

function lastTyped({ id, project, workspaceId }: Pane): Message | undefined {
  const entries = entriesOn(project, "done").filter(({ box }) => ownerOf(box) === workspaceId);
  for (const entry of entries.reverse()) {
    const message = readFrom(project, "done", entry);
    // Mail that it fetched with `inbox` has no attempt, and started no turn.
    if (message?.attempt?.pane === id) return message;
  }
  return undefined;
}

/** Whether the agent's last mail was something other than the person or herd setting it to work. */
export function isOnAside(agent: Pane, { startedAt = "", reason }: StoredTask): boolean {
  const message = lastTyped(agent);
  // Old mail is trimmed, and then the earlier verdict stands.
  if (!message) return reason === ASIDE;
  return (message.deliveredAt ?? "") >= startedAt && !!(message.asks || message.senderBox);
}

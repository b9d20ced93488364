// How a task's agent stands, from what the watcher has seen of its pane.

import { ownerOf } from "../mail/message.ts";
import { firstAgent } from "../mail/panes.ts";
import { entriesOn } from "../mail/queue.ts";
import type { AgentSign } from "../tasks/autopilot/plan.ts";
import type { StoredTask } from "../tasks/task.ts";
import { readRecords } from "../workspace/records.ts";
import { heldFor } from "./memory.ts";
import { folderOf, type Round, type WatchedPane } from "./round.ts";

/** A hook says "idle" before the screen shows the error, or the queued prompt, that makes it no rest. */
const REST_MS = 700;
/** Where idle means no more than quiet. */
const QUIET_REST_MS = 5000;

function isAtRest({ state, delivery, memory: { reading } }: WatchedPane): boolean {
  // With a draft, the person is about to say more.
  return (
    state === "idle" &&
    !delivery &&
    reading.shows === "prompt" &&
    !reading.busy &&
    !reading.error &&
    !reading.interrupted &&
    !reading.draft
  );
}

function restSign(commonDir: string, pane: WatchedPane, task: StoredTask, round: Round): AgentSign {
  const hasMail = (): boolean =>
    entriesOn(commonDir, "queue").some(({ box }) => ownerOf(box) === pane.workspaceId);
  const rest = isAtRest(pane) && !hasMail() ? `${pane.since} ${task.sentBack}` : undefined;
  const restFor = heldFor(pane.memory, "task rest", rest, round.now);
  const left = (pane.adapter.blind && !pane.spoke ? QUIET_REST_MS : REST_MS) - restFor;
  if (rest && left > 0) round.hurry(left);
  if (!rest || left > 0) return "busy";

  // An error that the screen does not show is in the agent's own records, which are costly to read.
  const { answers, clocks } = pane.memory;
  const workedAt = clocks.get("task work")?.since ?? Date.parse(task.startedAt ?? "");
  if (!answers.has(rest)) answers.set(rest, pane.adapter.error?.(folderOf(pane), workedAt));
  return answers.get(rest) ? "busy" : { rested: String(round.now - restFor) };
}

export function signOf(commonDir: string, task: StoredTask, round: Round): AgentSign {
  const { workspaceId = "", agentPid } = task;
  const panes = round.panes.filter((pane) => pane.workspaceId === workspaceId && pane.project === commonDir);
  const pane = firstAgent(panes, workspaceId);
  if (!pane) {
    // `herd close` is the person's word, and a window that went with its server is not.
    const record = readRecords(commonDir).find(({ id }) => id === workspaceId);
    if (!record?.open || agentPid === undefined) return "busy";
    return panes.length === 0 ? "replaced" : "gone";
  }
  if (pane.state === "exited") return "gone";
  if (pane.state === "working") heldFor(pane.memory, "task work", pane.since, round.now);
  return pane.pid === agentPid ? restSign(commonDir, pane, task, round) : "replaced";
}

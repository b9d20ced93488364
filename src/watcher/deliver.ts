// Types mail into agents, a step each round: paste, check, Enter, check. The step is kept in the pane's
// @herd_delivery, so a watcher that is killed at any point leaves its successor the exact place.
import { join } from "node:path";
import { FILES, readFile, removeFile } from "../agents/pane-folder.ts";
import { isAtShell, isShellName } from "../mail/foreground.ts";
import { envelope, type Message } from "../mail/message.ts";
import { obstacle } from "../mail/obstacle.ts";
import type { Step } from "../mail/panes.ts";
import { delivered, entryOf, isBeingTyped, updateMessage } from "../mail/queue.ts";
import { countDelivery } from "../mail/replies.ts";
import { typeInto } from "../mail/typing.ts";
import { statIfPresent } from "../system/files.ts";
import { ifStill, type TmuxCommand, tryTmux } from "../system/tmux.ts";
import { visible } from "../system/wording.ts";
import { setOptions } from "../workspace/panes.ts";
import { nextMove } from "./delivery-step.ts";
import { heldFor, oncePerScreen } from "./memory.ts";
import { outcomeOf } from "./outcome.ts";
import { folderOf, type Round, type WatchedPane } from "./round.ts";
import { setState } from "./states.ts";

const STEP_LOOK_MS = 50;
const STUCK_MS = 3000;
/** A file's time comes from a coarser clock. */
const FILE_CLOCK_MS = 10;

const mark = (pane: WatchedPane, id: string, step: Step): TmuxCommand[] =>
  setOptions("-p", pane.id, { "@herd_delivery": `${id}-${step}` });
const update = (pane: WatchedPane, message: Message, changes: Partial<Message>): Promise<unknown> =>
  updateMessage(pane.project, entryOf(message), () => changes);

export async function clearMark(pane: WatchedPane): Promise<void> {
  await tryTmux(setOptions("-p", pane.id, { "@herd_delivery": undefined }));
}

function textFor(pane: WatchedPane, message: Message): string {
  const introduction = readFile(folderOf(pane), FILES.introduction);
  const text = introduction
    ? `${envelope(message)}\n\n${visible(introduction).trimEnd()}`
    : envelope(message);
  // After a backslash Enter makes a new line, and after @x, $x or /x it may pick a completion.
  return !pane.adapter.blind && /(\\|\s@\S*|\s[$/][\w:-]*)$/.test(text.slice(-500)) ? `${text} ` : text;
}

export function atShell(pane: WatchedPane): Promise<boolean> | false {
  return (
    (pane.adapter.blind === true || isShellName(pane.command)) &&
    oncePerScreen(pane, "shell", () => isAtShell(pane))
  );
}

export async function canTakeMail(pane: WatchedPane): Promise<boolean> {
  return obstacle(pane, pane.memory.reading) === undefined && !(await atShell(pane));
}

/** `herd-state working` leaves a file, which still tells when the pane and its mark are gone. */
export function leftReceipt(pane: WatchedPane, { attempt }: Message): boolean {
  if (!attempt?.entered) return false;
  const [, server, from] = /,(\d+),\S* (%\d+)$/m.exec(readFile(folderOf(pane), FILES.worked) ?? "") ?? [];
  const time = statIfPresent(join(folderOf(pane), FILES.worked))?.mtimeMs ?? 0;
  return (
    server === attempt.entered.server && from === attempt.pane && time >= attempt.entered.at - FILE_CLOCK_MS
  );
}

export async function beginDelivery(pane: WatchedPane, message: Message, round: Round): Promise<void> {
  const attempt = { pane: pane.id, pid: pane.pid, at: Date.now() };
  // Its reader may have fetched it with `inbox` just now, or another tmux server may be typing it.
  const claim = (stored: Message): Partial<Message> | undefined =>
    stored.status === "queued" && (stored.attempt?.pid === pane.pid || !isBeingTyped(stored))
      ? { attempt }
      : undefined;
  if (!(await updateMessage(pane.project, entryOf(message), claim))) return;
  const name = `herd-${message.id}`;
  const paste = ["paste-buffer", "-p", "-r", "-b", name, "-t", pane.id];
  const pasted = await typeInto(pane, [paste, ...mark(pane, message.id, "pasted")], {
    name,
    text: textFor(pane, message),
  });
  round.hurry(pasted ? STEP_LOOK_MS / 2 : STEP_LOOK_MS * 5);
  if (!pasted) await update(pane, message, { attempt: undefined });
}

export async function recordDelivery(
  pane: WatchedPane,
  message: Message,
  more: Partial<Message> = {},
): Promise<void> {
  await update(pane, message, { ...delivered(), ...more });
  removeFile(folderOf(pane), FILES.introduction);
  await countDelivery(pane.project, message);
}

/** The agent has taken it. The next message waits for the end of this one's turn. */
async function finishTurn(pane: WatchedPane, message: Message, gone: boolean, round: Round): Promise<void> {
  if (message.status === "queued") await recordDelivery(pane, message);
  const { reading, changedAt } = pane.memory;
  const atRest =
    pane.state === "idle" && reading.shows !== "dialog" && !(reading.shows === "prompt" && reading.busy);
  // The screen lags behind a hook, and an answer may have to be read from it.
  const drawn =
    !message.asks ||
    Math.min(round.now - changedAt, heldFor(pane.memory, "rest", `${message.id} ${atRest}`, round.now)) >=
      300;
  if (!gone && !(atRest && drawn)) return round.hurry(pane.state === "idle" ? STEP_LOOK_MS * 2 : STUCK_MS);
  if (message.asks && !message.outcome)
    await update(pane, message, { outcome: gone ? { error: "it exited" } : await outcomeOf(pane, message) });
  await clearMark(pane);
  round.hurry(0);
}

/** Takes the message that the pane's mark names one step further. */
export async function continueDelivery(
  pane: WatchedPane,
  message: Message,
  step: Step,
  round: Round,
): Promise<void> {
  const { memory, adapter } = pane;
  const gone = pane.state === "exited" || pane.kind === "" || message.attempt?.pid !== pane.pid;
  if (step === "taken") return finishTurn(pane, message, gone, round);
  if (message.status !== "queued") return clearMark(pane);

  const stepFor = heldFor(memory, "step", `${message.id} ${step}`, round.now);
  const enteredAt = memory.clocks.get("enter")?.since ?? round.now;
  const move = gone
    ? adapter.blind
      ? "unconfirmed"
      : "retry"
    : nextMove({
        step,
        text: textFor(pane, message),
        state: pane.state,
        reading: memory.reading,
        lastLine: memory.lastLine,
        blind: adapter.blind === true,
        enterDelay: adapter.enterDelay,
        stepFor,
        stillFor: round.now - memory.changedAt,
        reacted: memory.changedAt > enteredAt,
      });
  round.hurry(move !== "wait" ? STEP_LOOK_MS / 2 : stepFor < STUCK_MS ? STEP_LOOK_MS : STUCK_MS);

  if (move === "enter" && !(await atShell(pane))) {
    memory.clocks.delete("step");
    const entered = { at: Date.now(), server: round.server.pid };
    await update(pane, message, { attempt: message.attempt && { ...message.attempt, entered } });
    memory.clocks.set("enter", { value: message.id, since: round.now });
    // A turn may be over before the next round, and its end still deserves a notice.
    const turn = setOptions("-p", pane.id, { "@herd_noticed": "working" });
    await typeInto(pane, [
      ["send-keys", "-t", pane.id, "Enter"],
      ...mark(pane, message.id, "entered"),
      ...turn,
    ]);
  } else if (move === "taken") {
    // If its hook has given the receipt meanwhile, the state is the hook's to say.
    const seen = { "#{pane_pid}": pane.pid, "#{pane_dead}": 0, "#{@herd_delivery}": `${message.id}-${step}` };
    const working =
      pane.state === "idle" && !(adapter.blind && pane.spoke) ? setState(pane, "working", round.now) : [];
    await tryTmux([ifStill(pane.id, seen, [...mark(pane, message.id, "taken"), ...working])]);
  } else if (move === "unconfirmed" || move === "retry") {
    if (move === "retry") await update(pane, message, { attempt: undefined });
    else await recordDelivery(pane, message, UNCONFIRMED);
    await clearMark(pane);
  }
}

export const UNCONFIRMED: Partial<Message> = {
  unconfirmed: true,
  outcome: { error: "it did not react to the question" },
};

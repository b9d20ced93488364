import { HerdError } from "../system/errors.ts";
import type { Project } from "../workspace/project.ts";
import { inProject, paneOf } from "./address.ts";
import type { Message, Outcome } from "./message.ts";
import { isAgent, livePanes } from "./panes.ts";
import { type SendOptions, sendMail, sendToAll } from "./send.ts";
import { awaitMessage, isStillToCome, type WaitOptions } from "./wait.ts";

async function awaitAnswer(project: Project, sent: Message, options: WaitOptions): Promise<string> {
  const outcome = await awaitMessage<Outcome>(
    project,
    sent,
    async (message, slowCheck) => {
      if (message.outcome || !slowCheck) return message.outcome;
      if (isStillToCome(project, message.box)) return undefined;
      const pane = paneOf(message.box, inProject(project, await livePanes()));
      if (pane && !pane.dead && isAgent(pane)) return undefined;
      return {
        error:
          message.status === "queued"
            ? "it is not running. The question stays queued"
            : "it exited or was closed",
      };
    },
    options,
  );
  if ("answer" in outcome) return outcome.answer;
  throw new HerdError("failed", `${sent.to} gave no answer: ${outcome.error}.`);
}

export type AskOptions = WaitOptions & Pick<SendOptions, "from">;

/** Sends mail, waits for the end of the turn that it starts, and returns the agent's last answer in that turn. */
export async function ask(
  project: Project,
  address: string,
  text: string,
  options: AskOptions = {},
): Promise<string> {
  return awaitAnswer(
    project,
    await sendMail(project, address, text, { from: options.from, asks: true }),
    options,
  );
}

export interface Answer {
  readonly address: string;
  readonly answer?: string;
  readonly error?: HerdError;
}

const STATUS_QUESTION = "In a few lines: what are you working on, what is done, and what blocks you?";

/** Asks every running agent at once. One that fails to answer does not spoil the others' answers. */
export async function askAll(
  project: Project,
  text = STATUS_QUESTION,
  options: AskOptions = {},
): Promise<Answer[]> {
  const sent = await sendToAll(project, text, { from: options.from, asks: true });
  return Promise.all(
    sent.map((message) =>
      awaitAnswer(project, message, options).then(
        (answer) => ({ address: message.to, answer }),
        (error: unknown) => {
          if (error instanceof HerdError) return { address: message.to, error };
          throw error;
        },
      ),
    ),
  );
}

// The files that herd and an agent's hooks keep in $HERD_PANE_DIR.
import { join } from "node:path";
import { readIfPresent, removeIfPresent, replaceFile, statIfPresent } from "../system/files.ts";
import type { LaunchRequest } from "./launch.ts";

export const FILES = {
  role: "role.md",
  /** A role prompt that could not be given at launch, and goes with the first mail. */
  introduction: "introduction.md",
  /** Present from a launch until the agent has started on its first prompt, or shown the conversation that it resumes. */
  prompted: "prompted",
  /** Names the conversation to resume. */
  conversation: "conversation.json",
  answer: "answer.json",
  /** `herd-state working` writes $TMUX and $TMUX_PANE here. */
  worked: "worked",
} as const;

export function writeFile(folder: string, name: string, contents: string): string {
  const path = join(folder, name);
  replaceFile(path, contents);
  return path;
}

/** An agent can write here too, so a link is not followed. */
export function hasFile(folder: string, name: string): boolean {
  return statIfPresent(join(folder, name))?.isFile() === true;
}

export function readFile(folder: string, name: string): string | undefined {
  return hasFile(folder, name) ? readIfPresent(join(folder, name)) : undefined;
}

export function removeFile(folder: string, name: string): void {
  removeIfPresent(join(folder, name));
}

/** JSON that an agent wrote. It may have been killed halfway, and then there is nothing to read. */
export function parseLoosely(text: string | undefined): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text ?? "") ?? undefined;
  } catch {
    return undefined;
  }
}

/** One text field of a JSON file, if the file was written after `since` (epoch ms). */
export function readField(folder: string, name: string, field: string, since = 0): string | undefined {
  const path = join(folder, name);
  const stats = statIfPresent(path);
  const value = stats?.isFile() && stats.mtimeMs >= since && parseLoosely(readIfPresent(path))?.[field];
  return typeof value === "string" ? value : undefined;
}

/** An id from a file that an agent wrote, if it is safe to put on a command line. */
export function conversationId(value: unknown): string | undefined {
  return typeof value === "string" && /^\w[\w-]*$/.test(value) ? value : undefined;
}

/** The id of the conversation to resume. It is forgotten here, so that a resume that fails is not tried twice. */
export function takeConversationId({ folder, resume }: LaunchRequest): string | undefined {
  const id = resume ? readField(folder, FILES.conversation, "session_id") : undefined;
  removeFile(folder, FILES.conversation);
  return conversationId(id);
}

/** The first prompt of an agent that takes no role prompt. With no prompt, the role waits for the first mail. */
export function promptWithRole({ folder, prompt, rolePrompt }: LaunchRequest): string | undefined {
  if (prompt) removeFile(folder, FILES.introduction);
  else writeFile(folder, FILES.introduction, rolePrompt);
  return prompt && `${prompt}\n\n${rolePrompt}`.trimEnd();
}

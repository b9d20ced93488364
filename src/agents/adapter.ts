import type { Dialog } from "./dialog.ts";
import type { Launch, LaunchRequest } from "./launch.ts";
import type { Screen } from "./screen.ts";

export type Reading =
  | {
      readonly shows: "prompt";
      /** Missing when the screen does not tell. */
      readonly busy: boolean | undefined;
      /** What stands in the prompt, unsent. A prompt in shell mode never counts as empty. */
      readonly draft: string;
      /** The last answer, as far as it is on screen. */
      readonly answer: string;
      /** Why the last turn failed, if it did. */
      readonly error?: string;
      /** The person cut the last turn off, with Esc or by denying a dialog. */
      readonly interrupted?: boolean;
    }
  | { readonly shows: "dialog"; readonly dialog: Dialog }
  | { readonly shows: "unknown" };

/** All that herd knows of one agent. */
export interface Adapter {
  /** `request.prompt` is here one that may go on a command line. */
  launch(request: LaunchRequest): Launch;
  read(screen: Screen): Reading;
  /** Its last answer in full, from what the agent or its hooks wrote after `since` (epoch ms). */
  answer?(folder: string, since: number): string | undefined;
  /** Likewise, why its last turn failed. */
  error?(folder: string, since: number): string | undefined;
  /** How long after a paste Enter must wait, in ms. */
  readonly enterDelay: number;
  /** herd does not know its prompt: quiet stands for idle, and mail is typed once, unchecked. */
  readonly blind?: true;
}

export const UNKNOWN: Reading = { shows: "unknown" };

export function showing(dialog: Dialog | undefined): Reading {
  return dialog ? { shows: "dialog", dialog } : UNKNOWN;
}

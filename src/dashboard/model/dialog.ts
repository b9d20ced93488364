import type { Editor } from "../terminal/editor.ts";
import type { Line } from "../terminal/text.ts";

export interface Option {
  readonly key: string;
  readonly label: string;
}

/** Text to read, with options to pick from if it is a question. */
export interface Question {
  readonly kind: "question";
  readonly title: string;
  readonly text: string | ((width: number) => readonly Line[]);
  readonly options: readonly Option[];
  readonly alarming?: boolean;
  /** It stands in for a question that is being prepared, and takes no key but Esc. */
  readonly pending?: boolean;
  /** -1 where Enter must not answer by itself. */
  selected: number;
  scroll: number;
  answer(option: Option | undefined): void;
}

export interface Field {
  readonly label: string;
  /** What an empty field means. */
  readonly hint?: string;
  /** It holds typed text, or one of `choices`. */
  readonly editor?: Editor;
  readonly choices?: readonly string[];
  chosen: number;
}

export interface Form {
  readonly kind: "form";
  readonly title: string;
  readonly text?: string;
  readonly fields: readonly Field[];
  selected: number;
  problem?: string;
  submit(): void;
  cancel(): void;
}

export type Dialog = Question | Form;

export function question(parts: Pick<Question, "title"> & Partial<Question>): Question {
  return { kind: "question", text: "", options: [], selected: -1, scroll: 0, answer: () => {}, ...parts };
}

export const YES_NO: readonly Option[] = [
  { key: "y", label: "Yes" },
  { key: "n", label: "No" },
];

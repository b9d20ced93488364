// The dialogs that actions open. Each gives `undefined` when the person cancels.
import { type Field, type Form, type Option, type Question, question, YES_NO } from "../model/dialog.ts";
import type { Session } from "../model/session.ts";
import { makeEditor } from "../terminal/editor.ts";

type Heading = Pick<Question, "title"> & Partial<Pick<Question, "text" | "alarming" | "selected" | "scroll">>;

export function choose<O extends Option>(
  { state, repaint }: Session,
  heading: Heading,
  options: readonly O[],
): Promise<O | undefined> {
  return new Promise((answer) => {
    state.dialog = question({
      selected: 0,
      ...heading,
      options,
      answer: (option) => answer(option as O | undefined),
    });
    repaint();
  });
}

export async function confirm(session: Session, title: string, text: string): Promise<boolean> {
  return (await choose(session, { title, text, selected: -1 }, YES_NO))?.key === "y";
}

export interface Entry extends Option {
  run(): unknown;
}

export async function menu(
  session: Session,
  heading: Heading,
  entries: readonly (Entry | false | undefined)[],
): Promise<void> {
  await (
    await choose(
      session,
      heading,
      entries.filter((entry) => !!entry),
    )
  )?.run();
}

/** Keys for a list of things: digits, then letters that do not move or close. */
export const keyAt = (index: number): string => "123456789abcdefhimnoprstuvwxyz"[index] ?? "";

/** Holds the keyboard while a question is prepared, so that keys meant for it do nothing else. */
export async function preparing<T>(
  session: Session,
  title: string,
  work: Promise<T>,
): Promise<T | undefined> {
  const standIn = question({ title, text: "Looking…", pending: true });
  session.state.dialog = standIn;
  session.repaint();
  const isWanted = (): boolean => session.state.dialog === standIn;
  try {
    const result = await work;
    return isWanted() ? result : undefined;
  } finally {
    if (isWanted()) session.state.dialog = undefined;
  }
}

export interface FieldPlan extends Pick<Field, "label" | "hint" | "choices"> {
  readonly value?: string;
  /** Says what is wrong with a value, if anything. */
  readonly check?: (value: string) => string | undefined | false;
}

export const needed = (value: string): string | false => value === "" && "This is needed.";

export function fill<Name extends string>(
  { state, repaint }: Session,
  heading: Pick<Form, "title" | "text">,
  plans: Readonly<Record<Name, FieldPlan>>,
): Promise<Record<Name, string> | undefined> {
  const named = Object.entries<FieldPlan>(plans);
  const fields = named.map(([, { label, hint, choices, value = "" }]): Field => {
    const chosen = Math.max(0, choices?.indexOf(value) ?? 0);
    return { label, hint, choices, chosen, editor: choices ? undefined : makeEditor(value) };
  });
  return new Promise((answer) => {
    const form: Form = {
      kind: "form",
      ...heading,
      fields,
      selected: 0,
      cancel: () => answer(undefined),
      submit() {
        const values = fields.map(
          ({ editor, choices, chosen }) => editor?.value().trim() ?? choices?.[chosen] ?? "",
        );
        const problems = named.map(([, { check }], at) => check?.(values[at] ?? ""));
        const wrong = problems.findIndex(Boolean);
        if (wrong >= 0) return void Object.assign(form, { selected: wrong, problem: problems[wrong] });
        state.dialog = undefined;
        answer(Object.fromEntries(named.map(([name], at) => [name, values[at]])) as Record<Name, string>);
      },
    };
    state.dialog = form;
    repaint();
  });
}

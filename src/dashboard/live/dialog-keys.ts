// Input while a question or a form is open.
import type { Dialog, Form, Option, Question } from "../model/dialog.ts";
import type { State } from "../model/state.ts";
import type { Input } from "../terminal/input.ts";
import type { Target } from "../view/frame.ts";
import { stepOf } from "./moving.ts";

const around = (index: number, count: number): number => (index + count) % count;

function inQuestion(
  state: State,
  dialog: Question,
  name: string,
  clicked: number | undefined,
  page: number,
): void {
  const { options, selected } = dialog;
  const close = (option?: Option): void => {
    state.dialog = undefined;
    dialog.answer(option);
  };
  const picked =
    options.find(({ key }) => key === name) ?? options[clicked ?? (name === "enter" ? selected : -1)];
  const step = stepOf(name, page);
  const isText = options.length === 0 && !dialog.pending;
  if (picked) close(picked);
  else if (["escape", "ctrl-c", "q"].includes(name) || (isText && ["enter", "?"].includes(name))) close();
  else if (options.length > 0 && Math.abs(step) === 1)
    dialog.selected = around(Math.max(selected + step, -1), options.length);
  else dialog.scroll += step;
}

function inForm(state: State, form: Form, input: Input, name: string, clicked: number | undefined): void {
  const field = form.fields[form.selected];
  const move = { tab: 1, down: 1, "shift-tab": -1, up: -1 }[name];
  const turn = { right: 1, " ": 1, l: 1, left: -1, h: -1 }[name];
  if (name === "escape" || name === "ctrl-c") {
    state.dialog = undefined;
    form.cancel();
  } else if (name === "enter") form.submit();
  else if (clicked !== undefined) form.selected = clicked;
  else if (move) form.selected = around(form.selected + move, form.fields.length);
  else if (field?.choices && turn) field.chosen = around(field.chosen + turn, field.choices.length);
  else {
    field?.editor?.take(input);
    form.problem = undefined;
  }
}

export function inDialog(
  state: State,
  dialog: Dialog,
  input: Input,
  target: Target | undefined,
  page: number,
): void {
  const isClick = input.kind === "mouse" && input.button === "click";
  const name = input.kind === "key" ? input.name : input.kind === "mouse" ? `wheel-${input.button}` : "";
  const clicked = isClick && target && "option" in target ? target.option : undefined;
  if (dialog.kind === "form") inForm(state, dialog, input, name, clicked);
  else inQuestion(state, dialog, name, clicked, page);
}

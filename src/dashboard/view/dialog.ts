// Questions and forms, drawn in the middle of the screen.
import type { Dialog, Field, Form, Question } from "../model/dialog.ts";
import type { Size } from "../terminal/screen.ts";
import {
  blank,
  fit,
  graphemes,
  joined,
  type Line,
  lineWidth,
  restyled,
  STYLE,
  skip,
  span,
  wrap,
} from "../terminal/text.ts";
import { frame, type Picture } from "./frame.ts";
import { when } from "./labels.ts";
import { type Box, clamp } from "./layout.ts";

/** The text scrolls sideways to keep the cursor in view. */
export function fieldValue(
  { editor, choices = [], chosen, hint = "" }: Field,
  width: number,
  focused: boolean,
): Line {
  if (!editor) {
    const labels = choices.map((choice, at) => [
      span(at === chosen ? `[${choice}]` : ` ${choice} `, at === chosen ? STYLE.key : STYLE.dim),
    ]);
    return skip(labels.flat(), lineWidth(labels.slice(0, chosen + 1).flat()) - width);
  }
  const [before, after] = editor.sides();
  const text = before + after;
  if (!focused) return [text ? span(text) : span(hint, STYLE.dim)];
  const [under = " ", ...rest] = graphemes((text ? after : hint).slice(0, 4 * width));
  const upToCursor = [span(before.slice(-4 * width)), span(under, STYLE.reverse)];
  return [
    ...skip(upToCursor, lineWidth(upToCursor) - width),
    span(rest.join(""), text ? STYLE.plain : STYLE.dim),
  ];
}

interface Parts {
  readonly text: readonly Line[];
  /** Always in view, below the text. Each belongs to an option or a field. */
  readonly controls: readonly { readonly line: Line; readonly index: number }[];
}

function formParts({ text, fields, selected, problem }: Form, width: number): Parts {
  const labels = Math.max(...fields.map(({ label }) => label.length)) + 2;
  const controls = fields.map((field, index) => {
    const label = span(field.label.padEnd(labels), index === selected ? STYLE.active : STYLE.plain);
    return { index, line: [label, ...fieldValue(field, width - labels, index === selected)] };
  });
  const complaint = problem ? [[], ...wrap(problem, width, STYLE.red)] : [];
  return {
    text: text ? wrap(text, width, STYLE.dim) : [],
    controls: [...controls, ...complaint.map((line) => ({ line, index: selected }))],
  };
}

const wrapped = new WeakMap<Question, { readonly width: number; readonly lines: readonly Line[] }>();

function questionParts(question: Question, width: number): Parts {
  const { text, options, selected } = question;
  if (wrapped.get(question)?.width !== width)
    wrapped.set(question, {
      width,
      lines: typeof text !== "string" ? text(width) : text ? wrap(text, width) : [],
    });
  const controls = options.flatMap(({ key, label }, index) =>
    wrap(label, width - 3).map((part, at) => {
      const line = fit([span((at === 0 ? key : "").padEnd(3), STYLE.key), ...part], width);
      return { index, line: index === selected ? restyled(line, STYLE.selected) : line };
    }),
  );
  return { text: wrapped.get(question)?.lines ?? [], controls };
}

function hints(dialog: Dialog, scrolls: boolean): Line {
  const hint = (shown: unknown, key: string, does: string): Line =>
    shown ? [span(key, STYLE.key), span(` ${does}`, STYLE.dim)] : [];
  const isForm = dialog.kind === "form";
  const asks = isForm || dialog.options.length > 0 || dialog.pending;
  return joined(
    [
      hint(isForm, "Enter", "done"),
      hint(isForm && dialog.fields.length > 1, "Tab", "next"),
      hint(isForm && dialog.fields[dialog.selected]?.choices, "←→", "choose"),
      hint(scrolls && !isForm, asks ? "PgDn" : "↑↓", "scroll"),
      hint(true, "Esc", asks ? "cancel" : "close"),
    ],
    "  ",
  );
}

export function dialogPicture(dialog: Dialog, screen: Size): Picture & { readonly box: Box } {
  const isLong = dialog.kind === "question" && (typeof dialog.text !== "string" || dialog.text.length > 1000);
  const [wanted, available] = [isLong ? 120 : 72, screen.width - (screen.width > 40 ? 4 : 0)];
  // A narrow strip at each side would show stray letters of what lies below.
  const width = available < wanted + 12 ? available : wanted;
  const { text, controls } =
    dialog.kind === "form" ? formParts(dialog, width - 4) : questionParts(dialog, width - 4);
  const most = Math.max(1, screen.height - 4);
  const gap = Number(text.length > 0 && controls.length > 0);
  const textRoom = Math.min(text.length, Math.max(most >> 1, most - gap - controls.length));
  const controlRoom = Math.max(0, Math.min(controls.length, most - gap - textRoom));
  const reached = controls.findLastIndex(({ index }) => index === dialog.selected) + 1;
  const shown = controls.slice(Math.max(0, reached - controlRoom)).slice(0, controlRoom);
  if (dialog.kind === "question") dialog.scroll = clamp(dialog.scroll, 0, text.length - textRoom);
  const top = dialog.kind === "question" ? dialog.scroll : 0;
  const rows = [...text.slice(top, top + textRoom), ...(gap ? [[]] : []), ...shown.map(({ line }) => line)];

  const height = Math.min(rows.length + 2, screen.height);
  const box = {
    width,
    height,
    x: (screen.width - width) >> 1,
    y: Math.max(0, (screen.height - 1 - height) >> 1),
  };
  const alarming = dialog.kind === "question" && dialog.alarming;
  return {
    box,
    lines: frame(box, {
      title: when(true, dialog.title, alarming ? STYLE.alarm : STYLE.active),
      footer: hints(dialog, text.length > textRoom),
      border: alarming ? STYLE.red : STYLE.green,
      rows: rows.map((line) => [blank(1), ...line]),
      scroll: [top, text.length - textRoom + height - 2],
    }),
    spots: shown.map(({ index }, at) => ({
      ...box,
      y: box.y + 1 + textRoom + gap + at,
      height: 1,
      target: { option: index },
    })),
  };
}

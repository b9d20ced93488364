"use strict";
var import_text = require("../terminal/text.cjs");
var import_frame = require("./frame.cjs");
var import_labels = require("./labels.cjs");
var import_layout = require("./layout.cjs");
function fieldValue({ editor, choices = [], chosen, hint = "" }, width, focused) {
  if (!editor) {
    const labels = choices.map((choice, at) => [
      (0, import_text.span)(at === chosen ? `[${choice}]` : ` ${choice} `, at === chosen ? import_text.STYLE.key : import_text.STYLE.dim)
    ]);
    return (0, import_text.skip)(labels.flat(), (0, import_text.lineWidth)(labels.slice(0, chosen + 1).flat()) - width);
  }
  const [before, after] = editor.sides();
  const text = before + after;
  if (!focused) return [text ? (0, import_text.span)(text) : (0, import_text.span)(hint, import_text.STYLE.dim)];
  const [under = " ", ...rest] = (0, import_text.graphemes)((text ? after : hint).slice(0, 4 * width));
  const upToCursor = [(0, import_text.span)(before.slice(-4 * width)), (0, import_text.span)(under, import_text.STYLE.reverse)];
  return [
    ...(0, import_text.skip)(upToCursor, (0, import_text.lineWidth)(upToCursor) - width),
    (0, import_text.span)(rest.join(""), text ? import_text.STYLE.plain : import_text.STYLE.dim)
  ];
}
function formParts({ text, fields, selected, problem }, width) {
  const labels = Math.max(...fields.map(({ label }) => label.length)) + 2;
  const controls = fields.map((field, index) => {
    const label = (0, import_text.span)(field.label.padEnd(labels), index === selected ? import_text.STYLE.active : import_text.STYLE.plain);
    return { index, line: [label, ...fieldValue(field, width - labels, index === selected)] };
  });
  const complaint = problem ? [[], ...(0, import_text.wrap)(problem, width, import_text.STYLE.red)] : [];
  return {
    text: text ? (0, import_text.wrap)(text, width, import_text.STYLE.dim) : [],
    controls: [...controls, ...complaint.map((line) => ({ line, index: selected }))]
  };
}
const wrapped = /* @__PURE__ */ new WeakMap();
function questionParts(question, width) {
  const { text, options, selected } = question;
  if (wrapped.get(question)?.width !== width)
    wrapped.set(question, {
      width,
      lines: typeof text !== "string" ? text(width) : text ? (0, import_text.wrap)(text, width) : []
    });
  const controls = options.flatMap(
    ({ key, label }, index) => (0, import_text.wrap)(label, width - 3).map((part, at) => {
      const line = (0, import_text.fit)([(0, import_text.span)((at === 0 ? key : "").padEnd(3), import_text.STYLE.key), ...part], width);
      return { index, line: index === selected ? (0, import_text.restyled)(line, import_text.STYLE.selected) : line };
    })
  );
  return { text: wrapped.get(question)?.lines ?? [], controls };
}
function hints(dialog, scrolls) {
  const hint = (shown, key, does) => shown ? [(0, import_text.span)(key, import_text.STYLE.key), (0, import_text.span)(` ${does}`, import_text.STYLE.dim)] : [];
  const isForm = dialog.kind === "form";
  const asks = isForm || dialog.options.length > 0 || dialog.pending;
  return (0, import_text.joined)(
    [
      hint(isForm, "Enter", "done"),
      hint(isForm && dialog.fields.length > 1, "Tab", "next"),
      hint(isForm && dialog.fields[dialog.selected]?.choices, "\u2190\u2192", "choose"),
      hint(scrolls && !isForm, asks ? "PgDn" : "\u2191\u2193", "scroll"),
      hint(true, "Esc", asks ? "cancel" : "close")
    ],
    "  "
  );
}
function dialogPicture(dialog, screen) {
  const isLong = dialog.kind === "question" && (typeof dialog.text !== "string" || dialog.text.length > 1e3);
  const [wanted, available] = [isLong ? 120 : 72, screen.width - (screen.width > 40 ? 4 : 0)];
  const width = available < wanted + 12 ? available : wanted;
  const { text, controls } = dialog.kind === "form" ? formParts(dialog, width - 4) : questionParts(dialog, width - 4);
  const most = Math.max(1, screen.height - 4);
  const gap = Number(text.length > 0 && controls.length > 0);
  const textRoom = Math.min(text.length, Math.max(most >> 1, most - gap - controls.length));
  const controlRoom = Math.max(0, Math.min(controls.length, most - gap - textRoom));
  const reached = controls.findLastIndex(({ index }) => index === dialog.selected) + 1;
  const shown = controls.slice(Math.max(0, reached - controlRoom)).slice(0, controlRoom);
  if (dialog.kind === "question") dialog.scroll = (0, import_layout.clamp)(dialog.scroll, 0, text.length - textRoom);
  const top = dialog.kind === "question" ? dialog.scroll : 0;
  const rows = [...text.slice(top, top + textRoom), ...gap ? [[]] : [], ...shown.map(({ line }) => line)];
  const height = Math.min(rows.length + 2, screen.height);
  const box = {
    width,
    height,
    x: screen.width - width >> 1,
    y: Math.max(0, screen.height - 1 - height >> 1)
  };
  const alarming = dialog.kind === "question" && dialog.alarming;
  return {
    box,
    lines: (0, import_frame.frame)(box, {
      title: (0, import_labels.when)(true, dialog.title, alarming ? import_text.STYLE.alarm : import_text.STYLE.active),
      footer: hints(dialog, text.length > textRoom),
      border: alarming ? import_text.STYLE.red : import_text.STYLE.green,
      rows: rows.map((line) => [(0, import_text.blank)(1), ...line]),
      scroll: [top, text.length - textRoom + height - 2]
    }),
    spots: shown.map(({ index }, at) => ({
      ...box,
      y: box.y + 1 + textRoom + gap + at,
      height: 1,
      target: { option: index }
    }))
  };
}
module.exports = {
  dialogPicture: dialogPicture,
  fieldValue: fieldValue
};

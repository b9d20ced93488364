"use strict";
function text(doc, traits = {}) {
  return { shape: { type: "string" }, doc, ...traits };
}
function choice(doc, choices, traits = {}) {
  return { shape: { type: "string", choices }, doc, ...traits };
}
function integer(doc, min, max, traits = {}) {
  return { shape: { type: "integer", min, max }, doc, ...traits };
}
function flag(doc, fallback, traits = {}) {
  return { shape: { type: "boolean" }, doc, fallback, ...traits };
}
function list(doc, item, traits = {}) {
  return { shape: { type: "list", item, orSingle: false }, doc, fallback: [], ...traits };
}
function commands(doc) {
  return {
    shape: { type: "list", item: text("A shell command."), orSingle: true },
    doc,
    fallback: [],
    guarded: true
  };
}
function map(doc, item, traits = {}) {
  return { shape: { type: "map", item }, doc, ...traits };
}
function table(doc, fields, traits = {}) {
  return { shape: { type: "table", fields }, doc, ...traits };
}
function withDefault(field, fallback) {
  return { ...field, fallback };
}
function required(field) {
  return { ...field, required: true };
}
function childOf({ shape }, key) {
  if (shape.type === "map") return shape.item;
  return shape.type === "table" && Object.hasOwn(shape.fields, key) ? shape.fields[key] : void 0;
}
module.exports = {
  childOf: childOf,
  choice: choice,
  commands: commands,
  flag: flag,
  integer: integer,
  list: list,
  map: map,
  required: required,
  table: table,
  text: text,
  withDefault: withDefault
};

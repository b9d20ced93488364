"use strict";
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const QUOTED_LINES = 40;
function escaped(character) {
  const code = character.charCodeAt(0).toString(16);
  return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
}
function visible(text) {
  return text.replace(CONTROLS, escaped);
}
function visibleLine(text) {
  return visible(text).replaceAll("\n", "\\n").replaceAll("	", " ");
}
function plainOutput(text) {
  const bare = text.replace(/\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g, "");
  return visible(
    bare.split(/\r*\n/).map((line) => line.slice(line.lastIndexOf("\r") + 1)).join("\n")
  );
}
function shortened(text, most) {
  const characters = [...text.slice(0, most * 4).replace(/\s+/g, " ")];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}\u2026` : characters.join("");
}
function lastLines(output) {
  return output.trimEnd().split("\n").slice(-QUOTED_LINES).join("\n");
}
function plural(count, one, many = `${one}s`) {
  return `${count} ${count === 1 ? one : many}`;
}
function localTime(time) {
  const date = new Date(time);
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 6e4);
  return shifted.toJSON()?.slice(0, 19).replace("T", " ") ?? String(time);
}
function indent(text) {
  return text.trimEnd().replace(/^(?=.)/gm, "  ");
}
function editDistance(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min((row[j] ?? 0) + (a[i] === b[j] ? 0 : 1), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}
function nearest(wrong, names, count = 1) {
  const sought = wrong.toLowerCase().slice(0, 100);
  const distance = (name) => name.includes(sought) ? 1.5 : editDistance(sought, name.slice(0, 100));
  return [...new Set(names)].map((name) => ({ name, distance: distance(name.toLowerCase()) })).sort((a, b) => a.distance - b.distance).slice(0, count).map(({ name }) => name);
}
function didYouMean(wrong, names, count = 1) {
  const found = nearest(wrong, names, count).map((name) => `"${name}"`);
  return found.length > 0 ? ` Did you mean ${found.join(" or ")}?` : "";
}
module.exports = {
  didYouMean: didYouMean,
  indent: indent,
  lastLines: lastLines,
  localTime: localTime,
  nearest: nearest,
  plainOutput: plainOutput,
  plural: plural,
  shortened: shortened,
  visible: visible,
  visibleLine: visibleLine
};

"use strict";
const PARENT_LINE = /^[ \t>*-]*(?:after|depends on|blocked by)[:* \t]+(#\d.*)$/gim;
const PARENT_MARK = /<!-- \w+:parent:(\d{1,9}) -->/g;
const SOURCE_MARK = /<!-- herd:source:([\w%.~!*'()-]+) -->/;
function parentsIn(body) {
  const named = [...body.matchAll(PARENT_LINE)].flatMap(([, list = ""]) => [
    ...list.matchAll(/(?<![\w/])#(\d{1,9})\b/g)
  ]);
  return [...new Set([...named, ...body.matchAll(PARENT_MARK)].map(([, id]) => String(Number(id))))];
}
function sourceIn(body) {
  try {
    return decodeURIComponent(SOURCE_MARK.exec(body)?.[1] ?? "") || void 0;
  } catch {
    return void 0;
  }
}
function withMarks({ body, after, source }) {
  const parents = after.length > 0 && `After: ${after.map((id) => `#${id}`).join(", ")}`;
  const origin = source && `<!-- herd:source:${encodeURIComponent(source)} -->`;
  return [body, parents, origin].filter(Boolean).join("\n\n");
}
module.exports = {
  parentsIn: parentsIn,
  sourceIn: sourceIn,
  withMarks: withMarks
};

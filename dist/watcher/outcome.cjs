"use strict";
var import_message = require("../mail/message.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_round = require("./round.cjs");
const SCROLLBACK_LINES = 2e3;
function textAfter(output, question) {
  const lines = output.trimEnd().split("\n").map((line) => line.trimEnd());
  const asked = question.split("\n").map((line) => line.trim());
  const header = question.slice(0, question.indexOf("] ") + 1);
  const isEcho = (line) => /^\W*$/.test(line.split(header)[0] ?? "") && line.includes(header);
  let start = lines.findLastIndex(isEcho) + 1;
  for (const line of asked.slice(1)) if (start > 0 && lines[start]?.endsWith(line)) start++;
  const end = /^\S*[>\u276f\u203a]$/.test(lines.at(-1) ?? "") ? -1 : void 0;
  return lines.slice(start, end).join("\n").trim();
}
async function outcomeOf(pane, message) {
  const { adapter, memory } = pane;
  if (adapter.blind) {
    const { stdout } = await (0, import_tmux.tryTmux)([
      ["capture-pane", "-p", "-J", "-S", `-${SCROLLBACK_LINES}`, "-t", pane.id]
    ]);
    return { answer: textAfter(stdout, (0, import_message.envelope)(message)) };
  }
  const shown = memory.reading.shows === "prompt" ? memory.reading : void 0;
  const since = message.attempt?.at ?? 0;
  const error = shown?.error ?? adapter.error?.((0, import_round.folderOf)(pane), since);
  if (error) return { error };
  const answer = adapter.answer?.((0, import_round.folderOf)(pane), since) ?? (shown?.interrupted ? "" : shown?.answer);
  return answer ? { answer } : { error: shown?.interrupted ? "its turn was interrupted" : "its turn ended without one" };
}
module.exports = {
  outcomeOf: outcomeOf
};

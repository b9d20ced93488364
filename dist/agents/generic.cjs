"use strict";
var import_node_path = require("node:path");
var import_adapter = require("./adapter.cjs");
var import_command_line = require("./command-line.cjs");
var import_dialog = require("./dialog.cjs");
var import_pane_folder = require("./pane-folder.cjs");
const byMail = ({ folder, prompt, rolePrompt }) => {
  (0, import_pane_folder.writeFile)(folder, import_pane_folder.FILES.introduction, rolePrompt);
  return { args: [], firstMail: prompt };
};
const cursor = (request) => ({ args: (0, import_command_line.positional)((0, import_pane_folder.promptWithRole)(request)) });
const GENERIC_AGENTS = /* @__PURE__ */ new Map([
  ["aider", ({ folder, prompt }) => ({ args: ["--read", (0, import_node_path.join)(folder, import_pane_folder.FILES.role)], firstMail: prompt })],
  ["amp", byMail],
  ["goose", byMail],
  ["grok", byMail],
  ["agent", cursor],
  ["cursor-agent", cursor],
  ["copilot", (request) => ({ args: (0, import_command_line.flagged)("--interactive", (0, import_pane_folder.promptWithRole)(request)) })]
]);
function launch(request) {
  const { command, kind, prompt } = request;
  const start = GENERIC_AGENTS.get(kind) ?? GENERIC_AGENTS.get(command[0] ?? "");
  const { args, firstMail } = start?.(request) ?? { args: [], firstMail: prompt };
  return { command: [...command, ...args], env: {}, firstMail };
}
const YES_OR_NO = /[[(]y(es)?\/no?\b[^\])]*[\])]|\(Y\)es\/\(N\)o/i;
const ASKS_FOR_INPUT = /(password|passphrase|API key|token)[^:]*:$|press (enter|return|any key)\b.*$/i;
const KEY_HINT = /\b(enter|esc) to (confirm|select|cancel)/i;
const SELECTED = /^[\s\u2502]*([\u276f\u203a\u25b6\u2192\u25cf>] +(\d\. |(yes|no|allow|run|trust|approve)\b))/i;
const AFTER_PROMPT = /^[\s\u2502]*\S*[>\u276f\u203a] +(\S.*)/;
const ACTION = /\b(allow|approve|run|execute|apply|proceed|edit|create)\b/i;
const NEVER_ACCEPTED = /\btrust|\b(sign|log) ?in\b|password|API key|authenticat/i;
function yesOrNo(lines) {
  const text = (0, import_dialog.dialogText)(lines.slice(-4));
  const choices = [
    { label: "Yes", keys: ["y", "Enter"] },
    { label: "No", keys: ["n", "Enter"] }
  ];
  if (NEVER_ACCEPTED.test(text)) return { kind: /trust/i.test(text) ? "trust" : "login", text, choices };
  return ACTION.test(lines.at(-1) ?? "") ? { kind: "permission", text, choices, yesOnce: choices[0] } : { kind: "question", text, choices };
}
function read({ lines, cursor: cursor2 }) {
  const last = lines.at(-1) ?? "";
  if (cursor2.y === lines.length - 1 && /(^|[@:~/\]].*)[$#]$/.test(last)) return import_adapter.UNKNOWN;
  const draft = AFTER_PROMPT.exec(lines[cursor2.y]?.slice(0, cursor2.x) ?? "")?.[1] ?? "";
  const open = /[\])?:>]$/.test(last) || cursor2.y < lines.length;
  if (YES_OR_NO.test(last) && open) return (0, import_adapter.showing)(yesOrNo(lines));
  if (ASKS_FOR_INPUT.test(last) && open)
    return (0, import_adapter.showing)({ kind: /press /i.test(last) ? "question" : "login", text: last.trim(), choices: [] });
  const bottom = lines.slice(-12).map((line) => line.replace(/^\s*\u2502|\u2502$/g, ""));
  const selected = bottom.findLastIndex((line) => SELECTED.test(line));
  const backAtPrompt = /^\s*[\u276f\u203a>]$/.test(last);
  if (backAtPrompt || selected < 0 && !KEY_HINT.test(last))
    return { shows: "prompt", busy: void 0, draft, answer: "" };
  return (0, import_adapter.showing)((0, import_dialog.readDialog)(bottom) ?? { kind: "question", text: (0, import_dialog.dialogText)(bottom), choices: [] });
}
const generic = { launch, read, enterDelay: 50, blind: true };
module.exports = {
  GENERIC_AGENTS: GENERIC_AGENTS,
  generic: generic
};

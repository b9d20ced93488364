"use strict";
var import_node_path = require("node:path");
var import_paths = require("../system/paths.cjs");
var import_adapter = require("./adapter.cjs");
var import_command_line = require("./command-line.cjs");
var import_dialog = require("./dialog.cjs");
var import_pane_folder = require("./pane-folder.cjs");
var import_records = require("./records.cjs");
var import_screen = require("./screen.cjs");
const ownRecord = (folder) => (0, import_records.markedRecord)(
  folder,
  (marked, first) => marked.includes('"text":"[from ') && (0, import_pane_folder.parseLoosely)(first)?.kind === "main"
);
function answer(folder, since) {
  const line = ownRecord(folder).findLast((entry) => /^\{"id":[^{]*"type":"gemini"/.test(entry));
  const { content, timestamp } = (0, import_pane_folder.parseLoosely)(line) ?? {};
  return typeof content === "string" && Date.parse(String(timestamp)) >= since ? content : void 0;
}
function launch({ command, folder, env, resume, prompt, rolePrompt }) {
  const wanted = resume && !(0, import_command_line.hasFlag)((0, import_command_line.ownArguments)(command, "gemini"), "-r", "--resume", "--session-id", "--session-file");
  const id = wanted ? (0, import_pane_folder.conversationId)((0, import_pane_folder.parseLoosely)(ownRecord(folder)[0])?.sessionId) : void 0;
  if (!id) {
    const mark = (0, import_records.newMark)(folder, (0, import_node_path.join)(env.GEMINI_CLI_HOME || env.HOME || (0, import_paths.home)(), ".gemini", "tmp"));
    (0, import_pane_folder.writeFile)(folder, import_pane_folder.FILES.introduction, `${rolePrompt}

${mark}`);
  }
  return {
    command: [...command, ...(0, import_command_line.flagged)("--resume", id)],
    env: {},
    firstMail: prompt,
    resumesLate: id !== void 0
  };
}
const PERMISSION = { asks: /^\? /, yes: /^Allow once$/ };
function readBox(lines, bottom) {
  const top = lines.findLastIndex((line, row) => row < bottom && /^ ?\u256d/.test(line));
  const inside = lines.slice(top + 1, bottom).map((line) => line.replace(/^ ?\u2502|\u2502$/g, "").trimEnd());
  const dialog = (0, import_dialog.readDialog)(inside, PERMISSION);
  return dialog ? (0, import_adapter.showing)({ ...dialog, text: dialog.text.replace(/^\? /, "") }) : import_adapter.UNKNOWN;
}
function isBusy(turn, title) {
  if (turn.some((line) => /^ [\u2800-\u28ff] |^ {2}Queued \(press/.test(line))) return true;
  return /^[\u2726\u23f2]/.test(title) || turn.some((line) => line.startsWith("\u2139 Initializing")) ? void 0 : false;
}
const PROMPT = /^ [>*!]( |$)/;
function ruleOverPrompt(lines) {
  const rules = lines.flatMap((line, row) => /^\u2500+$/.test(line) ? row : []);
  const [over = -1, top = -1, last = -1] = [rules.at(-3), rules.at(-2), rules.at(-1)];
  const framed = PROMPT.test(lines[top + 1] ?? "") && !lines.slice(last).some((line) => PROMPT.test(line));
  return framed ? over : last;
}
function read({ lines, title }) {
  const rule = ruleOverPrompt(lines);
  const bottom = lines.findLastIndex((line) => /^ ?\u2570/.test(line));
  if (bottom > rule) return readBox(lines, bottom);
  const prompt = lines.slice(rule + 1).find((line) => PROMPT.test(line));
  if (rule < 0 || !prompt || title.startsWith("\u270B")) return import_adapter.UNKNOWN;
  const above = lines.slice(0, rule);
  const turn = above.slice(above.findLastIndex((line) => /^ ?> /.test(line)) + 1);
  return {
    shows: "prompt",
    busy: isBusy(turn, title),
    draft: /^ [>*] {3}(Type your|Press )/.test(prompt) ? "" : prompt.replace(/^ [>*] (?=.)/, "").trim(),
    interrupted: turn.some((line) => line.startsWith("\u2139 Request cancelled")),
    answer: (0, import_screen.lastBlock)(turn, /^\u2726 /, /^ {8,}\? for shortcuts$/),
    error: /\u2715 \[(API Error.*?)\](?: |$)/.exec((0, import_screen.unwrap)(turn))?.[1]
  };
}
const gemini = { launch, read, answer, enterDelay: 300 };
module.exports = {
  gemini: gemini
};

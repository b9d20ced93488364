"use strict";
var import_node_path = require("node:path");
var import_node_url = require("node:url");
var import_adapter = require("./adapter.cjs");
var import_command_line = require("./command-line.cjs");
var import_dialog = require("./dialog.cjs");
var import_pane_folder = require("./pane-folder.cjs");
var import_screen = require("./screen.cjs");
const plugin = (herdState, resumed) => `import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";

export const Herd = async () => {
  const [busy, asking, children, replies] = [new Set(), new Set(), new Set(), new Set()];
  let [said, outcome, queue] = ["idle", {}, Promise.resolve()];
  const later = (step) => { queue = queue.then(step).catch(() => {}); };
  const keep = (file, value) =>
    later(() => writeFile(process.env.HERD_PANE_DIR + "/" + file, JSON.stringify(value), { mode: 0o600 }));
  // Still running after a while: the resume has worked, and may be tried again.
  let session_id = ${JSON.stringify(resumed)};
  if (session_id) setTimeout(() => keep("${import_pane_folder.FILES.conversation}", { session_id }), 5000).unref();
  return {
    event: async ({ event: { type, properties: about } }) => {
      if (type === "session.created" && about.info.parentID) children.add(about.info.id);
      if (type === "message.updated" && about.info.role === "assistant" && !children.has(about.info.sessionID)) replies.add(about.info.id);
      if (type === "message.part.updated" && about.part.type === "text" && replies.has(about.part.messageID)) outcome = { answer: about.part.text };
      if (type === "session.error" && !children.has(about.sessionID)) outcome = { error: about.error?.data?.message };
      if (/^(permission|question)\\.asked$/.test(type)) asking.add(about.id);
      if (/^(permission|question)\\.(replied|rejected)$/.test(type)) asking.delete(about.requestID);
      if (type === "session.status") busy[about.status.type === "idle" ? "delete" : "add"](about.sessionID);
      if (busy.size === 0) asking.clear();
      const state = asking.size > 0 ? "waiting" : busy.size > 0 ? "working" : "idle";
      if (state === said) return;
      if (said === "idle") {
        [session_id] = busy;
        keep("${import_pane_folder.FILES.conversation}", { session_id });
      }
      if (state === "idle") {
        keep("${import_pane_folder.FILES.answer}", outcome);
        outcome = {};
        replies.clear();
      }
      said = state;
      later(() => new Promise((done) => execFile(${JSON.stringify(herdState)}, [state], done)));
    },
  };
};
`;
function launch(request) {
  const { command, folder, bin } = request;
  const id = (0, import_pane_folder.takeConversationId)(request);
  const resumes = (0, import_command_line.hasFlag)((0, import_command_line.ownArguments)(command, "opencode"), "-s", "--session", "-c", "--continue");
  const own = (0, import_pane_folder.parseLoosely)(request.env.OPENCODE_CONFIG_CONTENT || "{}");
  if (!own) return { command: [...command, ...(0, import_command_line.flagged)("--prompt", (0, import_pane_folder.promptWithRole)(request))], env: {} };
  const file = (0, import_pane_folder.writeFile)(folder, "opencode-plugin.mjs", plugin((0, import_node_path.join)(bin, "herd-state"), id));
  const herd = (0, import_command_line.mcpProgram)(request);
  const config = {
    ...own,
    plugin: [own.plugin ?? [], (0, import_node_url.pathToFileURL)(file).href].flat(),
    instructions: [own.instructions ?? [], (0, import_node_path.join)(folder, import_pane_folder.FILES.role)].flat(),
    mcp: { ...herd && { herd: { type: "local", command: [herd, "mcp"] } }, ...own.mcp }
  };
  const env = { OPENCODE_CONFIG_CONTENT: JSON.stringify(config) };
  if (id && !resumes)
    return { command: [...command, "--session", id], env, firstMail: request.prompt, resumesLate: true };
  return { command: [...command, ...(0, import_command_line.flagged)("--prompt", request.prompt)], env };
}
const BAR = /^ *\u2503/;
const BUTTONS = ["Allow once", "Allow always", "Reject"];
function blockAround(lines, row) {
  const top = lines.findLastIndex((line, at) => at < row && !BAR.test(line)) + 1;
  return { top, end: [...lines, ""].findIndex((line, at) => at > row && !BAR.test(line)) };
}
const content = (line) => line.replace(BAR, "").replace(/ {12,}.*/, "").slice(2);
function selectedButton(runs) {
  const plain = runs[runs.findIndex((run) => run.text.includes("\u2503")) + 1]?.background;
  const stands = (label) => runs.some((run) => run.text.includes(label.slice(0, 8)) && run.background !== plain);
  return BUTTONS.findIndex(stands);
}
function readBottomDialog({ lines, runs }) {
  const { top, end } = blockAround(
    lines,
    lines.findLastIndex((line) => BAR.test(line))
  );
  const block = lines.slice(top, end).map(content);
  const buttons = block.findLastIndex((line) => /^ Allow once {3}Allow/.test(line));
  if (buttons >= 0 && block.some((line) => line.startsWith("\u25B3 Permission"))) {
    const selected = selectedButton(runs[top + buttons] ?? []);
    const choices = BUTTONS.map((label, at) => ({
      label,
      keys: (0, import_dialog.keysToSelect)(selected, at, ["Left", "Right"])
    }));
    const text = (0, import_dialog.dialogText)(block.slice(0, buttons));
    return (0, import_adapter.showing)(
      selected < 0 ? { kind: "permission", text, choices: [] } : { kind: "permission", text, choices, yesOnce: choices[0] }
    );
  }
  return /enter (submit|confirm|toggle)/.test((0, import_screen.unwrap)(block)) ? (0, import_adapter.showing)((0, import_dialog.readDialog)(block)) : import_adapter.UNKNOWN;
}
function read(screen) {
  const { lines, cursor } = screen;
  const dialog = readBottomDialog(screen);
  if (dialog.shows === "dialog" || !BAR.test(lines[cursor.y] ?? "")) return dialog;
  const { top, end } = blockAround(lines, cursor.y);
  const block = lines.slice(top, end).map(content);
  const mode = block.findLastIndex((line, row) => line !== "" && block[row - 1] === "");
  if (mode < 3 || lines.slice(end).some((line) => BAR.test(line))) return import_adapter.UNKNOWN;
  const typed = (0, import_screen.unwrap)(block.slice(0, mode));
  const atStart = cursor.y === top + 1 && cursor.x === (lines[cursor.y] ?? "").indexOf("\u2503") + 3;
  if (!atStart && cursor.y >= top + mode) return import_adapter.UNKNOWN;
  const empty = atStart && (typed === "" || typed.startsWith("Ask anything"));
  const above = lines.slice(0, top);
  const reply = above.slice(above.findLastIndex((line) => BAR.test(line)) + 1).map((line) => content(line).slice(3));
  return {
    shows: "prompt",
    busy: /[\u2b1d\u25a0]{4}|esc (again to )?int/.test((0, import_screen.unwrap)(lines.slice(end))),
    draft: block[mode]?.startsWith("Shell") ? `!${typed}` : empty ? "" : typed || " ",
    // A turn that ran to its end is signed with how long it took.
    interrupted: /\u25a3(?!.*\u00b7\s*\d[\d. m]*[smh])/.test((0, import_screen.unwrap)(reply)),
    answer: reply.join("\n").replace(/^\u25a3.*/ms, "").trim()
  };
}
const opencode = {
  launch,
  read,
  answer: (folder, since) => (0, import_pane_folder.readField)(folder, import_pane_folder.FILES.answer, "answer", since),
  // On screen an error differs from the user's own message only by a colour of the theme.
  error: (folder, since) => (0, import_pane_folder.readField)(folder, import_pane_folder.FILES.answer, "error", since),
  enterDelay: 0
};
module.exports = {
  opencode: opencode
};

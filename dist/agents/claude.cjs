"use strict";
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_shell = require("../system/shell.cjs");
var import_adapter = require("./adapter.cjs");
var import_command_line = require("./command-line.cjs");
var import_dialog = require("./dialog.cjs");
var import_pane_folder = require("./pane-folder.cjs");
var import_screen = require("./screen.cjs");
function hooks({ bin, prompt }) {
  const say = (state) => `${(0, import_shell.quote)((0, import_node_path.join)(bin, "herd-state"))} ${state}`;
  const keep = (file) => `(umask 077; cat >"$HERD_PANE_DIR/${file}")`;
  const on = (steps, matcher) => ({
    matcher,
    hooks: [{ type: "command", command: `{ ${steps.join("; ")}; } 2>/dev/null; true` }]
  });
  return {
    // With a first prompt the start is not a moment of rest, and a compaction never is.
    SessionStart: [
      on([say("idle")], prompt ? "clear" : "startup|resume|clear"),
      on([keep(import_pane_folder.FILES.conversation)], "resume")
    ],
    UserPromptSubmit: [on([say("working"), keep(import_pane_folder.FILES.conversation)])],
    PermissionRequest: [on([say("waiting")])],
    Stop: [on([keep(import_pane_folder.FILES.answer), say("idle")])],
    StopFailure: [on([say("idle")])]
  };
}
function conversationToResume(request) {
  const transcript = (0, import_pane_folder.readField)(request.folder, import_pane_folder.FILES.conversation, "transcript_path");
  const id = (0, import_pane_folder.takeConversationId)(request);
  return transcript && (request.env.HERD_SPOOL || (0, import_files.statIfPresent)(transcript)) ? id : void 0;
}
function launch(request) {
  const { command, folder, rolePrompt } = request;
  const own = (0, import_command_line.ownArguments)(command, "claude");
  const herd = { command: (0, import_command_line.mcpProgram)(request), args: ["mcp"] };
  const args = herd.command ? ["--mcp-config", JSON.stringify({ mcpServers: { herd } })] : [];
  if (!(0, import_command_line.hasFlag)(own, "--settings"))
    args.push(
      "--settings",
      (0, import_pane_folder.writeFile)(folder, "claude-settings.json", JSON.stringify({ hooks: hooks(request) }))
    );
  const ownPrompt = (0, import_command_line.flagValue)(own, "--append-system-prompt");
  if (ownPrompt) args.push("--append-system-prompt", `${ownPrompt}

${rolePrompt}`);
  else if ((0, import_command_line.hasFlag)(own, "--append-system-prompt-file")) (0, import_pane_folder.writeFile)(folder, import_pane_folder.FILES.introduction, rolePrompt);
  else args.push("--append-system-prompt-file", (0, import_node_path.join)(folder, import_pane_folder.FILES.role));
  const id = conversationToResume(request);
  if (id && !(0, import_command_line.hasFlag)(own, "--resume", "-r", "--continue", "-c", "--session-id")) args.push("--resume", id);
  return { command: [...command, ...args, ...(0, import_command_line.positional)(request.prompt)], env: {} };
}
const PERMISSION = {
  asks: /Do you want to (proceed|create|make this edit|overwrite|allow)\b[^?]*\?$/,
  yes: /^Yes$/
};
const SPINNER = /^[\u00b7\u2722\u2733\u2736\u273b\u273d*] [^\s].*\u2026/;
const TURN_ENDED = /^[\u273b\u2237] |Interrupted|\u23bf +Rejected/;
function isBusy(above, footer) {
  const last = above.findLastIndex((line) => /^\S/.test(line));
  const entry = above.slice(Math.max(last, 0));
  if (SPINNER.test(entry[0] ?? "") || /esc to int/.test(footer)) return true;
  if (/\? for sh/.test(footer) || entry.some((line) => TURN_ENDED.test(line))) return false;
  return last < 0 || /^[\u25cf\u23fa]/.test(entry[0] ?? "") ? void 0 : false;
}
function promptBox({ lines }) {
  const bottom = lines.findLastIndex(import_screen.isRule);
  const top = lines.findLastIndex((line, row) => row < bottom && (0, import_screen.isRule)(line));
  return top < 0 ? void 0 : { top, bottom };
}
function read(screen) {
  const { lines } = screen;
  const box = promptBox(screen);
  const below = box ? lines.slice(box.bottom + 1) : [];
  if (box && /^[\u276f!]/.test(lines[box.top + 1] ?? "") && !/(esc|enter) to (cancel|confirm|select)/i.test((0, import_screen.unwrap)(below))) {
    const above = lines.slice(0, box.top);
    const turn = above.slice(above.findLastIndex((line) => line.startsWith("\u276F")) + 1);
    return {
      shows: "prompt",
      busy: isBusy(above, (0, import_screen.unwrap)(below)),
      draft: (0, import_screen.typedText)(screen, box.top + 1, box.bottom).replace(/^\u276f ?/, ""),
      interrupted: turn.some((line) => /^(\u2237| +\u23bf) +(Interrupted|Rejected)/.test(line)),
      answer: (0, import_screen.lastBlock)(turn, /^[\u25cf\u23fa] /, /^ +\u23bf/),
      error: /^(?:\S| +\u23bf) +(API Error.*)/m.exec(turn.join("\n"))?.[1]
    };
  }
  const dialog = lines.slice(lines.findLastIndex((line) => (0, import_screen.isRule)(line) || line.startsWith("\u2594")) + 1);
  const isQuestion = /to navigate|Type something/.test((0, import_screen.unwrap)(dialog));
  return (0, import_adapter.showing)((0, import_dialog.readDialog)(dialog, isQuestion ? void 0 : PERMISSION));
}
const claude = {
  launch,
  read,
  answer: (folder, since) => (0, import_pane_folder.readField)(folder, import_pane_folder.FILES.answer, "last_assistant_message", since),
  enterDelay: 0
};
module.exports = {
  claude: claude
};

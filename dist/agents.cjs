"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/agents/adapter.ts
var adapter_exports = {};
__export(adapter_exports, {
  UNKNOWN: () => UNKNOWN,
  showing: () => showing
});
function showing(dialog) {
  return dialog ? { shows: "dialog", dialog } : UNKNOWN;
}
var UNKNOWN;
var init_adapter = __esm({
  "src/agents/adapter.ts"() {
    "use strict";
    UNKNOWN = { shows: "unknown" };
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// herd:system/shell.ts
var require_shell = __commonJS({
  "herd:system/shell.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell.ts"]();
  }
});

// src/agents/command-line.ts
var command_line_exports = {};
__export(command_line_exports, {
  flagValue: () => flagValue,
  flagged: () => flagged,
  hasFlag: () => hasFlag,
  mcpProgram: () => mcpProgram,
  ownArguments: () => ownArguments,
  positional: () => positional
});
function ownArguments(command, agent) {
  return command.slice(
    Math.max(
      command.findLastIndex((word) => (0, import_node_path.basename)(word) === agent),
      0
    ) + 1
  );
}
function hasFlag(args, ...flags) {
  return args.some((arg) => flags.includes(arg.split("=")[0] ?? ""));
}
function flagValue(args, flag) {
  const at = args.findLastIndex((arg) => hasFlag([arg], flag));
  return at < 0 ? void 0 : args[at] === flag ? args[at + 1] : args[at]?.slice(flag.length + 1);
}
function mcpProgram({ bin, env }) {
  return env.HERD_SPOOL ? void 0 : (0, import_node_path.join)(bin, "herd");
}
function positional(prompt) {
  return prompt ? ["--", /\s/.test(prompt) ? prompt : `${prompt} `] : [];
}
function flagged(flag, value) {
  return value ? [`${flag}=${value}`] : [];
}
var import_node_path;
var init_command_line = __esm({
  "src/agents/command-line.ts"() {
    "use strict";
    import_node_path = require("node:path");
  }
});

// src/agents/screen.ts
var screen_exports = {};
__export(screen_exports, {
  SCREEN_HEAD: () => SCREEN_HEAD,
  isRule: () => isRule,
  lastBlock: () => lastBlock,
  parseScreen: () => parseScreen,
  promptBox: () => promptBox,
  typedText: () => typedText,
  unwrap: () => unwrap
});
function restyle(before, sequence) {
  const codes = sequence.slice(2, -1).split(";");
  let style = before;
  while (codes.length > 0) {
    const code = Number(codes.shift());
    const colour = [38, 48, 58].includes(code) ? codes.splice(0, codes[0] === "5" ? 2 : 4) : [code];
    if (code === 0) style = PLAIN;
    else if (code === 2 || code === 22) style = { ...style, faint: code === 2 };
    else if (code === 7 || code === 27) style = { ...style, inverse: code === 7 };
    else if (code === 49) style = { ...style, background: "" };
    else if (code >= 40 && code <= 48 || code >= 100) style = { ...style, background: colour.join(";") };
  }
  return style;
}
function parseScreen(captured) {
  const [head = "", ...rows] = captured.split("\n");
  const [x, y, ...title] = head.split(" ");
  let style = PLAIN;
  const runs = rows.map(
    (row) => row.split(ESCAPE).flatMap((part, index) => {
      if (!part) return [];
      if (index % 2 === 0) return [{ ...style, text: part.replaceAll("\xA0", " ") }];
      style = restyle(style, part);
      return [];
    })
  );
  const lines = runs.map((line) => line.reduce((text, run) => text + run.text, "").trimEnd());
  lines.length = lines.findLastIndex(Boolean) + 1;
  return { title: title.join(" ").trim(), cursor: { x: Number(x), y: Number(y) }, lines, runs };
}
function unwrap(lines) {
  return lines.join(" ").replace(/\s+/g, " ").trim();
}
function promptBox({ lines }) {
  const bottom = lines.findLastIndex(isRule);
  const top = lines.findLastIndex((line, row) => row < bottom && isRule(line));
  return top < 0 ? void 0 : { top, bottom };
}
function typedText(screen, from, to) {
  const isHint = (run, next) => run.faint || run.inverse && next?.faint === true;
  const typed = (line) => line.map((run, index) => isHint(run, line[index + 1]) ? "" : run.text).join("");
  return unwrap(screen.runs.slice(from, to).map(typed));
}
function lastBlock(lines, bullet, stop) {
  const start = lines.findLastIndex((line) => bullet.test(line));
  if (start < 0) return "";
  const rest = lines.slice(start + 1);
  const end = rest.findIndex((line) => stop.test(line) || !/^( {2}|$)/.test(line));
  const hanging = (end < 0 ? rest : rest.slice(0, end)).map((line) => line.slice(2));
  return [lines[start]?.replace(bullet, ""), ...hanging].join("\n").trim();
}
var PLAIN, ESCAPE, SCREEN_HEAD, isRule;
var init_screen = __esm({
  "src/agents/screen.ts"() {
    "use strict";
    PLAIN = { faint: false, inverse: false, background: "" };
    ESCAPE = /(\x1b\[[\d;:]*m)|\x1b\][^\x1b\x07]*(?:\x1b\\|\x07)|[\x0e\x0f]/;
    SCREEN_HEAD = "#{cursor_x} #{cursor_y} #{pane_title}";
    isRule = (line) => /^─{3}.*─$/.test(line);
  }
});

// src/agents/dialog.ts
var dialog_exports = {};
__export(dialog_exports, {
  dialogText: () => dialogText,
  keysToSelect: () => keysToSelect,
  readDialog: () => readDialog
});
function keysToSelect(from, to, [back, forth] = ["Up", "Down"]) {
  return [...Array(Math.abs(to - from)).fill(to < from ? back : forth), "Enter"];
}
function numberedChoices(lines) {
  const start = lines.findLastIndex((line) => NUMBERED.exec(line)?.[1] === "1");
  if (start < 0) return void 0;
  const indent = labelColumn(lines[start] ?? "");
  const choices = [];
  for (const line of lines.slice(start)) {
    const [, digit, label] = NUMBERED.exec(line) ?? [];
    const last = choices.at(-1);
    if (digit && label) choices.push({ label, keys: [digit] });
    else if (last && labelColumn(line) > indent)
      choices.splice(-1, 1, { ...last, label: unwrap([last.label, line]) });
  }
  return { start, choices };
}
function markedChoices(lines) {
  const selected = lines.findLastIndex((line) => MARKER.test(line));
  if (selected < 0) return void 0;
  const isOther = (line) => labelColumn(line) !== labelColumn(lines[selected] ?? "");
  const start = lines.findLastIndex((line, row) => row < selected && isOther(line)) + 1;
  const end = [...lines, ""].findIndex((line, row) => row > selected && isOther(line));
  const choices = lines.slice(start, end).map((line, index) => ({
    label: line.replace(MARKER, "").trim(),
    keys: keysToSelect(selected - start, index)
  }));
  return { start, choices };
}
function dialogText(lines) {
  const content2 = lines.map((line) => line.replace(/^[\s│]+|[\s│]+$/g, ""));
  return content2.filter((line) => !/^[─╌╭╮╰╯]*$/.test(line)).join("\n");
}
function kindOf(text) {
  if (/\btrust/i.test(text)) return "trust";
  return /\b(sign|log) ?in\b|API key|authenticat/i.test(text) ? "login" : "question";
}
function readDialog(lines, permission) {
  const list = numberedChoices(lines) ?? markedChoices(lines);
  if (!list || list.choices.length < 2) return void 0;
  const { choices } = list;
  const text = dialogText(lines.slice(0, list.start));
  const [first] = choices;
  if (first && permission?.asks.test(unwrap([text])) && permission.yes.test(first.label)) {
    return { kind: "permission", text, choices, yesOnce: first };
  }
  return { kind: kindOf(unwrap([text, ...choices.map((choice) => choice.label)])), text, choices };
}
var MARKER, NUMBERED, labelColumn;
var init_dialog = __esm({
  "src/agents/dialog.ts"() {
    "use strict";
    init_screen();
    MARKER = /^\s*[❯›●>] (?=\S)/;
    NUMBERED = /^\s*(?:[❯›●>] +)?(\d)\. +(\S.*)$/;
    labelColumn = (line) => line.replace(/[❯›●>]/, " ").search(/\S/);
  }
});

// src/agents/pane-folder.ts
var pane_folder_exports = {};
__export(pane_folder_exports, {
  FILES: () => FILES,
  conversationId: () => conversationId,
  hasFile: () => hasFile,
  parseLoosely: () => parseLoosely,
  promptWithRole: () => promptWithRole,
  readField: () => readField,
  readFile: () => readFile,
  removeFile: () => removeFile,
  takeConversationId: () => takeConversationId,
  writeFile: () => writeFile
});
function writeFile(folder, name, contents) {
  const path = (0, import_node_path2.join)(folder, name);
  (0, import_files.replaceFile)(path, contents);
  return path;
}
function hasFile(folder, name) {
  return (0, import_files.statIfPresent)((0, import_node_path2.join)(folder, name))?.isFile() === true;
}
function readFile(folder, name) {
  return hasFile(folder, name) ? (0, import_files.readIfPresent)((0, import_node_path2.join)(folder, name)) : void 0;
}
function removeFile(folder, name) {
  (0, import_files.ifPresent)(() => (0, import_node_fs.unlinkSync)((0, import_node_path2.join)(folder, name)));
}
function parseLoosely(text) {
  try {
    return JSON.parse(text ?? "") ?? void 0;
  } catch {
    return void 0;
  }
}
function readField(folder, name, field, since = 0) {
  const path = (0, import_node_path2.join)(folder, name);
  const stats = (0, import_files.statIfPresent)(path);
  const value = stats?.isFile() && stats.mtimeMs >= since && parseLoosely((0, import_files.readIfPresent)(path))?.[field];
  return typeof value === "string" ? value : void 0;
}
function conversationId(value) {
  return typeof value === "string" && /^\w[\w-]*$/.test(value) ? value : void 0;
}
function takeConversationId({ folder, resume }) {
  const id = resume ? readField(folder, FILES.conversation, "session_id") : void 0;
  removeFile(folder, FILES.conversation);
  return conversationId(id);
}
function promptWithRole({ folder, prompt, rolePrompt }) {
  if (prompt) removeFile(folder, FILES.introduction);
  else writeFile(folder, FILES.introduction, rolePrompt);
  return prompt && `${prompt}

${rolePrompt}`.trimEnd();
}
var import_node_fs, import_node_path2, import_files, FILES;
var init_pane_folder = __esm({
  "src/agents/pane-folder.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path2 = require("node:path");
    import_files = __toESM(require_files(), 1);
    FILES = {
      role: "role.md",
      /** A role prompt that could not be given at launch, and goes with the first mail. */
      introduction: "introduction.md",
      /** Present from a launch with a first prompt until the agent has started on it. */
      prompted: "prompted",
      /** Names the conversation to resume. */
      conversation: "conversation.json",
      answer: "answer.json"
    };
  }
});

// src/agents/claude.ts
var claude_exports = {};
__export(claude_exports, {
  claude: () => claude
});
function hooks({ bin, prompt }) {
  const say = (state) => `${(0, import_shell.quote)((0, import_node_path3.join)(bin, "herd-state"))} ${state}`;
  const keep = (file) => `(umask 077; cat >"$HERD_PANE_DIR/${file}")`;
  const on = (steps, matcher) => ({
    matcher,
    hooks: [{ type: "command", command: `{ ${steps.join("; ")}; } 2>/dev/null; true` }]
  });
  return {
    // With a first prompt the start is not a moment of rest, and a compaction never is.
    SessionStart: [
      on([say("idle")], prompt ? "clear" : "startup|resume|clear"),
      on([keep(FILES.conversation)], "resume")
    ],
    UserPromptSubmit: [on([say("working"), keep(FILES.conversation)])],
    PermissionRequest: [on([say("waiting")])],
    Stop: [on([keep(FILES.answer), say("idle")])],
    StopFailure: [on([say("idle")])]
  };
}
function conversationToResume(request) {
  const transcript = readField(request.folder, FILES.conversation, "transcript_path");
  const id = takeConversationId(request);
  return transcript && (request.env.HERD_SPOOL || (0, import_files2.statIfPresent)(transcript)) ? id : void 0;
}
function launch(request) {
  const { command, folder, rolePrompt } = request;
  const own = ownArguments(command, "claude");
  const herd = { command: mcpProgram(request), args: ["mcp"] };
  const args = herd.command ? ["--mcp-config", JSON.stringify({ mcpServers: { herd } })] : [];
  if (!hasFlag(own, "--settings"))
    args.push(
      "--settings",
      writeFile(folder, "claude-settings.json", JSON.stringify({ hooks: hooks(request) }))
    );
  const ownPrompt = flagValue(own, "--append-system-prompt");
  if (ownPrompt) args.push("--append-system-prompt", `${ownPrompt}

${rolePrompt}`);
  else if (hasFlag(own, "--append-system-prompt-file")) writeFile(folder, FILES.introduction, rolePrompt);
  else args.push("--append-system-prompt-file", (0, import_node_path3.join)(folder, FILES.role));
  const id = conversationToResume(request);
  if (id && !hasFlag(own, "--resume", "-r", "--continue", "-c", "--session-id")) args.push("--resume", id);
  return { command: [...command, ...args, ...positional(request.prompt)], env: {} };
}
function isBusy(above, footer) {
  const last = above.findLastIndex((line) => /^\S/.test(line));
  const entry = above.slice(Math.max(last, 0));
  if (SPINNER.test(entry[0] ?? "") || /esc to int/.test(footer)) return true;
  if (/\? for sh/.test(footer) || entry.some((line) => TURN_ENDED.test(line))) return false;
  return last < 0 || /^[●⏺]/.test(entry[0] ?? "") ? void 0 : false;
}
function read(screen) {
  const { lines } = screen;
  const box = promptBox(screen);
  const below = box ? lines.slice(box.bottom + 1) : [];
  if (box && /^[❯!]/.test(lines[box.top + 1] ?? "") && !/(esc|enter) to (cancel|confirm|select)/i.test(unwrap(below))) {
    const above = lines.slice(0, box.top);
    const turn = above.slice(above.findLastIndex((line) => line.startsWith("\u276F")) + 1);
    return {
      shows: "prompt",
      busy: isBusy(above, unwrap(below)),
      draft: typedText(screen, box.top + 1, box.bottom).replace(/^❯ ?/, ""),
      interrupted: turn.some((line) => /^(∷| +⎿) +(Interrupted|Rejected)/.test(line)),
      answer: lastBlock(turn, /^[●⏺] /, /^ +⎿/),
      error: /^(?:\S| +⎿) +(API Error.*)/m.exec(turn.join("\n"))?.[1]
    };
  }
  const dialog = lines.slice(lines.findLastIndex((line) => isRule(line) || line.startsWith("\u2594")) + 1);
  const isQuestion = /to navigate|Type something/.test(unwrap(dialog));
  return showing(readDialog(dialog, isQuestion ? void 0 : PERMISSION));
}
var import_node_path3, import_files2, import_shell, PERMISSION, SPINNER, TURN_ENDED, claude;
var init_claude = __esm({
  "src/agents/claude.ts"() {
    "use strict";
    import_node_path3 = require("node:path");
    import_files2 = __toESM(require_files(), 1);
    import_shell = __toESM(require_shell(), 1);
    init_adapter();
    init_command_line();
    init_dialog();
    init_pane_folder();
    init_screen();
    PERMISSION = {
      asks: /Do you want to (proceed|create|make this edit|overwrite|allow)\b[^?]*\?$/,
      yes: /^Yes$/
    };
    SPINNER = /^[·✢✳✶✻✽*] [^\s].*…/;
    TURN_ENDED = /^[✻∷] |Interrupted|⎿ +Rejected/;
    claude = {
      launch,
      read,
      answer: (folder, since) => readField(folder, FILES.answer, "last_assistant_message", since),
      enterDelay: 0
    };
  }
});

// herd:config/toml-file.ts
var require_toml_file = __commonJS({
  "herd:config/toml-file.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/toml-file.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// src/agents/records.ts
var records_exports = {};
__export(records_exports, {
  currentMark: () => currentMark,
  markedRecord: () => markedRecord,
  newMark: () => newMark
});
function currentMark(folder) {
  return readField(folder, FILES.conversation, "mark");
}
function newMark(folder, records) {
  const mark = `(Conversation herd-${Math.random().toString(36).slice(2)})`;
  writeFile(folder, FILES.conversation, JSON.stringify({ mark, records }));
  return mark;
}
function markedRecord(folder, isOwn) {
  const [mark, records] = [currentMark(folder), readField(folder, FILES.conversation, "records")];
  if (!mark || !records) return [];
  const since = (0, import_files3.statIfPresent)((0, import_node_path4.join)(folder, FILES.conversation))?.mtimeMs ?? 0;
  const newestFirst = ((0, import_files3.ifPresent)(() => (0, import_node_fs2.readdirSync)(records, { recursive: true, encoding: "utf8" })) ?? []).filter((file) => file.endsWith(".jsonl")).map((file) => ({ path: (0, import_node_path4.join)(records, file), time: (0, import_files3.statIfPresent)((0, import_node_path4.join)(records, file))?.mtimeMs ?? 0 })).filter(({ time }) => time >= since).sort((a, b) => b.time - a.time);
  for (const { path } of newestFirst) {
    const lines = (0, import_files3.readIfPresent)(path)?.split("\n") ?? [];
    if (lines.some((line) => line.includes(mark) && isOwn(line, lines[0] ?? ""))) return lines;
  }
  return [];
}
var import_node_fs2, import_node_path4, import_files3;
var init_records = __esm({
  "src/agents/records.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path4 = require("node:path");
    import_files3 = __toESM(require_files(), 1);
    init_pane_folder();
  }
});

// src/agents/codex.ts
var codex_exports = {};
__export(codex_exports, {
  codex: () => codex
});
function payloadOf(line) {
  return parseLoosely(line)?.payload ?? {};
}
function answer(folder, since) {
  const line = ownRecord(folder).findLast((entry) => entry.includes('"type":"task_complete"'));
  const text = payloadOf(line).last_agent_message;
  return typeof text === "string" && Date.parse(String(parseLoosely(line)?.timestamp)) >= since ? text : void 0;
}
function ownInstructions(codexHome) {
  const path = (0, import_node_path5.join)(codexHome, "config.toml");
  return (0, import_files4.readIfPresent)(path)?.includes(INSTRUCTIONS) ? (0, import_toml_file.readToml)(path)?.[INSTRUCTIONS] : void 0;
}
function mcpSettings(request) {
  const command = mcpProgram(request);
  const passed = /* @__PURE__ */ new Set([
    ...Object.keys(request.env),
    "TMUX",
    "TMUX_PANE",
    "HERD_PANE_DIR",
    "HERD_ROLE_FILE"
  ]);
  const server = { command, args: ["mcp"], env_vars: [...passed], tool_timeout_sec: MCP_TIMEOUT_S };
  return command ? Object.entries(server).flatMap(([key, value]) => setting(`mcp_servers.herd.${key}`, value)) : [];
}
function launch2(request) {
  const { command, folder, env } = request;
  const own = ownArguments(command, "codex");
  const codexHome = env.CODEX_HOME || (0, import_node_path5.join)(env.HOME || (0, import_paths.home)(), ".codex");
  const id = request.resume && !own.includes("resume") ? conversationId(payloadOf(ownRecord(folder)[0]).id) : void 0;
  const mark = id ? currentMark(folder) : newMark(folder, (0, import_node_path5.join)(codexHome, "sessions"));
  const tooLong = Buffer.byteLength(request.rolePrompt) > MAX_ROLE_BYTES;
  const role = tooLong ? `Read ${(0, import_node_path5.join)(folder, FILES.role)} first: it describes your role.` : request.rolePrompt;
  const onCommandLine = own.find((arg) => arg.startsWith(`${INSTRUCTIONS}=`))?.slice(INSTRUCTIONS.length + 1);
  const instructions = [onCommandLine ?? ownInstructions(codexHome), role, mark];
  return {
    command: [
      ...command,
      // A shared daemon would run this pane's commands with another pane's environment.
      ...hasFlag(own, "--no-daemon", "--remote") ? [] : ["--no-daemon"],
      ...setting(INSTRUCTIONS, instructions.filter(Boolean).join("\n\n")),
      // A login shell's /etc/profile may reset the PATH on which herd put itself.
      ...own.some((arg) => arg.startsWith("allow_login_shell=")) ? [] : setting("allow_login_shell", false),
      ...mcpSettings(request),
      ...id ? ["resume", id] : [],
      ...positional(request.prompt)
    ],
    env: {}
  };
}
function read2(screen) {
  const { lines, title } = screen;
  const box = promptBox(screen);
  if (box && /^[›!]/.test(lines[box.top + 1] ?? "") && screen.cursor.y > box.top && screen.cursor.y < box.bottom) {
    const above = lines.slice(0, box.top);
    const turn = above.slice(above.findLastIndex((line) => line.startsWith("\u203A")) + 1);
    const status = unwrap(
      turn.slice(
        Math.max(
          turn.findLastIndex((line) => /^[•◦■] /.test(line)),
          0
        )
      )
    );
    return {
      shows: "prompt",
      busy: /^[\u2800-\u28ff]/.test(title) || /^[•◦] [^(]{1,80}\(\d[\dhms ]* • esc/.test(status),
      draft: typedText(screen, box.top + 1, box.bottom).replace(/^› ?/, ""),
      interrupted: status.startsWith("\u25A0 Conversation interrupted"),
      answer: lastBlock(turn, /^• (?!.* • esc)/, /^ +(└|Worked for )/),
      error: /^■ (?!Conversation interrupted)(.*)/.exec(status)?.[1]
    };
  }
  const selected = lines.findLastIndex((line) => /^ *[›>] \d\. /.test(line));
  const isGap = (row) => !lines[row] && !lines[row - 1] && !/1\. /.test(lines[row + 1] ?? "");
  const top = lines.findLastIndex(
    (line, row) => row < selected && (/^[•›■✔✗]|^ *▸/.test(line) || isGap(row))
  );
  const dialog = lines.slice(top + 1);
  const asks = dialog.findIndex((_, row) => PERMISSION2.asks.test(unwrap(dialog.slice(row, row + 3))));
  return showing(selected < 0 ? void 0 : readDialog(dialog.slice(Math.max(asks, 0)), PERMISSION2));
}
var import_node_path5, import_toml_file, import_files4, import_paths, INSTRUCTIONS, MCP_TIMEOUT_S, MAX_ROLE_BYTES, ownRecord, setting, PERMISSION2, codex;
var init_codex = __esm({
  "src/agents/codex.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    import_toml_file = __toESM(require_toml_file(), 1);
    import_files4 = __toESM(require_files(), 1);
    import_paths = __toESM(require_paths(), 1);
    init_adapter();
    init_command_line();
    init_dialog();
    init_pane_folder();
    init_records();
    init_screen();
    INSTRUCTIONS = "developer_instructions";
    MCP_TIMEOUT_S = 3600;
    MAX_ROLE_BYTES = 6e4;
    ownRecord = (folder) => markedRecord(
      folder,
      (marked, first) => payloadOf(marked).role === "developer" && typeof payloadOf(first).source === "string"
    );
    setting = (key, value) => [
      "-c",
      `${key}=${JSON.stringify(value).replaceAll("\x7F", "\\u007f")}`
    ];
    PERMISSION2 = {
      asks: /^(Would you like to (run|make) the following|Allow the \S+ MCP server to run)/,
      yes: /^(Yes, proceed|Allow Run the tool and continue)/
    };
    codex = { launch: launch2, read: read2, answer, enterDelay: 0 };
  }
});

// src/agents/gemini.ts
var gemini_exports = {};
__export(gemini_exports, {
  gemini: () => gemini
});
function answer2(folder, since) {
  const line = ownRecord2(folder).findLast((entry) => /^\{"id":[^{]*"type":"gemini"/.test(entry));
  const { content: content2, timestamp } = parseLoosely(line) ?? {};
  return typeof content2 === "string" && Date.parse(String(timestamp)) >= since ? content2 : void 0;
}
function launch3({ command, folder, env, resume, prompt, rolePrompt }) {
  const wanted = resume && !hasFlag(ownArguments(command, "gemini"), "-r", "--resume", "--session-id", "--session-file");
  const id = wanted ? conversationId(parseLoosely(ownRecord2(folder)[0])?.sessionId) : void 0;
  if (!id) {
    const mark = newMark(folder, (0, import_node_path6.join)(env.GEMINI_CLI_HOME || env.HOME || (0, import_paths2.home)(), ".gemini", "tmp"));
    writeFile(folder, FILES.introduction, `${rolePrompt}

${mark}`);
  }
  return { command: [...command, ...flagged("--resume", id)], env: {}, firstMail: prompt };
}
function readBox(lines, bottom) {
  const top = lines.findLastIndex((line, row) => row < bottom && /^ ?╭/.test(line));
  const inside = lines.slice(top + 1, bottom).map((line) => line.replace(/^ ?│|│$/g, "").trimEnd());
  const dialog = readDialog(inside, PERMISSION3);
  return dialog ? showing({ ...dialog, text: dialog.text.replace(/^\? /, "") }) : UNKNOWN;
}
function read3({ lines, title }) {
  const rule = lines.findLastIndex((line) => /^─+$/.test(line));
  const bottom = lines.findLastIndex((line) => /^ ?╰/.test(line));
  if (bottom > rule) return readBox(lines, bottom);
  const prompt = lines.slice(rule + 1).find((line) => /^ [>*!]( |$)/.test(line));
  if (rule < 0 || !prompt || title.startsWith("\u270B")) return UNKNOWN;
  const above = lines.slice(0, rule);
  const turn = above.slice(above.findLastIndex((line) => line.startsWith(" > ")) + 1);
  return {
    shows: "prompt",
    // The title can stay at "Working" after a turn that ended during a resize.
    busy: turn.some((line) => /^ [\u2800-\u28ff] /.test(line)) || (/^[✦⏲]/.test(title) ? void 0 : false),
    draft: /^ [>*] {3}(Type your|Press )/.test(prompt) ? "" : prompt.replace(/^ [>*] (?=.)/, "").trim(),
    interrupted: turn.some((line) => line.startsWith("\u2139 Request cancelled")),
    answer: lastBlock(turn, /^✦ /, /^ {8,}\? for shortcuts$/),
    error: /✕ \[(API Error.*?)\](?: |$)/.exec(unwrap(turn))?.[1]
  };
}
var import_node_path6, import_paths2, ownRecord2, PERMISSION3, gemini;
var init_gemini = __esm({
  "src/agents/gemini.ts"() {
    "use strict";
    import_node_path6 = require("node:path");
    import_paths2 = __toESM(require_paths(), 1);
    init_adapter();
    init_command_line();
    init_dialog();
    init_pane_folder();
    init_records();
    init_screen();
    ownRecord2 = (folder) => markedRecord(
      folder,
      (marked, first) => marked.includes('"text":"[from ') && parseLoosely(first)?.kind === "main"
    );
    PERMISSION3 = { asks: /^\? /, yes: /^Allow once$/ };
    gemini = { launch: launch3, read: read3, answer: answer2, enterDelay: 300 };
  }
});

// src/agents/generic.ts
var generic_exports = {};
__export(generic_exports, {
  GENERIC_AGENTS: () => GENERIC_AGENTS,
  generic: () => generic
});
function launch4(request) {
  const { command, kind, prompt } = request;
  const start = GENERIC_AGENTS.get(kind) ?? GENERIC_AGENTS.get(command[0] ?? "");
  const { args, firstMail } = start?.(request) ?? { args: [], firstMail: prompt };
  return { command: [...command, ...args], env: {}, firstMail };
}
function yesOrNo(lines) {
  const text = dialogText(lines.slice(-4));
  const choices = [
    { label: "Yes", keys: ["y", "Enter"] },
    { label: "No", keys: ["n", "Enter"] }
  ];
  if (NEVER_ACCEPTED.test(text)) return { kind: /trust/i.test(text) ? "trust" : "login", text, choices };
  return ACTION.test(lines.at(-1) ?? "") ? { kind: "permission", text, choices, yesOnce: choices[0] } : { kind: "question", text, choices };
}
function read4({ lines, cursor: cursor2 }) {
  const last = lines.at(-1) ?? "";
  if (cursor2.y === lines.length - 1 && /(^|[@:~/\]].*)[$#]$/.test(last)) return UNKNOWN;
  const draft = AFTER_PROMPT.exec(lines[cursor2.y]?.slice(0, cursor2.x) ?? "")?.[1] ?? "";
  const open = /[\])?:>]$/.test(last) || cursor2.y < lines.length;
  if (YES_OR_NO.test(last) && open) return showing(yesOrNo(lines));
  if (ASKS_FOR_INPUT.test(last) && open)
    return showing({ kind: /press /i.test(last) ? "question" : "login", text: last.trim(), choices: [] });
  const bottom = lines.slice(-12).map((line) => line.replace(/^\s*│|│$/g, ""));
  const selected = bottom.findLastIndex((line) => SELECTED.test(line));
  const backAtPrompt = /^\s*[❯›>]$/.test(last);
  if (backAtPrompt || selected < 0 && !KEY_HINT.test(last))
    return { shows: "prompt", busy: void 0, draft, answer: "" };
  return showing(readDialog(bottom) ?? { kind: "question", text: dialogText(bottom), choices: [] });
}
var import_node_path7, byMail, cursor, GENERIC_AGENTS, YES_OR_NO, ASKS_FOR_INPUT, KEY_HINT, SELECTED, AFTER_PROMPT, ACTION, NEVER_ACCEPTED, generic;
var init_generic = __esm({
  "src/agents/generic.ts"() {
    "use strict";
    import_node_path7 = require("node:path");
    init_adapter();
    init_command_line();
    init_dialog();
    init_pane_folder();
    byMail = ({ folder, prompt, rolePrompt }) => {
      writeFile(folder, FILES.introduction, rolePrompt);
      return { args: [], firstMail: prompt };
    };
    cursor = (request) => ({ args: positional(promptWithRole(request)) });
    GENERIC_AGENTS = /* @__PURE__ */ new Map([
      ["aider", ({ folder, prompt }) => ({ args: ["--read", (0, import_node_path7.join)(folder, FILES.role)], firstMail: prompt })],
      ["amp", byMail],
      ["goose", byMail],
      ["grok", byMail],
      ["agent", cursor],
      ["cursor-agent", cursor],
      ["copilot", (request) => ({ args: flagged("--interactive", promptWithRole(request)) })]
    ]);
    YES_OR_NO = /[[(]y(es)?\/no?\b[^\])]*[\])]|\(Y\)es\/\(N\)o/i;
    ASKS_FOR_INPUT = /(password|passphrase|API key|token)[^:]*:$|press (enter|return|any key)\b.*$/i;
    KEY_HINT = /\b(enter|esc) to (confirm|select|cancel)/i;
    SELECTED = /^[\s│]*([❯›▶→●>] +(\d\. |(yes|no|allow|run|trust|approve)\b))/i;
    AFTER_PROMPT = /^[\s│]*\S*[>❯›] +(\S.*)/;
    ACTION = /\b(allow|approve|run|execute|apply|proceed|edit|create)\b/i;
    NEVER_ACCEPTED = /\btrust|\b(sign|log) ?in\b|password|API key|authenticat/i;
    generic = { launch: launch4, read: read4, enterDelay: 50, blind: true };
  }
});

// src/agents/opencode.ts
var opencode_exports = {};
__export(opencode_exports, {
  opencode: () => opencode
});
function launch5(request) {
  const { command, folder, bin } = request;
  const id = takeConversationId(request);
  const resumes = hasFlag(ownArguments(command, "opencode"), "-s", "--session", "-c", "--continue");
  const own = parseLoosely(request.env.OPENCODE_CONFIG_CONTENT || "{}");
  if (!own) return { command: [...command, ...flagged("--prompt", promptWithRole(request))], env: {} };
  const file = writeFile(folder, "opencode-plugin.mjs", plugin((0, import_node_path8.join)(bin, "herd-state"), id));
  const herd = mcpProgram(request);
  const config = {
    ...own,
    plugin: [own.plugin ?? [], (0, import_node_url.pathToFileURL)(file).href].flat(),
    instructions: [own.instructions ?? [], (0, import_node_path8.join)(folder, FILES.role)].flat(),
    mcp: { ...herd && { herd: { type: "local", command: [herd, "mcp"] } }, ...own.mcp }
  };
  const env = { OPENCODE_CONFIG_CONTENT: JSON.stringify(config) };
  if (id && !resumes) return { command: [...command, "--session", id], env, firstMail: request.prompt };
  return { command: [...command, ...flagged("--prompt", request.prompt)], env };
}
function blockAround(lines, row) {
  const top = lines.findLastIndex((line, at) => at < row && !BAR.test(line)) + 1;
  return { top, end: [...lines, ""].findIndex((line, at) => at > row && !BAR.test(line)) };
}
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
      keys: keysToSelect(selected, at, ["Left", "Right"])
    }));
    const text = dialogText(block.slice(0, buttons));
    return showing(
      selected < 0 ? { kind: "permission", text, choices: [] } : { kind: "permission", text, choices, yesOnce: choices[0] }
    );
  }
  return /enter (submit|confirm|toggle)/.test(unwrap(block)) ? showing(readDialog(block)) : UNKNOWN;
}
function read5(screen) {
  const { lines, cursor: cursor2 } = screen;
  const dialog = readBottomDialog(screen);
  if (dialog.shows === "dialog" || !BAR.test(lines[cursor2.y] ?? "")) return dialog;
  const { top, end } = blockAround(lines, cursor2.y);
  const block = lines.slice(top, end).map(content);
  const mode = block.findLastIndex((line, row) => line !== "" && block[row - 1] === "");
  if (mode < 3 || lines.slice(end).some((line) => BAR.test(line))) return UNKNOWN;
  const typed = unwrap(block.slice(0, mode));
  const atStart = cursor2.y === top + 1 && cursor2.x === (lines[cursor2.y] ?? "").indexOf("\u2503") + 3;
  if (!atStart && cursor2.y >= top + mode) return UNKNOWN;
  const empty = atStart && (typed === "" || typed.startsWith("Ask anything"));
  const above = lines.slice(0, top);
  const reply = above.slice(above.findLastIndex((line) => BAR.test(line)) + 1).map((line) => content(line).slice(3));
  return {
    shows: "prompt",
    busy: /[⬝■]{4}|esc (again to )?int/.test(unwrap(lines.slice(end))),
    draft: block[mode]?.startsWith("Shell") ? `!${typed}` : empty ? "" : typed || " ",
    // A turn that ran to its end is signed with how long it took.
    interrupted: /▣(?!.*·\s*\d[\d. m]*[smh])/.test(unwrap(reply)),
    answer: reply.join("\n").replace(/^▣.*/ms, "").trim()
  };
}
var import_node_path8, import_node_url, plugin, BAR, BUTTONS, content, opencode;
var init_opencode = __esm({
  "src/agents/opencode.ts"() {
    "use strict";
    import_node_path8 = require("node:path");
    import_node_url = require("node:url");
    init_adapter();
    init_command_line();
    init_dialog();
    init_pane_folder();
    init_screen();
    plugin = (herdState, resumed) => `import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";

export const Herd = async () => {
  const [busy, asking, children, replies] = [new Set(), new Set(), new Set(), new Set()];
  let [said, outcome, queue] = ["idle", {}, Promise.resolve()];
  const later = (step) => { queue = queue.then(step).catch(() => {}); };
  const keep = (file, value) =>
    later(() => writeFile(process.env.HERD_PANE_DIR + "/" + file, JSON.stringify(value), { mode: 0o600 }));
  // Still running after a while: the resume has worked, and may be tried again.
  let session_id = ${JSON.stringify(resumed)};
  if (session_id) setTimeout(() => keep("${FILES.conversation}", { session_id }), 5000).unref();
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
        keep("${FILES.conversation}", { session_id });
      }
      if (state === "idle") {
        keep("${FILES.answer}", outcome);
        outcome = {};
        replies.clear();
      }
      said = state;
      later(() => new Promise((done) => execFile(${JSON.stringify(herdState)}, [state], done)));
    },
  };
};
`;
    BAR = /^ *┃/;
    BUTTONS = ["Allow once", "Allow always", "Reject"];
    content = (line) => line.replace(BAR, "").replace(/ {12,}.*/, "").slice(2);
    opencode = {
      launch: launch5,
      read: read5,
      answer: (folder, since) => readField(folder, FILES.answer, "answer", since),
      // On screen an error differs from the user's own message only by a colour of the theme.
      error: (folder, since) => readField(folder, FILES.answer, "error", since),
      enterDelay: 0
    };
  }
});

// src/agents/adapters.ts
var adapters_exports = {};
__export(adapters_exports, {
  adapterFor: () => adapterFor,
  kindOfProcess: () => kindOfProcess
});
function adapterFor(kind) {
  return ADAPTERS.get(kind) ?? generic;
}
function kindOfProcess([program = "", ...args]) {
  const interpreted = /^(node|bun|python[\d.]*|(ba|da)?sh)$/i.test((0, import_node_path9.basename)(program));
  const script = interpreted ? args.find((arg) => !arg.startsWith("-")) : program;
  const name = (0, import_node_path9.basename)(script ?? "").replace(/\.(exe|[cm]?js)$/, "");
  return ADAPTERS.has(name) || GENERIC_AGENTS.has(name) ? name : void 0;
}
var import_node_path9, ADAPTERS;
var init_adapters = __esm({
  "src/agents/adapters.ts"() {
    "use strict";
    import_node_path9 = require("node:path");
    init_claude();
    init_codex();
    init_gemini();
    init_generic();
    init_opencode();
    ADAPTERS = new Map(Object.entries({ claude, codex, gemini, opencode }));
  }
});

// herd:config/sections/panes.ts
var require_panes = __commonJS({
  "herd:config/sections/panes.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/panes.ts"]();
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// src/agents/catalogue.ts
var catalogue_exports = {};
__export(catalogue_exports, {
  NO_AGENT: () => NO_AGENT,
  agentNamed: () => agentNamed,
  defaultAgent: () => defaultAgent,
  defaultEditor: () => defaultEditor,
  installedAgents: () => installedAgents
});
function guessKind([program = "", ...args]) {
  const wrapped = args[args.indexOf("--") + 1] ?? "";
  return [program, wrapped].map((word) => (0, import_node_path10.basename)(word)).find((word) => RECOGNISED.includes(word)) ?? "generic";
}
function agentNamed(config, name) {
  const entry = Object.hasOwn(config.agents, name) ? config.agents[name] : void 0;
  const program = entry?.cmd ?? name;
  const command = [...(0, import_process.findProgram)(program) ? [program] : (0, import_shell2.splitWords)(program), ...entry?.args ?? []];
  return { name, command, env: entry?.env ?? {}, kind: entry?.kind ?? guessKind(command) };
}
function installedAgents() {
  return import_panes.KNOWN_AGENTS.filter((name) => (0, import_process.findProgram)(name));
}
function defaultAgent(config, root) {
  const chosen = config.agent || process.env.CODING_AGENT?.trim();
  if (chosen) return chosen;
  const usesCursor = root && [".cursor", ".cursorrules", ".cursorignore"].some((name) => (0, import_node_fs3.existsSync)((0, import_node_path10.join)(root, name)));
  return [...usesCursor ? ["agent"] : [], ...import_panes.KNOWN_AGENTS].find((name) => (0, import_process.findProgram)(name)) ?? NO_AGENT;
}
function defaultEditor(config) {
  return config.editor || process.env.VISUAL || process.env.EDITOR || ["nvim", "vim"].find((name) => (0, import_process.findProgram)(name));
}
var import_node_fs3, import_node_path10, import_panes, import_process, import_shell2, NO_AGENT, RECOGNISED;
var init_catalogue = __esm({
  "src/agents/catalogue.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path10 = require("node:path");
    import_panes = __toESM(require_panes(), 1);
    import_process = __toESM(require_process(), 1);
    import_shell2 = __toESM(require_shell(), 1);
    NO_AGENT = "none";
    RECOGNISED = [...import_panes.KNOWN_AGENTS, "copilot", "cursor-agent"];
  }
});

// src/agents/launch.ts
var launch_exports = {};
__export(launch_exports, {
  planLaunch: () => planLaunch
});
function fitsCommandLine({ prompt = "", rolePrompt }) {
  return !/^\s*[!/]|\0/.test(prompt) && Buffer.byteLength(prompt + rolePrompt) <= MAX_ARGUMENT_BYTES;
}
function planLaunch(request) {
  const prompt = request.prompt?.trim() ? request.prompt : void 0;
  const direct = fitsCommandLine(request) ? prompt : void 0;
  const roleFile = writeFile(request.folder, FILES.role, request.rolePrompt);
  const launch6 = adapterFor(request.kind).launch({ ...request, prompt: direct });
  const firstMail = direct ? launch6.firstMail : prompt;
  if (prompt && !firstMail) writeFile(request.folder, FILES.prompted, "");
  else removeFile(request.folder, FILES.prompted);
  return { ...launch6, env: { HERD_ROLE_FILE: roleFile, ...launch6.env }, firstMail };
}
var MAX_ARGUMENT_BYTES;
var init_launch = __esm({
  "src/agents/launch.ts"() {
    "use strict";
    init_adapters();
    init_pane_folder();
    MAX_ARGUMENT_BYTES = 1e5;
  }
});

// src/agents/role-prompt.ts
var role_prompt_exports = {};
__export(role_prompt_exports, {
  mailGuide: () => mailGuide
});
function mailGuide(branch, role) {
  return `You run in herd, as "${role}" in the workspace "${branch}". Other agents may work beside you, each in its own git worktree.
A message that starts with "[from <address>]" is mail from that agent, or from the person if the address is "user".
Use herd's MCP tools if you have them, or else these shell commands:
- herd ls: the workspaces and their agents
- herd send <address> <text>: send mail. An address is <workspace>, <workspace>:<role>, a team role, or user.
- herd ask <address> <text>: send mail, and wait for the answer
- herd inbox: read your mail now, rather than after this turn
The sender sees your reply only if you send it as mail, or if its header says "awaits your answer": then just answer.
Do not send mail only to thank or acknowledge.`;
}
var init_role_prompt = __esm({
  "src/agents/role-prompt.ts"() {
    "use strict";
  }
});

// <stdin>
module.exports = {
  "agents/adapter.ts": () => (init_adapter(), __toCommonJS(adapter_exports)),
  "agents/adapters.ts": () => (init_adapters(), __toCommonJS(adapters_exports)),
  "agents/catalogue.ts": () => (init_catalogue(), __toCommonJS(catalogue_exports)),
  "agents/claude.ts": () => (init_claude(), __toCommonJS(claude_exports)),
  "agents/codex.ts": () => (init_codex(), __toCommonJS(codex_exports)),
  "agents/command-line.ts": () => (init_command_line(), __toCommonJS(command_line_exports)),
  "agents/dialog.ts": () => (init_dialog(), __toCommonJS(dialog_exports)),
  "agents/gemini.ts": () => (init_gemini(), __toCommonJS(gemini_exports)),
  "agents/generic.ts": () => (init_generic(), __toCommonJS(generic_exports)),
  "agents/launch.ts": () => (init_launch(), __toCommonJS(launch_exports)),
  "agents/opencode.ts": () => (init_opencode(), __toCommonJS(opencode_exports)),
  "agents/pane-folder.ts": () => (init_pane_folder(), __toCommonJS(pane_folder_exports)),
  "agents/records.ts": () => (init_records(), __toCommonJS(records_exports)),
  "agents/role-prompt.ts": () => (init_role_prompt(), __toCommonJS(role_prompt_exports)),
  "agents/screen.ts": () => (init_screen(), __toCommonJS(screen_exports))
};

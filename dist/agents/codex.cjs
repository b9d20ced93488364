"use strict";
var import_node_path = require("node:path");
var import_toml_file = require("../config/toml-file.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_adapter = require("./adapter.cjs");
var import_command_line = require("./command-line.cjs");
var import_dialog = require("./dialog.cjs");
var import_pane_folder = require("./pane-folder.cjs");
var import_records = require("./records.cjs");
var import_screen = require("./screen.cjs");
const INSTRUCTIONS = "developer_instructions";
const MCP_TIMEOUT_S = 3600;
const MAX_ROLE_BYTES = 6e4;
const ownRecord = (folder) => (0, import_records.markedRecord)(
  folder,
  (marked, first) => payloadOf(marked).role === "developer" && typeof payloadOf(first).source === "string"
);
function payloadOf(line) {
  return (0, import_pane_folder.parseLoosely)(line)?.payload ?? {};
}
function answer(folder, since) {
  const line = ownRecord(folder).findLast((entry) => entry.includes('"type":"task_complete"'));
  const text = payloadOf(line).last_agent_message;
  return typeof text === "string" && Date.parse(String((0, import_pane_folder.parseLoosely)(line)?.timestamp)) >= since ? text : void 0;
}
function ownInstructions(codexHome) {
  const path = (0, import_node_path.join)(codexHome, "config.toml");
  return (0, import_files.readIfPresent)(path)?.includes(INSTRUCTIONS) ? (0, import_toml_file.readToml)(path)?.[INSTRUCTIONS] : void 0;
}
const setting = (key, value) => [
  "-c",
  `${key}=${JSON.stringify(value).replaceAll("\x7F", "\\u007f")}`
];
function mcpSettings(request) {
  const command = (0, import_command_line.mcpProgram)(request);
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
function launch(request) {
  const { command, folder, env } = request;
  const own = (0, import_command_line.ownArguments)(command, "codex");
  const codexHome = env.CODEX_HOME || (0, import_node_path.join)(env.HOME || (0, import_paths.home)(), ".codex");
  const id = request.resume && !own.includes("resume") ? (0, import_pane_folder.conversationId)(payloadOf(ownRecord(folder)[0]).id) : void 0;
  const mark = id ? (0, import_records.currentMark)(folder) : (0, import_records.newMark)(folder, (0, import_node_path.join)(codexHome, "sessions"));
  const tooLong = Buffer.byteLength(request.rolePrompt) > MAX_ROLE_BYTES;
  const role = tooLong ? `Read ${(0, import_node_path.join)(folder, import_pane_folder.FILES.role)} first: it describes your role.` : request.rolePrompt;
  const onCommandLine = own.find((arg) => arg.startsWith(`${INSTRUCTIONS}=`))?.slice(INSTRUCTIONS.length + 1);
  const instructions = [onCommandLine ?? ownInstructions(codexHome), role, mark];
  return {
    command: [
      ...command,
      // A shared daemon would run this pane's commands with another pane's environment.
      ...(0, import_command_line.hasFlag)(own, "--no-daemon", "--remote") ? [] : ["--no-daemon"],
      ...setting(INSTRUCTIONS, instructions.filter(Boolean).join("\n\n")),
      // A login shell's /etc/profile may reset the PATH on which herd put itself.
      ...own.some((arg) => arg.startsWith("allow_login_shell=")) ? [] : setting("allow_login_shell", false),
      ...mcpSettings(request),
      ...id ? ["resume", id] : [],
      ...(0, import_command_line.positional)(request.prompt)
    ],
    env: {}
  };
}
const PERMISSION = {
  asks: /^(Would you like to (run|make) the following|Allow the \S+ MCP server to run)/,
  yes: /^(Yes, proceed|Allow Run the tool and continue)/
};
function promptBox({ lines, runs, cursor }) {
  const isEdge = (line) => line === "" || (0, import_screen.isRule)(line);
  const first = lines.findLastIndex((line, row) => row <= cursor.y && /^\S/.test(line));
  const mark = runs[first]?.[0];
  if (!mark || mark.faint || !/^[\u203a!]$/.test(mark.text) || !isEdge(lines[first - 1] ?? "")) return void 0;
  const bottom = lines.findLastIndex(isEdge);
  return { top: first - 1, bottom: bottom > cursor.y ? bottom : lines.length };
}
function read(screen) {
  const { lines, title } = screen;
  const box = promptBox(screen);
  if (box) {
    const above = lines.slice(0, Math.max(box.top, 0));
    const turn = above.slice(above.findLastIndex((line) => line.startsWith("\u203A")) + 1);
    const status = (0, import_screen.unwrap)(
      turn.slice(
        Math.max(
          turn.findLastIndex((line) => /^[\u2022\u25e6\u25a0] /.test(line)),
          0
        )
      )
    );
    return {
      shows: "prompt",
      busy: /^[\u2800-\u28ff]/.test(title) || /^[\u2022\u25e6] [^(]{1,80}\(\d[\dhms ]* \u2022 esc/.test(status),
      draft: (0, import_screen.typedText)(screen, box.top + 1, box.bottom).replace(/^\u203a ?/, ""),
      interrupted: status.startsWith("\u25A0 Conversation interrupted"),
      answer: (0, import_screen.lastBlock)(turn, /^\u2022 (?!.* \u2022 esc)/, /^ +(\u2514|Worked for )/),
      error: /^\u25a0 (?!Conversation interrupted)(.*)/.exec(status)?.[1]
    };
  }
  const selected = lines.findLastIndex((line) => /^ *[\u203a>] \d\. /.test(line));
  const isGap = (row) => !lines[row] && !lines[row - 1] && !/1\. /.test(lines[row + 1] ?? "");
  const top = lines.findLastIndex(
    (line, row) => row < selected && (/^[\u2022\u203a\u25a0\u2714\u2717]|^ *\u25b8/.test(line) || isGap(row))
  );
  const dialog = lines.slice(top + 1);
  const asks = dialog.findIndex((_, row) => PERMISSION.asks.test((0, import_screen.unwrap)(dialog.slice(row, row + 3))));
  return (0, import_adapter.showing)(selected < 0 ? void 0 : (0, import_dialog.readDialog)(dialog.slice(Math.max(asks, 0)), PERMISSION));
}
const codex = { launch, read, answer, enterDelay: 0 };
module.exports = {
  codex: codex
};

"use strict";
var import_node_fs = require("node:fs");
var import_log = require("../../system/log.cjs");
var import_process = require("../../system/process.cjs");
var import_tmux = require("../../system/tmux.cjs");
var import_wording = require("../../system/wording.cjs");
var import_settings = require("../settings.cjs");
const MAX_TEXT = 200;
const MESSAGE_MS = 3e3;
const COMMAND_TIMEOUT_MS = 1e4;
const KNOWS_ONLY_OSC_9 = /iterm|kitty/i;
function desktopSequence(choice, terminal, title, body) {
  if (choice === "off") return "";
  const osc9 = choice === "osc9" || choice === "auto" && KNOWS_ONLY_OSC_9.test(terminal);
  const heading = title.replaceAll(";", ",");
  return osc9 ? `\x1B]9;${heading}: ${body}\x1B\\` : `\x1B]777;notify;${heading};${body}\x1B\\`;
}
function writeToTerminal(tty, text) {
  try {
    const file = (0, import_node_fs.openSync)(tty, import_node_fs.constants.O_WRONLY | import_node_fs.constants.O_NOCTTY | import_node_fs.constants.O_NONBLOCK);
    try {
      (0, import_node_fs.writeSync)(file, text);
    } finally {
      (0, import_node_fs.closeSync)(file);
    }
  } catch (error) {
    (0, import_log.log)("debug", `could not write to ${tty}`, { error: String(error) });
  }
}
async function runCommand(project, command, title, body) {
  const env = {
    ...process.env,
    HERD_NOTICE_TITLE: title,
    HERD_NOTICE_BODY: body,
    HERD_PROJECT: project.name
  };
  const result = await (0, import_process.run)("sh", ["-c", command], {
    env,
    timeoutMs: COMMAND_TIMEOUT_MS,
    onOutput: () => {
    }
  }).catch((error) => ({ code: 1, stdout: String(error) }));
  if (result.code !== 0)
    (0, import_log.log)("warn", "notify.command failed", { project: project.commonDir, output: result.stdout });
}
async function showMessage(client, text) {
  const rest = ["-d", String(MESSAGE_MS), "--", (0, import_tmux.messageLiteral)(text)];
  const { stderr } = await (0, import_tmux.tryTmux)([["display-message", "-c", client, ...rest]]);
  if (stderr.includes("usage")) await (0, import_tmux.tryTmux)([["display-message", ...rest]]);
}
async function notifyPerson(project, { occasion, subject, text }) {
  const settings = (0, import_settings.settingsOf)(project).notify;
  if (occasion && !settings.on.includes(occasion)) return;
  const title = (0, import_wording.visibleLine)(`${project.name}: ${subject}`);
  const body = (0, import_wording.visibleLine)((0, import_wording.shortened)(text, MAX_TEXT));
  if (settings.command) void runCommand(project, settings.command, title, body);
  const fields = {
    name: "#{client_name}",
    tty: "#{client_tty}",
    terminal: "#{client_termname} #{client_termtype}",
    control: "#{client_control_mode}"
  };
  for (const client of await (0, import_tmux.listRows)((0, import_tmux.query)(["list-clients"], fields))) {
    const sequences = (settings.bell ? "\x07" : "") + desktopSequence(settings.desktop, client.terminal, title, body);
    if (sequences && client.control !== "1") writeToTerminal(client.tty, sequences);
    if (settings.message)
      await showMessage(client.name, `herd ${title} ${occasion === "mail" ? "writes: " : ""}${body}`);
  }
}
module.exports = {
  desktopSequence: desktopSequence,
  notifyPerson: notifyPerson,
  showMessage: showMessage
};

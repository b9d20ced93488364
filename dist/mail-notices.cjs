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

// herd:system/log.ts
var require_log = __commonJS({
  "herd:system/log.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/log.ts"]();
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// herd:mail/settings.ts
var require_settings = __commonJS({
  "herd:mail/settings.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/settings.ts"]();
  }
});

// src/mail/notices/notify.ts
var notify_exports = {};
__export(notify_exports, {
  desktopSequence: () => desktopSequence,
  notifyPerson: () => notifyPerson
});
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
async function notifyPerson(project, { occasion, subject, text }) {
  const settings = (0, import_settings.settingsOf)(project).notify;
  if (occasion && !settings.on.includes(occasion)) return;
  const title = (0, import_wording.visibleLine)(`${project.name}: ${subject}`);
  const line = [...(0, import_wording.visibleLine)(text.slice(0, MAX_TEXT * 4).replace(/\s+/g, " "))];
  const body = line.length > MAX_TEXT ? `${line.slice(0, MAX_TEXT - 1).join("")}\u2026` : line.join("");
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
    const message = (0, import_tmux.drawnLiteral)(`${title} ${occasion === "mail" ? "writes: " : ""}${body}`).replaceAll(
      "%",
      "%%"
    );
    if (settings.message)
      await (0, import_tmux.tryTmux)([["display-message", "-c", client.name, "-d", "3000", `herd ${message}`]]);
  }
}
var import_node_fs, import_log, import_process, import_tmux, import_wording, import_settings, MAX_TEXT, COMMAND_TIMEOUT_MS, KNOWS_ONLY_OSC_9;
var init_notify = __esm({
  "src/mail/notices/notify.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_log = __toESM(require_log(), 1);
    import_process = __toESM(require_process(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_settings = __toESM(require_settings(), 1);
    MAX_TEXT = 200;
    COMMAND_TIMEOUT_MS = 1e4;
    KNOWS_ONLY_OSC_9 = /iterm|kitty/i;
  }
});

// <stdin>
module.exports = {
  "mail/notices/notify.ts": () => (init_notify(), __toCommonJS(notify_exports))
};

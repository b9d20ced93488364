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

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// herd:system/width/measure.ts
var require_measure = __commonJS({
  "herd:system/width/measure.ts"(exports2, module2) {
    module2.exports = require("./system-width.cjs")["system/width/measure.ts"]();
  }
});

// src/dashboard/terminal/text.ts
var text_exports = {};
__export(text_exports, {
  NARROW: () => NARROW,
  STYLE: () => STYLE,
  blank: () => blank,
  clip: () => clip,
  fit: () => fit,
  graphemes: () => graphemes,
  joined: () => joined,
  lineWidth: () => lineWidth,
  restyled: () => restyled,
  skip: () => skip,
  span: () => span,
  widthOf: () => widthOf,
  wrap: () => wrap
});
function graphemes(text) {
  if (NARROW.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}
function widthOf(text) {
  if (NARROW.test(text)) return text.length;
  let width = measured.get(text);
  if (width === void 0) {
    const { textWidth } = require_measure();
    const parts = graphemes(text);
    width = parts.length === 1 ? textWidth(text) : parts.reduce((sum, part) => sum + widthOf(part), 0);
    if (measured.size > 5e3) measured.clear();
    measured.set(text, width);
  }
  return width;
}
function span(raw, style = STYLE.plain) {
  const text = (0, import_wording.visibleLine)(raw.slice(0, LONGEST));
  return { text, style, width: widthOf(text) };
}
function headOf(text, room) {
  if (NARROW.test(text)) return text.slice(0, Math.max(0, room));
  let [head, used] = ["", 0];
  for (const part of graphemes(text)) {
    used += widthOf(part);
    if (used > room) break;
    head += part;
  }
  return head;
}
function clip(line, width, mark = "\u2026") {
  if (lineWidth(line) <= width) return line;
  if (width < 1) return [];
  const kept = [];
  let room = width - mark.length;
  for (const part of line) {
    if (part.width > room) return [...kept, span(headOf(part.text, room) + mark, part.style)];
    kept.push(part);
    room -= part.width;
  }
  return kept;
}
function fit(line, width, mark) {
  const clipped = clip(line, width, mark);
  return [...clipped, blank(width - lineWidth(clipped))];
}
function skip(line, start) {
  let left = start;
  return line.flatMap((part) => {
    const cut = left;
    left -= part.width;
    if (cut <= 0) return [part];
    if (left >= 0) return [];
    const rest = part.text.slice(headOf(part.text, cut).length);
    return [span(widthOf(rest) > -left ? ` ${graphemes(rest).slice(1).join("")}` : rest, part.style)];
  });
}
function wrap(text, width, style = STYLE.plain) {
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const lines = [];
    let rest = (0, import_wording.visibleLine)(paragraph.replaceAll("	", "    "));
    do {
      const head = headOf(rest.slice(0, 4 * width + 32), width) || rest.slice(0, 2);
      const space = head.length < rest.length ? rest.lastIndexOf(" ", head.length) : -1;
      const breaks = space > head.length / 2;
      lines.push([span(breaks ? rest.slice(0, space) : head, style)]);
      rest = rest.slice(breaks ? space + 1 : head.length);
    } while (rest);
    return lines;
  });
}
function joined(parts, gap = " ") {
  return parts.filter((part) => lineWidth(part) > 0).flatMap((part, at) => at > 0 ? [span(gap), ...part] : part);
}
var import_wording, STYLE, NARROW, LONGEST, measured, segmenter, blank, lineWidth, restyled;
var init_text = __esm({
  "src/dashboard/terminal/text.ts"() {
    "use strict";
    import_wording = __toESM(require_wording(), 1);
    STYLE = {
      plain: "",
      bold: "1",
      dim: "2",
      reverse: "7",
      red: "31",
      green: "32",
      yellow: "33",
      blue: "34",
      magenta: "35",
      cyan: "36",
      key: "1;36",
      active: "1;32",
      alarm: "1;31",
      selected: "1;97;44"
    };
    NARROW = /^[ -~\xa0-\xac\xae-\u024f\u2010-\u2027›←-⇿─-◼✓✕✉❯]*$/;
    LONGEST = 2e3;
    measured = /* @__PURE__ */ new Map();
    blank = (width) => span(" ".repeat(Math.max(0, width)));
    lineWidth = (line) => line.reduce((sum, { width }) => sum + width, 0);
    restyled = (line, style) => line.map((part) => ({ ...part, style }));
  }
});

// src/dashboard/terminal/captured.ts
var captured_exports = {};
__export(captured_exports, {
  readCaptured: () => readCaptured
});
function apply(pen, parameters) {
  for (const code of parameters.match(CODES) ?? ["0"]) {
    if (code === "0") pen.clear();
    else if (/^[123479]$/.test(code)) pen.set(code, code);
    else if (/^([39][0-7]$|38;)/.test(code)) pen.set("text", code);
    else if (/^((4|10)[0-7]$|48;)/.test(code)) pen.set("ground", code);
    else for (const ended of ENDS[code] ?? []) pen.delete(ended);
  }
}
function readCaptured(captured) {
  const pen = /* @__PURE__ */ new Map();
  return captured.split("\n").map(
    (row) => row.split(SEQUENCE).flatMap((piece, at) => {
      if (at % 2 === 0) return piece ? [span(piece, [...pen.values()].join(";"))] : [];
      if (/^\x1b\[[\d;:]*m$/.test(piece)) apply(pen, piece.slice(2, -1));
      return [];
    })
  );
}
var SEQUENCE, CODES, ENDS;
var init_captured = __esm({
  "src/dashboard/terminal/captured.ts"() {
    "use strict";
    init_text();
    SEQUENCE = /(\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|[\x0e\x0f])/;
    CODES = /[345]8;(?:5;\d+|2;\d+;\d+;\d+)|\d+(?::\d*)*/g;
    ENDS = {
      22: ["1", "2"],
      23: ["3"],
      24: ["4"],
      27: ["7"],
      29: ["9"],
      39: ["text"],
      49: ["ground"]
    };
  }
});

// src/dashboard/terminal/editor.ts
var editor_exports = {};
__export(editor_exports, {
  makeEditor: () => makeEditor
});
function makeEditor(initial = "") {
  const line = (0, import_node_readline.createInterface)({ input: new import_node_stream.PassThrough(), terminal: true, historySize: 0, prompt: "" });
  const insert = (text) => line.write(text.replace(/\r\n?|[\n\u2028\u2029]/g, BREAK).replace(/[\x00-\x08\x0b-\x1f\x7f]/g, ""));
  insert(initial);
  return {
    value: () => line.line.replaceAll(BREAK, "\n"),
    sides() {
      const shown = line.line.replaceAll(BREAK, "\u21B5");
      return [shown.slice(0, line.cursor), shown.slice(line.cursor)];
    },
    take(input) {
      if (input.kind === "paste") insert(input.text);
      else if (input.kind !== "key") return;
      else if (input.name === input.text) insert(input.text);
      else if (EDITING.test(input.name)) line.write(null, input.raw);
    }
  };
}
var import_node_readline, import_node_stream, BREAK, EDITING;
var init_editor = __esm({
  "src/dashboard/terminal/editor.ts"() {
    "use strict";
    import_node_readline = require("node:readline");
    import_node_stream = require("node:stream");
    BREAK = "\uFDD0";
    EDITING = /^(left|right|home|end|backspace|delete|ctrl-([abefhkuwy]|left|right)|b|f)$/;
  }
});

// src/dashboard/terminal/ink.ts
var ink_exports = {};
__export(ink_exports, {
  abilitiesOf: () => abilitiesOf,
  ink: () => ink
});
function abilitiesOf({ NO_COLOR, LC_ALL, LC_CTYPE, LANG, TMUX }) {
  const locale = LC_ALL || LC_CTYPE || LANG;
  return { colour: !NO_COLOR, unicode: locale ? /utf-?8/i.test(locale) : !!TMUX };
}
function inAscii(text) {
  const plain = (part) => {
    const letter = part.normalize("NFD")[0] ?? "";
    return ASCII.get(part) ?? (/[ -~]/.test(letter) ? letter : "?").repeat(widthOf(part));
  };
  return /^[ -~]*$/.test(text) ? text : graphemes(text).map(plain).join("");
}
function withoutColour(style) {
  if (style === STYLE.selected) return STYLE.reverse;
  const rest = style.replace(/\b[34]8;(5;\d+|2;\d+;\d+;\d+)/g, "");
  return rest.split(";").filter((code) => code.length === 1).join(";");
}
function ink(line, row, { colour, unicode }) {
  let [bytes, current, column, erase] = ["", "", 0, ""];
  for (const { text, style, width } of line) {
    if (text === "") continue;
    const wanted = colour ? style : withoutColour(style);
    if (wanted !== current) bytes += `\x1B[0${wanted && `;${wanted}`}m`;
    current = wanted;
    column += width;
    bytes += unicode ? text : inAscii(text);
    if (unicode && !NARROW.test(text)) {
      bytes += `\x1B[${column + 1}G`;
      erase = "\x1B[2K";
    }
  }
  return `\x1B[${row + 1}H${erase}${bytes}\x1B[0m`;
}
var PLAIN_FORMS, ASCII;
var init_ink = __esm({
  "src/dashboard/terminal/ink.ts"() {
    "use strict";
    init_text();
    PLAIN_FORMS = {
      "-": "\u2500\u2501\u254C\u2013\u2014",
      "|": "\u2502\u2503",
      "+": "\u256D\u256E\u2570\u256F\u251C\u2514\u250C\u2510\u2518\u2524\u2713",
      "*": "\u25CF",
      "!": "\u25C6",
      o: "\u25CB",
      "~": "\u25CC\u2026",
      x: "\u2715",
      ".": "\xB7",
      "^": "\u2191",
      v: "\u2193",
      ">": "\u203A\u2192\u276F\u21E1",
      "<": "\u2190\u21B5",
      "@": "\u2709",
      "#": "\u2588"
    };
    ASCII = new Map(
      Object.entries(PLAIN_FORMS).flatMap(([plain, all]) => [...all].map((one) => [one, plain]))
    );
  }
});

// src/dashboard/terminal/input.ts
var input_exports = {};
__export(input_exports, {
  listenToInput: () => listenToInput
});
function keyPress(text, raw) {
  const isPrintable = text !== void 0 && /^[^\x00-\x1f\x7f]+$/.test(text);
  const modifier = raw.ctrl ? "ctrl-" : raw.shift ? "shift-" : "";
  const name = isPrintable ? text : modifier + (raw.name === "return" ? "enter" : raw.name);
  return { kind: "key", name, text, raw };
}
function listenToInput(hear) {
  const keys = new import_node_stream2.PassThrough();
  (0, import_node_readline2.emitKeypressEvents)(keys, { escapeCodeTimeout: 25 });
  let paste;
  let mouse;
  keys.on("keypress", (text, raw) => {
    const { sequence = "" } = raw;
    if (paste !== void 0) {
      if (sequence !== "\x1B[201~") paste += sequence;
      else {
        hear({ kind: "paste", text: paste });
        paste = void 0;
      }
    } else if (mouse !== void 0) {
      mouse += sequence;
      if (/^[\d;]*$/.test(mouse)) return;
      const [, code = "", x, y] = /^(\d+);(\d+);(\d+)M$/.exec(mouse) ?? [];
      const button = BUTTONS[code];
      if (button) hear({ kind: "mouse", button, x: Number(x) - 1, y: Number(y) - 1 });
      mouse = void 0;
    } else if (sequence === "\x1B[200~") paste = "";
    else if (sequence.endsWith(MOUSE_START)) mouse = "";
    else if (raw.meta && sequence.length > 1 && !EDITS_WITH_ALT.test(sequence)) {
      hear(keyPress(void 0, { name: "escape" }));
      hear(keyPress(sequence.slice(1), { ...raw, meta: false }));
    } else hear(keyPress(text, raw));
  });
  process.stdin.on("data", (chunk) => keys.write(chunk));
}
var import_node_readline2, import_node_stream2, BUTTONS, MOUSE_START, EDITS_WITH_ALT;
var init_input = __esm({
  "src/dashboard/terminal/input.ts"() {
    "use strict";
    import_node_readline2 = require("node:readline");
    import_node_stream2 = require("node:stream");
    BUTTONS = { 0: "click", 64: "up", 65: "down" };
    MOUSE_START = "\x1B[<";
    EDITS_WITH_ALT = /^\x1b[bf\x7f]$|^\x1b[[O]./;
  }
});

// src/dashboard/terminal/screen.ts
var screen_exports = {};
__export(screen_exports, {
  takeScreen: () => takeScreen
});
function takeScreen() {
  const { stdin, stdout } = process;
  const abilities = abilitiesOf(process.env);
  let shown = [];
  let held = false;
  let lent = false;
  const take = () => {
    [held, shown] = [true, []];
    stdin.setRawMode(true);
    stdout.write(TAKE);
  };
  const release = () => {
    if (!held) return;
    held = false;
    stdout.write(GIVE_BACK);
    stdin.setRawMode(false).pause();
  };
  for (const stream of [stdin, stdout]) stream.on("error", () => process.exit(0));
  stdin.on("end", () => process.exit(0));
  process.prependListener("uncaughtException", release).on("exit", release);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"])
    process.on(signal, () => lent && signal === "SIGINT" || process.exit(128 + import_node_os.constants.signals[signal]));
  take();
  return {
    size: () => ({ width: stdout.columns || 80, height: stdout.rows || 24 }),
    paint(lines) {
      if (!held) return;
      const rows = lines.map((line, row) => ink(line, row, abilities));
      const changed = rows.filter((bytes, row) => bytes !== shown[row]).join("");
      if (changed) stdout.write((shown.length === 0 ? "\x1B[2J" : "") + changed);
      shown = rows;
    },
    forget() {
      shown = [];
    },
    async lend(work) {
      release();
      lent = true;
      try {
        await work();
      } finally {
        lent = false;
        take();
        stdin.resume();
      }
    },
    setClipboard: (text) => void stdout.write(`\x1B]52;c;${Buffer.from(text).toString("base64")}\x07`),
    release
  };
}
var import_node_os, TAKE, GIVE_BACK;
var init_screen = __esm({
  "src/dashboard/terminal/screen.ts"() {
    "use strict";
    import_node_os = require("node:os");
    init_ink();
    TAKE = "\x1B[?1049h\x1B[?25l\x1B[?7l\x1B[?1000h\x1B[?1006h\x1B[?2004h";
    GIVE_BACK = "\x1B[0m\x1B[?2004l\x1B[?1006l\x1B[?1000l\x1B[?7h\x1B[?25h\x1B[?1049l";
  }
});

// <stdin>
module.exports = {
  "dashboard/terminal/captured.ts": () => (init_captured(), __toCommonJS(captured_exports)),
  "dashboard/terminal/editor.ts": () => (init_editor(), __toCommonJS(editor_exports)),
  "dashboard/terminal/ink.ts": () => (init_ink(), __toCommonJS(ink_exports)),
  "dashboard/terminal/input.ts": () => (init_input(), __toCommonJS(input_exports)),
  "dashboard/terminal/screen.ts": () => (init_screen(), __toCommonJS(screen_exports)),
  "dashboard/terminal/text.ts": () => (init_text(), __toCommonJS(text_exports))
};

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

// herd:mail/list.ts
var require_list = __commonJS({
  "herd:mail/list.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/list.ts"]();
  }
});

// herd:mail/send.ts
var require_send = __commonJS({
  "herd:mail/send.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/send.ts"]();
  }
});

// herd:lifecycle/destination.ts
var require_destination = __commonJS({
  "herd:lifecycle/destination.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/destination.ts"]();
  }
});

// herd:lifecycle/exclude.ts
var require_exclude = __commonJS({
  "herd:lifecycle/exclude.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/exclude.ts"]();
  }
});

// herd:system/decode.ts
var require_decode = __commonJS({
  "herd:system/decode.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/decode.ts"]();
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// herd:system/lock.ts
var require_lock = __commonJS({
  "herd:system/lock.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/lock.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// src/review/format.ts
var format_exports = {};
__export(format_exports, {
  formatNote: () => formatNote,
  parseNotes: () => parseNotes,
  parsePlace: () => parsePlace
});
function parsePlace(text) {
  const [, file, first, last = first] = /^(.+?):(\d+)(?:-(\d+)|:\d+)?:?$/s.exec(text) ?? [];
  const [line, lastLine] = [Number(first), Number(last)];
  return file && line >= 1 && lastLine >= line ? { file, line, lastLine } : void 0;
}
function formatNote({ file, line, quote, text }, time) {
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 6e4);
  const stamp = local.toISOString().slice(0, 16).replace("T", " ");
  const quoted = quote.split("\n").map((row) => `> ${row}`);
  return `### \`${(0, import_wording.visibleLine)(file)}\` line ${line} -- ${stamp}
${quoted.join("\n")}

${text.trim()}

`;
}
function parseNotes(notes) {
  const parts = notes.split(HEADING).slice(1);
  return Array.from({ length: parts.length / 3 }, (_, at) => {
    const [file = "", line, body = ""] = parts.slice(at * 3, at * 3 + 3);
    const [quoted = ""] = /^(?:\n>.*)*/.exec(body) ?? [];
    return {
      file,
      line: Number(line),
      quote: quoted.replace(/\n> ?/g, "\n").slice(1),
      text: body.slice(quoted.length).trim()
    };
  });
}
var import_wording, HEADING;
var init_format = __esm({
  "src/review/format.ts"() {
    "use strict";
    import_wording = __toESM(require_wording(), 1);
    HEADING = /^### `(.*)` line (\d+) -- .*$/m;
  }
});

// src/review/notes.ts
var notes_exports = {};
__export(notes_exports, {
  addNote: () => addNote,
  clearNotes: () => clearNotes,
  hasNotes: () => hasNotes,
  notesPath: () => notesPath,
  prepareNotes: () => prepareNotes,
  readNotes: () => readNotes,
  removeNotes: () => removeNotes,
  withNotesLock: () => withNotesLock
});
function notesPath({ path }) {
  return (0, import_node_path.join)(path, NOTES_FILE);
}
function readNotes(workspace) {
  const path = notesPath(workspace);
  if ((0, import_files.statIfPresent)(path) && !(0, import_paths.isInside)(workspace.path, (0, import_files.realPath)(path)))
    throw new import_errors.HerdError("refused", `${path} leads outside the worktree, and was not read.
Remove the link.`);
  return (0, import_decode.readText)(path) ?? "";
}
function hasNotes(workspace) {
  return ((0, import_files.statIfPresent)(notesPath(workspace))?.size ?? 0) > 1;
}
async function prepareNotes(workspace) {
  await (0, import_exclude.hideFromGit)(workspace.project, workspace.path, NOTES_FILE);
  return (0, import_destination.destinationIn)(workspace.path, NOTES_FILE);
}
function withNotesLock(workspace, work) {
  return (0, import_lock.withLock)((0, import_node_path.join)(workspace.folder, "review.lock"), work);
}
function sourceText(bytes, file) {
  try {
    return (0, import_decode.decodeText)(bytes, file);
  } catch {
    return bytes.includes(0) ? "" : bytes.toString("latin1").replaceAll("\r\n", "\n");
  }
}
function linesAt({ file, line, lastLine = line }) {
  if (!(0, import_files.ifPresent)(() => (0, import_node_fs.statSync)(file))?.isFile())
    throw new import_errors.HerdError("usage", `There is no file ${file}.
Give its path from the folder that you are in.`);
  const lines = sourceText((0, import_node_fs.readFileSync)(file), file).replace(/\n$/, "").split("\n");
  if (lastLine > lines.length)
    throw new import_errors.HerdError(
      "usage",
      `${file} has ${(0, import_wording2.plural)(lines.length, "line")}, so there is no line ${lastLine}.`
    );
  return lines.slice(line - 1, lastLine).join("\n");
}
function addNote(workspace, note) {
  if (note.text.trim() === "") throw new import_errors.HerdError("usage", "The note is empty.\nSay what should change.");
  const entry = formatNote({ ...note, quote: note.quote ?? linesAt(note) }, /* @__PURE__ */ new Date());
  return withNotesLock(workspace, async () => {
    const path = await prepareNotes(workspace);
    const before = readNotes(workspace).trimEnd();
    const notes = before ? `${before}

${entry}` : entry;
    if (Buffer.byteLength(notes) > MAX_NOTES_BYTES)
      throw new import_errors.HerdError(
        "usage",
        'The notes would pass their limit of 1 MiB.\nSend the others first, with "herd review dispatch".'
      );
    (0, import_files.replaceFile)(path, notes);
    return notes;
  });
}
function removeNotes(workspace, notes) {
  const now = readNotes(workspace);
  if (!now.startsWith(notes)) return;
  const rest = now.slice(notes.length).trimStart();
  if (rest) (0, import_files.replaceFile)(notesPath(workspace), rest);
  else (0, import_node_fs.rmSync)(notesPath(workspace), { force: true });
}
function clearNotes(workspace) {
  return withNotesLock(workspace, async () => {
    const notes = readNotes(workspace);
    if (notes.trim() === "") return void 0;
    const copy = (0, import_node_path.join)(workspace.folder, "cleared-review-notes.md");
    (0, import_files.replaceFile)(copy, notes);
    removeNotes(workspace, notes);
    return { notes, copy };
  });
}
var import_node_fs, import_node_path, import_destination, import_exclude, import_decode, import_errors, import_files, import_lock, import_paths, import_wording2, NOTES_FILE, MAX_NOTES_BYTES;
var init_notes = __esm({
  "src/review/notes.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    import_destination = __toESM(require_destination(), 1);
    import_exclude = __toESM(require_exclude(), 1);
    import_decode = __toESM(require_decode(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_files = __toESM(require_files(), 1);
    import_lock = __toESM(require_lock(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_wording2 = __toESM(require_wording(), 1);
    init_format();
    NOTES_FILE = ".agents/plans/review-notes.md";
    MAX_NOTES_BYTES = import_decode.MAX_TEXT_BYTES - 1024;
  }
});

// src/review/dispatch.ts
var dispatch_exports = {};
__export(dispatch_exports, {
  dispatchNotes: () => dispatchNotes
});
async function dispatchNotes(workspace, address = workspace.branch) {
  const message = await withNotesLock(workspace, async () => {
    const notes = readNotes(workspace);
    if (notes.trim() === "") return void 0;
    const sent = await (0, import_send.sendMail)(workspace.project, address, `${INTRODUCTION}

${notes.trim()}`);
    removeNotes(workspace, notes);
    return sent;
  });
  return message && (await (0, import_list.explain)(workspace.project, [message]))[0];
}
var import_list, import_send, INTRODUCTION;
var init_dispatch = __esm({
  "src/review/dispatch.ts"() {
    "use strict";
    import_list = __toESM(require_list(), 1);
    import_send = __toESM(require_send(), 1);
    init_notes();
    INTRODUCTION = "Review notes on your work. Each names a file and a line, and quotes the line as it was. Deal with every one, then say what you did for each.";
  }
});

// <stdin>
module.exports = {
  "review/dispatch.ts": () => (init_dispatch(), __toCommonJS(dispatch_exports)),
  "review/format.ts": () => (init_format(), __toCommonJS(format_exports)),
  "review/notes.ts": () => (init_notes(), __toCommonJS(notes_exports))
};

"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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
var import_node_fs = require("node:fs");
var import_errors = require("../system/errors.cjs");
var import_random = require("../system/random.cjs");
var import_wording = require("../system/wording.cjs");
function write(descriptor, text) {
  const bytes = Buffer.from(text);
  for (let sent = 0; sent < bytes.length; ) {
    try {
      sent += (0, import_node_fs.writeSync)(descriptor, bytes, sent);
    } catch (error) {
      if ((0, import_errors.errorCode)(error) === "EPIPE" || (0, import_errors.errorCode)(error) === "EIO") return;
      if ((0, import_errors.errorCode)(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
async function isTerminal(descriptor) {
  const stats = (0, import_node_fs.fstatSync)(descriptor);
  return stats.isCharacterDevice() && (await Promise.resolve().then(() => require("node:tty"))).isatty(descriptor);
}
const PAINT_MARK = `\uF8FF${(0, import_random.randomWord)(8)}`;
async function openTerminal(popup) {
  const [toScreen, errorsToScreen] = [await isTerminal(1), await isTerminal(2)];
  const interactive = errorsToScreen && await isTerminal(0);
  const coloured = toScreen && errorsToScreen && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const colours = coloured ? (await Promise.resolve().then(() => __toESM(require("../vendor/picocolors.cjs")["picocolors"]()))).default.createColors(true) : void 0;
  const paint = (style, text) => colours?.[style]("\0").replaceAll("\x1B", PAINT_MARK).replace("\0", () => text) ?? text;
  const shown = { toRead: [] };
  const line = (descriptor, text, toRead = true) => {
    const safe = `${(0, import_wording.visible)(text).replaceAll(PAINT_MARK, "\x1B")}
`;
    if (popup && toRead) shown.toRead.push(safe);
    write(descriptor, safe);
  };
  return {
    interactive,
    popup,
    shown,
    paint,
    print: (text) => text === "" ? void 0 : line(1, text),
    // JSON.stringify leaves the C1 controls as they are, and some terminals act on them.
    json: (value, oneLine) => line(
      1,
      JSON.stringify(value, null, oneLine ? 0 : 2).replace(
        /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
        (raw) => `\\u${raw.charCodeAt(0).toString(16).padStart(4, "0")}`
      )
    ),
    done(text) {
      shown.done = text;
      line(2, text, false);
    },
    step: (text) => line(2, paint("dim", `\u203A ${text}`), false),
    output: (text) => write(2, (0, import_wording.plainOutput)(text)),
    warn: (text) => line(2, `${paint("yellow", "herd:")} ${text}`),
    error: (text) => line(2, `${paint("red", "herd:")} ${text}`),
    async confirm(question, details) {
      if (!interactive) return false;
      if (details) line(2, details, false);
      return (await Promise.resolve().then(() => require("./ask.cjs"))).askYesNo(question, popup);
    }
  };
}
module.exports = {
  PAINT_MARK: PAINT_MARK,
  openTerminal: openTerminal
};

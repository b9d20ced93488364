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
var import_mri = __toESM(require("../vendor/mri.cjs")["mri"]());
var import_errors = require("../system/errors.cjs");
var import_wording = require("../system/wording.cjs");
var import_command = require("./command.cjs");
function usageOf({ name, args = [] }) {
  return ["herd", name, ...args].join(" ");
}
function usageError(command, problem) {
  return new import_errors.HerdError(
    "usage",
    `${problem}
Usage: ${usageOf(command)}   ("herd ${command.name} --help" says more)`
  );
}
function looksLikeFlag(word) {
  return /^--?[A-Za-z][\w-]*(=|$)/.test(word);
}
function flagFor(word, flags) {
  const [given] = word.split("=");
  return Object.entries(flags).find(
    ([name, { short }]) => given === `--${name}` || short && given === `-${short}`
  );
}
function findCommand(commands, argv) {
  const rest = [...argv];
  const words = [];
  for (let at = 0; at < rest.length && words.length < 2; ) {
    const word = rest[at] ?? "";
    if (looksLikeFlag(word)) {
      at += flagFor(word, import_command.GLOBAL_FLAGS)?.[1].value && !word.includes("=") ? 2 : 1;
      continue;
    }
    words.push(...rest.splice(at, 1));
    const command = commands.find(({ name }) => name === words.join(" "));
    if (command) return { command, words, rest };
  }
  return { words, rest };
}
function parseArguments(command, argv) {
  const known = { ...import_command.GLOBAL_FLAGS, ...command.flags };
  const positional = [];
  const spelt = [];
  const words = [...argv];
  let dashesAt;
  for (let word = words.shift(); word !== void 0; word = words.shift()) {
    if (word === "--") {
      dashesAt = positional.length;
      positional.push(...words.splice(0));
    } else if (!looksLikeFlag(word)) positional.push(word);
    else {
      const found = flagFor(word, known);
      if (!found) {
        const hint = (0, import_wording.didYouMean)(
          word,
          Object.keys(known).map((name2) => `--${name2}`)
        );
        throw usageError(
          command,
          `"${command.name}" has no flag ${word}.${hint} Put "--" before text that starts with a dash.`
        );
      }
      const [name, flag] = found;
      const inline = /=(.*)/s.exec(word)?.[1];
      if (!flag.value && inline !== void 0) throw usageError(command, `--${name} takes no value.`);
      const value = flag.value ? inline ?? words.shift() : "";
      if (value === void 0)
        throw usageError(command, `--${name} needs a value: --${name} <${flag.value}>.`);
      spelt.push(`--:${name}=:${value}`);
    }
  }
  const { _, ...given } = (0, import_mri.default)(spelt);
  const flags = new Map(
    Object.entries(given).map(([name, values]) => [
      name.slice(1),
      [values].flat().map((value) => value.slice(1))
    ])
  );
  return { positional, dashesAt, flags };
}
function checkArity(command, { positional }) {
  const args = command.args ?? [];
  const missing = args.filter((arg) => arg.startsWith("<"))[positional.length];
  if (missing) throw usageError(command, `${missing} is missing.`);
  if (positional.length > args.length && !args.at(-1)?.includes("\u2026")) {
    throw usageError(
      command,
      `"${positional[args.length]}" is one argument too many. Put text that has spaces in quotes.`
    );
  }
}
module.exports = {
  checkArity: checkArity,
  findCommand: findCommand,
  flagFor: flagFor,
  parseArguments: parseArguments,
  usageError: usageError,
  usageOf: usageOf
};

"use strict";
var import_shell = require("../../system/shell.cjs");
var import_command = require("../command.cjs");
var import_parse = require("../parse.cjs");
function readLine(line) {
  const bare = line.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|(['"]).*/gs, (_, open) => open ?? "x");
  const openQuote = /['"]$/.exec(bare)?.[0] ?? "";
  const [, ...before] = (0, import_shell.splitWords)(`${line}\0${openQuote}`);
  return { word: before.pop()?.slice(0, -1) ?? "", before, openQuote };
}
function commandChoices(commands, words) {
  const lead = words.map((word) => `${word} `).join("");
  const below = commands.filter(({ name, group }) => group && name.startsWith(lead));
  const split = below.map(({ name, summary }) => [...name.slice(lead.length).split(" "), summary]);
  return [...new Set(split.map(([first = ""]) => first))].map((value) => ({
    value,
    doc: split.flatMap(([first, second]) => first === value ? second : []).join(", ")
  }));
}
function kindOf([name, { value }]) {
  return value && ["profile", "log-level"].includes(name) ? name : value;
}
function argumentAt({ name, args = [] }, position) {
  const last = args.at(-1);
  const kind = (args[position] ?? (last?.includes("\u2026") ? last : void 0))?.replace(/[<>[\]\u2026]/g, "");
  return kind === "name" ? name.split(" ")[0] : kind;
}
function whatIsWanted(commands, { before, word }) {
  const { command, words, rest } = (0, import_parse.findCommand)(commands, before[0] === "help" ? before.slice(1) : before);
  const flags = { ...command?.flags, ...import_command.GLOBAL_FLAGS };
  const given = /* @__PURE__ */ new Map();
  const nothing = { choices: [], lead: "", given };
  let position = 0;
  let flagsEnded = false;
  for (let next = rest.shift(); next !== void 0; next = rest.shift()) {
    const [spelt = "", inline] = next.split(/=(.*)/s);
    const flag = flagsEnded ? void 0 : (0, import_parse.flagFor)(spelt, flags);
    if (flag) {
      const value = flag[1].value ? inline ?? rest.shift() : "";
      if (value === void 0) return { ...nothing, kind: kindOf(flag) };
      given.set(flag[0], value);
    } else if (next === "--" && !flagsEnded) flagsEnded = true;
    else position++;
  }
  if (word.startsWith("-") && !flagsEnded) {
    const [spelt = "", inline] = word.split("=");
    const flag = inline === void 0 ? void 0 : (0, import_parse.flagFor)(spelt, flags);
    if (flag) return { ...nothing, kind: kindOf(flag), lead: `${spelt}=` };
    const offered = Object.entries(flags).filter(([name, { repeats }]) => repeats || !given.has(name));
    return { ...nothing, choices: offered.map(([name, { doc }]) => ({ value: `--${name}`, doc })) };
  }
  if (!command) return { ...nothing, choices: commandChoices(commands, words) };
  return { ...nothing, kind: argumentAt(command, position + (given.has("all") ? 1 : 0)) };
}
module.exports = {
  readLine: readLine,
  whatIsWanted: whatIsWanted
};

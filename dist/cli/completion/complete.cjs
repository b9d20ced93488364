"use strict";
var import_completion_scripts = require("../../setup/completion-scripts.cjs");
var import_shell = require("../../system/shell.cjs");
var import_all = require("../table/all.cjs");
var import_whereabouts = require("../whereabouts.cjs");
var import_values = require("./values.cjs");
var import_wanted = require("./wanted.cjs");
function shellOf(call) {
  const shell = import_completion_scripts.SHELLS.find((known) => known === call.args[0]);
  if (!shell)
    throw call.usage(`There are completions for ${import_completion_scripts.SHELLS.join(", ")}, and none for "${call.args[0]}".`);
  return shell;
}
function forBash(value, { word, openQuote }, tail) {
  const typed = openQuote ? tail : (0, import_shell.splitWords)(tail)[0] ?? "";
  const rest = value.slice(word.length - typed.length);
  if (openQuote === "'") return rest.replaceAll("'", "'\\''");
  if (openQuote) return rest.replace(/["\\$`]/g, "\\$&").replaceAll("!", '"\\!"');
  return rest.replace(/[^\w./:=@%+,\u0080-\uffff-]/g, "\\$&");
}
function spell(shell, { value, doc }, line, tail) {
  if (shell === "bash") return forBash(value, line, tail);
  const [name, divider] = shell === "zsh" ? [value.replace(/[\\:]/g, "\\$&"), ":"] : [value, "	"];
  return doc ? `${name}${divider}${doc}` : name;
}
async function script(call) {
  call.terminal.print(import_completion_scripts.COMPLETION_SCRIPTS[shellOf(call)]);
}
async function complete(call) {
  const shell = shellOf(call);
  const line = (0, import_wanted.readLine)(call.args[1] ?? "");
  const { choices, kind, lead, given } = (0, import_wanted.whatIsWanted)(import_all.COMMANDS, line);
  if (kind && (0, import_values.wantsFiles)(kind)) return call.terminal.print(import_completion_scripts.FILES);
  if (given.get("profile")) process.env.HERD_PROFILE = given.get("profile");
  const values = kind ? await (0, import_values.valuesOf)(kind, await (0, import_whereabouts.findProject)(given.get("project")), line.word.slice(lead.length)) : [];
  const all = [...choices, ...[...new Set(values)].map((value) => ({ value: lead + value }))];
  const offered = all.filter(({ value }) => shell !== "bash" || value.startsWith(line.word));
  call.terminal.print(
    offered.map((choice) => spell(shell, choice, line, call.args[2] ?? line.word)).join("\n")
  );
}
module.exports = {
  complete: complete,
  script: script
};

"use strict";
var import_checks = require("../../doctor/checks.cjs");
var import_errors = require("../../system/errors.cjs");
const MARKS = { ok: ["green", "\u2713"], warn: ["yellow", "!"], fail: ["red", "\u2715"] };
async function run(call) {
  const findings = await (0, import_checks.diagnose)(await call.projectIfAny());
  const lines = ({ name, level, detail, fix }) => {
    const [style, mark] = MARKS[level];
    const text = fix ? `${detail}
${fix}` : detail;
    return `${call.terminal.paint(style, mark)} ${name.padEnd(7)} ${text.replaceAll("\n", `
${" ".repeat(10)}`)}`;
  };
  await call.report(findings, () => findings.map(lines).join("\n"));
  return findings.some(({ level }) => level === "fail") ? import_errors.EXIT.failed : import_errors.EXIT.done;
}
module.exports = {
  run: run
};

"use strict";
var import_errors = require("../../system/errors.cjs");
const TYPES = /* @__PURE__ */ new Map([
  ["git_handoff", ["task", "commit"]],
  ["note", ["message"]],
  ["awake", []]
]);
const EXAMPLE = "type: git_handoff\nto: <role>[,<role>\u2026]\npriority: 50\ntask: <name>\ncommit: <hash>";
function invalidDraft(problems) {
  return new import_errors.HerdError(
    "usage",
    `${problems.join("\n")}
Repair the draft and send it again. A note has "message" in place of the last two of:
${EXAMPLE}`
  );
}
function parseDraft(text, name, roles) {
  const problems = [];
  const fields = /* @__PURE__ */ new Map();
  for (const [at, line] of text.split("\n").entries()) {
    const [, key, value = ""] = /^(\w+)\s*:(.*)$/.exec(line.trim()) ?? [];
    if (key && !fields.has(key)) fields.set(key, { value: value.trim(), line: at + 1 });
    else if (line.trim())
      problems.push(`${name}:${at + 1}: ${key ? `"${key}" is there twice` : 'expected "key: value"'}.`);
  }
  const get = (key) => fields.get(key)?.value || void 0;
  const complain = (key, problem) => {
    problems.push(`${name}:${fields.get(key)?.line ?? 1}: "${key}" ${problem}.`);
  };
  const [type = "", priority = "50", commit] = ["type", "priority", "commit"].map(get);
  const own = TYPES.get(type);
  const to = [...new Set((get("to") ?? "").split(",").map((role) => role.trim()))].filter(Boolean);
  if (!own) complain("type", `must be one of ${[...TYPES.keys()].join(", ")}`);
  if (to.length === 0) complain("to", "is missing");
  for (const role of to.filter((wanted) => !roles.includes(wanted)))
    complain("to", `has "${role}", but the roles are ${roles.join(", ")}`);
  if (!/^\d\d$/.test(priority)) complain("priority", `must be two digits, 00 to 99, not "${priority}"`);
  if (commit && !/^[0-9a-f]{7,64}$/i.test(commit)) complain("commit", "must be a commit's hash");
  for (const key of own ?? []) if (!get(key)) complain(key, "is missing");
  for (const key of fields.keys())
    if (own && !["type", "to", "priority", ...own].includes(key))
      complain(key, `does not belong in a ${type}`);
  if (problems.length > 0) throw invalidDraft(problems);
  return { type, to, priority, commit, task: get("task"), message: get("message") };
}
module.exports = {
  invalidDraft: invalidDraft,
  parseDraft: parseDraft
};

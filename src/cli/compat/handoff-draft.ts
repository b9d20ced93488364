// A SwarmForge hand-off as its sender writes it: lines of "key: value".
import { HerdError } from "../../system/errors.ts";

export interface Draft {
  readonly type: string;
  readonly to: readonly string[];
  readonly priority: string;
  readonly task?: string;
  readonly commit?: string;
  readonly message?: string;
}

/** The keys that each type needs, beside type, to and priority. */
const TYPES = new Map([
  ["git_handoff", ["task", "commit"]],
  ["note", ["message"]],
  ["awake", []],
]);

const EXAMPLE = "type: git_handoff\nto: <role>[,<role>…]\npriority: 50\ntask: <name>\ncommit: <hash>";

export function invalidDraft(problems: readonly string[]): HerdError {
  return new HerdError(
    "usage",
    `${problems.join("\n")}\nRepair the draft and send it again. A note has "message" in place of the last two of:\n${EXAMPLE}`,
  );
}

/** Names every fault at once, since an agent pays a turn for each try. */
export function parseDraft(text: string, name: string, roles: readonly string[]): Draft {
  const problems: string[] = [];
  const fields = new Map<string, { value: string; line: number }>();
  for (const [at, line] of text.split("\n").entries()) {
    const [, key, value = ""] = /^(\w+)\s*:(.*)$/.exec(line.trim()) ?? [];
    if (key && !fields.has(key)) fields.set(key, { value: value.trim(), line: at + 1 });
    else if (line.trim())
      problems.push(`${name}:${at + 1}: ${key ? `"${key}" is there twice` : 'expected "key: value"'}.`);
  }
  const get = (key: string): string | undefined => fields.get(key)?.value || undefined;
  const complain = (key: string, problem: string): void => {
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

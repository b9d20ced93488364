// Any other program. Of its screen herd can tell only whether it asks a question, or has text behind a prompt.
import { join } from "node:path";
import { type Adapter, type Reading, showing, UNKNOWN } from "./adapter.ts";
import { flagged, positional } from "./command-line.ts";
import { type Dialog, dialogText, readDialog } from "./dialog.ts";
import type { Launch, LaunchRequest } from "./launch.ts";
import { FILES, promptWithRole, writeFile } from "./pane-folder.ts";
import type { Screen } from "./screen.ts";

type Start = (request: LaunchRequest) => { readonly args: string[]; readonly firstMail?: string };

const byMail: Start = ({ folder, prompt, rolePrompt }) => {
  writeFile(folder, FILES.introduction, rolePrompt);
  return { args: [], firstMail: prompt };
};
const cursor: Start = (request) => ({ args: positional(promptWithRole(request)) });

/** aider's --message, amp's -x and a plain `goose run` all exit after one turn, so their first prompt is mail. */
export const GENERIC_AGENTS: ReadonlyMap<string, Start> = new Map<string, Start>([
  ["aider", ({ folder, prompt }) => ({ args: ["--read", join(folder, FILES.role)], firstMail: prompt })],
  ["amp", byMail],
  ["goose", byMail],
  ["grok", byMail],
  ["agent", cursor],
  ["cursor-agent", cursor],
  ["copilot", (request) => ({ args: flagged("--interactive", promptWithRole(request)) })],
]);

function launch(request: LaunchRequest): Launch {
  const { command, kind, prompt } = request;
  const start = GENERIC_AGENTS.get(kind) ?? GENERIC_AGENTS.get(command[0] ?? "");
  const { args, firstMail } = start?.(request) ?? { args: [], firstMail: prompt };
  return { command: [...command, ...args], env: {}, firstMail };
}

const YES_OR_NO = /[[(]y(es)?\/no?\b[^\])]*[\])]|\(Y\)es\/\(N\)o/i;
const ASKS_FOR_INPUT = /(password|passphrase|API key|token)[^:]*:$|press (enter|return|any key)\b.*$/i;
const KEY_HINT = /\b(enter|esc) to (confirm|select|cancel)/i;
const SELECTED = /^[\s│]*([❯›▶→●>] +(\d\. |(yes|no|allow|run|trust|approve)\b))/i;
const AFTER_PROMPT = /^[\s│]*\S*[>❯›] +(\S.*)/;
const ACTION = /\b(allow|approve|run|execute|apply|proceed|edit|create)\b/i;
const NEVER_ACCEPTED = /\btrust|\b(sign|log) ?in\b|password|API key|authenticat/i;

function yesOrNo(lines: readonly string[]): Dialog {
  const text = dialogText(lines.slice(-4));
  const choices = [
    { label: "Yes", keys: ["y", "Enter"] },
    { label: "No", keys: ["n", "Enter"] },
  ];
  if (NEVER_ACCEPTED.test(text)) return { kind: /trust/i.test(text) ? "trust" : "login", text, choices };
  return ACTION.test(lines.at(-1) ?? "")
    ? { kind: "permission", text, choices, yesOnce: choices[0] }
    : { kind: "question", text, choices };
}

function read({ lines, cursor }: Screen): Reading {
  const last = lines.at(-1) ?? "";
  // A shell at the far end of ssh or a container is not in the process list.
  if (cursor.y === lines.length - 1 && /(^|[@:~/\]].*)[$#]$/.test(last)) return UNKNOWN;
  const draft = AFTER_PROMPT.exec(lines[cursor.y]?.slice(0, cursor.x) ?? "")?.[1] ?? "";
  // A question that was answered has the answer behind it, and the cursor has moved on.
  const open = /[\])?:>]$/.test(last) || cursor.y < lines.length;
  if (YES_OR_NO.test(last) && open) return showing(yesOrNo(lines));
  if (ASKS_FOR_INPUT.test(last) && open)
    return showing({ kind: /press /i.test(last) ? "question" : "login", text: last.trim(), choices: [] });

  const bottom = lines.slice(-12).map((line) => line.replace(/^\s*│|│$/g, ""));
  const selected = bottom.findLastIndex((line) => SELECTED.test(line));
  const backAtPrompt = /^\s*[❯›>]$/.test(last);
  if (backAtPrompt || (selected < 0 && !KEY_HINT.test(last)))
    return { shows: "prompt", busy: undefined, draft, answer: "" };
  return showing(readDialog(bottom) ?? { kind: "question", text: dialogText(bottom), choices: [] });
}

export const generic: Adapter = { launch, read, enterDelay: 50, blind: true };

// opencode. A plugin, given for one launch, reports all but its start.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Adapter, type Reading, showing, UNKNOWN } from "./adapter.ts";
import { flagged, hasFlag, mcpProgram, ownArguments } from "./command-line.ts";
import { dialogText, keysToSelect, readDialog } from "./dialog.ts";
import type { Launch, LaunchRequest } from "./launch.ts";
import {
  FILES,
  parseLoosely,
  promptWithRole,
  readField,
  takeConversationId,
  writeFile,
} from "./pane-folder.ts";
import { type Run, type Screen, unwrap } from "./screen.ts";

/** Sub-agents have sessions of their own, so the pane is idle only when none is busy. */
const plugin = (
  herdState: string,
  resumed: string | undefined,
): string => `import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";

export const Herd = async () => {
  const [busy, asking, children, replies] = [new Set(), new Set(), new Set(), new Set()];
  let [said, outcome, queue] = ["idle", {}, Promise.resolve()];
  const later = (step) => { queue = queue.then(step).catch(() => {}); };
  const keep = (file, value) =>
    later(() => writeFile(process.env.HERD_PANE_DIR + "/" + file, JSON.stringify(value), { mode: 0o600 }));
  // Still running after a while: the resume has worked, and may be tried again.
  let session_id = ${JSON.stringify(resumed)};
  if (session_id) setTimeout(() => keep("${FILES.conversation}", { session_id }), 5000).unref();
  return {
    event: async ({ event: { type, properties: about } }) => {
      if (type === "session.created" && about.info.parentID) children.add(about.info.id);
      if (type === "message.updated" && about.info.role === "assistant" && !children.has(about.info.sessionID)) replies.add(about.info.id);
      if (type === "message.part.updated" && about.part.type === "text" && replies.has(about.part.messageID)) outcome = { answer: about.part.text };
      if (type === "session.error" && !children.has(about.sessionID)) outcome = { error: about.error?.data?.message };
      if (/^(permission|question)\\.asked$/.test(type)) asking.add(about.id);
      if (/^(permission|question)\\.(replied|rejected)$/.test(type)) asking.delete(about.requestID);
      if (type === "session.status") busy[about.status.type === "idle" ? "delete" : "add"](about.sessionID);
      if (busy.size === 0) asking.clear();
      const state = asking.size > 0 ? "waiting" : busy.size > 0 ? "working" : "idle";
      if (state === said) return;
      if (said === "idle") {
        [session_id] = busy;
        keep("${FILES.conversation}", { session_id });
      }
      if (state === "idle") {
        keep("${FILES.answer}", outcome);
        outcome = {};
        replies.clear();
      }
      said = state;
      later(() => new Promise((done) => execFile(${JSON.stringify(herdState)}, [state], done)));
    },
  };
};
`;

function launch(request: LaunchRequest): Launch {
  const { command, folder, bin } = request;
  const id = takeConversationId(request);
  const resumes = hasFlag(ownArguments(command, "opencode"), "-s", "--session", "-c", "--continue");
  const own = parseLoosely(request.env.OPENCODE_CONFIG_CONTENT || "{}");
  // A config with comments cannot be added to, and is the user's to keep. Then the screen serves.
  if (!own) return { command: [...command, ...flagged("--prompt", promptWithRole(request))], env: {} };

  const file = writeFile(folder, "opencode-plugin.mjs", plugin(join(bin, "herd-state"), id));
  const herd = mcpProgram(request);
  const config = {
    ...own,
    plugin: [own.plugin ?? [], pathToFileURL(file).href].flat(),
    instructions: [own.instructions ?? [], join(folder, FILES.role)].flat(),
    mcp: { ...(herd && { herd: { type: "local", command: [herd, "mcp"] } }), ...(own.mcp as object) },
  };
  const env = { OPENCODE_CONFIG_CONTENT: JSON.stringify(config) };
  // It takes --prompt only for a new conversation.
  if (id && !resumes)
    return { command: [...command, "--session", id], env, firstMail: request.prompt, resumesLate: true };
  return { command: [...command, ...flagged("--prompt", request.prompt)], env };
}

const BAR = /^ *┃/;
const BUTTONS = ["Allow once", "Allow always", "Reject"];

/** The rows of the block, marked by a bar on its left, that holds a row. */
function blockAround(lines: readonly string[], row: number): { top: number; end: number } {
  const top = lines.findLastIndex((line, at) => at < row && !BAR.test(line)) + 1;
  return { top, end: [...lines, ""].findIndex((line, at) => at > row && !BAR.test(line)) };
}

/** A wide pane has a sidebar on the same lines, far to the right. */
const content = (line: string): string =>
  line
    .replace(BAR, "")
    .replace(/ {12,}.*/, "")
    .slice(2);

/** The selected button differs from the rest only by its background. */
function selectedButton(runs: readonly Run[]): number {
  const plain = runs[runs.findIndex((run) => run.text.includes("┃")) + 1]?.background;
  const stands = (label: string): boolean =>
    runs.some((run) => run.text.includes(label.slice(0, 8)) && run.background !== plain);
  return BUTTONS.findIndex(stands);
}

function readBottomDialog({ lines, runs }: Screen): Reading {
  const { top, end } = blockAround(
    lines,
    lines.findLastIndex((line) => BAR.test(line)),
  );
  const block = lines.slice(top, end).map(content);
  const buttons = block.findLastIndex((line) => /^ Allow once {3}Allow/.test(line));
  if (buttons >= 0 && block.some((line) => line.startsWith("△ Permission"))) {
    const selected = selectedButton(runs[top + buttons] ?? []);
    const choices = BUTTONS.map((label, at) => ({
      label,
      keys: keysToSelect(selected, at, ["Left", "Right"]),
    }));
    const text = dialogText(block.slice(0, buttons));
    return showing(
      selected < 0
        ? { kind: "permission", text, choices: [] }
        : { kind: "permission", text, choices, yesOnce: choices[0] },
    );
  }
  return /enter (submit|confirm|toggle)/.test(unwrap(block)) ? showing(readDialog(block)) : UNKNOWN;
}

function read(screen: Screen): Reading {
  const { lines, cursor } = screen;
  const dialog = readBottomDialog(screen);
  // Its menus float above a prompt that stays in view, and take the cursor with them.
  if (dialog.shows === "dialog" || !BAR.test(lines[cursor.y] ?? "")) return dialog;
  const { top, end } = blockAround(lines, cursor.y);
  const block = lines.slice(top, end).map(content);
  const mode = block.findLastIndex((line, row) => line !== "" && block[row - 1] === "");
  if (mode < 3 || lines.slice(end).some((line) => BAR.test(line))) return UNKNOWN;

  const typed = unwrap(block.slice(0, mode));
  const atStart = cursor.y === top + 1 && cursor.x === (lines[cursor.y] ?? "").indexOf("┃") + 3;
  if (!atStart && cursor.y >= top + mode) return UNKNOWN;
  const empty = atStart && (typed === "" || typed.startsWith("Ask anything"));
  const above = lines.slice(0, top);
  const reply = above
    .slice(above.findLastIndex((line) => BAR.test(line)) + 1)
    .map((line) => content(line).slice(3));
  return {
    shows: "prompt",
    busy: /[⬝■]{4}|esc (again to )?int/.test(unwrap(lines.slice(end))),
    draft: block[mode]?.startsWith("Shell") ? `!${typed}` : empty ? "" : typed || " ",
    // A turn that ran to its end is signed with how long it took.
    interrupted: /▣(?!.*·\s*\d[\d. m]*[smh])/.test(unwrap(reply)),
    answer: reply.join("\n").replace(/^▣.*/ms, "").trim(),
  };
}

export const opencode: Adapter = {
  launch,
  read,
  answer: (folder, since) => readField(folder, FILES.answer, "answer", since),
  // On screen an error differs from the user's own message only by a colour of the theme.
  error: (folder, since) => readField(folder, FILES.answer, "error", since),
  enterDelay: 0,
};

// Claude Code. Its hooks report a turn's start and end and a dialog, but not Esc or the answer to a dialog.
import { join } from "node:path";
import { statIfPresent } from "../system/files.ts";
import { quote } from "../system/shell.ts";
import { type Adapter, type Reading, showing } from "./adapter.ts";
import { flagValue, hasFlag, mcpProgram, ownArguments, positional } from "./command-line.ts";
import { readDialog } from "./dialog.ts";
import type { Launch, LaunchRequest } from "./launch.ts";
import { FILES, readField, takeConversationId, writeFile } from "./pane-folder.ts";
import { isRule, lastBlock, type Screen, typedText, unwrap } from "./screen.ts";

function hooks({ bin, prompt }: LaunchRequest): object {
  const say = (state: string): string => `${quote(join(bin, "herd-state"))} ${state}`;
  const keep = (file: string): string => `(umask 077; cat >"$HERD_PANE_DIR/${file}")`;
  // A hook that fails puts an error into the conversation, and herd's are not worth one.
  const on = (steps: string[], matcher?: string): object => ({
    matcher,
    hooks: [{ type: "command", command: `{ ${steps.join("; ")}; } 2>/dev/null; true` }],
  });
  return {
    // With a first prompt the start is not a moment of rest, and a compaction never is.
    SessionStart: [
      on([say("idle")], prompt ? "clear" : "startup|resume|clear"),
      on([keep(FILES.conversation)], "resume"),
    ],
    UserPromptSubmit: [on([say("working"), keep(FILES.conversation)])],
    PermissionRequest: [on([say("waiting")])],
    Stop: [on([keep(FILES.answer), say("idle")])],
    StopFailure: [on([say("idle")])],
  };
}

function conversationToResume(request: LaunchRequest): string | undefined {
  const transcript = readField(request.folder, FILES.conversation, "transcript_path");
  const id = takeConversationId(request);
  // A transcript inside a container cannot be seen from here.
  return transcript && (request.env.HERD_SPOOL || statIfPresent(transcript)) ? id : undefined;
}

function launch(request: LaunchRequest): Launch {
  const { command, folder, rolePrompt } = request;
  const own = ownArguments(command, "claude");
  const herd = { command: mcpProgram(request), args: ["mcp"] };
  const args = herd.command ? ["--mcp-config", JSON.stringify({ mcpServers: { herd } })] : [];

  // Of two such flags only the last counts, so the user's own is kept. Without hooks, the screen serves.
  if (!hasFlag(own, "--settings"))
    args.push(
      "--settings",
      writeFile(folder, "claude-settings.json", JSON.stringify({ hooks: hooks(request) })),
    );
  const ownPrompt = flagValue(own, "--append-system-prompt");
  if (ownPrompt) args.push("--append-system-prompt", `${ownPrompt}\n\n${rolePrompt}`);
  else if (hasFlag(own, "--append-system-prompt-file")) writeFile(folder, FILES.introduction, rolePrompt);
  else args.push("--append-system-prompt-file", join(folder, FILES.role));

  const id = conversationToResume(request);
  if (id && !hasFlag(own, "--resume", "-r", "--continue", "-c", "--session-id")) args.push("--resume", id);
  return { command: [...command, ...args, ...positional(request.prompt)], env: {} };
}

const PERMISSION = {
  asks: /Do you want to (proceed|create|make this edit|overwrite|allow)\b[^?]*\?$/,
  yes: /^Yes$/,
};
const SPINNER = /^[·✢✳✶✻✽*] [^\s].*…/;
const TURN_ENDED = /^[✻∷] |Interrupted|⎿ +Rejected/;

/** While text streams there is no spinner, and a draft or a status line of the user's hides the footer's hint. */
function isBusy(above: readonly string[], footer: string): boolean | undefined {
  const last = above.findLastIndex((line) => /^\S/.test(line));
  const entry = above.slice(Math.max(last, 0));
  if (SPINNER.test(entry[0] ?? "") || /esc to int/.test(footer)) return true;
  if (/\? for sh/.test(footer) || entry.some((line) => TURN_ENDED.test(line))) return false;
  return last < 0 || /^[●⏺]/.test(entry[0] ?? "") ? undefined : false;
}

/** The rows of the last two rules, between which the prompt is drawn. */
function promptBox({ lines }: Screen): { top: number; bottom: number } | undefined {
  const bottom = lines.findLastIndex(isRule);
  const top = lines.findLastIndex((line, row) => row < bottom && isRule(line));
  return top < 0 ? undefined : { top, bottom };
}

function read(screen: Screen): Reading {
  const { lines } = screen;
  const box = promptBox(screen);
  const below = box ? lines.slice(box.bottom + 1) : [];
  if (
    box &&
    /^[❯!]/.test(lines[box.top + 1] ?? "") &&
    !/(esc|enter) to (cancel|confirm|select)/i.test(unwrap(below))
  ) {
    const above = lines.slice(0, box.top);
    const turn = above.slice(above.findLastIndex((line) => line.startsWith("❯")) + 1);
    return {
      shows: "prompt",
      busy: isBusy(above, unwrap(below)),
      draft: typedText(screen, box.top + 1, box.bottom).replace(/^❯ ?/, ""),
      interrupted: turn.some((line) => /^(∷| +⎿) +(Interrupted|Rejected)/.test(line)),
      answer: lastBlock(turn, /^[●⏺] /, /^ +⎿/),
      error: /^(?:\S| +⎿) +(API Error.*)/m.exec(turn.join("\n"))?.[1],
    };
  }
  const dialog = lines.slice(lines.findLastIndex((line) => isRule(line) || line.startsWith("▔")) + 1);
  // The model can ask "Do you want to proceed?" too, and that is not for auto-accept to answer.
  const isQuestion = /to navigate|Type something/.test(unwrap(dialog));
  return showing(readDialog(dialog, isQuestion ? undefined : PERMISSION));
}

export const claude: Adapter = {
  launch,
  read,
  answer: (folder, since) => readField(folder, FILES.answer, "last_assistant_message", since),
  enterDelay: 0,
};

// Gemini CLI. It takes hooks, MCP servers and system prompts only from files that are the user's or root's,
// so title and screen serve, and the role prompt goes with its first mail.
import { join } from "node:path";
import { home } from "../system/paths.ts";
import { type Adapter, type Reading, showing, UNKNOWN } from "./adapter.ts";
import { flagged, hasFlag, ownArguments } from "./command-line.ts";
import { readDialog } from "./dialog.ts";
import type { Launch, LaunchRequest } from "./launch.ts";
import { conversationId, FILES, parseLoosely, writeFile } from "./pane-folder.ts";
import { markedRecord, newMark } from "./records.ts";
import { lastBlock, type Screen, unwrap } from "./screen.ts";

const ownRecord = (folder: string): string[] =>
  markedRecord(
    folder,
    (marked, first) => marked.includes('"text":"[from ') && parseLoosely(first)?.kind === "main",
  );

function answer(folder: string, since: number): string | undefined {
  const line = ownRecord(folder).findLast((entry) => /^\{"id":[^{]*"type":"gemini"/.test(entry));
  const { content, timestamp } = parseLoosely(line) ?? {};
  return typeof content === "string" && Date.parse(String(timestamp)) >= since ? content : undefined;
}

/**
 * In a new worktree Gemini asks for trust, and then starts again with the same arguments. It would run a
 * prompt given by -i twice, and die of a --session-id that now exists. So the first prompt is mail.
 */
function launch({ command, folder, env, resume, prompt, rolePrompt }: LaunchRequest): Launch {
  const wanted =
    resume && !hasFlag(ownArguments(command, "gemini"), "-r", "--resume", "--session-id", "--session-file");
  const id = wanted ? conversationId(parseLoosely(ownRecord(folder)[0])?.sessionId) : undefined;
  if (!id) {
    const mark = newMark(folder, join(env.GEMINI_CLI_HOME || env.HOME || home(), ".gemini", "tmp"));
    writeFile(folder, FILES.introduction, `${rolePrompt}\n\n${mark}`);
  }
  return {
    command: [...command, ...flagged("--resume", id)],
    env: {},
    firstMail: prompt,
    resumesLate: id !== undefined,
  };
}

const PERMISSION = { asks: /^\? /, yes: /^Allow once$/ };

function readBox(lines: readonly string[], bottom: number): Reading {
  const top = lines.findLastIndex((line, row) => row < bottom && /^ ?╭/.test(line));
  const inside = lines.slice(top + 1, bottom).map((line) => line.replace(/^ ?│|│$/g, "").trimEnd());
  const dialog = readDialog(inside, PERMISSION);
  return dialog ? showing({ ...dialog, text: dialog.text.replace(/^\? /, "") }) : UNKNOWN;
}

function isBusy(turn: readonly string[], title: string): boolean | undefined {
  if (turn.some((line) => /^ [\u2800-\u28ff] |^ {2}Queued \(press/.test(line))) return true;
  // The title can stay at "Working" after a turn that ended during a resize. A prompt that was queued
  // during the start shows nowhere for a moment before its turn.
  return /^[✦⏲]/.test(title) || turn.some((line) => line.startsWith("ℹ Initializing")) ? undefined : false;
}

const PROMPT = /^ [>*!]( |$)/;

/** The row of the rule that the prompt stands under. Without colours, two more rules frame the prompt itself. */
function ruleOverPrompt(lines: readonly string[]): number {
  const rules = lines.flatMap((line, row) => (/^─+$/.test(line) ? row : []));
  const [over = -1, top = -1, last = -1] = [rules.at(-3), rules.at(-2), rules.at(-1)];
  const framed = PROMPT.test(lines[top + 1] ?? "") && !lines.slice(last).some((line) => PROMPT.test(line));
  return framed ? over : last;
}

function read({ lines, title }: Screen): Reading {
  // A dialog takes the place of the prompt.
  const rule = ruleOverPrompt(lines);
  const bottom = lines.findLastIndex((line) => /^ ?╰/.test(line));
  if (bottom > rule) return readBox(lines, bottom);
  const prompt = lines.slice(rule + 1).find((line) => PROMPT.test(line));
  if (rule < 0 || !prompt || title.startsWith("✋")) return UNKNOWN;

  const above = lines.slice(0, rule);
  const turn = above.slice(above.findLastIndex((line) => /^ ?> /.test(line)) + 1);
  return {
    shows: "prompt",
    busy: isBusy(turn, title),
    draft: /^ [>*] {3}(Type your|Press )/.test(prompt) ? "" : prompt.replace(/^ [>*] (?=.)/, "").trim(),
    interrupted: turn.some((line) => line.startsWith("ℹ Request cancelled")),
    answer: lastBlock(turn, /^✦ /, /^ {8,}\? for shortcuts$/),
    error: /✕ \[(API Error.*?)\](?: |$)/.exec(unwrap(turn))?.[1],
  };
}

// Gemini takes an Enter that closely follows a paste for part of it.
export const gemini: Adapter = { launch, read, answer, enterDelay: 300 };

// Gemini CLI. It takes hooks, MCP servers and system prompts only from files that are the user's or root's,
// so title and screen serve, and the role prompt goes with its first prompt.
import { join } from "node:path";
import { listIfPresent, readIfPresent } from "../system/files.ts";
import { home } from "../system/paths.ts";
import { type Adapter, type Reading, showing, UNKNOWN } from "./adapter.ts";
import { flagged, hasFlag, ownArguments } from "./command-line.ts";
import { readDialog } from "./dialog.ts";
import type { Launch, LaunchRequest } from "./launch.ts";
import { FILES, parseLoosely, promptWithRole, readField, writeFile } from "./pane-folder.ts";
import { lastBlock, type Screen, unwrap } from "./screen.ts";

/** The model's last message in Gemini's record of this pane's conversation. */
function lastMessage(folder: string): Record<string, unknown> | undefined {
  const [id, records] = ["session_id", "records"].map((field) =>
    readField(folder, FILES.conversation, field),
  );
  if (!id || !records) return undefined;
  const lines = listIfPresent(records).flatMap((project) => {
    const chats = join(records, project, "chats");
    const files = listIfPresent(chats).filter((file) => file.endsWith(`-${id.slice(0, 8)}.jsonl`));
    return files.sort().flatMap((file) => readIfPresent(join(chats, file))?.split("\n") ?? []);
  });
  return parseLoosely(lines.findLast((line) => /^\{"id":[^{]*"type":"gemini"/.test(line)));
}

function answer(folder: string, since: number): string | undefined {
  const { content, timestamp } = lastMessage(folder) ?? {};
  return typeof content === "string" && Date.parse(String(timestamp)) >= since ? content : undefined;
}

function launch(request: LaunchRequest): Launch {
  const { command, folder, env } = request;
  const withPrompt = (args: string[], prompt: string | undefined): Launch => ({
    command: [...command, ...args, ...flagged("--prompt-interactive", prompt)],
    env: {},
  });
  if (hasFlag(ownArguments(command, "gemini"), "-r", "--resume", "--session-id", "--session-file")) {
    return withPrompt([], promptWithRole(request));
  }
  if (request.resume && lastMessage(folder)) {
    return withPrompt(
      flagged("--resume", readField(folder, FILES.conversation, "session_id")),
      request.prompt,
    );
  }
  const id = crypto.randomUUID();
  const records = join(env.GEMINI_CLI_HOME || env.HOME || home(), ".gemini", "tmp");
  writeFile(folder, FILES.conversation, JSON.stringify({ session_id: id, records }));
  return withPrompt(["--session-id", id], promptWithRole(request));
}

const PERMISSION = { asks: /^\? /, yes: /^Allow once$/ };

function readBox(lines: readonly string[], bottom: number): Reading {
  const top = lines.findLastIndex((line, row) => row < bottom && /^ ?╭/.test(line));
  const inside = lines.slice(top + 1, bottom).map((line) => line.replace(/^ ?│|│$/g, "").trimEnd());
  const dialog = readDialog(inside, PERMISSION);
  return dialog ? showing({ ...dialog, text: dialog.text.replace(/^\? /, "") }) : UNKNOWN;
}

function read({ lines, title }: Screen): Reading {
  // A dialog takes the place of the prompt, which stands under a rule.
  const rule = lines.findLastIndex((line) => /^─+$/.test(line));
  const bottom = lines.findLastIndex((line) => /^ ?╰/.test(line));
  if (bottom > rule) return readBox(lines, bottom);
  const prompt = lines.slice(rule + 1).find((line) => /^ [>*!]( |$)/.test(line));
  if (rule < 0 || !prompt || title.startsWith("✋")) return UNKNOWN;

  const above = lines.slice(0, rule);
  const turn = above.slice(above.findLastIndex((line) => line.startsWith(" > ")) + 1);
  return {
    shows: "prompt",
    // The title can stay at "Working" after a turn that ended during a resize.
    busy: turn.some((line) => /^ [\u2800-\u28ff] /.test(line)) || (/^[✦⏲]/.test(title) ? undefined : false),
    draft: /^ [>*] {3}(Type your|Press )/.test(prompt) ? "" : prompt.replace(/^ [>*] (?=.)/, "").trim(),
    answer: lastBlock(turn, /^✦ /, /^ {8,}\? for shortcuts$/),
    error: /✕ \[(API Error.*?)\](?: |$)/.exec(unwrap(turn))?.[1],
  };
}

// Gemini takes an Enter that closely follows a paste for part of it.
export const gemini: Adapter = { launch, read, answer, enterDelay: 300 };

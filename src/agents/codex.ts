// Codex. Hooks given at launch open a dialog that asks to trust them, so title and screen serve instead.
import { join } from "node:path";
import { readToml } from "../config/toml-file.ts";
import { readIfPresent } from "../system/files.ts";
import { home } from "../system/paths.ts";
import { type Adapter, type Reading, showing } from "./adapter.ts";
import { hasFlag, mcpProgram, ownArguments, positional } from "./command-line.ts";
import { readDialog } from "./dialog.ts";
import type { Launch, LaunchRequest } from "./launch.ts";
import { conversationId, FILES, parseLoosely } from "./pane-folder.ts";
import { currentMark, markedRecord, newMark } from "./records.ts";
import { isRule, lastBlock, type Screen, typedText, unwrap } from "./screen.ts";

const INSTRUCTIONS = "developer_instructions";
/** `ask` and `wait` last as long as another agent's turn. */
const MCP_TIMEOUT_S = 3600;
const MAX_ROLE_BYTES = 60_000;

/** A sub-agent inherits the role prompt, and has an object for its source. */
const ownRecord = (folder: string): string[] =>
  markedRecord(
    folder,
    (marked, first) => payloadOf(marked).role === "developer" && typeof payloadOf(first).source === "string",
  );

function payloadOf(line: string | undefined): Record<string, unknown> {
  return (parseLoosely(line)?.payload ?? {}) as Record<string, unknown>;
}

function answer(folder: string, since: number): string | undefined {
  const line = ownRecord(folder).findLast((entry) => entry.includes('"type":"task_complete"'));
  const text = payloadOf(line).last_agent_message;
  return typeof text === "string" && Date.parse(String(parseLoosely(line)?.timestamp)) >= since
    ? text
    : undefined;
}

/** Our `-c` replaces the instructions in the user's config, so it must carry them. */
function ownInstructions(codexHome: string): unknown {
  const path = join(codexHome, "config.toml");
  return readIfPresent(path)?.includes(INSTRUCTIONS) ? readToml(path)?.[INSTRUCTIONS] : undefined;
}

/** JSON's strings and lists are TOML's too, but for one character. */
const setting = (key: string, value: unknown): string[] => [
  "-c",
  `${key}=${JSON.stringify(value).replaceAll("\x7f", "\\u007f")}`,
];

function mcpSettings(request: LaunchRequest): string[] {
  const command = mcpProgram(request);
  // Codex starts an MCP server with next to no environment. An agent that it starts with `new` needs the keys.
  const passed = new Set([
    ...Object.keys(request.env),
    "TMUX",
    "TMUX_PANE",
    "HERD_PANE_DIR",
    "HERD_ROLE_FILE",
  ]);
  const server = { command, args: ["mcp"], env_vars: [...passed], tool_timeout_sec: MCP_TIMEOUT_S };
  return command
    ? Object.entries(server).flatMap(([key, value]) => setting(`mcp_servers.herd.${key}`, value))
    : [];
}

function launch(request: LaunchRequest): Launch {
  const { command, folder, env } = request;
  const own = ownArguments(command, "codex");
  const codexHome = env.CODEX_HOME || join(env.HOME || home(), ".codex");
  const id =
    request.resume && !own.includes("resume")
      ? conversationId(payloadOf(ownRecord(folder)[0]).id)
      : undefined;
  const mark = id ? currentMark(folder) : newMark(folder, join(codexHome, "sessions"));

  const tooLong = Buffer.byteLength(request.rolePrompt) > MAX_ROLE_BYTES;
  const role = tooLong
    ? `Read ${join(folder, FILES.role)} first: it describes your role.`
    : request.rolePrompt;
  const onCommandLine = own.find((arg) => arg.startsWith(`${INSTRUCTIONS}=`))?.slice(INSTRUCTIONS.length + 1);
  const instructions = [onCommandLine ?? ownInstructions(codexHome), role, mark];
  return {
    command: [
      ...command,
      // A shared daemon would run this pane's commands with another pane's environment.
      ...(hasFlag(own, "--no-daemon", "--remote") ? [] : ["--no-daemon"]),
      ...setting(INSTRUCTIONS, instructions.filter(Boolean).join("\n\n")),
      // A login shell's /etc/profile may reset the PATH on which herd put itself.
      ...(own.some((arg) => arg.startsWith("allow_login_shell=")) ? [] : setting("allow_login_shell", false)),
      ...mcpSettings(request),
      ...(id ? ["resume", id] : []),
      ...positional(request.prompt),
    ],
    env: {},
  };
}

const PERMISSION = {
  asks: /^(Would you like to (run|make) the following|Allow the \S+ MCP server to run)/,
  yes: /^(Yes, proceed|Allow Run the tool and continue)/,
};

/**
 * The rows above and below the prompt that holds the cursor. They are rules only where Codex has many colours
 * and does not know the terminal's own, and are otherwise blank.
 */
function promptBox({ lines, runs, cursor }: Screen): { top: number; bottom: number } | undefined {
  const isEdge = (line: string): boolean => line === "" || isRule(line);
  const first = lines.findLastIndex((line, row) => row <= cursor.y && /^\S/.test(line));
  // A sent message's mark is faint, and a dialog's is in the style of the choice that it marks.
  const mark = runs[first]?.[0];
  if (!mark || mark.faint || !/^[›!]$/.test(mark.text) || !isEdge(lines[first - 1] ?? "")) return undefined;
  const bottom = lines.findLastIndex(isEdge);
  // A long draft pushes the lines under it off the screen.
  return { top: first - 1, bottom: bottom > cursor.y ? bottom : lines.length };
}

function read(screen: Screen): Reading {
  const { lines, title } = screen;
  const box = promptBox(screen);
  if (box) {
    const above = lines.slice(0, Math.max(box.top, 0));
    const turn = above.slice(above.findLastIndex((line) => line.startsWith("›")) + 1);
    const status = unwrap(
      turn.slice(
        Math.max(
          turn.findLastIndex((line) => /^[•◦■] /.test(line)),
          0,
        ),
      ),
    );
    return {
      shows: "prompt",
      busy: /^[\u2800-\u28ff]/.test(title) || /^[•◦] [^(]{1,80}\(\d[\dhms ]* • esc/.test(status),
      draft: typedText(screen, box.top + 1, box.bottom).replace(/^› ?/, ""),
      interrupted: status.startsWith("■ Conversation interrupted"),
      answer: lastBlock(turn, /^• (?!.* • esc)/, /^ +(└|Worked for )/),
      error: /^■ (?!Conversation interrupted)(.*)/.exec(status)?.[1],
    };
  }
  // A dialog has no frame. It starts below the conversation's last line, or below a gap of two lines.
  const selected = lines.findLastIndex((line) => /^ *[›>] \d\. /.test(line));
  const isGap = (row: number): boolean =>
    !lines[row] && !lines[row - 1] && !/1\. /.test(lines[row + 1] ?? "");
  const top = lines.findLastIndex(
    (line, row) => row < selected && (/^[•›■✔✗]|^ *▸/.test(line) || isGap(row)),
  );
  const dialog = lines.slice(top + 1);
  const asks = dialog.findIndex((_, row) => PERMISSION.asks.test(unwrap(dialog.slice(row, row + 3))));
  return showing(selected < 0 ? undefined : readDialog(dialog.slice(Math.max(asks, 0)), PERMISSION));
}

export const codex: Adapter = { launch, read, answer, enterDelay: 0 };

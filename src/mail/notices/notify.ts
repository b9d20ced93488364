import { closeSync, constants, openSync, writeSync } from "node:fs";
import type { Config } from "../../config/schema.ts";
import { log } from "../../system/log.ts";
import { run } from "../../system/process.ts";
import { listRows, messageLiteral, query, tryTmux } from "../../system/tmux.ts";
import { shortened, visibleLine } from "../../system/wording.ts";
import type { Project } from "../../workspace/project.ts";
import { settingsOf } from "../settings.ts";

type Settings = Config["notify"];

export interface Notice {
  /** The config's `notify.on` may turn an occasion off. A notice without one always goes out. */
  readonly occasion?: Settings["on"][number];
  /** The branch or address that it is about. The project's name is added. */
  readonly subject: string;
  readonly text: string;
}

const MAX_TEXT = 200;
const MESSAGE_MS = 3000;
const COMMAND_TIMEOUT_MS = 10_000;

/** Each of these terminals knows OSC 9 and not OSC 777. */
const KNOWS_ONLY_OSC_9 = /iterm|kitty/i;

export function desktopSequence(
  choice: Settings["desktop"],
  terminal: string,
  title: string,
  body: string,
): string {
  if (choice === "off") return "";
  const osc9 = choice === "osc9" || (choice === "auto" && KNOWS_ONLY_OSC_9.test(terminal));
  // A semicolon would end the title, and after OSC 9 "4;" would be a progress bar.
  const heading = title.replaceAll(";", ",");
  return osc9 ? `\x1b]9;${heading}: ${body}\x1b\\` : `\x1b]777;notify;${heading};${body}\x1b\\`;
}

/** Straight to the client's terminal, so that it needs no `allow-passthrough` and no visible pane. */
function writeToTerminal(tty: string, text: string): void {
  try {
    const file = openSync(tty, constants.O_WRONLY | constants.O_NOCTTY | constants.O_NONBLOCK);
    try {
      writeSync(file, text);
    } finally {
      closeSync(file);
    }
  } catch (error) {
    // The client may have left, or its terminal be another user's. The tmux message still shows.
    log("debug", `could not write to ${tty}`, { error: String(error) });
  }
}

async function runCommand(project: Project, command: string, title: string, body: string): Promise<void> {
  const env = {
    ...process.env,
    HERD_NOTICE_TITLE: title,
    HERD_NOTICE_BODY: body,
    HERD_PROJECT: project.name,
  };
  const result = await run("sh", ["-c", command], {
    env,
    timeoutMs: COMMAND_TIMEOUT_MS,
    onOutput: () => {},
  }).catch((error) => ({ code: 1, stdout: String(error) }));
  if (result.code !== 0)
    log("warn", "notify.command failed", { project: project.commonDir, output: result.stdout });
}

export async function showMessage(client: string, text: string): Promise<void> {
  const rest = ["-d", String(MESSAGE_MS), "--", messageLiteral(text)];
  const { stderr } = await tryTmux([["display-message", "-c", client, ...rest]]);
  // tmux 3.2 rejects the -c that its manual describes. It then picks the client itself.
  if (stderr.includes("usage")) await tryTmux([["display-message", ...rest]]);
}

/** Tells the person at every attached client, in the ways that the config asks for. */
export async function notifyPerson(project: Project, { occasion, subject, text }: Notice): Promise<void> {
  const settings = settingsOf(project).notify;
  if (occasion && !settings.on.includes(occasion)) return;
  const title = visibleLine(`${project.name}: ${subject}`);
  const body = visibleLine(shortened(text, MAX_TEXT));
  // Not awaited: a slow command must not hold up the watcher.
  if (settings.command) void runCommand(project, settings.command, title, body);

  const fields = {
    name: "#{client_name}",
    tty: "#{client_tty}",
    terminal: "#{client_termname} #{client_termtype}",
    control: "#{client_control_mode}",
  };
  for (const client of await listRows(query(["list-clients"], fields))) {
    const sequences =
      (settings.bell ? "\x07" : "") + desktopSequence(settings.desktop, client.terminal, title, body);
    if (sequences && client.control !== "1") writeToTerminal(client.tty, sequences);
    if (settings.message)
      await showMessage(client.name, `herd ${title} ${occasion === "mail" ? "writes: " : ""}${body}`);
  }
}

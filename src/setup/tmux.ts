// The plugin's line in tmux's config, and what notices need.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { userFilePath } from "../config/user-file.ts";
import { home, INSTALL_DIR, shortPath, xdgDir } from "../system/paths.ts";
import { findProgram } from "../system/process.ts";
import { quote } from "../system/shell.ts";
import { askTmux, literal, tmuxWord } from "../system/tmux.ts";
import { appending, type Edit, mentions, type Part } from "./changes.ts";

const LOAD = literal(quote(join(INSTALL_DIR, "herd.tmux")));

/** Terminals that show a notice when asked by an escape sequence set one of these. */
const NOTICE_TERMINALS = ["GHOSTTY_RESOURCES_DIR", "ITERM_SESSION_ID", "KITTY_WINDOW_ID", "WEZTERM_PANE"];

const NOTIFIERS = {
  // As arguments, since AppleScript garbles a variable's text that is not ASCII.
  osascript: `osascript -e 'on run argv' -e 'display notification (item 2 of argv) with title (item 1 of argv)' -e 'end run' -- "$HERD_NOTICE_TITLE" "$HERD_NOTICE_BODY"`,
  "notify-send": 'notify-send -- "$HERD_NOTICE_TITLE" "$HERD_NOTICE_BODY"',
};

function configFiles(): [string, ...string[]] {
  const usual = join(home(), ".tmux.conf");
  const [first = usual, ...more] = [
    usual,
    join(xdgDir("XDG_CONFIG_HOME", ".config"), "tmux/tmux.conf"),
  ].filter(existsSync);
  return [first, ...more];
}

export function tmuxPart(): Part {
  const files = configFiles();
  const loader = files.find((file) => mentions(file, /herd\.tmux|@(tpm_)?plugins?\b.*herd/));
  return loader
    ? { name: "tmux", edits: [], note: `${shortPath(loader)} loads herd.` }
    : { name: "tmux", edits: appending(files[0], `run-shell ${tmuxWord(LOAD)}`) };
}

/** So that the keys work at once. With no server there is nothing to do. */
export async function loadIntoTmux(): Promise<void> {
  await askTmux([["run-shell", LOAD]]);
}

function notifierEdits(): Edit[] {
  const command = Object.entries(NOTIFIERS).find(([program]) => findProgram(program))?.[1];
  const remote = process.env.SSH_CONNECTION;
  if (
    !command ||
    remote ||
    NOTICE_TERMINALS.some((name) => process.env[name]) ||
    mentions(userFilePath(), /^\W*notify\b/)
  )
    return [];
  return [
    {
      action: "append",
      path: userFilePath(),
      text: `[notify]\ndesktop = "off"\ncommand = ${JSON.stringify(command)}\n`,
    },
  ];
}

/** Agents get their hooks with each launch, so their own settings need no change. */
export function noticesPart(): Part {
  const files = configFiles();
  const focus = files.some((file) => mentions(file, /focus-events/))
    ? []
    : appending(files[0], "set -g focus-events on");
  return {
    name: "notices",
    edits: [...focus, ...notifierEdits()],
    note: "herd tells you when an agent needs you and you are looking elsewhere. Agents' own settings need no change.",
  };
}

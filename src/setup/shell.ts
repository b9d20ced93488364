// herd on the PATH, and its completions.
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { realPath, statIfPresent } from "../system/files.ts";
import { BIN_DIR, home, LAUNCHER, shortPath, xdgDir } from "../system/paths.ts";
import { findProgram } from "../system/process.ts";
import { quote } from "../system/shell.ts";
import { appending, type Edit, mentions, type Part, writing } from "./changes.ts";
import { COMPLETION_SCRIPTS, SHELLS, type Shell } from "./completion-scripts.ts";

const loginShell = (): Shell | undefined =>
  SHELLS.find((shell) => shell === basename(process.env.SHELL ?? ""));
const fishDir = (): string => join(xdgDir("XDG_CONFIG_HOME", ".config"), "fish");

function startFile(shell: Shell | undefined): string {
  if (shell === "fish") return join(fishDir(), "config.fish");
  if (shell === "zsh") return join(xdgDir("ZDOTDIR", "."), ".zshrc");
  if (!shell) return join(home(), ".profile");
  // macOS's terminals start login shells, which read the first of these and no .bashrc.
  const logins = [".bash_profile", ".bash_login", ".profile"].map((name) => join(home(), name));
  return process.platform === "darwin"
    ? (logins.find(existsSync) ?? join(home(), ".bash_profile"))
    : join(home(), ".bashrc");
}

export function pathPart(): Part {
  const name = "PATH";
  // herd's own panes have it on their PATH, which says nothing of the person's other shells.
  const folders = (process.env.PATH ?? "")
    .split(":")
    .filter((folder) => folder !== BIN_DIR || !process.env.HERD_ROOT);
  const bin = join(home(), ".local/bin");
  const found = findProgram("herd", folders.join(":"));
  const taken = found ?? (statIfPresent(join(bin, "herd")) && join(bin, "herd"));
  if (taken && realPath(taken) !== realPath(LAUNCHER))
    return {
      name,
      edits: [],
      note: `${shortPath(taken)} is another "herd", and was left alone. This one is ${shortPath(LAUNCHER)}`,
    };
  if (found) return { name, edits: [], note: "herd is on it." };

  const links = ["herd", "herd-state"]
    .filter((program) => !statIfPresent(join(bin, program)))
    .map((program): Edit => ({ action: "link", path: join(bin, program), to: join(BIN_DIR, program) }));
  const shell = loginShell();
  const line =
    shell === "fish"
      ? "contains $HOME/.local/bin $PATH; or set -gx PATH $HOME/.local/bin $PATH"
      : 'export PATH="$HOME/.local/bin:$PATH"';
  const edits = [
    ...links,
    ...(folders.some((folder) => resolve(folder) === bin) ? [] : appending(startFile(shell), line)),
  ];
  return { name, edits, note: "A new shell will find herd." };
}

export function completionsPart(): Part {
  const name = "completions";
  const shell = loginShell();
  if (!shell)
    return { name, edits: [], note: `There are some for ${SHELLS.join(", ")}, and $SHELL is none of them.` };
  const script = `${COMPLETION_SCRIPTS[shell]}\n`;
  const note = `A new ${shell} has them.`;
  if (mentions(startFile(shell), /herd completions/)) return { name, edits: [], note };
  if (shell === "fish")
    return { name, note, edits: writing(join(fishDir(), "completions/herd.fish"), script) };
  // A file, since running herd would slow the start of every shell.
  const file = join(xdgDir("XDG_DATA_HOME", ".local/share"), "herd", `completions.${shell}`);
  const line = `if [ -f ${quote(file)} ]; then . ${quote(file)}; fi`;
  return { name, note, edits: [...writing(file, script), ...appending(startFile(shell), line)] };
}

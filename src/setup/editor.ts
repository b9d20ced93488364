// Review notes from the editor: Neovim's commands come with herd, and any other is wired up by the person's agent.
import { basename, join } from "node:path";
import { agentNamed, defaultAgent, defaultEditor, NO_AGENT } from "../agents/catalogue.ts";
import { type Launch, planLaunch } from "../agents/launch.ts";
import type { Config } from "../config/schema.ts";
import { BIN_DIR, INSTALL_DIR, LAUNCHER, stateDir, xdgDir } from "../system/paths.ts";
import { findProgram } from "../system/process.ts";
import { expandVariables, splitWords } from "../system/shell.ts";
import { inheritable } from "../workspace/environment.ts";
import { type Part, writing } from "./changes.ts";

const NEOVIM_PLUGIN = join(INSTALL_DIR, "editors/nvim/plugin/herd.lua");

function neovimPart(): Part {
  // The config's own plugin folder is read under every plugin manager, unlike a package.
  const file = join(
    xdgDir("XDG_CONFIG_HOME", ".config"),
    process.env.NVIM_APPNAME || "nvim",
    "plugin/herd.lua",
  );
  const loader = `-- Written by "herd integrate".\nlocal plugin = loadfile([==[${NEOVIM_PLUGIN}]==])\nif plugin then plugin() end\n`;
  return {
    name: "Neovim",
    edits: writing(file, loader),
    note: "It gets :HerdReviewAdd, :HerdReviewView, :HerdReviewDispatch and :HerdReviewClear.",
  };
}

function wiringPrompt(editor: string): string {
  return `Please add four commands to my editor, ${editor}, for review notes with herd (${LAUNCHER}). Each runs herd in the folder of the current file, with an argument list and not through a shell, and shows what it prints.

1. Add a note: ask me for the text, then run: herd review add --quote <the line's text> -- <absolute path>:<line> <the note>
2. View the notes: open the file whose path this prints: herd review path
3. Send them to the workspace's agent: herd review dispatch
4. Discard them: herd review clear

${NEOVIM_PLUGIN} does the same for Neovim. Read my editor's config first, and if it has these commands already, say so and stop. Keep my settings and keys, show me the change before you make it, and then tell me how to use it.`;
}

export function editorPart(config: Config): Part {
  const command = defaultEditor(config) ?? "";
  const editor = basename((findProgram(command) ? command : splitWords(command)[0]) ?? "");
  if (editor === "nvim") return neovimPart();
  if (!editor)
    return { name: "editor", edits: [], note: "None was found. Set $EDITOR, then run this again." };
  const agent = defaultAgent(config, undefined);
  const note = `${agent === NO_AGENT ? "No agent was found. Give yours this prompt" : `Your agent, ${agent}, is asked`} to add commands for review notes.`;
  return { name: editor, edits: [], note, prompt: wiringPrompt(editor) };
}

/** How to start the person's agent on a prompt. With a `firstMail`, it takes none on its command line. */
export function agentLaunch(config: Config, prompt: string): Launch | undefined {
  const name = defaultAgent(config, undefined);
  if (name === NO_AGENT) return undefined;
  const agent = agentNamed(config, name);
  const folder = join(stateDir(), "integrate");
  const env = { ...inheritable(), ...agent.env, HERD_PANE_DIR: folder };
  const command = agent.command.map((word) => expandVariables(word, env));
  const rolePrompt = "You are setting up the user's editor.";
  const launch = planLaunch({
    kind: agent.kind,
    command,
    prompt,
    rolePrompt,
    resume: false,
    folder,
    bin: BIN_DIR,
    env,
  });
  // Its hooks would mark the person's shell pane as an agent's.
  const { TMUX_PANE: _, ...unmarked } = { TMUX_PANE: "", ...env, ...launch.env };
  return { ...launch, env: unmarked };
}

"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// src/setup/changes.ts
var changes_exports = {};
__export(changes_exports, {
  appending: () => appending,
  applyEdit: () => applyEdit,
  mentions: () => mentions,
  writing: () => writing
});
function contents(path) {
  return (0, import_files.ifPresent)(() => (0, import_node_fs.readFileSync)(path, "utf8")) ?? "";
}
function mentions(path, pattern) {
  return contents(path).split("\n").some((line) => !/^\s*#/.test(line) && pattern.test(line));
}
function appending(path, line) {
  const present = contents(path).split("\n").some((own) => own.trim() === line);
  return present ? [] : [{ action: "append", path, text: `${line}
` }];
}
function writing(path, text) {
  return contents(path) === text ? [] : [{ action: "write", path, text }];
}
function applyEdit(edit) {
  (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(edit.path), { recursive: true });
  if (edit.action === "link") (0, import_node_fs.symlinkSync)(edit.to, edit.path);
  else if (edit.action === "write") (0, import_node_fs.writeFileSync)(edit.path, edit.text);
  else (0, import_node_fs.appendFileSync)(edit.path, `${/[^\n]$/.test(contents(edit.path)) ? "\n" : ""}${edit.text}`);
}
var import_node_fs, import_node_path, import_files;
var init_changes = __esm({
  "src/setup/changes.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    import_files = __toESM(require_files(), 1);
  }
});

// src/setup/completion-scripts.ts
var completion_scripts_exports = {};
__export(completion_scripts_exports, {
  COMPLETION_SCRIPTS: () => COMPLETION_SCRIPTS,
  FILES: () => FILES,
  SHELLS: () => SHELLS
});
var SHELLS, FILES, COMPLETION_SCRIPTS;
var init_completion_scripts = __esm({
  "src/setup/completion-scripts.ts"() {
    "use strict";
    SHELLS = ["bash", "zsh", "fish"];
    FILES = ":files";
    COMPLETION_SCRIPTS = {
      bash: `# herd's completions for bash. In ~/.bashrc: eval "$(herd completions bash)"
_herd() {
  local choice
  COMPREPLY=()
  while IFS= read -r choice; do
    [ "$choice" = ${FILES} ] && return
    [ -n "$choice" ] && COMPREPLY+=("$choice")
  done <<<"$(command herd complete -- bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null)"
  # bash 3.2 has no compopt, and offers files whenever there is nothing else.
  compopt +o default 2>/dev/null || true
}
complete -o default -F _herd herd`,
      zsh: `#compdef herd
# herd's completions for zsh. In ~/.zshrc: eval "$(herd completions zsh)", or save this as _herd on your fpath.
_herd() {
  local -a choices
  choices=(\${(f)"$(command herd complete -- zsh "\${words[1,CURRENT-1]} $QIPREFIX$PREFIX" 2>/dev/null)"})
  if [[ $choices[1] == ${FILES} ]]; then
    compset -P '--*='
    _files
  else
    _describe herd choices
  fi
}
if [[ $funcstack[1] == _herd ]]; then
  _herd "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
  compdef _herd herd
fi`,
      fish: `# herd's completions for fish. Save this as ~/.config/fish/completions/herd.fish
function __herd_complete
    set -l choices (command herd complete -- fish (commandline -cp | string collect) 2>/dev/null)
    if test "$choices[1]" = ${FILES}
        complete -C "__herd_no_such_command "(commandline -ct)
    else
        string join -- \\n $choices
    end
end
complete -c herd -f -a '(__herd_complete)'`
    };
  }
});

// herd:agents/catalogue.ts
var require_catalogue = __commonJS({
  "herd:agents/catalogue.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/catalogue.ts"]();
  }
});

// herd:agents/launch.ts
var require_launch = __commonJS({
  "herd:agents/launch.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/launch.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// herd:system/shell.ts
var require_shell = __commonJS({
  "herd:system/shell.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell.ts"]();
  }
});

// herd:workspace/environment.ts
var require_environment = __commonJS({
  "herd:workspace/environment.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/environment.ts"]();
  }
});

// src/setup/editor.ts
var editor_exports = {};
__export(editor_exports, {
  agentLaunch: () => agentLaunch,
  editorPart: () => editorPart
});
function neovimPart() {
  const file = (0, import_node_path2.join)(
    (0, import_paths.xdgDir)("XDG_CONFIG_HOME", ".config"),
    process.env.NVIM_APPNAME || "nvim",
    "plugin/herd.lua"
  );
  const loader = `-- Written by "herd integrate".
local plugin = loadfile([==[${NEOVIM_PLUGIN}]==])
if plugin then plugin() end
`;
  return {
    name: "Neovim",
    edits: writing(file, loader),
    note: "It gets :HerdReviewAdd, :HerdReviewView, :HerdReviewDispatch and :HerdReviewClear."
  };
}
function wiringPrompt(editor) {
  return `Please add four commands to my editor, ${editor}, for review notes with herd (${import_paths.LAUNCHER}). Each runs herd in the folder of the current file, with an argument list and not through a shell, and shows what it prints.

1. Add a note: ask me for the text, then run: herd review add --quote <the line's text> -- <absolute path>:<line> <the note>
2. View the notes: open the file whose path this prints: herd review path
3. Send them to the workspace's agent: herd review dispatch
4. Discard them: herd review clear

${NEOVIM_PLUGIN} does the same for Neovim. Read my editor's config first, and if it has these commands already, say so and stop. Keep my settings and keys, show me the change before you make it, and then tell me how to use it.`;
}
function editorPart(config) {
  const command = (0, import_catalogue.defaultEditor)(config) ?? "";
  const editor = (0, import_node_path2.basename)(((0, import_process.findProgram)(command) ? command : (0, import_shell.splitWords)(command)[0]) ?? "");
  if (editor === "nvim") return neovimPart();
  if (!editor)
    return { name: "editor", edits: [], note: "None was found. Set $EDITOR, then run this again." };
  const agent = (0, import_catalogue.defaultAgent)(config, void 0);
  const note = `${agent === import_catalogue.NO_AGENT ? "No agent was found. Give yours this prompt" : `Your agent, ${agent}, is asked`} to add commands for review notes.`;
  return { name: editor, edits: [], note, prompt: wiringPrompt(editor) };
}
function agentLaunch(config, prompt) {
  const name = (0, import_catalogue.defaultAgent)(config, void 0);
  if (name === import_catalogue.NO_AGENT) return void 0;
  const agent = (0, import_catalogue.agentNamed)(config, name);
  const folder = (0, import_node_path2.join)((0, import_paths.stateDir)(), "integrate");
  const env = { ...(0, import_environment.inheritable)(), ...agent.env, HERD_PANE_DIR: folder };
  const command = agent.command.map((word) => (0, import_shell.expandVariables)(word, env));
  const rolePrompt = "You are setting up the user's editor.";
  const launch = (0, import_launch.planLaunch)({
    kind: agent.kind,
    command,
    prompt,
    rolePrompt,
    resume: false,
    folder,
    bin: import_paths.BIN_DIR,
    env
  });
  const { TMUX_PANE: _, ...unmarked } = { TMUX_PANE: "", ...env, ...launch.env };
  return { ...launch, env: unmarked };
}
var import_node_path2, import_catalogue, import_launch, import_paths, import_process, import_shell, import_environment, NEOVIM_PLUGIN;
var init_editor = __esm({
  "src/setup/editor.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    import_catalogue = __toESM(require_catalogue(), 1);
    import_launch = __toESM(require_launch(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_process = __toESM(require_process(), 1);
    import_shell = __toESM(require_shell(), 1);
    import_environment = __toESM(require_environment(), 1);
    init_changes();
    NEOVIM_PLUGIN = (0, import_node_path2.join)(import_paths.INSTALL_DIR, "editors/nvim/plugin/herd.lua");
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// src/setup/shell.ts
var shell_exports = {};
__export(shell_exports, {
  completionsPart: () => completionsPart,
  pathPart: () => pathPart
});
function startFile(shell) {
  if (shell === "fish") return (0, import_node_path3.join)(fishDir(), "config.fish");
  if (shell === "zsh") return (0, import_node_path3.join)((0, import_paths2.xdgDir)("ZDOTDIR", "."), ".zshrc");
  if (!shell) return (0, import_node_path3.join)((0, import_paths2.home)(), ".profile");
  const logins = [".bash_profile", ".bash_login", ".profile"].map((name) => (0, import_node_path3.join)((0, import_paths2.home)(), name));
  return process.platform === "darwin" ? logins.find(import_node_fs2.existsSync) ?? (0, import_node_path3.join)((0, import_paths2.home)(), ".bash_profile") : (0, import_node_path3.join)((0, import_paths2.home)(), ".bashrc");
}
function pathPart() {
  const name = "PATH";
  const folders = (process.env.PATH ?? "").split(":").filter((folder) => folder !== import_paths2.BIN_DIR || !process.env.HERD_ROOT);
  const bin = (0, import_node_path3.join)((0, import_paths2.home)(), ".local/bin");
  const found = (0, import_process2.findProgram)("herd", folders.join(":"));
  const taken = found ?? ((0, import_files2.statIfPresent)((0, import_node_path3.join)(bin, "herd")) && (0, import_node_path3.join)(bin, "herd"));
  if (taken && (0, import_files2.realPath)(taken) !== (0, import_files2.realPath)(import_paths2.LAUNCHER))
    return {
      name,
      edits: [],
      note: `${(0, import_paths2.shortPath)(taken)} is another "herd", and was left alone. This one is ${(0, import_paths2.shortPath)(import_paths2.LAUNCHER)}`
    };
  if (found) return { name, edits: [], note: "herd is on it." };
  const links = ["herd", "herd-state"].filter((program) => !(0, import_files2.statIfPresent)((0, import_node_path3.join)(bin, program))).map((program) => ({ action: "link", path: (0, import_node_path3.join)(bin, program), to: (0, import_node_path3.join)(import_paths2.BIN_DIR, program) }));
  const shell = loginShell();
  const line = shell === "fish" ? "contains $HOME/.local/bin $PATH; or set -gx PATH $HOME/.local/bin $PATH" : 'export PATH="$HOME/.local/bin:$PATH"';
  const edits = [
    ...links,
    ...folders.some((folder) => (0, import_node_path3.resolve)(folder) === bin) ? [] : appending(startFile(shell), line)
  ];
  return { name, edits, note: "A new shell will find herd." };
}
function completionsPart() {
  const name = "completions";
  const shell = loginShell();
  if (!shell)
    return { name, edits: [], note: `There are some for ${SHELLS.join(", ")}, and $SHELL is none of them.` };
  const script = `${COMPLETION_SCRIPTS[shell]}
`;
  const note = `A new ${shell} has them.`;
  if (mentions(startFile(shell), /herd completions/)) return { name, edits: [], note };
  if (shell === "fish")
    return { name, note, edits: writing((0, import_node_path3.join)(fishDir(), "completions/herd.fish"), script) };
  const file = (0, import_node_path3.join)((0, import_paths2.xdgDir)("XDG_DATA_HOME", ".local/share"), "herd", `completions.${shell}`);
  const line = `if [ -f ${(0, import_shell2.quote)(file)} ]; then . ${(0, import_shell2.quote)(file)}; fi`;
  return { name, note, edits: [...writing(file, script), ...appending(startFile(shell), line)] };
}
var import_node_fs2, import_node_path3, import_files2, import_paths2, import_process2, import_shell2, loginShell, fishDir;
var init_shell = __esm({
  "src/setup/shell.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path3 = require("node:path");
    import_files2 = __toESM(require_files(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    import_process2 = __toESM(require_process(), 1);
    import_shell2 = __toESM(require_shell(), 1);
    init_changes();
    init_completion_scripts();
    loginShell = () => SHELLS.find((shell) => shell === (0, import_node_path3.basename)(process.env.SHELL ?? ""));
    fishDir = () => (0, import_node_path3.join)((0, import_paths2.xdgDir)("XDG_CONFIG_HOME", ".config"), "fish");
  }
});

// herd:config/user-file.ts
var require_user_file = __commonJS({
  "herd:config/user-file.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/user-file.ts"]();
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// src/setup/tmux.ts
var tmux_exports = {};
__export(tmux_exports, {
  loadIntoTmux: () => loadIntoTmux,
  noticesPart: () => noticesPart,
  tmuxPart: () => tmuxPart
});
function configFiles() {
  const usual = (0, import_node_path4.join)((0, import_paths3.home)(), ".tmux.conf");
  const [first = usual, ...more] = [
    usual,
    (0, import_node_path4.join)((0, import_paths3.xdgDir)("XDG_CONFIG_HOME", ".config"), "tmux/tmux.conf")
  ].filter(import_node_fs3.existsSync);
  return [first, ...more];
}
function tmuxPart() {
  const files = configFiles();
  const loader = files.find((file) => mentions(file, /herd\.tmux|@(tpm_)?plugins?\b.*herd/));
  return loader ? { name: "tmux", edits: [], note: `${(0, import_paths3.shortPath)(loader)} loads herd.` } : { name: "tmux", edits: appending(files[0], `run-shell ${(0, import_tmux.tmuxWord)(LOAD)}`) };
}
async function loadIntoTmux() {
  await (0, import_tmux.askTmux)([["run-shell", LOAD]]);
}
function notifierEdits() {
  const command = Object.entries(NOTIFIERS).find(([program]) => (0, import_process3.findProgram)(program))?.[1];
  const remote = process.env.SSH_CONNECTION;
  if (!command || remote || NOTICE_TERMINALS.some((name) => process.env[name]) || mentions((0, import_user_file.userFilePath)(), /^\W*notify\b/))
    return [];
  return [
    {
      action: "append",
      path: (0, import_user_file.userFilePath)(),
      text: `[notify]
desktop = "off"
command = ${JSON.stringify(command)}
`
    }
  ];
}
function noticesPart() {
  const files = configFiles();
  const focus = files.some((file) => mentions(file, /focus-events/)) ? [] : appending(files[0], "set -g focus-events on");
  return {
    name: "notices",
    edits: [...focus, ...notifierEdits()],
    note: "herd tells you when an agent needs you and you are looking elsewhere. Agents' own settings need no change."
  };
}
var import_node_fs3, import_node_path4, import_user_file, import_paths3, import_process3, import_shell3, import_tmux, LOAD, NOTICE_TERMINALS, NOTIFIERS;
var init_tmux = __esm({
  "src/setup/tmux.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path4 = require("node:path");
    import_user_file = __toESM(require_user_file(), 1);
    import_paths3 = __toESM(require_paths(), 1);
    import_process3 = __toESM(require_process(), 1);
    import_shell3 = __toESM(require_shell(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    init_changes();
    LOAD = (0, import_tmux.literal)((0, import_shell3.quote)((0, import_node_path4.join)(import_paths3.INSTALL_DIR, "herd.tmux")));
    NOTICE_TERMINALS = ["GHOSTTY_RESOURCES_DIR", "ITERM_SESSION_ID", "KITTY_WINDOW_ID", "WEZTERM_PANE"];
    NOTIFIERS = {
      osascript: `osascript -e 'display notification (system attribute "HERD_NOTICE_BODY") with title (system attribute "HERD_NOTICE_TITLE")'`,
      "notify-send": 'notify-send -- "$HERD_NOTICE_TITLE" "$HERD_NOTICE_BODY"'
    };
  }
});

// src/setup/integrate.ts
var integrate_exports = {};
__export(integrate_exports, {
  applyIntegration: () => applyIntegration,
  planIntegration: () => planIntegration
});
function planIntegration(config) {
  return [tmuxPart(), pathPart(), completionsPart(), noticesPart(), editorPart(config)];
}
async function applyIntegration(parts, reporter) {
  const failed = [];
  for (const { name, edits } of parts.filter(({ edits: edits2 }) => edits2.length > 0)) {
    try {
      for (const edit of edits) applyEdit(edit);
      if (name === "tmux") await loadIntoTmux();
    } catch (error) {
      reporter.warn(`${name}: ${(0, import_errors.explain)(error).message}`);
      failed.push(name);
    }
  }
  return failed;
}
var import_errors;
var init_integrate = __esm({
  "src/setup/integrate.ts"() {
    "use strict";
    import_errors = __toESM(require_errors(), 1);
    init_changes();
    init_editor();
    init_shell();
    init_tmux();
  }
});

// <stdin>
module.exports = {
  "setup/changes.ts": () => (init_changes(), __toCommonJS(changes_exports)),
  "setup/completion-scripts.ts": () => (init_completion_scripts(), __toCommonJS(completion_scripts_exports)),
  "setup/editor.ts": () => (init_editor(), __toCommonJS(editor_exports)),
  "setup/integrate.ts": () => (init_integrate(), __toCommonJS(integrate_exports)),
  "setup/shell.ts": () => (init_shell(), __toCommonJS(shell_exports)),
  "setup/tmux.ts": () => (init_tmux(), __toCommonJS(tmux_exports))
};

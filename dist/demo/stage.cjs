"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_process = require("../system/process.cjs");
var import_process_tree = require("../system/process-tree.cjs");
var import_wording = require("../system/wording.cjs");
var import_story = require("./story.cjs");
const CONFIG = `agent = "scripted"
agents.scripted = { cmd = "herd", args = ["demo-actor", "agent"] }
env.PORT = '{{ port "web" }}'
notify = { on = [] }
services = [{ name = "web", command = "herd demo-actor server" }]
team.roles = [
${import_story.STORY.map(({ role }) => `  { name = "${role}" },`).join("\n")}
  { name = "guide", workspace = "main", command = 'tail -n +1 -f "$HOME/narration"' },
]
`;
const FILES = {
  ".config/herd/config.toml": CONFIG,
  ".gitconfig": "[user]\nname = herd demo\nemail = demo@example.invalid\n[init]\ndefaultBranch = main\n",
  ".tmux.conf": `set -g mouse on
set -g status-style bg=colour236,fg=colour252
set -g status-right 'herd demo '
run-shell '"$DEMO_PLUGIN"'
`,
  "shop/README.md": "# shop\n",
  "shop/.gitignore": ".env\n",
  "shop/.env.herd": 'PORT={{ port "web" }}\n',
  narration: ""
};
function makeStage() {
  const home = (0, import_node_fs.realpathSync)((0, import_node_fs.mkdtempSync)("/tmp/herd-demo-"));
  const repo = (0, import_node_path.join)(home, "shop");
  const { PATH, TERM, COLORTERM, LANG, LC_ALL, LC_CTYPE } = process.env;
  const own = {
    HOME: home,
    TMUX_TMPDIR: home,
    SHELL: "/bin/sh",
    GIT_CONFIG_NOSYSTEM: "1",
    HERD_NODE: process.execPath
  };
  const env = {
    PATH,
    TERM,
    COLORTERM,
    LANG,
    LC_ALL,
    LC_CTYPE,
    ...own,
    DEMO_PLUGIN: (0, import_node_path.join)(import_paths.INSTALL_DIR, "herd.tmux")
  };
  const call = async (program, ...args) => {
    const { code, stdout, stderr } = await (0, import_process.run)(program, args, { cwd: repo, env });
    if (code === 0) return stdout.trimEnd();
    throw new import_errors.HerdError(
      "failed",
      `The demo stopped at "${[program, ...args].join(" ")}":
${(0, import_wording.indent)(stderr || stdout)}`
    );
  };
  return {
    repo,
    narration: (0, import_node_path.join)(home, "narration"),
    env,
    call,
    herd: (...args) => call(import_paths.LAUNCHER, ...args),
    async build() {
      for (const [name, text] of Object.entries(FILES)) {
        (0, import_files.makeDir)((0, import_node_path.dirname)((0, import_node_path.join)(home, name)));
        (0, import_node_fs.writeFileSync)((0, import_node_path.join)(home, name), text);
      }
      for (const args of [["init"], ["add", "."], ["commit", "--message", "Start the shop"]])
        await call("git", ...args);
    },
    async strike() {
      try {
        const server = Number((await (0, import_process.run)("tmux", ["display-message", "-p", "#{pid}"], { env })).stdout);
        await (0, import_process_tree.stopProcesses)(
          await (0, import_process_tree.processTrees)(server ? [server] : [], { folder: "/", variable: `TMUX_TMPDIR=${home}` })
        );
      } finally {
        (0, import_node_fs.rmSync)(home, { recursive: true, force: true, maxRetries: 5 });
      }
    }
  };
}
module.exports = {
  makeStage: makeStage
};

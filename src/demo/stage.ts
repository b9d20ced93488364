// The demo's own HOME, tmux server, state folder and repository.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { HerdError } from "../system/errors.ts";
import { makeDir } from "../system/files.ts";
import { INSTALL_DIR, LAUNCHER } from "../system/paths.ts";
import { type Environment, run } from "../system/process.ts";
import { processTrees, stopProcesses } from "../system/process-tree.ts";
import { indent } from "../system/wording.ts";
import { STORY } from "./story.ts";

export interface Stage {
  readonly repo: string;
  /** What the guide's pane shows. */
  readonly narration: string;
  readonly env: Environment;
  /** Runs a program in the repository, and gives its output. A failure is thrown. */
  call(program: string, ...args: string[]): Promise<string>;
  herd(...args: string[]): Promise<string>;
  build(): Promise<void>;
  /** Ends every process of the demo, and removes its folder. */
  strike(): Promise<void>;
}

const CONFIG = `agent = "scripted"
agents.scripted = { cmd = "herd", args = ["demo-actor", "agent"] }
env.PORT = '{{ port "web" }}'
notify = { on = [] }
services = [{ name = "web", command = "herd demo-actor server" }]
team.roles = [
${STORY.map(({ role }) => `  { name = "${role}" },`).join("\n")}
  { name = "guide", workspace = "main", command = 'tail -n +1 -f "$HOME/narration"' },
]
`;

const FILES = {
  ".config/herd/config.toml": CONFIG,
  ".gitconfig": "[user]\nname = herd demo\nemail = demo@example.invalid\n[init]\ndefaultBranch = main\n",
  ".tmux.conf": `set -g mouse on\nset -g status-style bg=colour236,fg=colour252\nset -g status-right 'herd demo '\nrun-shell '"$DEMO_PLUGIN"'\n`,
  "shop/README.md": "# shop\n",
  "shop/.gitignore": ".env\n",
  "shop/.env.herd": 'PORT={{ port "web" }}\n',
  narration: "",
};

export function makeStage(): Stage {
  // Not os.tmpdir(): a socket's path is limited to about 100 bytes, and macOS's is long.
  const home = realpathSync(mkdtempSync("/tmp/herd-demo-"));
  const repo = join(home, "shop");
  const { PATH, TERM, COLORTERM, LANG, LC_ALL, LC_CTYPE } = process.env;
  const own = {
    HOME: home,
    TMUX_TMPDIR: home,
    SHELL: "/bin/sh",
    GIT_CONFIG_NOSYSTEM: "1",
    HERD_NODE: process.execPath,
  };
  const env = {
    PATH,
    TERM,
    COLORTERM,
    LANG,
    LC_ALL,
    LC_CTYPE,
    ...own,
    DEMO_PLUGIN: join(INSTALL_DIR, "herd.tmux"),
  };

  const call: Stage["call"] = async (program, ...args) => {
    const { code, stdout, stderr } = await run(program, args, { cwd: repo, env });
    if (code === 0) return stdout.trimEnd();
    throw new HerdError(
      "failed",
      `The demo stopped at "${[program, ...args].join(" ")}":\n${indent(stderr || stdout)}`,
    );
  };
  return {
    repo,
    narration: join(home, "narration"),
    env,
    call,
    herd: (...args) => call(LAUNCHER, ...args),
    async build() {
      for (const [name, text] of Object.entries(FILES)) {
        makeDir(dirname(join(home, name)));
        writeFileSync(join(home, name), text);
      }
      for (const args of [["init"], ["add", "."], ["commit", "--message", "Start the shop"]])
        await call("git", ...args);
    },
    async strike() {
      try {
        const server = Number((await run("tmux", ["display-message", "-p", "#{pid}"], { env })).stdout);
        await stopProcesses(
          await processTrees(server ? [server] : [], { folder: "/", variable: `TMUX_TMPDIR=${home}` }),
        );
      } finally {
        rmSync(home, { recursive: true, force: true, maxRetries: 5 });
      }
    },
  };
}

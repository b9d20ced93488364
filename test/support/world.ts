// A test's own HOME, tmux server, state folder and repository.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { findProgram } from "../../src/system/process.ts";
import { processTrees, stopProcesses } from "../../src/system/process-tree.ts";

export const ROOT = resolve(import.meta.dirname, "../..");
export const HERD = join(ROOT, "scripts/herd");

/** Retries until `check` stops throwing, and gives its result. */
export async function eventually(check, timeoutMs = 30_000) {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((done) => setTimeout(done, 50));
    }
  }
}

/** Options for a test that needs some programs: `test("…", needs("direnv"), …)`. */
export function needs(...programs) {
  const missing = programs.filter((name) => !findProgram(name));
  return { skip: missing.length > 0 && `${missing.join(" and ")} is not installed` };
}

/** Writes `{ "path": contents }` under a folder. Contents that start with #! are made executable. */
export function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    const path = resolve(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents, { mode: String(contents).startsWith("#!") ? 0o755 : 0o644 });
  }
}

/**
 * Options: `name` of the repository ("shop"), its committed `files`, the user's `config` text, more `env`.
 * The agent is "none" unless the config or a flag says otherwise, so that no test starts a real one by chance.
 */
export function makeWorld(t, { name = "shop", files = {}, config = "", env: more = {} } = {}) {
  // Not os.tmpdir(): a socket's path is limited to about 100 bytes, and macOS's is long.
  const dir = realpathSync(mkdtempSync("/tmp/herd-"));
  const home = join(dir, "home");
  const bin = join(dir, "bin");
  const tools = ["node", "tmux", "git"].map((tool) => dirname(findProgram(tool) ?? "/usr/bin/x"));
  const env = {
    HOME: home,
    PATH: [...new Set([bin, ...tools, "/usr/bin", "/bin", "/usr/sbin", "/sbin"])].join(":"),
    TMUX_TMPDIR: dir,
    SHELL: "/bin/sh",
    TERM: "xterm-256color",
    LANG: "C.UTF-8",
    CODING_AGENT: "none",
    GIT_CONFIG_NOSYSTEM: "1",
    ...more,
  };
  mkdirSync(bin);
  writeFiles(home, {
    ".gitconfig": "[user]\nname = test\nemail = test@example.invalid\n[init]\ndefaultBranch = main\n",
  });
  const exec = (program, args, options = {}) =>
    execFileSync(program, args, {
      env,
      cwd: dir,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 2 ** 28,
      ...options,
    }).replace(/\n$/, "");
  const cleanups = [];

  const world = {
    dir,
    home,
    /** First on the PATH. */
    bin,
    env,
    repo: join(dir, name),
    /** Runs a program to its end, and gives its output. Throws if it fails. */
    exec,
    tmux: (...args) => exec("tmux", ["-u", ...args]),
    git: (...args) => world.gitIn(world.repo, ...args),
    gitIn: (cwd, ...args) => exec("git", args, { cwd }),
    /** Where `new` puts a workspace by default. */
    path: (slug) => join(dir, `${name}__worktrees`, slug),
    read: (...parts) => readFileSync(resolve(dir, ...parts), "utf8"),
    exists: (...parts) => existsSync(resolve(dir, ...parts)),
    configure: (text) => writeFiles(home, { ".config/herd/config.toml": text }),
    commit(cwd, changes, message = "change") {
      writeFiles(cwd, changes);
      world.gitIn(cwd, "add", "--force", "--", ...Object.keys(changes));
      world.gitIn(cwd, "commit", "--quiet", "--allow-empty", "--message", message);
      return world.gitIn(cwd, "rev-parse", "HEAD");
    },
    makeRepo(folder, contents = {}) {
      const path = resolve(dir, folder);
      exec("git", ["init", "--quiet", path]);
      world.commit(path, { "README.md": "# test\n", ...contents }, "start");
      return path;
    },
    /** Runs herd with no terminal, and gives `{ code, stdout, stderr }`. The promise also has the `child`. */
    run(args, { cwd = world.repo, env: extra = {}, input = "", program = HERD } = {}) {
      const child = spawn(program, args, { cwd, env: { ...env, ...extra } });
      const result = { code: null, stdout: "", stderr: "" };
      for (const stream of ["stdout", "stderr"]) {
        child[stream].setEncoding("utf8").on("data", (text) => {
          result[stream] += text;
        });
      }
      child.stdin.on("error", () => {}).end(input);
      const ended = new Promise((done, fail) =>
        child.on("error", fail).on("close", (code) => done({ ...result, code })),
      );
      return Object.assign(ended, { child });
    },
    /** Runs herd, which must succeed, and gives its stdout. */
    async herd(...args) {
      const { code, stdout, stderr } = await world.run(args);
      assert.equal(code, 0, `herd ${args.join(" ")} gave ${code}:\n${stderr}`);
      return stdout.replace(/\n$/, "");
    },
    json: async (...args) => JSON.parse(await world.herd("--json", ...args)),
    /** Runs herd, which must exit with `code`, and gives its stderr. */
    async fails(code, ...args) {
      const result = await world.run(args);
      assert.equal(result.code, code, `herd ${args.join(" ")}:\n${result.stdout}${result.stderr}`);
      return result.stderr;
    },
    /** The id of a workspace's pane. */
    async pane(branch, role) {
      const pane = (await world.json("show", "--", branch)).panes.find(
        (candidate) => candidate.role === role,
      );
      assert.ok(pane, `${branch} has no pane ${role}`);
      return pane.id;
    },
    screen: (pane) => world.tmux("capture-pane", "-p", "-J", "-t", pane),
    /** Ends a tmux server of this world and all that runs in it, as a reboot would. */
    async killServer(socket = "default") {
      let pids = [];
      try {
        const listing = world.tmux("-L", socket, "display-message", "-p", "#{pid}");
        pids = await processTrees([Number(listing)]);
        world.tmux("-L", socket, "kill-server");
      } catch {
        // There is no such server.
      }
      await stopProcesses(pids);
    },
    /** Runs before the world is taken down, latest first. */
    onEnd: (cleanup) => cleanups.push(cleanup),
    async end() {
      for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
      await world.killServer();
      // The watcher and background preparations are detached, and are known by this world's HOME.
      await stopProcesses(await processTrees([], { folder: "/", variable: `HOME=${home}` }));
      rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
    },
  };
  t?.after(world.end);
  if (config) world.configure(config);
  world.makeRepo(name, files);
  return world;
}

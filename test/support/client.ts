// A real attached client: it runs in a pane of a second, outer tmux server, which presses its keys.
import assert from "node:assert/strict";
import { join } from "node:path";
import { eventually, ROOT, writeFiles } from "./world.ts";

let count = 0;

/** A terminal that runs `command`, outside the world's own tmux server. */
export function openTerminal(world, command, { width = 120, height = 36, cwd = world.repo } = {}) {
  const socket = `outer${++count}`;
  const outer = (...args) => world.tmux("-L", socket, "-f", "/dev/null", ...args);
  const size = ["-x", String(width), "-y", String(height)];
  outer(
    "start-server",
    ";",
    "set",
    "-g",
    "status",
    "off",
    ";",
    "set",
    "-g",
    "remain-on-exit",
    "on",
    ";",
    "set",
    "-s",
    "escape-time",
    "0",
    ";",
    "new-session",
    "-d",
    ...size,
    "-c",
    cwd,
    "env",
    "-u",
    "TMUX",
    "-u",
    "TMUX_PANE",
    ...command,
    // tmux 3.2 ignores the size of a detached session.
    ";",
    "resize-window",
    ...size,
  );
  world.onEnd(() => world.killServer(socket));
  const terminal = {
    outer,
    /** Key names, as `send-keys` takes them. */
    press: (...keys) => outer("send-keys", "--", ...keys),
    type: (text) => outer("send-keys", "-l", "--", text.replace(/;$/, "\\;")),
    prefix: (key) => terminal.press("C-b", key),
    screen: (...flags) => outer("capture-pane", "-p", ...flags),
    statusLine: () => terminal.screen().trimEnd().split("\n").at(-1),
    sees: (pattern, timeoutMs) => eventually(() => assert.match(terminal.screen(), pattern), timeoutMs),
    seesNo: (pattern) => eventually(() => assert.doesNotMatch(terminal.screen(), pattern)),
    /** Runs a line at tmux's own prompt. */
    async command(line) {
      terminal.prefix(":");
      await eventually(() => assert.match(terminal.statusLine(), /^:/));
      terminal.type(line);
      terminal.press("Enter");
    },
  };
  return terminal;
}

/** Starts the world's tmux with the plugin loaded (unless `conf` is given), and attaches to a shell in the repository. */
export async function attachClient(
  world,
  { conf = `run-shell '${join(ROOT, "herd.tmux")}'`, ...options } = {},
) {
  // tmux takes keys that come faster than a person types for a paste, and then runs no binding.
  writeFiles(world.home, { ".tmux.conf": `set -g assume-paste-time 0\nset -s escape-time 0\n${conf}\n` });
  const client = openTerminal(world, ["tmux", "-u", "new-session", "-A", "-s", "work"], options);
  await client.sees(/\[work\]/);
  return client;
}

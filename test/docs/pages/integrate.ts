import assert from "node:assert/strict";
import { eventually, needs } from "../../support/world.ts";
import { read } from "../markdown.ts";

export const options = needs("bash", "zsh", "fish");

/** For each shell, what proves that it has herd's completions. */
const PROBES = {
  bash: ["complete -p herd", /-F _herd herd/],
  zsh: ["echo $_comps[herd]", /_herd/],
  fish: ["complete -C 'herd confl'", /^conflicts/],
};

export async function follow(page) {
  const world = page.shop();
  await page.run("herd integrate --plan", /\.tmux\.conf:\n +run-shell/);
  assert.ok(!world.exists(world.home, ".tmux.conf"));
  const terminal = page.start("herd integrate", { height: 80 });
  await terminal.sees(/run-shell.*Make these changes\?/s);
  terminal.type("y\r");
  await terminal.sees(/exit 0/);
  world.tmux("new-session", "-d");
  await eventually(() => assert.match(world.tmux("list-keys", "-N"), /herd: new workspace/));

  for (const [shell, [probe, expected]] of Object.entries(PROBES)) {
    const [, line] = new RegExp(`^\\| ${shell} \\|.*\\| \`(.*)\` \\|$`, "m").exec(read("docs/integrate.md"));
    assert.match(world.exec(shell, ["-c", `${line}\n${probe}`]), expected);
  }
}

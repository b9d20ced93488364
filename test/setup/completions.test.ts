import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readLine, whatIsWanted } from "../../src/cli/completion/wanted.ts";
import { COMMANDS } from "../../src/cli/table/all.ts";
import { openTerminal } from "../support/client.ts";
import { eventually, HERD, makeWorld, needs, writeFiles } from "../support/world.ts";

const config = `agents.sandboxed = { cmd = "cat" }
layouts.critique.panes = [{ role = "critic", agent = "sandboxed" }, { role = "terminal" }]
projects.bakery.path = "~/bakery"
`;

/** What is typed before Tab, and the arguments that herd then gets. */
const CASES = [
  ["confl", "conflicts"],
  ["review dis", "review dispatch"],
  ["join fe", "join feat/login"],
  ["join feat/login --sq", "join feat/login --squash"],
  ["open it", "open it's$(id)"],
  ["open 'fe", "open feat/login"],
  ["send cri", "send critic"],
  ["peek feat/login:te", "peek feat/login:terminal"],
  ["new x --agent sand", "new x --agent sandboxed"],
  ["new x --layout=cri", "new x --layout=critique"],
  ["--project bak", "--project bakery"],
  ["accept of", "accept off"],
  ["new x --prompt-file READ", "new x --prompt-file README.md"],
];

const SHELLS = {
  bash: ["bash", "--noprofile"],
  zsh: ["zsh", "--no-globalrcs"],
  fish: ["fish", "--private"],
};

for (const [shell, command] of Object.entries(SHELLS)) {
  test(`Tab completes in ${shell}, once integrate has set it up`, needs(shell), async (t) => {
    const world = makeWorld(t, { config });
    symlinkSync(HERD, join(world.bin, "herd"));
    await world.herd("new", "--detach", "--layout", "critique", "feat/login");
    await world.herd("new", "--no-open", "it's$(id)");
    // Completion calls the program, and Enter calls this function, which shows what was completed.
    const record = `>>${world.dir}/typed`;
    const posix = `PS1='ready> '\nherd() { echo "$*" ${record}; }\n`;
    writeFiles(world.home, {
      ".bashrc": posix,
      ".bash_profile": "",
      ".zshrc": posix,
      ".config/fish/config.fish": `function fish_prompt; echo 'ready> '; end\nfunction herd; echo "$argv" ${record}; end\n`,
      // Or fish would read every manual page in the background.
      ".local/share/fish/generated_completions/none.fish": "",
    });
    assert.equal((await world.run(["integrate", "--yes"], { env: { SHELL: `/bin/${shell}` } })).code, 0);
    if (process.platform === "darwin") writeFiles(world.home, { ".bashrc": `${posix}. ~/.bash_profile\n` });

    const terminal = openTerminal(world, command);
    await terminal.sees(/ready>/);
    for (const [at, [typed, completed]] of CASES.entries()) {
      terminal.type(`herd ${typed}`);
      terminal.press("Tab", "Enter");
      const line = await eventually(() => world.read("typed").match(/.*\n/g)[at].trim());
      assert.equal(line, completed, terminal.screen());
    }
  });
}

test("every listed command and flag is offered, and no other", () => {
  const offered = (line) => whatIsWanted(COMMANDS, readLine(line)).choices.map(({ value }) => value);
  for (const { name, group, flags = {} } of COMMANDS) {
    const words = name.split(" ");
    const last = words.pop();
    if (!group) {
      const family = COMMANDS.some((other) => other.group && other.name.startsWith(`${name} `));
      assert.equal(offered(["herd", ...words, ""].join(" ")).includes(last), family, name);
      continue;
    }
    assert.ok(offered(["herd", ...words, ""].join(" ")).includes(last), name);
    for (const flag of Object.keys(flags))
      assert.ok(offered(`herd ${name} -`).includes(`--${flag}`), `${name} --${flag}`);
  }
  assert.deepEqual(offered("herd exec a -- -"), []);
});

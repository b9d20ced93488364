// One table of awkward text goes through every door, and stays text.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { stringify } from "smol-toml";
import { roleProblem } from "../../src/config/sections/common.ts";
import { tmuxWord } from "../../src/system/tmux.ts";
import { visible, visibleLine } from "../../src/system/wording.ts";
import { branchProblem } from "../../src/workspace/names.ts";
import { AWKWARD } from "../support/awkward.ts";
import { attachClient } from "../support/client.ts";
import { agentAt, SCRIPTED_CONFIG } from "../support/scripted-agent.ts";
import { eventually, HERD, makeWorld } from "../support/world.ts";

const ALL = AWKWARD.join(" ");
const TYPABLE = AWKWARD.filter((text) => !/[\n\x1b]/.test(text));
/** tmux's own prompt would replace a %% before herd saw it. */
const promptWord = (text) => tmuxWord(text).replaceAll("%", "\\045");
/** A last word that would open the agent's completion, or escape the Enter, gets a space after it. */
const asTyped = (text) => `[from user] ${visible(text)}${text === "$HOME" || text.endsWith("\\") ? " " : ""}`;
const shows = (client, text) =>
  eventually(() => assert.ok(client.screen().includes(text), `${text} is not in:\n${client.screen()}`));

function awkwardWorld(t, options = {}) {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG, ...options });
  world.onEnd(() => assert.equal(world.exec("find", [world.dir, "-name", "pwned"]), ""));
  return world;
}

async function connect(world) {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(
    new StdioClientTransport({ command: HERD, args: ["mcp"], cwd: world.repo, env: world.env }),
  );
  world.onEnd(() => client.close());
  return async (name, input) => {
    const { content, isError } = await client.callTool({ name, arguments: input });
    assert.ok(!isError, content[0].text);
    return JSON.parse(content[0].text);
  };
}

test("as a branch, from the shell: in hooks, templates, services, tmux, join and undo", async (t) => {
  const world = awkwardWorld(t, {
    files: { "out.herd": "{{ .Branch }}", ".gitignore": "out\nhooked\nserved\n" },
    config: `layout = "solo"\nhooks.post-copy = 'printf %s {{ .Branch }} > hooked'\nservices = [{ name = "s", command = 'printf %s "{{ .Branch }}" > served; exec cat' }]`,
  });
  for (const [at, text] of AWKWARD.entries()) {
    if (branchProblem(text)) {
      assert.doesNotMatch(await world.fails(2, "new", "--", text), /\x1b/);
      continue;
    }
    const { branch, path, window } = await world.json("new", "--", text);
    assert.equal(branch, text);
    await eventually(() =>
      assert.deepEqual(
        ["out", "hooked", "served"].map((name) => world.read(path, name)),
        [text, text, text],
      ),
    );
    const [name, marked] = ["#{window_name}", "#{@herd_workspace}"].map((format) =>
      world.tmux("display-message", "-p", "-t", window, format),
    );
    // tmux 3.3 puts a backslash before what looks like a variable in a window's name.
    assert.deepEqual([name.replaceAll("\\$", "$"), marked], [text, text]);
    world.commit(path, { [`file${at}`]: text });
    await world.herd("join", "--", text, "main");
    assert.equal(world.read(world.repo, `file${at}`), text);
    await world.herd("undo", "--", text);
    await world.herd("rm", "--", text);
  }
});

test("as a branch, from a key, the tmux prompt, MCP and the dashboard", async (t) => {
  const world = awkwardWorld(t, { config: 'layout = "solo"' });
  const client = await attachClient(world, { width: 200, height: 60 });
  const mcp = await connect(world);
  const name = (door) => [door, ...AWKWARD.filter((text) => !branchProblem(text))].join("-");

  client.prefix("N");
  await client.sees(/New workspace/);
  client.type(`${name("key")}\r`);
  await client.sees(/─ agent ─/);
  await client.seesNo(/┌/);
  await client.command(`herd new ${promptWord(name("prompt"))}`);
  await eventually(() => assert.match(world.tmux("display-message", "-p", "#{window_name}"), /^prompt/));
  await client.seesNo(/┌/);
  await mcp("new", { branch: name("mcp") });
  client.prefix("H");
  await shows(client, "mcp-it's-say");
  client.press("n");
  await client.sees(/Branch/);
  client.type(`${name("board")}\r`);
  await eventually(async () =>
    assert.deepEqual(
      (await world.json("ls")).map(({ branch }) => branch),
      ["main", ...["key", "prompt", "mcp", "board"].map(name)],
    ),
  );
});

test("as the project's folder and name", async (t) => {
  for (const name of [AWKWARD.slice(0, 8).join(" "), AWKWARD.slice(8).join(" ")]) {
    const world = awkwardWorld(t, { name });
    const { project, path } = await world.json("new", "x");
    assert.deepEqual([project, path], [name, join(world.dir, `${name}__worktrees/x`)]);
    await world.herd("send", "x", '<sh herd send user "$HERD_WORKTREE">', "--wait", "--timeout", "60");
    await eventually(async () => assert.equal((await world.json("mail")).at(-1).text, path));
    assert.doesNotMatch(await world.herd("ls", "--all"), /\x1b/);
    assert.equal((await world.json("show", "x", "--project", name)).path, path);
    await world.herd("rm", "x");
    assert.ok(!world.exists(path));
  }
});

test("as a role", async (t) => {
  const roles = AWKWARD.filter((role) => !roleProblem(role));
  const world = awkwardWorld(t);
  const client = await attachClient(world, { width: 200, height: 60 });
  // Two windows: on tmux 3.2 one that no client has shown has no room for them all.
  const half = Math.ceil(roles.length / 2);
  for (const [branch, some] of Object.entries({ x: roles.slice(0, half), y: roles.slice(half) })) {
    const command = 'printf "<%s>" "$HERD_ROLE"; exec cat';
    world.configure(stringify({ layouts: { all: { panes: some.map((role) => ({ role, command })) } } }));
    const { window, panes } = await world.json("new", branch, "--layout", "all");
    assert.deepEqual(
      panes.map(({ role }) => role),
      some,
    );
    world.tmux("switch-client", "-t", window);
    for (const role of some) {
      await shows(client, `─ ${role}`);
      await eventually(async () =>
        assert.equal((await world.herd("peek", "--", `${branch}:${role}`)).trim(), `<${role}>`),
      );
    }
  }
  for (const role of AWKWARD.filter(roleProblem)) {
    world.configure(stringify({ team: { roles: [{ name: role }] } }));
    assert.match(await world.fails(2, "team", "up"), /must be 1 to 60 characters on one line/);
  }
});

test("as a prompt, as mail and as a value", async (t) => {
  const env = Object.fromEntries(AWKWARD.map((text, at) => [`V${at}`, text]));
  const world = awkwardWorld(t, {
    env,
    config: `${SCRIPTED_CONFIG}[env]\n${AWKWARD.map((_, at) => `W${at} = '{{ env "V${at}" }}'`).join("\n")}`,
  });
  const client = await attachClient(world);
  const mcp = await connect(world);
  await world.herd("new", "x", "--prompt", ALL);
  const agent = agentAt(world, "x");

  for (const text of AWKWARD) await world.herd("send", "--", "x", text);
  await mcp("send", { to: "x", text: ALL });
  await client.command(`herd send -- x ${promptWord(TYPABLE.join(" "))}`);
  const sent = [...AWKWARD, ALL, TYPABLE.join(" ")];
  await eventually(
    () => assert.deepEqual(agent.prompts(), [ALL, ...sent.map((text) => asTyped(text))]),
    60_000,
  );
  assert.deepEqual(
    (await world.json("mail")).map(({ text }) => text),
    sent,
  );
  assert.doesNotMatch(await world.herd("mail", "--all"), /\x1b/);

  await world.herd("send", "x", `<sh node -e 'fs.writeFileSync("env.json", JSON.stringify(process.env))'>`);
  const seen = await eventually(() => JSON.parse(world.read(world.path("x"), "env.json")));
  for (const letter of "VW")
    assert.deepEqual(
      AWKWARD.map((_, at) => seen[letter + at]),
      AWKWARD,
    );
});

test("as a task's title", async (t) => {
  const world = awkwardWorld(t);
  const mcp = await connect(world);
  for (const title of TYPABLE) await world.herd("task", "add", "--", title);
  const { id } = await mcp("task_add", { title: AWKWARD.slice(-6).join(" "), body: ALL });
  assert.deepEqual(
    (await world.json("task", "ls")).slice(0, -1).map(({ title }) => title),
    TYPABLE,
  );
  const listing = await world.herd("task", "ls");
  assert.ok(listing.includes(visibleLine(AWKWARD.at(-1))) && !listing.includes("\x1b"));

  const { workspace } = await world.json("task", "start", id);
  await eventually(() =>
    assert.ok(agentAt(world, workspace).prompts()[0].includes(TYPABLE.slice(0, 5).join(" "))),
  );
});

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "node:test";
import { findProgram } from "../../src/system/process.ts";
import { addEngine, IMAGE, needsEngine } from "../support/engine.ts";
import { startMockModel } from "../support/mock-model.ts";
import { missingAgent } from "../support/real-agents.ts";
import { eventually, makeWorld, ROOT, writeFiles } from "../support/world.ts";

const KEY = "sk-ant-made-up-00000000000000000000";

const CONFIG = `
agent = "claude"
[agents.claude.env]
ANTHROPIC_BASE_URL = "http://127.0.0.1:9000"
CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC = "1"
CLAUDE_CODE_DISABLE_OFFICIAL_MARKETPLACE_AUTOINSTALL = "1"
DISABLE_AUTOUPDATER = "1"
[layouts.boxed]
panes = [{ role = "agent", container = true }]
[container]
engine = "podman"
image = "${IMAGE}"
pass_env = ["ANTHROPIC_API_KEY"]
`;

const LISTEN = `const server = require("net").createServer().listen(9000, "127.0.0.1", () =>
  process.send("listening", server, () => process.exit()));`;

/** Cuts the container off from all else, and puts the model on its own loopback. */
async function modelInside(world, pid) {
  const enter = ["--net", `--target=${pid}`];
  world.exec("nsenter", [...enter, "busybox", "ip", "link", "set", "eth0", "down"]);
  const child = spawn("nsenter", [...enter, process.execPath, "-e", LISTEN], {
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const [, listener] = await once(child, "message");
  return startMockModel(listener);
}

const skip = needsEngine("podman", "nsenter", "bash").skip || missingAgent("claude");

test("Claude Code in a container reports its state, takes mail, sends mail and resumes", {
  skip,
}, async (t) => {
  const world = makeWorld(t, { config: CONFIG, env: { ANTHROPIC_API_KEY: KEY } });
  const claude = join(ROOT, "test/agents/node_modules/.bin/claude");
  const engine = await addEngine(world, "podman", { claude, bash: findProgram("bash") });
  await world.herd("new", "box", "--no-open", "--container");
  const { name } = await world.json("container", "status", "box");
  const model = await modelInside(world, engine.call("inspect", "--format={{.State.Pid}}", name));
  world.onEnd(() => model.close());
  const settings = {
    hasCompletedOnboarding: true,
    hasSeenAutoDefaultNudge: true,
    customApiKeyResponses: { approved: [KEY.slice(-20)] },
    projects: {
      [world.path("box")]: { hasTrustDialogAccepted: true },
      [world.repo]: { hasTrustDialogAccepted: true },
    },
  };
  writeFiles(world.path("box"), {
    "home/.claude.json": JSON.stringify(settings),
    "home/.claude/settings.json": JSON.stringify({ permissions: { defaultMode: "default" } }),
  });
  await world.herd("container", "exec", "box", "--", "sh", "-c", 'cp -r home/. "$HOME"');
  const state = async (wanted) => {
    const pane = await eventually(() => world.pane("box", "agent"));
    const check = async () =>
      assert.equal((await world.json("show", "box")).state, wanted, world.screen(pane));
    await eventually(check, 90_000);
    return pane;
  };

  await world.herd("open", "box", "--detach", "--layout", "boxed");
  await state("idle");
  // Longer than a screen, so it can only have come from the hook's file.
  const answer = Array.from({ length: 80 }, (_, line) => `line ${line}`).join("\n\n");
  model.on("long answer", { text: answer });
  assert.equal(await world.herd("ask", "box", "a long answer", "--timeout", "90"), answer);

  model.on("report", { shell: "herd send user 'from inside'" }, { text: "Sent." });
  await world.herd("send", "box", "report");
  const pane = await state("waiting");
  await eventually(() => assert.match(world.screen(pane), /Do you want to proceed/));
  await world.herd("accept", "on", "box");
  await eventually(async () => {
    const mail = (await world.json("mail")).find(({ to }) => to === "user");
    assert.deepEqual([mail?.from, mail?.text], ["box", "from inside"]);
  }, 90_000);
  await state("idle");

  await world.herd("close", "box");
  await world.herd("open", "box", "--detach");
  const resumed = await state("idle");
  await eventually(() => assert.match(world.screen(resumed), /Sent\./));
});

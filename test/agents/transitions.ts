// Takes a real agent through each of its transitions. The test asserts that each state comes, and the bench times it.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { holdBack } from "../support/mock-model.ts";
import { prepareRealAgents, type RealAgent } from "../support/real-agents.ts";
import { agentAt } from "../support/scripted-agent.ts";
import { eventually, makeWorld } from "../support/world.ts";

export const PATIENT = 90_000;

export async function realWorld(t, name: RealAgent, { trusted = true } = {}) {
  const world = makeWorld(t, { config: `agent = "${name}"\nlayout = "solo"\n` });
  const folders = trusted ? [world.repo, world.dir] : [];
  const { model, bin } = await prepareRealAgents(
    { after: world.onEnd },
    { home: world.home, trusted: folders, only: [name] },
  );
  world.env.PATH = `${bin}:${world.env.PATH}`;
  const agent = agentAt(world, "login");
  const asked = (text) =>
    eventually(() => {
      const request = model.requests.findLast(({ prompt }) => prompt.includes(text));
      assert.ok(request, `the model has not heard "${text}":\n${agent.screen()}`);
      return request;
    }, PATIENT);
  /** Types a prompt as a person does. */
  const submit = async (text) => {
    agent.press("-l", text);
    await agent.sees(new RegExp(text));
    // Gemini drops an Enter that comes right behind the text.
    await new Promise((done) => setTimeout(done, 300));
    agent.press("Enter");
    return asked(text);
  };
  return { world, model, agent, asked, submit };
}

const YES = { claude: "1", codex: "y", gemini: "1", opencode: "Enter" };
const DIALOG = /Do you want to proceed|Would you like to run|Allow execution|Permission required/;

/** `reach(transition, state)` is called once the transition has happened, and waits for the state. */
export async function everyTransition(name: RealAgent, { world, model, agent, submit }, reach) {
  const turn = holdBack();
  model.on("plain turn", { text: "Done.", after: turn.released });
  await submit("plain turn");
  await reach("turn starts", "working");
  turn.release();
  await agent.sees(/Done\./);
  await reach("turn ends", "idle");

  model.on("approve this", { shell: "touch running; until [ -e stop ]; do sleep 1; done" }, { text: "Ran." });
  await submit("approve this");
  await agent.sees(DIALOG);
  await reach("asks permission", "waiting");
  await eventually(() => {
    // An agent may ignore a key in a dialog's first moment.
    if (DIALOG.test(agent.screen())) agent.press(YES[name]);
    return eventually(() => assert.ok(world.exists(world.path("login"), "running")), 5000);
  }, PATIENT);
  await reach("approved", "working");
  writeFileSync(join(world.path("login"), "stop"), "");
  await agent.sees(/Ran\./);
  await reach("turn ends", "idle");

  model.on("deny this", { shell: "touch denied" });
  await submit("deny this");
  await agent.sees(DIALOG);
  await reach("asks permission", "waiting");
  await eventually(() => {
    agent.press("Escape");
    return eventually(() => assert.doesNotMatch(agent.screen(), DIALOG), 5000);
  }, PATIENT);
  await reach("denied", "idle");

  model.on("interrupt this", { text: "One.\n\nTwo.\n\n", until: holdBack().released });
  const interrupted = await submit("interrupt this");
  await reach("turn starts", "working");
  if (name === "claude") await agent.sees(/Two\./);
  agent.press("Escape");
  if (name === "opencode") {
    await agent.sees(/again to/);
    agent.press("Escape");
  }
  await eventually(() => assert.ok(interrupted.cutOff), PATIENT);
  await reach("Esc", "idle");

  const failure = holdBack();
  model.on("fail this", { error: 400, after: failure.released });
  await submit("fail this");
  await reach("turn starts", "working");
  failure.release();
  await agent.sees(/mock\s+failure/);
  await reach("API error", "idle");

  agent.signal("SIGKILL");
  await reach("kill -9", "exited");
}

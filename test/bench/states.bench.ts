// How long a wrong state lasts: from a transition's first sign, on screen or at the model, until @herd_state follows.
import { everyTransition, realWorld } from "../agents/transitions.ts";
import { missingAgent, REAL_AGENTS } from "../support/real-agents.ts";
import { figure, timed } from "./measure.ts";

const HOOKED = {
  claude: ["turn starts", "turn ends", "asks permission", "API error"],
  opencode: ["turn starts", "turn ends", "asks permission", "approved", "denied", "Esc", "API error"],
};

export default async function () {
  for (const name of REAL_AGENTS) {
    if (missingAgent(name)) {
      console.log(`skipped: ${missingAgent(name)}`);
      continue;
    }
    const rig = await realWorld(undefined, name);
    const lags: { transition: string; ms: number }[] = [];
    const reach = async (transition, state) =>
      lags.push({ transition, ms: await timed(() => rig.agent.becomes(state)) });
    try {
      await rig.world.herd("new", "login", "--detach");
      await rig.agent.sees(/\? for shortcuts|Ask anything/);
      await reach("ready at start", "idle");
      await everyTransition(name, rig, reach);
    } finally {
      await rig.world.end();
    }
    const report = (label, some, limit) => {
      const [worst] = some.toSorted((a, b) => b.ms - a.ms);
      if (worst)
        figure(`${name}: ${label}`, Math.round(worst.ms), { limit, unit: " ms", detail: worst.transition });
    };
    report("longest wrong state", lags, 2000);
    report(
      "longest where a hook reports",
      lags.filter(({ transition }) => HOOKED[name]?.includes(transition)),
      250,
    );
  }
}

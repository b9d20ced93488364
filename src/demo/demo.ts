import { appendFileSync } from "node:fs";
import { explain } from "../system/errors.ts";
import { runInTerminal } from "../system/process.ts";
import { directStory, type Narrate, startTeam } from "./direct.ts";
import { makeStage, type Stage } from "./stage.ts";

async function withAudience(stage: Stage): Promise<void> {
  let over = false;
  const narrate: Narrate = (line) => (over ? undefined : appendFileSync(stage.narration, `${line}\n`));
  await startTeam(stage, narrate);
  const prefix = process.env.TMUX ? "C-b (twice, if that is your own prefix too)" : "C-b";
  narrate(`Press ${prefix}, then H for the dashboard, A for the menu, or d to leave.\n`);
  // Not awaited: the person may leave at any time, and then the rest of the story has nobody to tell.
  directStory(stage, narrate).catch((error) => narrate(`✕ ${explain(error).message}`));
  await runInTerminal("tmux", ["-u", "attach-session", "-t", "=shop:=team"], { env: stage.env });
  over = true;
}

/** With `attach`, the person watches until they detach. Otherwise `narrate` hears each thing that happened. */
export async function runDemo(attach: boolean, narrate: Narrate): Promise<void> {
  const stage = makeStage();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => stage.strike().finally(() => process.exit(1)));
  try {
    if (attach) await withAudience(stage);
    else {
      await startTeam(stage, narrate);
      await directStory(stage, narrate);
    }
  } finally {
    await stage.strike();
  }
}

import { autopilotStatus, turnAutopilotOff, turnAutopilotOn } from "../../tasks/autopilot/control.ts";
import { JOBS } from "../../tasks/autopilot/plan.ts";
import { withBackend } from "../../tasks/backend.ts";
import type { Call } from "../call.ts";
import { stateLabel, table } from "../present.ts";
import { noteOn } from "./tasks.ts";

export async function status(call: Call): Promise<void> {
  const { terminal } = call;
  const report = await autopilotStatus(await withBackend(await call.project(), terminal));
  const { on, concurrency, join, problem, counts, running } = report;
  const head = on
    ? `Autopilot is on: ${concurrency} at a time${join ? ", joined into base" : ""}.`
    : "Autopilot is off.";
  const tally = Object.entries(counts).flatMap(([name, count]) => (count > 0 ? [`${count} ${name}`] : []));
  const rows = running.map((task) => [
    task.id,
    task.title,
    task.workspace ?? "",
    task.agent ? stateLabel(terminal, task.agent) : "",
    noteOn(task),
  ]);
  const held = running.find(({ phase, reason }) => phase === "joining" && reason);
  await call.report(report, async () =>
    [
      `${head} Tasks: ${tally.join(", ") || "none"}.`,
      problem,
      await table(terminal, ["ID", "TITLE", "WORKSPACE", "AGENT", "NOTE"], rows),
      held && `The join queue waits: ${held.reason}`,
    ]
      .filter(Boolean)
      .join("\n\n"),
  );
}

export async function on(call: Call): Promise<void> {
  await turnAutopilotOn(await call.project(), call.terminal);
  if (call.flag("json")) await status(call);
  call.terminal.done('Autopilot is on. "herd autopilot status" shows what it does.');
}

export async function off(call: Call): Promise<void> {
  await turnAutopilotOff(await call.project());
  if (call.flag("json")) await status(call);
  call.terminal.done("Autopilot is off. Agents that are at work go on.");
}

export async function job(call: Call): Promise<void> {
  const [given, id = ""] = call.args;
  const kind = JOBS.find((known) => known === given);
  if (!kind || !/^\w+$/.test(id)) throw call.usage(`There is no job "${given} ${id}".`);
  await (await import("../../tasks/autopilot/work.ts")).doJob(await call.project(), kind, id);
}

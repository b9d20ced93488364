// The process of one job. It finishes its work whether or not the dashboard is still there to hear of it.
import { once } from "node:events";
import { setPriority } from "node:os";
import { explain, HerdError } from "../../system/errors.ts";
import { log, logFailure } from "../../system/log.ts";
import type { Reporter } from "../../system/reporter.ts";
import { messageLiteral, tryTmux } from "../../system/tmux.ts";
import { requireProjectAt } from "../../workspace/project.ts";
import { newId } from "../../workspace/records.ts";
import { workspaceById } from "../../workspace/workspace.ts";
import { JOBS } from "../operations/all.ts";
import type { FromJob, JobContext, Order } from "./protocol.ts";
import { keepFailure } from "./unread.ts";

/** Gives whether the dashboard could be reached. */
function tell(message: FromJob): Promise<boolean> {
  return new Promise((done) => process.send?.(message, (error: unknown) => done(!error)));
}

function contextFor({ folder, workspaceId }: Order, reporter: Reporter): JobContext {
  const project: JobContext["project"] = () => requireProjectAt(folder ?? "/");
  return {
    reporter,
    project,
    async workspace() {
      const workspace = await workspaceById(await project(), workspaceId ?? "");
      if (workspace) return workspace;
      throw new HerdError("failed", "That workspace was removed in the meantime.");
    },
  };
}

function reporterFor({ label }: Order, gone: Promise<unknown>): Reporter {
  return {
    step: (text) => void tell({ kind: "step", text }),
    output: (text) => void tell({ kind: "output", text: text.slice(-500) }),
    warn: (text) =>
      void tell({ kind: "warn", text }).then((heard) => heard || log("warn", `${label}: ${text}`)),
    async confirm(question, details) {
      const answered = once(process, "message").then(([{ answer }]) => answer === true);
      await tell({ kind: "confirm", question, details });
      return Promise.race([answered, gone.then(() => false)]);
    },
  };
}

async function reportFailure({ label, job }: Order, thrown: unknown): Promise<void> {
  const error = explain(thrown);
  logFailure(error, `${label ?? job}: `);
  const failure = { id: newId(), title: `${label} failed`, text: error.message };
  try {
    if (label) keepFailure(failure);
  } catch {
    // The disk is full, say, which is likely what failed. The dashboard is still told.
  }
  if ((await tell({ kind: "failed", failure })) || !label) return;
  await tryTmux([
    ["display-message", "--", messageLiteral(`herd: ${failure.title}. The dashboard says why.`)],
  ]);
}

export async function serveJob(): Promise<void> {
  if (!process.send) throw new HerdError("usage", 'Only the dashboard starts this.\nRun "herd dashboard".');
  const gone = new Promise((done) => process.once("disconnect", done));
  const [order] = (await once(process, "message")) as [Order];
  // Nobody waits for this one, and it may keep every core busy for seconds.
  if (order.job === "conflicts") setPriority(19);
  try {
    const job = JOBS[order.job as keyof typeof JOBS];
    const result = await job(contextFor(order, reporterFor(order, gone)), order.input as never);
    await tell({ kind: "done", result });
  } catch (thrown) {
    await reportFailure(order, thrown);
  }
  if (process.connected) process.disconnect();
}

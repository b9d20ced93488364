import { hasContainer } from "../../container/state.ts";
import type { PruneItem } from "../../lifecycle/prune.ts";
import { listSnapshots } from "../../lifecycle/snapshots/store.ts";
import { indent, plural } from "../../system/wording.ts";
import { askWorker, runJob } from "../jobs/start.ts";
import type { Session } from "../model/session.ts";
import { branchSubject } from "../model/state.ts";
import { duration } from "../view/labels.ts";
import { choose, confirm, keyAt, preparing } from "./ask.ts";
import { forWorkspace, inProject, inWorkspace, projectsInView, theProject } from "./selection.ts";

const OFFERED_SNAPSHOTS = 30;

export const remove = forWorkspace(async (session, row) => {
  const title = `Remove ${row.outline.branch}`;
  const assignment = inWorkspace(row, "Removing");
  const unsaved = await preparing(session, title, askWorker("unsaved", assignment, undefined));
  if (!unsaved) return;
  const force = unsaved.reasons.length > 0;
  const volumes = hasContainer(row.workspace) ? "\nIts container's volumes go for good." : "";
  const after = unsaved.loses
    ? "What the snapshot cannot hold is lost for good."
    : "Undo (u) would bring it back.";
  const text = force
    ? `It has work that exists nowhere else:\n${indent(unsaved.reasons.join("\n"))}\n${after}${volumes}`
    : `Nothing in it is unsaved. ${after}${volumes}`;
  // Not "y", which the fingers press before the eyes have read this.
  const options = [
    force ? { key: "f", label: "Force the removal" } : { key: "y", label: "Remove it" },
    { key: "n", label: "Keep it" },
  ];
  if ((await choose(session, { title, text, alarming: force, selected: -1 }, options)) === options[0])
    await runJob(session, "remove", assignment, { force });
});

export async function undo(session: Session): Promise<void> {
  const warnings: string[] = [];
  const owners = projectsInView(session);
  const options = owners
    .flatMap((owner) =>
      listSnapshots(owner.project, (text) => warnings.push(text)).map((snapshot) => ({ owner, snapshot })),
    )
    .sort((a, b) => b.snapshot.time - a.snapshot.time)
    .slice(0, OFFERED_SNAPSHOTS)
    .map(({ owner, snapshot: { id, branch, time, holds } }, at) => {
      const when = `${duration((Date.now() - time) / 1000)} ago`;
      const label = `${branch} (${[owners.length > 1 && owner.name, when, holds].filter(Boolean).join(", ")})`;
      return { key: keyAt(at), label, owner, id, branch };
    });
  const text = [...warnings, ...(options.length === 0 ? ["There is nothing to bring back."] : [])].join("\n");
  const chosen = await choose(session, { title: "Bring back", text }, options);
  if (!chosen) return;
  const subject = branchSubject(chosen.owner, chosen.branch);
  session.state.awaited = subject;
  await runJob(
    session,
    "undo",
    { project: chosen.owner.project, subject, label: `Restoring ${chosen.branch}` },
    chosen.id,
  );
}

export async function prune(session: Session): Promise<void> {
  const owner = theProject(session);
  const title = `Prune ${owner.name}`;
  const plan = await preparing(session, title, askWorker("prunePlan", owner, undefined));
  if (!plan) return;
  const listed = (verb: string, items: readonly PruneItem[]): string[] =>
    items.map(({ kind, name, reason }) => `${verb} ${kind} ${name}: ${reason}`);
  const closing = plan.clear.length > 0 ? `Clear ${plural(plan.clear.length, "item")}?` : "Nothing to prune.";
  const text = [...listed("clear", plan.clear), ...listed("keep ", plan.keep), "", closing].join("\n").trim();
  if (plan.clear.length === 0) await choose(session, { title, text }, []);
  else if (await confirm(session, title, text))
    await runJob(session, "prune", inProject(owner, `Pruning ${owner.name}`), plan);
}

import { applyPrune, type PruneItem, planPrune } from "../../lifecycle/prune.ts";
import { HerdError } from "../../system/errors.ts";
import { indent, plural } from "../../system/wording.ts";
import type { Call } from "../call.ts";
import { table } from "../present.ts";

export async function run(call: Call): Promise<void> {
  call.atMostOne("dry-run", "yes");
  const { terminal } = call;
  const project = await call.project();
  const plan = await planPrune(project, terminal);
  const rows = (verb: string, items: readonly PruneItem[]): string[][] =>
    items.map(({ kind, name, reason }) => [verb, kind, name, reason]);
  await call.report(plan, () =>
    table(terminal, undefined, [...rows("clear", plan.clear), ...rows("keep", plan.keep)]),
  );
  if (plan.clear.length === 0) return terminal.done("Nothing to prune.");
  if (call.flag("dry-run")) return;
  if (!call.flag("yes")) {
    if (!terminal.interactive)
      throw new HerdError("refused", 'Nothing was cleared.\nTo clear these, run "herd prune --yes".');
    const sure = await terminal.confirm(`Clear ${plural(plan.clear.length, "item")}?`);
    // The list has been read, so a popup need not stay open for it.
    terminal.shown.toRead.length = 0;
    if (!sure) return terminal.done("Nothing was cleared.");
  }
  const { cleared, failed } = await applyPrune(project, plan, terminal);
  const undo = cleared.some(({ kind }) => kind === "workspace")
    ? ' "herd undo" brings a workspace back.'
    : "";
  terminal.done(`Cleared ${plural(cleared.length, "item")}.${undo}`);
  if (failed.length === 0) return;
  const reasons = indent(failed.map(({ name, reason }) => `${name}: ${reason}`).join("\n"));
  throw new HerdError("failed", `${plural(failed.length, "item")} could not be cleared:\n${reasons}`);
}

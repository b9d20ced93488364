// Trial merges are the dearest thing that the dashboard asks for. They run in a worker, and only after a change.
import { askWorker } from "../jobs/start.ts";
import { groupBy } from "../model/rows.ts";
import type { Session } from "../model/session.ts";
import { learn } from "../model/state.ts";
import { changeDetector, type Reading } from "./pacing.ts";

/** A project rests this many times as long as its last search took. */
const REST_FACTOR = { attended: 5, alone: 200 };
const LONGEST_REST_MS = 10 * 60_000;

export function followConflicts({ state, repaint }: Session, isAttended: () => boolean): Reading {
  const changed = changeDetector();
  const searches = new Map<string, { readonly ended: number; readonly took: number }>();
  return async (everything) => {
    for (const [owner, rows] of groupBy(state.workspaces, (row) => row.owner.id)) {
      const project = rows[0]?.owner.project;
      const { ended = 0, took = 0 } = searches.get(owner) ?? {};
      const rest = Math.min(took * REST_FACTOR[isAttended() ? "attended" : "alone"], LONGEST_REST_MS);
      const isResting = Date.now() < ended + rest && !everything;
      if (!project || isResting || !rows.every(({ id }) => state.slow.get(id)?.listening)) continue;
      const gits = rows.map(({ id }) => state.slow.get(id)?.git);
      // Uncommitted work may have grown wherever its window has printed.
      const signs = rows.map(({ id, panes }, at) => [id, gits[at], gits[at]?.dirty && panes[0]?.activity]);
      if (!changed(owner, JSON.stringify(signs.sort())) && !everything) continue;

      const withWork = gits.filter((git) => git?.dirty || (git?.ahead && !git.merged));
      const canCollide = withWork.length > 1 || !!withWork[0]?.behind;
      const started = Date.now();
      // The worker has logged its failure, and the lists are worth having without this badge.
      const collisions = canCollide
        ? await askWorker("conflicts", { project }, undefined).catch(() => [])
        : [];
      searches.set(owner, { ended: Date.now(), took: Date.now() - started });
      for (const { id, outline } of rows) {
        // The base is not marked: it is the branch that has to give way.
        const own = collisions.filter(
          ({ workspaces: [a, b] }) => a === outline.branch || (b === outline.branch && !outline.main),
        );
        const conflicts = own.map(({ workspaces: [a, b], files }) => ({
          other: a === outline.branch ? b : a,
          files,
        }));
        learn(state, id, { conflicts });
      }
      repaint();
    }
  };
}

// git status, ports, pull requests and containers. Each costs a process or a connection, so they are asked for
// when something marks a change. Not every edit is heard of, so besides that the workspaces take turns.
import { join } from "node:path";
import { hasContainer } from "../../container/state.ts";
import { explain } from "../../system/errors.ts";
import { gitStatuses } from "../../workspace/git-status.ts";
import { cachedPulls } from "../../workspace/pull-status.ts";
import { standings } from "../../workspace/standing.ts";
import { listeningPorts } from "../../workspace/summary.ts";
import { stampOf } from "../glance.ts";
import { groupBy, selectedWorkspace, shownWorkspaces } from "../model/rows.ts";
import type { Session } from "../model/session.ts";
import { learn, type SlowFacts, type State, type WorkspaceRow } from "../model/state.ts";
import { followEdits } from "./edits.ts";
import { changeDetector, type Reading } from "./pacing.ts";

const BATCH = 8;
const TURN_MS = 5000;
/** A log that git ignores may be written all the time, so each workspace rests after an edit had it read. */
const EDIT_REST_MS = 20_000;
const PULLS_MS = 10_000;
/** Asking an engine takes as much work as thirty looks at tmux. */
const CONTAINER_MS = 60_000;
/** A service opens its port some time after its pane appears. */
const SETTLING_MS = 15_000;

const REFS = ["refs/heads", "refs/remotes/origin", "packed-refs", "reftable"];

async function readPorts(state: State, { id, outline }: WorkspaceRow): Promise<void> {
  learn(state, id, { listening: await listeningPorts(outline.ports) });
}

async function readGit(state: State, rows: readonly WorkspaceRow[]): Promise<void> {
  for (const group of groupBy(rows, ({ owner }) => owner.id).values()) {
    const statuses = await gitStatuses(group.map(({ workspace }) => workspace));
    for (const [at, { id }] of group.entries()) learn(state, id, { git: statuses[at] });
  }
}

/** A commit on the base moves every other workspace too. One git call tells how. */
async function readStandings(state: State, rows: readonly WorkspaceRow[]): Promise<void> {
  const known = rows.filter(({ id }) => state.slow.get(id)?.git);
  // A repository that git cannot read has lost its statuses already, and the log says why.
  const found = await standings(known.map(({ workspace }) => workspace)).catch(() => []);
  for (const [at, { id }] of known.entries()) {
    const git = state.slow.get(id)?.git;
    if (git) learn(state, id, { git: { ...git, ...found[at] } });
  }
}

async function containerOf({ workspace }: WorkspaceRow): Promise<SlowFacts["container"]> {
  const { containerStatus } = await import("../../container/status.ts");
  return containerStatus(workspace).catch((error) => ({ state: "unknown", problem: explain(error).message }));
}

export function followSlowFacts({ state, repaint }: Session, keysAtRest: () => Promise<unknown>): Reading {
  const changed = changeDetector();
  const [readAt, containerAt, settlesAt] = [
    new Map<string, number>(),
    new Map<string, number>(),
    new Map<string, number>(),
  ];
  const [edits, restsUntil] = [followEdits(state), new Map<string, number>()];
  let [turnAt, turns, pullsAt] = [Date.now(), 0, 0];

  /** One that is modified already will most likely stay so, and can wait for its turn. */
  function newlyEdited(): WorkspaceRow[] {
    const rows = state.workspaces.filter(
      ({ id }) =>
        edits.touched.has(id) && !state.slow.get(id)?.git?.dirty && (restsUntil.get(id) ?? 0) < Date.now(),
    );
    for (const { id } of rows) restsUntil.set(id, Date.now() + EDIT_REST_MS);
    return rows;
  }

  /** The selected one every other turn. Otherwise the one read longest ago, or one that has stirred since. */
  function nextInTurn(): WorkspaceRow[] {
    if (Date.now() - turnAt < TURN_MS) return [];
    turnAt = Date.now();
    const age = ({ id, panes }: WorkspaceRow): number => {
      const read = readAt.get(id) ?? 0;
      const hasStirred = edits.touched.has(id) || panes.some(({ activity }) => activity * 1000 > read);
      return (turnAt - read) * (hasStirred ? 20 : 1);
    };
    const row =
      (turns++ % 2 === 0 && selectedWorkspace(state)) ||
      state.workspaces.toSorted((a, b) => age(b) - age(a))[0];
    return row ? [row] : [];
  }

  /** An agent whose state changed has likely edited something. */
  const stampFor = ({ workspace, outline, panes }: WorkspaceRow): string =>
    [
      stampOf([workspace.gitDir]),
      outline.state,
      Object.values(outline.ports),
      panes.map(({ pid, dead }) => dead || pid),
    ].join();

  async function readContainers(everything: boolean): Promise<void> {
    for (const row of state.workspaces.filter(({ workspace }) => hasContainer(workspace))) {
      const stamp = stampOf([
        join(row.workspace.folder, "container"),
        join(row.workspace.folder, "container/state.json"),
      ]);
      const isOld = Date.now() - (containerAt.get(row.id) ?? 0) > CONTAINER_MS * containerAt.size;
      const isNews = changed(
        `container ${row.id}`,
        `${stamp} ${JSON.stringify(state.slow.get(row.id)?.git)}`,
      );
      if (!isNews && !isOld && !everything) continue;
      containerAt.set(row.id, Date.now());
      learn(state, row.id, { container: await containerOf(row) });
      repaint();
    }
  }

  return async (everything) => {
    const marked = state.workspaces.filter((row) => changed(row.id, stampFor(row)) || everything);
    for (const { id } of marked) if (readAt.has(id)) settlesAt.set(id, Date.now() + SETTLING_MS);
    edits.forgetRemoved();
    const due = new Set([...marked, ...newlyEdited(), ...nextInTurn()]);
    for (const [id, rows] of groupBy(state.workspaces, ({ owner }) => owner.id)) {
      const stamp = stampOf([...REFS.map((name) => join(id, name)), id]);
      if (changed(`refs ${id}`, stamp)) await readStandings(state, rows);
      if (Date.now() - pullsAt < PULLS_MS && !rows.some((row) => marked.includes(row))) continue;
      const pulls = await cachedPulls(rows.map(({ workspace }) => workspace));
      for (const [at, row] of rows.entries()) learn(state, row.id, { pull: pulls[at] });
    }
    if (Date.now() - pullsAt >= PULLS_MS) pullsAt = Date.now();
    for (const row of state.workspaces)
      if (!due.has(row) && (settlesAt.get(row.id) ?? 0) > Date.now()) await readPorts(state, row);

    while (due.size > 0) {
      await keysAtRest();
      // Those in view come first, wherever the person has scrolled to by now.
      const inView = new Set(
        shownWorkspaces(state)
          .slice(state.cursors.workspaces.top)
          .map(({ id }) => id),
      );
      const batch = [...due]
        .sort((a, b) => Number(inView.has(b.id)) - Number(inView.has(a.id)))
        .slice(0, BATCH);
      await edits.listenAnew(batch);
      await readGit(state, batch);
      for (const row of batch) {
        await readPorts(state, row);
        readAt.set(row.id, Date.now());
        due.delete(row);
      }
      repaint();
    }
    await readContainers(everything);
  };
}

// Keeps the state true. A look is one tmux call and a few stats; anything dearer waits for a sign of change.
import { pollFor } from "../../system/concurrency.ts";
import { explain } from "../../system/errors.ts";
import type { Project } from "../../workspace/project.ts";
import { showPanes } from "../glance.ts";
import { lookAtTmux } from "../look.ts";
import { detailSubject, selectedWorkspace, shownPane } from "../model/rows.ts";
import type { Session } from "../model/session.ts";
import { followConflicts } from "./conflicts.ts";
import { followDetail, screenDetail } from "./detail.ts";
import { followIssues } from "./issues.ts";
import { oneAtATime } from "./pacing.ts";
import { followProjects } from "./projects.ts";
import { followSlowFacts } from "./slow-facts.ts";
import { followStores } from "./stores.ts";
import { followUnread } from "./unread.ts";

export interface Follower {
  refresh(everything?: boolean): Promise<void>;
  /** The detail panel has another subject. */
  showDetail(): void;
}

/** A person at the keys gets a lively screen. A dashboard that is left open must cost next to nothing. */
const PACE = { attended: 500, lively: 1500, quiet: 2500 };
const ATTENDED_MS = 10_000;

export function follow(session: Session, here: Project | undefined, restedFor: () => number): Follower {
  const { state } = session;
  const isAttended = (): boolean => restedFor() < ATTENDED_MS || state.jobs.size > 0;
  // Starting a process stops this one for a few milliseconds, which would show in a list that is scrolling.
  const keysAtRest = (): Promise<unknown> => pollFor(() => restedFor() > 200, 2000, 50);
  const told = new Set<string>();
  const tell = (thrown: unknown): void => {
    const { message } = explain(thrown);
    if (!told.has(message)) session.fail("Could not read", message);
    told.add(message);
  };
  const quick = [followStores(state), followUnread(session)];
  const [projects, detail] = [followProjects(state, here), followDetail(session)];
  const slow = [
    followSlowFacts(session, keysAtRest),
    followConflicts(session, isAttended),
    followIssues(state),
    detail,
  ].map((work) => oneAtATime((everything) => work(everything).then(session.repaint, tell)));
  let timer: NodeJS.Timeout | undefined;
  let [lastScreen, dueAt] = ["", 0];

  function lookAgainIn(ms: number): void {
    clearTimeout(timer);
    dueAt = Date.now() + ms;
    // While the person is attached to tmux from here, there is nobody to show anything to.
    timer = setTimeout(() => (session.screen.isLent() ? lookAgainIn(PACE.quiet) : look(false)), ms);
  }

  const look = oneAtATime(async (everything) => {
    const row = state.list === "workspaces" && state.tab === "Screen" ? selectedWorkspace(state) : undefined;
    const subject = detailSubject(state);
    const seen = await lookAtTmux(row && shownPane(state, row)?.id).catch(tell);
    await projects(everything).catch(tell);
    for (const read of quick) await read(everything).catch(tell);
    try {
      showPanes(state, seen?.panes ?? []);
    } catch (error) {
      tell(error);
    }
    const screen = seen?.screen ?? "";
    if (screen && subject === detailSubject(state)) state.detail = screenDetail(subject, screen);
    state.searched = true;
    session.repaint();
    for (const work of slow) void work(everything);
    lookAgainIn(isAttended() ? PACE.attended : screen === lastScreen ? PACE.quiet : PACE.lively);
    lastScreen = screen;
  });
  lookAgainIn(0);

  let settling: NodeJS.Timeout | undefined;
  return {
    refresh: (everything = false) => look(everything),
    showDetail() {
      if (dueAt > Date.now() + PACE.attended) lookAgainIn(PACE.attended);
      // Rows that a held key only passes over are not fetched.
      clearTimeout(settling);
      settling = setTimeout(() => slow.at(-1)?.(false), 25);
    },
  };
}

// Each stage loads only once the one before is under way: asking tmux, painting, and then listening and following.
import type { Project } from "../workspace/project.ts";
import { lookAtTmux } from "./look.ts";

export interface DashboardOptions {
  /** Finds the one that the person is in, or named. */
  project(): Promise<Project | undefined>;
  /** Start with that project alone. */
  readonly alone: boolean;
  readonly popup: boolean;
}

export async function runDashboard({ project, alone, popup }: DashboardOptions): Promise<void> {
  // A failure comes again at the next look, and is shown then.
  const seen = lookAtTmux().catch(() => ({ panes: [] }));
  // Lets the call start, so that tmux answers while the rest loads.
  await new Promise(setImmediate);
  const here = await project();
  const { state, screen } = await (await import("./first-paint.ts")).firstPaint(seen, here, alone);
  try {
    await (await import("./live/run.ts")).runSession(state, screen, popup, here);
  } finally {
    screen.release();
  }
}

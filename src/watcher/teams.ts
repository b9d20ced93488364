import { join } from "node:path";
import { statIfPresent } from "../system/files.ts";
import type { Round } from "./round.ts";

/** The code that starts panes is loaded only where there is a team. */
export async function keepTeamsUp({ projects, panes, server }: Round): Promise<void> {
  for (const project of projects.filter(({ store }) => statIfPresent(join(store, "team.json")))) {
    await (await import("../team/keep-up.ts")).keepTeamUp(project, panes, Number(server.pid));
  }
}

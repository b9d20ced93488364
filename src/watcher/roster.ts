// Keeps each project's roster, and the promise that goes with it: new mail is seen at once.
import { type FSWatcher, watch } from "node:fs";
import { join } from "node:path";
import { inProject } from "../mail/address.ts";
import { mailFolder } from "../mail/queue.ts";
import { toSeat, writeRoster } from "../mail/roster.ts";
import { makePrivateDir, statIfPresent } from "../system/files.ts";
import { storeOf } from "../workspace/project.ts";
import type { Round } from "./round.ts";

const written = new Map<string, string>();
const queues = new Map<string, FSWatcher>();

function watchQueue(commonDir: string, { hurry }: Round): void {
  const folder = join(mailFolder(commonDir), "queue");
  makePrivateDir(folder);
  // The watcher's own drafts are no news. Should the system stop reporting, the next round finds the mail.
  const onChange = (_: string, name: string | null): void => {
    if (!name || (name.endsWith(".tmp") && !name.endsWith(`.${process.pid}.tmp`))) hurry(0);
  };
  queues.set(
    commonDir,
    watch(folder, { persistent: false }, onChange).on("error", () => {}),
  );
}

export async function keepRosters(round: Round): Promise<void> {
  const { projects, panes, server } = round;
  for (const commonDir of new Set([...projects.map((project) => project.commonDir), ...written.keys()])) {
    const seats = inProject({ commonDir }, panes).map(toSeat);
    const key = JSON.stringify(seats);
    if (written.get(commonDir) === key) continue;
    // A repository that was deleted must not come back as an empty folder.
    const exists = statIfPresent(storeOf(commonDir)) !== undefined;
    if (exists) writeRoster(commonDir, { watcher: server.watcher, server: server.pid, seats });
    written.set(commonDir, key);
    if (seats.length === 0) {
      queues.get(commonDir)?.close();
      queues.delete(commonDir);
      written.delete(commonDir);
    } else if (exists && !queues.has(commonDir)) watchQueue(commonDir, round);
  }
}

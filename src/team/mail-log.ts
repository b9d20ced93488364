import { type Mail, toMail } from "../mail/message.ts";
import { allEntries, readMessage } from "../mail/queue.ts";
import { pause } from "../system/concurrency.ts";
import type { Project } from "../workspace/project.ts";

const PAST = 50;
const LOOK_EVERY_MS = 500;

/** The project's last messages, oldest first, and with `follow` each new one as it is sent. */
export async function* mailLog({ commonDir }: Project, follow: boolean): AsyncGenerator<Mail> {
  let seen: ReadonlySet<string> | undefined;
  do {
    if (seen) await pause(LOOK_EVERY_MS);
    const entries = allEntries(commonDir);
    const fresh = entries.filter(({ id }) => !seen?.has(id));
    for (const entry of seen ? fresh : fresh.slice(-PAST)) {
      const message = readMessage(commonDir, entry);
      if (message) yield toMail(message);
    }
    seen = new Set(entries.map(({ id }) => id));
  } while (follow);
}

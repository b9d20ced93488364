import { log } from "../system/log.ts";

const REPEAT_AFTER_MS = 10 * 60_000;

let logged = { since: 0, failures: new Set<string>() };

/** The watcher has nobody to throw to, and must go on. A failure that comes every round is logged now and then. */
export async function attempt<T>(what: string, work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (Date.now() - logged.since > REPEAT_AFTER_MS) logged = { since: Date.now(), failures: new Set() };
    const message = `the watcher could not ${what}: ${error instanceof Error ? error.message : error}`;
    if (!logged.failures.has(message)) log("error", message, { stack: (error as Error).stack });
    logged.failures.add(message);
    return undefined;
  }
}

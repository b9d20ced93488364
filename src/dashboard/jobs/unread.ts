// A job's failure is stored until someone has read it, since the dashboard that started the job may be gone.
import { join } from "node:path";
import { listIfPresent, removeIfPresent } from "../../system/files.ts";
import { stateDir } from "../../system/paths.ts";
import { type Format, readStored, writeStored } from "../../system/store.ts";

export interface Failure {
  readonly id: string;
  readonly title: string;
  readonly text: string;
}

const FORMAT: Format<{ title: string; text: string }> = {
  version: 1,
  empty: () => ({ title: "", text: "" }),
};
const folder = (): string => join(stateDir(), "failures");
const file = (id: string): string => join(folder(), `${id}.json`);

export function keepFailure({ id, title, text }: Failure): void {
  writeStored(file(id), FORMAT, { title, text });
}

/** Oldest first. */
export function unreadFailures(): Failure[] {
  const ids = listIfPresent(folder()).flatMap((name) => /^(\w+)\.json$/.exec(name)?.[1] ?? []);
  return ids
    .sort()
    .map((id) => ({ ...readStored(file(id), FORMAT), id }))
    .filter(({ text }) => text);
}

export function markRead(id: string): void {
  removeIfPresent(file(id));
}

/** Reads what has changed, or with `everything` all that it knows. */
export type Reading = (everything: boolean) => Promise<void>;

/** Calls that come during a run share one more run after it. */
export function oneAtATime(work: Reading): Reading {
  let running: Promise<void> = Promise.resolve();
  let next: Promise<void> | undefined;
  let wanted = false;
  return (everything) => {
    wanted ||= everything;
    next ??= running.then(() => {
      const all = wanted;
      [next, wanted] = [undefined, false];
      running = work(all);
      return running;
    });
    return next;
  };
}

/** Gives a test of whether a key's stamp differs from the one that it last had. */
export function changeDetector(): (key: string, stamp: string) => boolean {
  const stamps = new Map<string, string>();
  return (key, stamp) => {
    const before = stamps.get(key);
    stamps.set(key, stamp);
    return before !== stamp;
  };
}

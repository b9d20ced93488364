// The watcher: one process for each tmux server.
import { RESTART_CODE, WAKE, WAKE_CHANNEL, WATCHER_FORMAT } from "../mail/wake.ts";
import { installedBuild } from "../system/build-info.ts";
import { pause } from "../system/concurrency.ts";
import { type Holder, holderFor, isAlive } from "../system/holder.ts";
import { askTmux, tryTmux } from "../system/tmux.ts";
import { attempt } from "./attempt.ts";
import { DUTIES, type Duty } from "./duties.ts";
import { type Round, takeRound } from "./round.ts";

const IDLE_LOOK_MS = 1000;
/** However often it is woken. */
const LEAST_GAP_MS = 15;
const UPDATE_LOOK_MS = 5000;
/** tmux cannot be asked at all: it was replaced by a version that the server does not speak, say. */
const MAX_FAILED_ROUNDS = 60;

/** Of several that start at once, tmux lets one through. */
async function claimServer(): Promise<Holder | undefined> {
  const read = ["display", "-p", WATCHER_FORMAT];
  const before = (await askTmux([read])).trim();
  if (before && isAlive(before)) return undefined;
  const self = holderFor();
  const unchanged = `#{==:${WATCHER_FORMAT},${before}}`;
  const after = await askTmux([["if", "-F", unchanged, `set -g @herd_watcher ${self}`], read]);
  return after.trim() === self ? self : undefined;
}

/** Sleeps until the earliest time that was asked for, and tells whether any was. */
function alarmClock(): { hurry(ms: number): void; sleep(): Promise<boolean> } {
  let due = 0;
  // Two rounds count as hurried, since tmux can drop a signal that comes right behind another.
  let hurried = 2;
  let timer: NodeJS.Timeout | undefined;
  let ring: (() => void) | undefined;
  const arm = (): void => {
    clearTimeout(timer);
    if (ring) timer = setTimeout(ring, due - performance.now());
  };
  return {
    hurry(ms): void {
      hurried = 2;
      due = Math.min(due, performance.now() + ms);
      arm();
    },
    async sleep(): Promise<boolean> {
      await pause(LEAST_GAP_MS);
      await new Promise<void>((resolve) => {
        ring = resolve;
        arm();
      });
      ring = undefined;
      due = performance.now() + IDLE_LOOK_MS;
      return hurried-- > 0;
    },
  };
}

const nextRun = new Map<Duty, number>();
const underWay = new Set<Promise<unknown>>();

async function runDuties(round: Round): Promise<void> {
  for (const duty of DUTIES) {
    const { name, everyMs } = duty;
    if (everyMs === undefined) await attempt(name, () => duty.run(round));
    else if (performance.now() >= (nextRun.get(duty) ?? 0)) {
      nextRun.set(duty, Number.POSITIVE_INFINITY);
      const work = attempt(name, () => duty.run(round)).then(() => {
        nextRun.set(duty, performance.now() + everyMs);
        underWay.delete(work);
      });
      underWay.add(work);
    }
  }
}

/** Runs until the server ends, and gives the exit code. */
export async function watch(): Promise<number> {
  const { build } = installedBuild();
  const self = await claimServer();
  if (!self) return 0;
  const clock = alarmClock();
  let watching = true;
  const listening = attempt("listen", async () => {
    while (watching && (await tryTmux([["wait-for", WAKE_CHANNEL]])).code === 0) clock.hurry(0);
  });

  let code = 0;
  for (let failures = 0, checkedAt = performance.now(); failures < MAX_FAILED_ROUNDS; ) {
    const hurried = await clock.sleep();
    const seen = await attempt("look at tmux", async () => ({
      round: await takeRound(clock.hurry, hurried),
    }));
    failures = seen ? 0 : failures + 1;
    if (!seen) continue;
    // A new server may have taken over the socket, and has a watcher of its own.
    if (seen.round?.server.watcher !== self) break;
    if (performance.now() - checkedAt >= UPDATE_LOOK_MS && underWay.size === 0) {
      checkedAt = performance.now();
      if (((await attempt("look for an update", installedBuild))?.build ?? build) !== build)
        code = RESTART_CODE;
    }
    if (code === RESTART_CODE) break;
    await runDuties(seen.round);
  }
  watching = false;
  await tryTmux([WAKE]);
  await Promise.all([...underWay, Promise.race([listening, pause(IDLE_LOOK_MS)])]);
  return code;
}

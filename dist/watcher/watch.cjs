"use strict";
var import_wake = require("../mail/wake.cjs");
var import_build_info = require("../system/build-info.cjs");
var import_concurrency = require("../system/concurrency.cjs");
var import_holder = require("../system/holder.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_attempt = require("./attempt.cjs");
var import_duties = require("./duties.cjs");
var import_round = require("./round.cjs");
const IDLE_LOOK_MS = 1e3;
const LEAST_GAP_MS = 15;
const UPDATE_LOOK_MS = 5e3;
const MAX_FAILED_ROUNDS = 60;
async function claimServer() {
  const read = ["display", "-p", import_wake.WATCHER_FORMAT];
  const before = (await (0, import_tmux.askTmux)([read])).trim();
  if (before && (0, import_holder.isAlive)(before)) return void 0;
  const self = (0, import_holder.holderFor)();
  const unchanged = `#{==:${import_wake.WATCHER_FORMAT},${before}}`;
  const after = await (0, import_tmux.askTmux)([["if", "-F", unchanged, `set -g @herd_watcher ${self}`], read]);
  return after.trim() === self ? self : void 0;
}
function alarmClock() {
  let due = 0;
  let hurried = 2;
  let timer;
  let ring;
  const arm = () => {
    clearTimeout(timer);
    if (ring) timer = setTimeout(ring, due - performance.now());
  };
  return {
    hurry(ms) {
      hurried = 2;
      due = Math.min(due, performance.now() + ms);
      arm();
    },
    async sleep() {
      await (0, import_concurrency.pause)(LEAST_GAP_MS);
      await new Promise((resolve) => {
        ring = resolve;
        arm();
      });
      ring = void 0;
      due = performance.now() + IDLE_LOOK_MS;
      return hurried-- > 0;
    }
  };
}
const nextRun = /* @__PURE__ */ new Map();
const underWay = /* @__PURE__ */ new Set();
async function runDuties(round) {
  for (const duty of import_duties.DUTIES) {
    const { name, everyMs } = duty;
    if (everyMs === void 0) await (0, import_attempt.attempt)(name, () => duty.run(round));
    else if (performance.now() >= (nextRun.get(duty) ?? 0)) {
      nextRun.set(duty, Number.POSITIVE_INFINITY);
      const work = (0, import_attempt.attempt)(name, () => duty.run(round)).then(() => {
        nextRun.set(duty, performance.now() + everyMs);
        underWay.delete(work);
      });
      underWay.add(work);
    }
  }
}
async function watch() {
  const { build } = (0, import_build_info.installedBuild)();
  const self = await claimServer();
  if (!self) return 0;
  const clock = alarmClock();
  let watching = true;
  const listening = (0, import_attempt.attempt)("listen", async () => {
    while (watching && (await (0, import_tmux.tryTmux)([["wait-for", import_wake.WAKE_CHANNEL]])).code === 0) clock.hurry(0);
  });
  let code = 0;
  for (let failures = 0, checkedAt = performance.now(); failures < MAX_FAILED_ROUNDS; ) {
    const hurried = await clock.sleep();
    const seen = await (0, import_attempt.attempt)("look at tmux", async () => ({
      round: await (0, import_round.takeRound)(clock.hurry, hurried)
    }));
    failures = seen ? 0 : failures + 1;
    if (!seen) continue;
    if (seen.round?.server.watcher !== self) break;
    if (performance.now() - checkedAt >= UPDATE_LOOK_MS && underWay.size === 0) {
      checkedAt = performance.now();
      if (((await (0, import_attempt.attempt)("look for an update", import_build_info.installedBuild))?.build ?? build) !== build)
        code = import_wake.RESTART_CODE;
    }
    if (code === import_wake.RESTART_CODE) break;
    await runDuties(seen.round);
  }
  watching = false;
  await (0, import_tmux.tryTmux)([import_wake.WAKE]);
  await Promise.all([...underWay, Promise.race([listening, (0, import_concurrency.pause)(IDLE_LOOK_MS)])]);
  return code;
}
module.exports = {
  watch: watch
};

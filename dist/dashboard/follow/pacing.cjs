"use strict";
function oneAtATime(work) {
  let running = Promise.resolve();
  let next;
  let wanted = false;
  return (everything) => {
    wanted ||= everything;
    next ??= running.then(() => {
      const all = wanted;
      [next, wanted] = [void 0, false];
      running = work(all);
      return running;
    });
    return next;
  };
}
function changeDetector() {
  const stamps = /* @__PURE__ */ new Map();
  return (key, stamp) => {
    const before = stamps.get(key);
    stamps.set(key, stamp);
    return before !== stamp;
  };
}
module.exports = {
  changeDetector: changeDetector,
  oneAtATime: oneAtATime
};

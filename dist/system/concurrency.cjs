"use strict";
function pause(ms) {
  return new Promise((done) => setTimeout(done, ms));
}
async function mapLimited(items, limit, work) {
  const results = [];
  const queue = items.entries();
  const worker = async () => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(limit, items.length) }, worker));
  return results;
}
async function pollFor(ask, timeoutMs, intervalMs = 25) {
  const deadline = Date.now() + timeoutMs;
  for (; ; ) {
    const answer = await ask();
    if (answer !== void 0 && answer !== false) return answer;
    if (Date.now() >= deadline) return void 0;
    await pause(intervalMs);
  }
}
module.exports = {
  mapLimited: mapLimited,
  pause: pause,
  pollFor: pollFor
};

import assert from "node:assert/strict";
import { test } from "node:test";
import { storm } from "./storm.ts";

test("through dialogs, exits and a watcher that is killed, each message arrives once and in order", async () => {
  const { faults, kills, exits } = await storm({
    messages: 60,
    senders: 3,
    readers: 3,
    seed: 7,
    killEveryMs: 2000,
    timeoutMs: 180_000,
  });
  assert.deepEqual(faults, { lost: 0, doubled: 0, outOfOrder: 0, strayKeys: 0 });
  assert.ok(kills > 0 && exits > 0, `${kills} kills and ${exits} exits`);
});

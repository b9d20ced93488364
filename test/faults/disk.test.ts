import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { needsMount } from "../support/disk.ts";
import { sweep } from "./sweep.ts";

const MOUNT = needsMount();

const FULL_DISK = {
  mount: "disk",
  command: ({ dir }) => `cat /dev/zero >${dir}/disk/filler || :`,
  mend: ({ dir }) => rmSync(join(dir, "disk/filler")),
  only: /^(?!started)/,
  stride: 3,
  reason: /disk is full|No space left/,
};

const READ_ONLY_STATE = {
  mount: "disk/state",
  // It is refused while the watcher has its log open.
  command: ({ dir }) => `until mount -o remount,ro ${dir}/disk/state; do sleep 0.1; done`,
  mend: (world) => world.exec("mount", ["-o", "remount,rw", join(world.dir, "disk/state")]),
  only: /^(?!started).*\/(disk\/state|mail)\//,
  reason: /read-only/i,
};

for (const job of ["new", "rm", "undo", "join", "init --bare", "send"]) {
  test(`${job} names a disk that fills up, loses nothing, and works once there is room`, MOUNT, async (t) => {
    // The one write that `send` makes is to a draft, which counts as a minor step.
    const skip = job === "send" ? /$^/ : undefined;
    assert.ok((await sweep(t, job, { ...FULL_DISK, skip })) > 0);
  });

  test(`${job} loses nothing when the state folder turns read-only`, MOUNT, async (t) => {
    // Mail is stored in the repository.
    assert.equal((await sweep(t, job, READ_ONLY_STATE)) === 0, job === "send");
  });
}

test("files that a full disk cut short in a join's target are not taken for edits", MOUNT, async (t) => {
  // With each page of room, git gets one write further.
  for (const pages of [2, 3]) {
    const command = (world) =>
      `${FULL_DISK.command(world)}; truncate -s -${pages * 4096} ${world.dir}/disk/filler`;
    assert.equal(await sweep(t, "join", { ...FULL_DISK, only: /^run git merge /, command, last: 1 }), 1);
  }
});

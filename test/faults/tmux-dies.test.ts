import { test } from "node:test";
import { sweep } from "./sweep.ts";

/** The fault's command has the world's environment, so this is the world's own server. */
const TMUX_DIES = {
  command: () => 'pid=$(tmux display-message -p "#{pid}") && kill -9 "$pid" || :',
  reason: /tmux/,
  // As after a reboot. Where the run was stopped, running it again has to do.
  mend: (world, _, { code }) => code === 0 && world.herd("open", "--all"),
};

for (const job of ["new", "rm", "undo", "join", "send"])
  test(`${job} loses nothing when tmux dies around any of its calls`, async (t) => {
    const only = job === "send" ? undefined : /^(run|started) tmux /;
    const before = (world) => world.herd("open", "--detach", "main");
    await sweep(t, job, { ...TMUX_DIES, only, skip: /$^/, before });
  });

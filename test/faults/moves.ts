// What the model test can do: herd's commands, and what people do behind its back.
// Each gets `{ world, one, other, name, fresh }`: two of the listed workspaces, a branch name that may be in
// use, and a maker of text that occurs nowhere else.
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { collectGarbage } from "../support/worktree-state.ts";
import { writeFiles } from "../support/world.ts";

const named = (listed, branch) => listed.find((workspace) => workspace.branch === branch);
const at = (listed, { path }) => listed.find((workspace) => workspace.path === path);

const removal =
  (...flags) =>
  ({ one }) => ({
    args: ["rm", ...flags, one.branch],
    touches: [one.branch],
    expect(code, after) {
      if (one.main) assert.equal(code, 3);
      else if (flags.includes("--force")) assert.equal(code, 0);
      else assert.ok(code === 3 || (code === 0 && !one.git.dirty));
      assert.equal(at(after, one) === undefined, code === 0);
    },
  });

const joining =
  (...flags) =>
  ({ one, other }) => ({
    args: ["join", ...flags, one.branch, other.branch],
    touches: [one.branch],
    expect(code, after) {
      assert.notEqual(code, 1);
      if (code !== 0 || one.main || one.git.dirty || flags.includes("--keep")) assert.ok(at(after, one));
    },
  });

/**
 * A command gives its `args`, and the workspaces that it `touches`: no other may change. `expect` is what must hold
 * of its exit code and the listing after it, unless another command was at the same workspace.
 */
export const COMMANDS = {
  new: ({ name }) => ({
    args: ["new", "--detach", name],
    touches: [name],
    expect(code, after) {
      assert.equal(code, 0);
      assert.ok(named(after, name).window);
    },
  }),
  fork: ({ one, name }) => ({
    args: ["fork", "--no-open", one.branch, name],
    touches: [name],
    reads: [one.branch],
    expect: (code, after) => assert.ok(code === 2 || (code === 0 && named(after, name))),
  }),
  open: ({ one }) => ({
    args: ["open", "--detach", one.branch],
    touches: [one.branch],
    expect: (code, after) => assert.ok(code === 0 && named(after, one.branch).window),
  }),
  close: ({ one }) => ({
    args: ["close", one.branch],
    touches: [one.branch],
    expect: (code, after) => assert.deepEqual([code, named(after, one.branch).window], [0, null]),
  }),
  port: ({ one }) => ({
    args: ["port", "db", one.branch],
    touches: [one.branch],
    expect(code, after, stdout) {
      assert.equal(code, 0);
      assert.deepEqual(at(after, one).ports, { db: Number(stdout), ...one.ports });
    },
  }),
  rm: removal(),
  "rm --force": removal("--force"),
  "rm --keep-branch": removal("--force", "--keep-branch"),
  undo: () => ({
    args: ["undo", "--detach", "--json"],
    touches: [],
    readsAll: true,
    expect: (code, after, stdout) => assert.ok(code === 2 || (code === 0 && at(after, JSON.parse(stdout)))),
  }),
  join: joining(),
  "join --squash": joining("--squash"),
  "join --rebase": joining("--rebase", "--keep"),
  prune: ({ listed }) => ({
    args: ["prune", "--yes"],
    touches: listed.filter(({ git }) => git.merged && !git.dirty).map(({ branch }) => branch),
    readsAll: true,
    expect: (code) => assert.equal(code, 0),
  }),
  send({ one, fresh }) {
    const mail = fresh();
    return { args: ["send", one.branch, mail], touches: [], reads: [one.branch], mail, expect() {} };
  },
};

function commit({ world, one, fresh }, file) {
  world.commit(one.path, { [file]: fresh() }, fresh());
}

/** git or tmux may refuse any of these. */
export const BY_HAND = {
  commit: (move) => commit(move, move.fresh()),
  "commit to a shared file": (move) => commit(move, "shared"),
  edit: ({ one, fresh }) => writeFiles(one.path, { shared: fresh() }),
  "write a file": ({ one, fresh }) => writeFiles(one.path, { [fresh()]: fresh() }),
  "write an ignored file": ({ one, fresh }) => writeFiles(one.path, { [`${fresh()}.local`]: fresh() }),
  "git add": ({ world, one }) => world.gitIn(one.path, "add", "--all"),
  "git switch --detach": ({ world, one }) => one.main || world.gitIn(one.path, "switch", "--detach"),
  "git switch": ({ world, one, name }) => one.main || world.gitIn(one.path, "switch", "--create", name),
  "git branch --move": ({ world, one, name }) => one.main || world.gitIn(one.path, "branch", "--move", name),
  "git branch -D": ({ world, name }) => world.git("branch", "-D", name),
  "git worktree add": ({ world, name, fresh }) => world.git("worktree", "add", "-b", name, `../${fresh()}`),
  "git worktree move": ({ world, one, fresh }) => world.git("worktree", "move", one.path, `../${fresh()}`),
  "git worktree remove": ({ world, one }) => world.git("worktree", "remove", "--force", one.path),
  "rm -rf": ({ one }) => one.main || rmSync(one.path, { recursive: true }),
  "git gc": ({ world }) => collectGarbage(world),
  "tmux kill-window": ({ world, one }) => one.window && world.tmux("kill-window", "-t", one.window),
  "tmux rename-window": ({ world, one, name }) =>
    one.window && world.tmux("rename-window", "-t", one.window, name),
  "tmux split-window": ({ world, one }) => one.window && world.tmux("split-window", "-d", "-t", one.window),
  "tmux kill-server": ({ world }) => world.killServer(),
};

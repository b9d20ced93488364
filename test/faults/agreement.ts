// What must hold whenever no command runs, read from git and tmux themselves.
import assert from "node:assert/strict";

export function worktreesOf(world) {
  // git 2.30 tells of a lock only in the plain listing.
  const lockedLines = world.git("worktree", "list").match(/^.* locked( prunable)?$/gm) ?? [];
  return world
    .git("worktree", "list", "--porcelain")
    .split("\n\n")
    .map((entry) => Object.fromEntries(entry.split("\n").map((line) => /^(\S*) ?(.*)/.exec(line).slice(1))))
    .filter((entry) => !("bare" in entry) && world.exists(entry.worktree, ".git"))
    .map(({ worktree, branch, HEAD }) => ({
      path: worktree,
      branch: branch?.replace("refs/heads/", ""),
      head: HEAD,
      locked: lockedLines.some((line) => line.startsWith(`${worktree} `)),
    }));
}

/** Each pane, with the folder of the workspace that its window was opened for. */
export function panesOf(world) {
  try {
    const rows = world.tmux("list-panes", "-a", "-F", "#{pane_id} #{window_id} #{@herd_id} #{@herd_path}");
    return rows.split("\n").map((row) => {
      const [id, window, owner, path] = row.split(" ");
      return { id, window, owner, path };
    });
  } catch (error) {
    if (/no server|error connecting|server exited|no current target/.test(error.stderr)) return [];
    throw error;
  }
}

function assertUnshared(values, what) {
  assert.equal(new Set(values).size, values.length, `${what} is shared: ${values.join(" ")}`);
}

/** Gives what `herd ls` lists. */
export async function assertAgrees(world) {
  const listed = await world.json("ls");
  const worktrees = worktreesOf(world);
  const paths = (all) => all.map(({ path }) => path).sort();
  assert.deepEqual(paths(listed), paths(worktrees));
  const panes = panesOf(world);
  for (const workspace of listed) {
    const { branch = workspace.branch } = worktrees.find(({ path }) => path === workspace.path);
    assert.equal(workspace.branch, branch);
    const shown = panes.filter(({ window }) => window === workspace.window);
    assert.equal(shown.length > 0, workspace.window !== null, `tmux has no window ${workspace.window}`);
    assert.deepEqual(workspace.panes.map(({ id }) => id).sort(), shown.map(({ id }) => id).sort(), branch);
  }
  assertUnshared(
    listed.map(({ index }) => index),
    "an index",
  );
  assertUnshared(
    listed.flatMap(({ ports }) => Object.values(ports)),
    "a port",
  );
  assertUnshared(
    listed.flatMap(({ window }) => window ?? []),
    "a window",
  );
  return listed;
}

/** A failure must be one that herd can put into words. */
export function assertWorded({ stderr }) {
  assert.doesNotMatch(stderr, /Unexpected error|^\s+at .*:\d+/m);
}

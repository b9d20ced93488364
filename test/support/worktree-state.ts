// All that "undo" must give back, read without any of herd's own code.
import { lstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";

/** Each path under a folder with its mode and bytes. Names are kept as bytes, so they need not be UTF-8. */
export function filesIn(root, folder = "", found = {}) {
  const at = (name) => Buffer.concat([Buffer.from(root), Buffer.from(name, "latin1")]);
  for (const entry of readdirSync(at(folder), "latin1")) {
    const name = `${folder}/${entry}`;
    const stats = lstatSync(at(name));
    const mode = (stats.mode & 0o7777).toString(8);
    if (stats.isSymbolicLink()) found[name] = `-> ${readlinkSync(at(name), "latin1")}`;
    else if (stats.isFile()) found[name] = `${mode} ${readFileSync(at(name), "latin1")}`;
    else {
      found[name] = `${mode} folder`;
      filesIn(root, name, found);
    }
  }
  return found;
}

export function stateOf(world, path) {
  const git = (...args) => world.gitIn(path, "--no-optional-locks", ...args);
  return {
    files: filesIn(path),
    index: git("ls-files", "--stage", "-v"),
    staged: git("diff", "--cached", "--binary"),
    head: git("rev-parse", "HEAD", "--symbolic-full-name", "HEAD"),
  };
}

/** The harshest clean-up that git offers. */
export function collectGarbage(world) {
  world.git("worktree", "prune");
  world.git("reflog", "expire", "--expire=now", "--all");
  world.git("gc", "--quiet", "--prune=now");
}

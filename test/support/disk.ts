// Small file systems that a test can fill up or make read-only.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmdirSync } from "node:fs";
import { join } from "node:path";

function cannotMount() {
  const folder = mkdtempSync("/tmp/herd-");
  try {
    execFileSync("mount", ["-t", "tmpfs", "tmpfs", folder], { stdio: "ignore" });
    execFileSync("umount", [folder]);
    return false;
  } catch {
    return "it mounts a tmpfs, which needs root on Linux";
  } finally {
    rmdirSync(folder);
  }
}

export const needsMount = () => ({ skip: cannotMount() });

/** Mounts one at `name` in the world's folder, until the world ends. Gives its path. */
export function mountDisk(world, name) {
  const folder = join(world.dir, name);
  mkdirSync(folder, { recursive: true });
  world.exec("mount", ["-t", "tmpfs", "-o", "size=32m", "tmpfs", folder]);
  world.onEnd(() => world.exec("umount", ["--lazy", folder]));
  return folder;
}

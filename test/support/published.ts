import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./world.ts";

export const TPM = ["/usr/share/tmux-plugin-manager", join(process.env.HOME ?? "", ".tmux/plugins/tpm")].find(
  (folder) => existsSync(join(folder, "tpm")),
);

/** A git repository of herd's files as they are now, to install from. */
export function publish(world) {
  const folder = join(world.dir, "remote/herd");
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !/\/(\.git|node_modules)$/.test(path) });
  world.makeRepo(folder, { "README.md": world.read(ROOT, "README.md") });
  world.gitIn(folder, "add", ".");
  world.gitIn(folder, "commit", "--quiet", "--message", "herd");
  return folder;
}

// Lists the renames and writes that turn an ordinary repository into the .bare layout. It changes nothing itself.
import { copyFileSync, readdirSync, readFileSync, unlinkSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { asBytes } from "../system/bytes.ts";
import { listIfPresent, readIfPresent, realPath, statIfPresent } from "../system/files.ts";
import { git, tryGit } from "../system/git.ts";
import { isInside } from "../system/paths.ts";
import type { Change } from "./journal.ts";

/** A worktree that the conversion makes: its folder's name, and its name under .bare/worktrees. */
export interface NewWorktree {
  readonly branch: string;
  readonly name: string;
}

export interface Layout {
  readonly folder: string;
  /** The journal's folder, in which the working files wait for their own. */
  readonly scratch: string;
  readonly main: string;
  /** Gets the files that are in `folder` now. */
  readonly current: NewWorktree;
  /** For the default branch, if no worktree has it. */
  readonly extra?: NewWorktree;
}

/** What git keeps for each worktree apart, by gitrepository-layout(5), beside HEAD. */
const PER_WORKTREE = [
  "index",
  "ORIG_HEAD",
  "config.worktree",
  "modules",
  "logs/HEAD",
  "info/sparse-checkout",
  "refs/worktree",
];
const PLAIN_MODE = 0o644;

const adminDir = ({ folder }: Layout, { name }: NewWorktree): string =>
  join(folder, ".bare", "worktrees", name);
const create = (path: string, text: string): Change => ({
  write: path,
  contents: asBytes(text),
  mode: PLAIN_MODE,
});

/** Where a path will be afterwards. */
function moved(layout: Layout, path: string): string {
  const { folder, current } = layout;
  if (!isInside(folder, path)) return path;
  if (!isInside(join(folder, ".git"), path)) return join(folder, current.name, relative(folder, path));
  const name = relative(join(folder, ".git"), path);
  const isOwn = PER_WORKTREE.some((own) => name === own || name.startsWith(`${own}/`));
  return join(isOwn ? adminDir(layout, current) : join(folder, ".bare"), name);
}

function rewrite(layout: Layout, file: string, contents: string): Change[] {
  const stats = statIfPresent(file);
  if (!stats?.isFile()) return [];
  return [
    { write: moved(layout, file), contents, before: readFileSync(file, "latin1"), mode: stats.mode & 0o777 },
  ];
}

async function settingsOf(file: string): Promise<Map<string, string>> {
  const { stdout } = await tryGit("/", ["config", "--file", file, "--null", "--list"]);
  return new Map(stdout.split("\0").map((entry) => entry.split(/\n(.*)/s).slice(0, 2) as [string, string]));
}

/** git edits a copy, so that comments and includes stay as they are. */
async function reconfigure(layout: Layout, file: string, values: Record<string, string>): Promise<Change[]> {
  const copy = join(layout.scratch, "config");
  copyFileSync(file, copy);
  for (const [key, value] of Object.entries(values))
    await git("/", ["config", "--file", copy, "--replace-all", key, value]);
  const contents = readFileSync(copy, "latin1");
  unlinkSync(copy);
  return rewrite(layout, file, contents);
}

/** A submodule's name may hold slashes, so its git directory lies at any depth. */
function submoduleDirs(folder: string): string[] {
  if (statIfPresent(join(folder, "HEAD"))?.isFile()) return [folder];
  return listIfPresent(folder).flatMap((name) => submoduleDirs(join(folder, name)));
}

/** A worktree or submodule and its git directory name each other by path. Mends all such pairs under `gitDir`. */
async function relink(layout: Layout, gitDir: string): Promise<Change[]> {
  const changes: Change[] = [];
  for (const name of listIfPresent(join(gitDir, "worktrees"))) {
    const admin = join(gitDir, "worktrees", name);
    const link = readIfPresent(join(admin, "gitdir"))?.replace(/\n$/, "");
    if (!link) continue;
    const entry = realPath(resolve(admin, link));
    changes.push(
      ...rewrite(layout, join(admin, "gitdir"), asBytes(`${moved(layout, entry)}\n`)),
      ...rewrite(layout, entry, asBytes(`gitdir: ${moved(layout, admin)}\n`)),
      ...(await relink(layout, admin)),
    );
  }
  for (const module of submoduleDirs(join(gitDir, "modules"))) {
    for (const file of [join(module, "config"), join(module, "config.worktree")].filter(statIfPresent)) {
      const setting = (await settingsOf(file)).get("core.worktree");
      if (!setting) continue;
      const tree = resolve(module, setting);
      const [newModule, newTree] = [moved(layout, module), moved(layout, tree)];
      changes.push(
        ...(await reconfigure(layout, file, { "core.worktree": relative(newModule, newTree) })),
        ...rewrite(layout, join(tree, ".git"), asBytes(`gitdir: ${relative(newTree, newModule)}\n`)),
      );
    }
    changes.push(...(await relink(layout, module)));
  }
  return changes;
}

async function markBare(layout: Layout): Promise<Change[]> {
  const file = join(layout.folder, ".git", "config");
  const settings = await settingsOf(file);
  const values: Record<string, string> = {};
  for (const [key, value = ""] of settings) {
    if (/^remote\..*\.(push)?url$/.test(key) && /^\.\.?\//.test(value))
      values[key] = moved(layout, resolve(layout.folder, value));
    if (key === "core.hookspath" && isAbsolute(value)) values[key] = moved(layout, value);
  }
  // With this extension, core.bare in the shared file would make every worktree bare too.
  if (!/^(true|yes|on|1)$/i.test(settings.get("extensions.worktreeconfig") ?? ""))
    return reconfigure(layout, file, { ...values, "core.bare": "true" });
  return [
    ...(await reconfigure(layout, file, values)),
    create(join(layout.folder, ".bare", "config.worktree"), "[core]\n\tbare = true\n"),
  ];
}

function register(layout: Layout, worktree: NewWorktree): Change[] {
  const [admin, entry] = [adminDir(layout, worktree), join(layout.folder, worktree.name, ".git")];
  return [
    { make: admin },
    create(join(admin, "HEAD"), `ref: refs/heads/${worktree.branch}\n`),
    create(join(admin, "commondir"), "../..\n"),
    create(join(admin, "gitdir"), `${entry}\n`),
    create(entry, `gitdir: ${admin}\n`),
  ];
}

function moveOwnState(layout: Layout): Change[] {
  const old = join(layout.folder, ".git");
  const shared = readdirSync(old).filter((name) => name.startsWith("sharedindex."));
  return [...PER_WORKTREE, ...shared]
    .filter((name) => statIfPresent(join(old, name)))
    .flatMap((name): Change[] => {
      const to = join(adminDir(layout, layout.current), name);
      return [
        ...(name.includes("/") ? [{ make: dirname(to) }] : []),
        { move: join(layout.folder, ".bare", name), to },
      ];
    });
}

export async function planBare(layout: Layout): Promise<Change[]> {
  const { folder, scratch, current, extra } = layout;
  const [entry, bare, waiting] = [join(folder, ".git"), join(folder, ".bare"), join(scratch, "files")];
  const files = readdirSync(folder).filter((name) => ![entry, scratch].includes(join(folder, name)));
  // git shows this path in its error, and so works on no repository whose files are half moved.
  const notice = 'gitdir: (half converted: run "herd init --bare" to finish)\n';
  return [
    { move: entry, to: bare },
    create(entry, notice),
    // By way of another folder, since a file may have the very name of the worktree.
    { make: waiting },
    ...files.map((name) => ({ move: join(folder, name), to: join(waiting, name) })),
    { move: waiting, to: join(folder, current.name) },
    ...(statIfPresent(join(entry, "worktrees")) ? [] : [{ make: join(bare, "worktrees") }]),
    ...register(layout, current),
    ...moveOwnState(layout),
    ...(extra ? [{ make: join(folder, extra.name) }, ...register(layout, extra)] : []),
    ...(await relink(layout, entry)),
    ...(await markBare(layout)),
    ...rewrite(layout, join(entry, "HEAD"), asBytes(`ref: refs/heads/${layout.main}\n`)),
    { write: entry, contents: "gitdir: ./.bare\n", before: notice, mode: PLAIN_MODE },
  ];
}

import { existsSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { REPOSITORY_FILES } from "../../config/other-tools.ts";
import { HerdError } from "../../system/errors.ts";
import { shortPath } from "../../system/paths.ts";
import { baseBranch } from "../../workspace/base.ts";
import { projectAt } from "../../workspace/project.ts";
import type { Call } from "../call.ts";
import { start, stop } from "./bouquet-session.ts";
import type { Mapping } from "./mapping.ts";

const REPO_FLAG = { repo: { value: "folder", doc: "The repository. Default: the one you are in." } };

async function init(call: Call): Promise<void> {
  const repo = call.option("repo");
  const root = repo ? resolve(repo) : (await call.project()).root;
  const path = join(root, REPOSITORY_FILES.bouquet[0]);
  if (existsSync(path)) throw new HerdError("failed", `${shortPath(path)} exists already.\nEdit it there.`);
  const has = (name: string): boolean => existsSync(join(root, name));
  const project = repo ? await projectAt(root) : await call.project();
  const lines = [
    "[project]",
    `name = ${JSON.stringify(basename(root))}`,
    `base_branch = ${JSON.stringify(project ? await baseBranch(project) : "main")}`,
    `languages = { python = ${has("pyproject.toml")}, javascript = ${has("package.json")} }`,
    "",
    "[agent]",
    'command = "claude"',
    "",
    "# [[services]]",
    '# name = "web"',
    '# command = "npm run dev -- --port {{ 3000 + BOUQUET_WORKTREE_INDEX }}"',
  ];
  writeFileSync(path, `${lines.join("\n")}\n`, { flag: "wx" });
  call.terminal.done(`Wrote ${shortPath(path)}. "bouquet start" is next.`);
}

export const BOUQUET: readonly Mapping[] = [
  { name: "init", flags: REPO_FLAG, summary: "Write a first .bouquet.toml.", to: init },
  {
    name: "start",
    args: ["[name]"],
    flags: { ...REPO_FLAG, config: { value: "file", doc: "In place of .bouquet.toml." } },
    summary: "Open the dashboard and every worktree, in the project's session.",
    to: start,
  },
  {
    name: "stop",
    args: ["[name]"],
    flags: REPO_FLAG,
    summary: 'Remove its worktrees and end the session. "herd undo" brings each back.',
    to: stop,
  },
];

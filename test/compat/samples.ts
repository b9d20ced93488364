// For each tool, a config that uses every key that it documents.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { HERD } from "../support/world.ts";

const HOOKS = ["clone", "worktree", "copy", "template", "session"].flatMap((step) => [
  `pre-${step}`,
  `post-${step}`,
]);

export const codeherd = (repo) => `[defaults]
projects_dir = "~/code"
agent = "helper"

[agents.helper]
cmd = "record"
args = ["$CODEHERD_WORKTREE_PATH", "{{.Kept}}"]
env = { GREETING = "héllo" }

[agents.other]
cmd = "record"
args = ["other"]

[projects.myapp]
repo = "${repo}"
default_branch = "main"
files = [".secret", "~/rules.md:docs/RULES.md"]

[projects.myapp.hooks]
${HOOKS.map((hook) => `${hook} = "echo ${hook} $CODEHERD_PROJECT $CODEHERD_REPO $CODEHERD_CLONE_DIR '{{.Names}}' >> ~/hooks"`).join("\n")}
`;

export const BOUQUET = `[project]
name = "flora"
repo_path = "."
base_branch = "main"

[project.languages]
python = true
javascript = true

[agent]
command = "unused"
args = ["--x"]
default_profile = "quick"

[[agent.profiles]]
name = "quick"
command = "record"
args = ["quick"]

[bootstrap]
copy_env_files = [".env", ".env.local"]
setup_commands = ["export TOKEN=t{{ BOUQUET_WORKTREE_INDEX }}", "echo setup $(cat .env) $(ls node_modules) >> ~/steps"]
post_deps_commands = ["echo after {{ BOUQUET_PROJECT_NAME }} $BOUQUET_WORKTREE_BRANCH >> ~/steps"]
teardown_commands = ["echo teardown {{ BOUQUET_WORKTREE_BRANCH }} >> ~/steps"]
python_version = "3.13"
python_deps_command = "uv sync --frozen"
node_deps_command = "echo node $TOKEN >> ~/steps"
use_cow_clone = true
direnv_allow = false

[tmux]
session_prefix = "bq"
layout = "services-top"

[[services]]
name = "api"
command = "echo port {{ 8000 + (BOUQUET_WORKTREE_INDEX - 1) * 10 }} in {{ BOUQUET_WORKTREE_PATH }}; exec cat"

[task_queue]
backend = "local"
label_filter = "todo"
auto_branch_prefix = "job/"
max_autopilot_concurrency = 2
autopilot_auto_complete = false
sqlite_path = "~/queue.db"
`;

export const swarm = (root) => `ai_working_dir: ${root}
default_base_branch: main
worktree_pattern: patternA
create_session_on_create: true
tmux_layout_script: ~/my layout.sh
status_cache_ttl: 30s
auto_prune_on_remove: true
container_port_range_start: 4300
container_port_range_end: 4399
`;

export const swarmContainerFile = (repo, name = "shop") =>
  `.config/swarm/containers/${name}--${createHash("sha256").update(repo).digest("hex").slice(0, 12)}.yml`;

export const swarmContainer = (
  repo,
  image = "node:22-bookworm-slim",
  packages = "[libvips-dev]",
) => `schema_version: 1
repo_path: ${repo}
preset: node-web
runtime:
  base_image: ${image}
  packages: ${packages}
env:
  file: .env.development
  vars:
    RELEASE: 1.10
build:
  install: echo installed
setup:
  command: echo set up
processes:
  app:
    command: echo "serving $RELEASE $FROM_FILE"; exec httpd -f -p 3000
    expose: true
    internal_port: 3000
  worker:
    command: sleep 600
`;

export const SWARMFORGE = {
  "swarmforge/swarmforge.conf": `# The team
window architect claude master
window coder claude code task --model small
window reviewer grok review batch
window logger none none
`,
  "swarmforge/constitution.prompt": "Obey swarmforge/constitution/workflow.prompt.\n",
  "swarmforge/constitution/workflow.prompt": "Hand off when done.\n",
  "swarmforge/architect.prompt": "You plan.\n",
  "swarmforge/roles/coder.prompt": "You write the code.\n",
  "swarmforge/roles/reviewer.prompt": "You review.\n",
};

export const WORKMUX_USER = `agent: mine
agents:
  mine: record mine
merge_strategy: squash
nerdfont: true
post_create:
  - echo global >> ~/steps
`;

export const WORKMUX = `main_branch: main
mode: window
worktree_dir: ../{project}-trees
worktree_naming: basename
worktree_prefix: wm-
panes:
  - command: <agent>
    focus: true
  - command: echo "serving $WM_HANDLE"
    split: vertical
    size: 15
  - split: horizontal
layouts:
  two:
    panes:
      - command: <agent>
      - command: <agent:mine> --again
files:
  copy:
    - .env
  symlink:
    - cache
post_create:
  - "<global>"
  - echo created $WM_HANDLE $(cat .env) >> ~/steps
pre_merge:
  - echo merging $WM_BRANCH_NAME into $WM_TARGET_BRANCH >> ~/steps
pre_remove:
  - echo removing $WM_WORKTREE_PATH >> ~/steps
`;

/** Stands for an agent: it writes down its arguments and variables, and then its mail. */
export const RECORD = `#!/bin/sh
file="$HOME/$HERD_ROLE-$(basename "$PWD")"
{ printf '%s\\n' "$@"; env; } > "$file.tmp" && mv "$file.tmp" "$file"
herd-state idle
exec cat >> "$file"
`;

/** Links a tool's name to herd, and gives a function that runs it and expects success. */
export function linked(world, name) {
  const program = join(world.bin, name);
  symlinkSync(HERD, program);
  const attempt = (args, options = {}) => world.run(args, { program, ...options });
  const succeed = async (args, options = {}) => {
    const { code, stdout, stderr } = await attempt(args, options);
    assert.equal(code, 0, `${name} ${args.join(" ")}:\n${stderr}`);
    return stdout;
  };
  return Object.assign(succeed, { attempt });
}

export const sessionsOf = (world) => world.tmux("list-sessions", "-F", "#{session_name}").split("\n").sort();

export async function effective(world, options = {}) {
  const { code, stdout, stderr } = await world.run(["config", "--json"], options);
  assert.equal(code, 0, stderr);
  const rows = JSON.parse(stdout);
  const inForce = rows.filter(({ trusted }) => trusted);
  return {
    values: Object.fromEntries(inForce.map(({ key, value }) => [key, value])),
    origins: Object.fromEntries(inForce.map(({ key, origin }) => [key, origin])),
    notes: stderr,
  };
}

/** Imports, and checks that the config is the same, now comes from herd's files, and that theirs are untouched. */
export async function importsTheSame(world, theirFiles, options = {}) {
  const before = await effective(world, options);
  const texts = theirFiles.map((path) => world.read(path));
  const run = async (...flags) => {
    const { code, stdout, stderr } = await world.run(["import", ...flags], options);
    assert.equal(code, 0, stderr);
    return stdout;
  };
  assert.match(await run("--dry-run"), /Would write to/);
  assert.deepEqual(await effective(world, options), before);
  const printed = await run();
  const after = await effective(world, options);
  assert.deepEqual(after.values, before.values);
  for (const origin of Object.values(after.origins)) assert.match(origin, /^default$|\.herd\.toml|\/herd\//);
  assert.deepEqual(
    theirFiles.map((path) => world.read(path)),
    texts,
  );
  assert.match(await run(), /nothing to import/);
  return printed;
}

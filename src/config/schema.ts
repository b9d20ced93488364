import { choice, map, table, text, type ValueOf, withDefault } from "./fields.ts";
import { portRange, variables } from "./sections/common.ts";
import { container } from "./sections/container.ts";
import { joinSections } from "./sections/join.ts";
import { preparation } from "./sections/lifecycle.ts";
import { mailSections } from "./sections/mail.ts";
import { agents, isPlainAgent, layouts, services } from "./sections/panes.ts";
import { safetySections } from "./sections/safety.ts";
import { tasks } from "./sections/tasks.ts";
import { team } from "./sections/team.ts";

const KEYS = {
  agent: text('An [agents] name, a command, or "none". Default: $CODING_AGENT, else the first agent found.', {
    guarded: (name: string) => !isPlainAgent(name),
  }),
  base: text("The branch that work starts from. Default: origin's HEAD branch, else the main checkout's."),
  worktree_dir: withDefault(
    text("Where a new worktree goes, relative to the main checkout.", { guarded: true }),
    "../{{ .Project }}__worktrees/{{ .Slug }}",
  ),
  mode: withDefault(
    choice("One tmux window per workspace, or one session.", ["window", "session"]),
    "window",
  ),
  session_name: text(
    "The tmux session's name. Default: the project's, or in session mode {{ .SessionName }}.",
    { guarded: (name: string) => /\benv\b/.test(name) },
  ),
  editor: text("The editor pane's command. Default: $VISUAL, $EDITOR, nvim, vim.", { guarded: true }),
  layout: withDefault(text('"solo", "pair", "dev", or a [layouts] name.'), "pair"),
  ...preparation,
  ...joinSections,
  ...safetySections,
  // The default lies below the kernel's ephemeral ports.
  ports: table("Port leases.", {
    range: withDefault(portRange("The lowest and highest port to lease."), [10000, 32767]),
  }),
  env: variables("Variables for every hook and pane."),
  services,
  agents,
  layouts,
  ...mailSections,
  team,
  tasks,
  container,
};

/** What `.herd.toml` may hold. */
export const PROJECT_SCHEMA = table("A project's herd config.", KEYS);

/** What the user's own file, or a profile, may hold. */
export const USER_SCHEMA = table("A user's herd config.", {
  ...KEYS,
  projects_dir: withDefault(text("Where clones go: <projects_dir>/<host>/<owner>/<name>."), "~/projects"),
  projects: map(
    "Projects, by name.",
    table("A project, and the keys that apply to it alone.", {
      repo: text("Its git URL."),
      path: text("Its folder."),
      ...KEYS,
    }),
  ),
});

export type Config = ValueOf<typeof PROJECT_SCHEMA>;

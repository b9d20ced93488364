"use strict";
var import_fields = require("./fields.cjs");
var import_common = require("./sections/common.cjs");
var import_container = require("./sections/container.cjs");
var import_join = require("./sections/join.cjs");
var import_lifecycle = require("./sections/lifecycle.cjs");
var import_mail = require("./sections/mail.cjs");
var import_panes = require("./sections/panes.cjs");
var import_safety = require("./sections/safety.cjs");
var import_tasks = require("./sections/tasks.cjs");
var import_team = require("./sections/team.cjs");
const KEYS = {
  agent: (0, import_fields.text)('An [agents] name, a command, or "none". Default: $CODING_AGENT, else the first agent found.', {
    guarded: (name) => !(0, import_panes.isPlainAgent)(name)
  }),
  base: (0, import_fields.text)("The branch that work starts from. Default: origin's HEAD branch, else the main checkout's."),
  worktree_dir: (0, import_fields.withDefault)(
    (0, import_fields.text)("Where a new worktree goes, relative to the main checkout.", { guarded: true }),
    "../{{ .Project }}__worktrees/{{ .Slug }}"
  ),
  mode: (0, import_fields.withDefault)(
    (0, import_fields.choice)("One tmux window per workspace, or one session.", ["window", "session"]),
    "window"
  ),
  session_name: (0, import_fields.text)(
    "The tmux session's name. Default: the project's, or in session mode {{ .SessionName }}.",
    { guarded: (name) => /\benv\b/.test(name) }
  ),
  editor: (0, import_fields.text)("The editor pane's command. Default: $VISUAL, $EDITOR, nvim, vim.", { guarded: true }),
  layout: (0, import_fields.withDefault)((0, import_fields.text)('"solo", "pair", "dev", or a [layouts] name.'), "pair"),
  ...import_lifecycle.preparation,
  ...import_join.joinSections,
  ...import_safety.safetySections,
  // The default lies below the kernel's ephemeral ports.
  ports: (0, import_fields.table)("Port leases.", {
    range: (0, import_fields.withDefault)((0, import_common.portRange)("The lowest and highest port to lease."), [1e4, 32767])
  }),
  env: (0, import_common.variables)("Variables for every hook and pane."),
  services: import_panes.services,
  agents: import_panes.agents,
  layouts: import_panes.layouts,
  ...import_mail.mailSections,
  team: import_team.team,
  tasks: import_tasks.tasks,
  container: import_container.container
};
const PROJECT_SCHEMA = (0, import_fields.table)("A project's herd config.", KEYS);
const USER_SCHEMA = (0, import_fields.table)("A user's herd config.", {
  ...KEYS,
  projects_dir: (0, import_fields.withDefault)((0, import_fields.text)("Where clones go: <projects_dir>/<host>/<owner>/<name>."), "~/projects"),
  projects: (0, import_fields.map)(
    "Projects, by name.",
    (0, import_fields.table)("A project, and the keys that apply to it alone.", {
      repo: (0, import_fields.text)("Its git URL."),
      path: (0, import_fields.text)("Its folder."),
      ...KEYS
    })
  )
});
module.exports = {
  PROJECT_SCHEMA: PROJECT_SCHEMA,
  USER_SCHEMA: USER_SCHEMA
};

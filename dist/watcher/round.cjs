"use strict";
var import_adapters = require("../agents/adapters.cjs");
var import_panes = require("../mail/panes.cjs");
var import_wake = require("../mail/wake.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_pane_folder = require("../workspace/pane-folder.cjs");
var import_panes2 = require("../workspace/panes.cjs");
var import_memory = require("./memory.cjs");
var import_projects = require("./projects.cjs");
const PANES = (0, import_tmux.query)(import_panes.LIST_PANES, {
  ...import_panes.LIVE_FIELDS,
  activity: "#{window_activity}",
  hidden: "#{?pane_active,0,#{window_zoomed_flag}}",
  noticed: "#{@herd_noticed}",
  notified: "#{@herd_notified}",
  accept: "#{@herd_accept}"
});
const CLIENTS = (0, import_tmux.query)(["list-clients"], {
  window: "#{window_id}",
  flags: "#{client_flags}",
  version: "#{version}"
});
const SERVER = (0, import_tmux.query)(["display", "-p"], { pid: "#{pid}", watcher: import_wake.WATCHER_FORMAT, mail: "#{@herd_mail}" });
const WINDOWS = [
  "list-windows",
  "-a",
  "-f",
  import_panes2.IS_HERD_PANE,
  "-F",
  "#{window_activity} #{window_panes} #{window_zoomed_flag}"
];
const END_OF_GLANCE = "herd-panes-follow";
const FULL_LOOK_MS = 1e4;
let quiet;
const folderOf = (pane) => (0, import_pane_folder.paneFolder)(pane.project, pane.workspaceId, pane.role);
async function projectsOf(panes, now) {
  const projects = [];
  for (const commonDir of new Set(panes.map(({ project }) => project))) {
    const project = await (0, import_projects.recentProject)(commonDir, commonDir, now);
    if (project) projects.push(project);
  }
  return projects;
}
async function takeRound(hurry, hurried) {
  const now = Date.now();
  const glance = [SERVER.command, CLIENTS.command, WINDOWS];
  if (quiet && !hurried && Math.abs(now - quiet.round.now) < FULL_LOOK_MS && await (0, import_tmux.askTmux)(glance) === quiet.glance) {
    return { ...quiet.round, now, projects: await projectsOf(quiet.round.panes, now) };
  }
  const output = await (0, import_tmux.askTmux)([...glance, ["display", "-p", END_OF_GLANCE], PANES.command]);
  const [server] = SERVER.rows(output);
  if (!server) return void 0;
  const looking = CLIENTS.rows(output).filter(
    ({ flags, version }) => flags.includes("focused") || version.startsWith("3.2")
  );
  const active = /* @__PURE__ */ new Set();
  const panes = (0, import_panes.inOrder)(
    PANES.rows(output).map((row) => {
      const pane = (0, import_panes.toLivePane)(row);
      const memory = (0, import_memory.memoryOf)(pane, now);
      const isWatched = (0, import_panes.isAgent)(pane) && !pane.dead;
      if (Number(row.activity) >= Math.floor((isWatched ? memory.capturedAt : now - 1e3) / 1e3))
        active.add(pane.id);
      const inView = row.hidden !== "1" && looking.some(({ window }) => window === pane.window);
      return Object.assign(pane, {
        adapter: (0, import_adapters.adapterFor)(pane.kind),
        memory,
        inView,
        noticed: row.noticed,
        notifiedAt: Number(row.notified),
        storedState: row.state,
        showsAccept: row.accept === "1"
      });
    })
  );
  (0, import_memory.forgetAllBut)(panes);
  await (0, import_memory.refreshScreens)(
    panes.filter((pane) => (0, import_panes.isAgent)(pane) && !pane.dead && active.has(pane.id)),
    now
  );
  const round = { now, panes, projects: await projectsOf(panes, now), server, hurry };
  quiet = active.size === 0 && !server.mail ? { round, glance: output.split(END_OF_GLANCE)[0] } : void 0;
  return round;
}
module.exports = {
  folderOf: folderOf,
  takeRound: takeRound
};

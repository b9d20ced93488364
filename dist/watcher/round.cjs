"use strict";
var import_adapters = require("../agents/adapters.cjs");
var import_screen = require("../agents/screen.cjs");
var import_look = require("../mail/look.cjs");
var import_panes = require("../mail/panes.cjs");
var import_wake = require("../mail/wake.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_pane_folder = require("../workspace/pane-folder.cjs");
var import_panes2 = require("../workspace/panes.cjs");
var import_project = require("../workspace/project.cjs");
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
const PROJECT_LIFE_MS = 3e3;
const memories = /* @__PURE__ */ new Map();
let quiet;
let opened = { at: 0, projects: /* @__PURE__ */ new Map() };
const folderOf = (pane) => (0, import_pane_folder.paneFolder)(pane.project, pane.workspaceId, pane.role);
function heldFor({ clocks }, name, value, now) {
  const clock = clocks.get(name);
  if (clock && clock.value === value) return now - clock.since;
  clocks.set(name, { value, since: now });
  return 0;
}
async function oncePerScreen(pane, question, ask) {
  const key = `${question} ${pane.command}`;
  if (!pane.memory.answers.has(key)) pane.memory.answers.set(key, await ask());
  return pane.memory.answers.get(key);
}
function memoryOf(pane, now) {
  const process = `${pane.pid} ${pane.kind}`;
  const known = memories.get(pane.id);
  if (known?.process === process) return known;
  const memory = {
    process,
    screen: "",
    lastLine: "",
    reading: { shows: "unknown" },
    capturedAt: 0,
    changedAt: now,
    moved: false,
    sawWork: false,
    clocks: /* @__PURE__ */ new Map(),
    answers: /* @__PURE__ */ new Map()
  };
  memories.set(pane.id, memory);
  return memory;
}
const withoutHead = (screen) => screen.slice(screen.indexOf("\n")).trimEnd();
async function refreshScreens(panes, now) {
  const screens = await (0, import_look.capture)(panes);
  for (const pane of panes) {
    const { memory } = pane;
    const screen = screens.get(pane.id);
    if (screen === void 0) continue;
    if (screen !== memory.screen) {
      if (memory.capturedAt > 0 && withoutHead(screen) !== withoutHead(memory.screen))
        Object.assign(memory, { changedAt: now, moved: true });
      const parsed = (0, import_screen.parseScreen)(screen);
      Object.assign(memory, {
        screen,
        lastLine: parsed.lines.at(-1) ?? "",
        reading: pane.adapter.read(parsed)
      });
      memory.answers.clear();
    }
    memory.capturedAt = now;
  }
}
async function projectsOf(panes, now) {
  if (now - opened.at > PROJECT_LIFE_MS) opened = { at: now, projects: /* @__PURE__ */ new Map() };
  const commonDirs = [...new Set(panes.map(({ project }) => project))];
  for (const commonDir of commonDirs.filter((known) => !opened.projects.has(known))) {
    opened.projects.set(commonDir, await (0, import_project.projectAt)(commonDir).catch(() => void 0));
  }
  return commonDirs.flatMap((commonDir) => {
    const project = opened.projects.get(commonDir);
    return project?.commonDir === commonDir ? [project] : [];
  });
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
      const memory = memoryOf(pane, now);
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
  const open = new Set(panes.map(({ id }) => id));
  for (const id of memories.keys()) if (!open.has(id)) memories.delete(id);
  await refreshScreens(
    panes.filter((pane) => (0, import_panes.isAgent)(pane) && !pane.dead && active.has(pane.id)),
    now
  );
  const round = { now, panes, projects: await projectsOf(panes, now), server, hurry };
  quiet = active.size === 0 && !server.mail ? { round, glance: output.split(END_OF_GLANCE)[0] } : void 0;
  return round;
}
module.exports = {
  folderOf: folderOf,
  heldFor: heldFor,
  oncePerScreen: oncePerScreen,
  takeRound: takeRound
};

"use strict";
var import_wake = require("../mail/wake.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_names = require("../workspace/names.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_render = require("../workspace/render.cjs");
function listSessions() {
  const pane = /^%\d+$/.test(process.env.TMUX_PANE ?? "") && process.env.TMUX ? process.env.TMUX_PANE : void 0;
  const session = /,(\d+)$/.exec(process.env.TMUX ?? "")?.[1] ?? "";
  const holdsCaller = pane ? `#{W:#{P:#{?#{==:#{pane_id},${pane}},x,}}}` : `#{?#{==:#{session_id},$${session}},x,}`;
  return (0, import_tmux.listRows)(
    (0, import_tmux.query)(["list-sessions"], {
      id: "#{session_id}",
      name: "#{session_name}",
      owner: "#{@herd_owner}",
      holdsCaller,
      watcher: import_wake.WATCHER_FORMAT
    })
  );
}
const EARLY_LOOK_LIFE_MS = 1e3;
let earlyLook;
function lookAtSessionsEarly() {
  earlyLook = { at: Date.now(), sessions: listSessions().catch(() => void 0) };
}
async function sessionsSeenEarly() {
  const look = earlyLook;
  earlyLook = void 0;
  return look && Date.now() - look.at < EARLY_LOOK_LIFE_MS ? look.sessions : void 0;
}
async function placeWindow(workspace, sessions, ownSession) {
  const { project } = workspace;
  const shared = project.config.mode === "window";
  const role = shared ? void 0 : ownSession;
  const suffix = role ? `-${role}` : "";
  const owner = (0, import_panes.encodeOption)(shared ? project.commonDir : `${project.commonDir}:${workspace.id}${suffix}`);
  const configured = project.config.session_name;
  const borrowed = shared && !configured ? sessions.find((session) => session.holdsCaller && !session.owner) : void 0;
  const existing = sessions.find((session) => session.owner === owner) ?? borrowed;
  if (existing) return { owner, session: existing.id };
  const wanted = configured ? await (0, import_render.renderText)(workspace, "session_name", configured, { ...process.env, HERD_ROLE: role }) : shared ? project.name : (0, import_render.sessionName)(workspace);
  const name = (configured?.includes("HERD_ROLE") ? wanted : wanted + suffix).replace(/[.:$\\\p{Cc}]/gu, "_") || "herd";
  const named = configured && sessions.find((session) => session.name === name && !session.owner);
  if (named) return { owner, session: named.id };
  return {
    owner,
    newSession: (0, import_names.firstFree)(name, (candidate) => sessions.some((session) => session.name === candidate))
  };
}
module.exports = {
  listSessions: listSessions,
  lookAtSessionsEarly: lookAtSessionsEarly,
  placeWindow: placeWindow,
  sessionsSeenEarly: sessionsSeenEarly
};

"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_pane_folder = require("../agents/pane-folder.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_log = require("../system/log.cjs");
var import_paths = require("../system/paths.cjs");
var import_process = require("../system/process.cjs");
var import_pane_folder2 = require("../workspace/pane-folder.cjs");
var import_exchange = require("./exchange.cjs");
var import_own_task = require("./own-task.cjs");
var import_pane_launch = require("./pane-launch.cjs");
var import_requests = require("./requests.cjs");
const MOST_AT_ONCE = 8;
const POLL_MS = 500;
const REPLY_LIFE_MS = 6e4;
async function answer({ workspace, role, isAgent }, bytes) {
  const { commonDir, root } = workspace.project;
  try {
    const { program, args, input } = (0, import_requests.parseRequest)(bytes);
    if (program === "herd-state")
      return await (0, import_process.run)((0, import_node_path.join)(import_paths.BIN_DIR, program), args, {
        cwd: "/",
        env: { ...process.env, HERD_SPOOL: void 0 }
      });
    const folder = (0, import_pane_folder2.paneFolder)(commonDir, workspace.id, role);
    const env = {
      ...process.env,
      TMUX_PANE: isAgent ? process.env.TMUX_PANE : void 0,
      // With "/" as its folder, this is the workspace that a command acts on.
      HERD_WORKTREE: workspace.path,
      HERD_ROLE_FILE: (0, import_node_path.join)(folder, import_pane_folder.FILES.role)
    };
    const words = (0, import_own_task.confineToOwnTask)(args, workspace);
    return await (0, import_process.run)((0, import_node_path.join)(import_paths.BIN_DIR, program), ["--project", root, ...words], { cwd: "/", env, input });
  } catch (error) {
    const { kind, message } = (0, import_errors.explain)(error);
    return { code: import_errors.EXIT[kind], stdout: "", stderr: `herd: ${message}
` };
  }
}
function sendReply({ workspace, token }, id, { code, stdout, stderr }) {
  for (const [part, text] of Object.entries({ out: stdout, err: stderr, code: `${code}
` })) {
    const path = (0, import_node_path.join)((0, import_pane_launch.folderOutside)(workspace, token), "replies", `${id}.${part}`);
    (0, import_files.replaceFile)(path, text);
    setTimeout(() => (0, import_files.removeIfPresent)(path), REPLY_LIFE_MS).unref();
  }
}
function serveSpool(pane) {
  const { workspace, role, token } = pane;
  const spool = (0, import_exchange.spoolFolder)(workspace);
  const carried = /* @__PURE__ */ new Map();
  let busy = 0;
  let stopped = false;
  const carryFiles = () => {
    for (const name of import_pane_launch.CARRIED_FILES) {
      const stats = (0, import_files.statIfPresent)((0, import_node_path.join)(spool, `${token}.${name}`));
      const version = `${stats?.mtimeMs}:${stats?.size}`;
      if (!stats?.size || carried.get(name) === version) continue;
      carried.set(name, version);
      const bytes = (0, import_exchange.readSpooled)(workspace, `${token}.${name}`, import_requests.MAX_REQUEST_BYTES);
      if (bytes) (0, import_files.replaceFile)((0, import_node_path.join)((0, import_pane_folder2.paneFolder)(workspace.project.commonDir, workspace.id, role), name), bytes);
    }
  };
  const serve = async (id, bytes) => {
    busy++;
    const reply = await answer(pane, bytes);
    busy--;
    if (!stopped) sendReply(pane, id, reply);
    look();
  };
  const note = (error) => (0, import_log.log)("error", `container relay: ${(0, import_errors.explain)(error).message}`);
  const look = () => {
    if (stopped) return;
    try {
      const names = (0, import_files.listIfPresent)(spool).filter((name) => name.startsWith(`${token}.`));
      carryFiles();
      for (const name of names) {
        const id = /^\.(\w+)\.request$/.exec(name.slice(token.length))?.[1];
        if (!id || busy >= MOST_AT_ONCE) continue;
        const bytes = (0, import_exchange.readSpooled)(workspace, name, import_requests.MAX_REQUEST_BYTES + 1);
        if ((0, import_exchange.removeSpooled)(workspace, name) && bytes) serve(id, bytes).catch(note);
      }
    } catch (error) {
      note(error);
    }
  };
  const timer = setInterval(look, POLL_MS);
  let watcher;
  try {
    watcher = (0, import_node_fs.watch)(spool, look).on("error", note);
  } catch (error) {
    note(error);
  }
  return () => {
    look();
    stopped = true;
    clearInterval(timer);
    watcher?.close();
  };
}
module.exports = {
  serveSpool: serveSpool
};

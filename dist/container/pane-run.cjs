"use strict";
var import_process = require("../system/process.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_exchange = require("./exchange.cjs");
var import_exec = require("./exec.cjs");
var import_pane_launch = require("./pane-launch.cjs");
var import_relay = require("./relay.cjs");
var import_up = require("./up.cjs");
const TERMINAL = "screen-256color";
async function enter(workspace, reporter) {
  try {
    const environment = await (0, import_up.upContainer)(workspace, { keepRunning: true }, reporter);
    return { engine: environment.engine, container: await (0, import_exec.runningContainer)(environment) };
  } catch (error) {
    await (0, import_tmux.tryTmux)([["set", "-p", "-t", process.env.TMUX_PANE ?? "", "remain-on-exit", "on"]]);
    throw error;
  }
}
async function runPaneInside(workspace, role, token, reporter) {
  const [{ engine, container }, panes] = await Promise.all([enter(workspace, reporter), (0, import_panes.panesOf)(workspace)]);
  const folder = (0, import_pane_launch.folderInside)(token);
  const isAgent = panes.some(({ id, type }) => id === process.env.TMUX_PANE && type === "agent");
  const stopServing = (0, import_relay.serveSpool)({ workspace, role, token, isAgent });
  let ending;
  const end = () => {
    const options = { env: { ...process.env, HERD_OWNER: void 0 } };
    if (!ending) {
      stopServing();
      ending = (0, import_process.runDetached)(engine, ["exec", container, "/bin/sh", `${import_exchange.INSIDE.bin}/hang-up`, folder], options);
      (0, import_pane_launch.forgetLaunch)(workspace, token);
    }
    return ending;
  };
  for (const signal of ["SIGHUP", "SIGTERM"]) process.on(signal, () => end().finally(() => process.exit(1)));
  try {
    const flags = ["--interactive", "--tty", `--detach-keys=${engine === "podman" ? "" : "ctrl-^,ctrl-^"}`];
    return await (0, import_process.runInTerminal)(engine, [
      "exec",
      ...flags,
      `--env=TERM=${TERMINAL}`,
      container,
      "/bin/sh",
      `${folder}/launch`
    ]);
  } finally {
    await end();
  }
}
module.exports = {
  runPaneInside: runPaneInside
};

"use strict";
var import_node_path = require("node:path");
var import_paths = require("../system/paths.cjs");
var import_tmux = require("../system/tmux.cjs");
const KEYS = { new: "N", remove: "X", fork: "F", join: "J", send: "P", next: "G", dashboard: "H", menu: "A" };
async function keysLeftAlone() {
  const listing = await (0, import_tmux.askTmux)([
    ["list-keys", "-T", "prefix"],
    ["show-options", "-g"]
  ]);
  const findings = Object.entries(KEYS).flatMap(([action, key]) => {
    const bound = new RegExp(`^bind-key +(?:-r +)?-T prefix +${key} +(.*)`, "m").exec(listing)?.[1];
    if (!bound || /scripts\/herd|HERD_BIN/.test(bound) || listing.includes(`
@herd-key-${action} `))
      return [];
    const fix = `Give "${action}" another key in ~/.tmux.conf: set -g @herd-key-${action} 'M-${key.toLowerCase()}'`;
    return [
      { name: "keys", level: "warn", detail: `prefix ${key} was left alone, since it runs: ${bound}`, fix }
    ];
  });
  return findings.length > 0 ? findings : [{ name: "keys", level: "ok", detail: "none was left alone" }];
}
async function checkPlugin() {
  const answer = await (0, import_tmux.askTmux)([["list-sessions", "-F", "#{?@herd_status,loaded,absent}"]]);
  if (answer.startsWith("loaded"))
    return [{ name: "plugin", level: "ok", detail: "loaded" }, ...await keysLeftAlone()];
  if (answer === "") {
    return [
      {
        name: "plugin",
        level: "warn",
        detail: "no tmux server runs, so the keys were not checked",
        fix: 'Start tmux, and run "herd doctor" in it.'
      }
    ];
  }
  const fix = `Add its @plugin line and press prefix I. Without TPM, run "herd integrate", or add: run-shell '"${(0, import_node_path.join)(import_paths.INSTALL_DIR, "herd.tmux")}"'`;
  return [{ name: "plugin", level: "warn", detail: "not loaded, so there are no keys and no status", fix }];
}
module.exports = {
  checkPlugin: checkPlugin
};

// What the running tmux server says of the plugin.
import { join } from "node:path";
import { INSTALL_DIR } from "../system/paths.ts";
import { askTmux } from "../system/tmux.ts";
import type { Finding } from "./finding.ts";

/** As in herd.tmux: each option's last word, and its default key. */
const KEYS = { new: "N", remove: "X", fork: "F", join: "J", send: "P", next: "G", dashboard: "H", menu: "A" };

async function keysLeftAlone(): Promise<Finding[]> {
  const listing = await askTmux([
    ["list-keys", "-T", "prefix"],
    ["show-options", "-g"],
  ]);
  const findings = Object.entries(KEYS).flatMap(([action, key]): Finding[] => {
    const bound = new RegExp(`^bind-key +(?:-r +)?-T prefix +${key} +(.*)`, "m").exec(listing)?.[1];
    if (!bound || /scripts\/herd|HERD_BIN/.test(bound) || listing.includes(`\n@herd-key-${action} `))
      return [];
    const fix = `Give "${action}" another key in ~/.tmux.conf: set -g @herd-key-${action} 'M-${key.toLowerCase()}'`;
    return [
      { name: "keys", level: "warn", detail: `prefix ${key} was left alone, since it runs: ${bound}`, fix },
    ];
  });
  return findings.length > 0 ? findings : [{ name: "keys", level: "ok", detail: "none was left alone" }];
}

export async function checkPlugin(): Promise<Finding[]> {
  const answer = await askTmux([["list-sessions", "-F", "#{?@herd_status,loaded,absent}"]]);
  if (answer.startsWith("loaded"))
    return [{ name: "plugin", level: "ok", detail: "loaded" }, ...(await keysLeftAlone())];
  if (answer === "") {
    return [
      {
        name: "plugin",
        level: "warn",
        detail: "no tmux server runs, so the keys were not checked",
        fix: 'Start tmux, and run "herd doctor" in it.',
      },
    ];
  }
  const fix = `Add its @plugin line and press prefix I. Without TPM, run "herd integrate", or add: run-shell '"${join(INSTALL_DIR, "herd.tmux")}"'`;
  return [{ name: "plugin", level: "warn", detail: "not loaded, so there are no keys and no status", fix }];
}

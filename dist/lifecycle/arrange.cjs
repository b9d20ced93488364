"use strict";
var import_tmux = require("../system/tmux.cjs");
var import_panes = require("../workspace/panes.cjs");
const WIDTH = 80;
const HEIGHT = 24;
const SERVICES_HEIGHT = 7;
function row(count, top, height) {
  const width = Math.floor((WIDTH + 1) / count) - 1;
  const cells = Array.from({ length: count }, (_, at) => {
    const left = at * (width + 1);
    return `${at === count - 1 ? WIDTH - left : width}x${height},${left},${top},0`;
  });
  return count === 1 ? cells.join("") : `${WIDTH}x${height},0,${top}{${cells.join(",")}}`;
}
function withChecksum(layout) {
  let sum = 0;
  for (const byte of Buffer.from(layout)) sum = (sum >> 1) + ((sum & 1) << 15) + byte & 65535;
  return `${sum.toString(16).padStart(4, "0")},${layout}`;
}
const isService = (pane) => pane.type === "service";
function inScreenOrder({ arrange, panes }) {
  return arrange === "services-top" ? [...panes.filter(isService), ...panes.filter((pane) => !isService(pane))] : panes;
}
function arrangeCommand(window, { arrange, panes }) {
  const cells = arrange.match(/\d+x\d+,\d+,\d+(?![\d[{])/g)?.length ?? panes.length;
  if (cells < panes.length) return ["select-layout", "-t", window, "tiled"];
  const services = panes.filter(isService).length;
  const others = panes.length - services;
  if (arrange !== "services-top") return ["select-layout", "-t", window, arrange];
  if (Math.max(services, others) * 2 > WIDTH) return ["select-layout", "-t", window, "tiled"];
  if (services === 0 || others === 0) return ["select-layout", "-t", window, "even-horizontal"];
  const rows = [
    row(services, 0, SERVICES_HEIGHT),
    row(others, SERVICES_HEIGHT + 1, HEIGHT - SERVICES_HEIGHT - 1)
  ];
  return ["select-layout", "-t", window, withChecksum(`${WIDTH}x${HEIGHT},0,0[${rows.join(",")}]`)];
}
async function rearrange(window, plan) {
  const present = await (0, import_panes.listPanes)(`#{==:#{window_id},${window}}`);
  const roles = inScreenOrder(plan).map(({ role }) => role);
  const rank = (role) => roles.includes(role) ? roles.indexOf(role) : roles.length;
  const wanted = present.toSorted((a, b) => rank(a.role) - rank(b.role));
  const order = present.map(({ id }) => id);
  const swaps = wanted.flatMap(({ id }, at) => {
    const displaced = order[at] ?? id;
    order[order.indexOf(id)] = displaced;
    order[at] = id;
    return displaced === id ? [] : [["swap-pane", "-d", "-s", id, "-t", displaced]];
  });
  const active = await (0, import_tmux.tmux)([["display-message", "-p", "-t", window, "#{pane_id}"]]);
  const panes = wanted.map(({ type }) => ({ type: type === "service" ? type : "shell" }));
  await (0, import_tmux.tmux)([...swaps, arrangeCommand(window, { ...plan, panes }), ["select-pane", "-t", active]]);
}
module.exports = {
  arrangeCommand: arrangeCommand,
  inScreenOrder: inScreenOrder,
  rearrange: rearrange
};

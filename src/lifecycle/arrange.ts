import { type TmuxCommand, tmux, type WindowId } from "../system/tmux.ts";
import { listPanes } from "../workspace/panes.ts";
import type { PanePlan, WindowPlan } from "./layout.ts";

// tmux's default size. A window keeps its layout's size until a client shows it, and is then fitted by giving
// or taking the same from each cell, so a roomier one would leave the services a single line.
const WIDTH = 80;
const HEIGHT = 24;
const SERVICES_HEIGHT = 7;

function row(count: number, top: number, height: number): string {
  const width = Math.floor((WIDTH + 1) / count) - 1;
  const cells = Array.from({ length: count }, (_, at) => {
    const left = at * (width + 1);
    return `${at === count - 1 ? WIDTH - left : width}x${height},${left},${top},0`;
  });
  return count === 1 ? cells.join("") : `${WIDTH}x${height},0,${top}{${cells.join(",")}}`;
}

/** tmux takes a layout string only behind its 16-bit checksum. */
function withChecksum(layout: string): string {
  let sum = 0;
  for (const byte of Buffer.from(layout)) sum = ((sum >> 1) + ((sum & 1) << 15) + byte) & 0xffff;
  return `${sum.toString(16).padStart(4, "0")},${layout}`;
}

const isService = (pane: Pick<PanePlan, "type">): boolean => pane.type === "service";

/** The panes in the order that the arrangement places them. */
export function inScreenOrder({ arrange, panes }: WindowPlan): readonly PanePlan[] {
  return arrange === "services-top"
    ? [...panes.filter(isService), ...panes.filter((pane) => !isService(pane))]
    : panes;
}

export function arrangeCommand(
  window: string,
  { arrange, panes }: { readonly arrange: string; readonly panes: readonly Pick<PanePlan, "type">[] },
): TmuxCommand {
  // tmux refuses a layout string that has fewer cells than the window has panes.
  const cells = arrange.match(/\d+x\d+,\d+,\d+(?![\d[{])/g)?.length ?? panes.length;
  if (cells < panes.length) return ["select-layout", "-t", window, "tiled"];
  const services = panes.filter(isService).length;
  const others = panes.length - services;
  if (arrange !== "services-top") return ["select-layout", "-t", window, arrange];
  if (Math.max(services, others) * 2 > WIDTH) return ["select-layout", "-t", window, "tiled"];
  if (services === 0 || others === 0) return ["select-layout", "-t", window, "even-horizontal"];
  const rows = [
    row(services, 0, SERVICES_HEIGHT),
    row(others, SERVICES_HEIGHT + 1, HEIGHT - SERVICES_HEIGHT - 1),
  ];
  return ["select-layout", "-t", window, withChecksum(`${WIDTH}x${HEIGHT},0,0[${rows.join(",")}]`)];
}

/** Puts an open window's panes back in the plan's order and arrangement. The person's own panes come last. */
export async function rearrange(window: WindowId, plan: WindowPlan): Promise<void> {
  const present = await listPanes(`#{==:#{window_id},${window}}`);
  const roles = inScreenOrder(plan).map(({ role }) => role);
  const rank = (role: string): number => (roles.includes(role) ? roles.indexOf(role) : roles.length);
  const wanted = present.toSorted((a, b) => rank(a.role) - rank(b.role));
  const order = present.map(({ id }) => id);
  const swaps = wanted.flatMap(({ id }, at) => {
    const displaced = order[at] ?? id;
    order[order.indexOf(id)] = displaced;
    order[at] = id;
    return displaced === id ? [] : [["swap-pane", "-d", "-s", id, "-t", displaced]];
  });
  const active = await tmux([["display-message", "-p", "-t", window, "#{pane_id}"]]);
  const panes = wanted.map(({ type }) => ({ type: type === "service" ? type : ("shell" as const) }));
  await tmux([...swaps, arrangeCommand(window, { ...plan, panes }), ["select-pane", "-t", active]]);
}

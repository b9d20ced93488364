import { TASK_MARKS } from "../../tasks/task.ts";
import { type Mark, STATE_MARKS } from "../../workspace/outline.ts";
import type { PullStatus } from "../../workspace/pull-status.ts";
import { hasFinished } from "../model/rows.ts";
import type { RunningJob, SlowFacts, WorkspaceRow } from "../model/state.ts";
import { joined, type Line, STYLE, span } from "../terminal/text.ts";

type Look = readonly [symbol: string, style: string];

function styled<Name extends string>(marks: Readonly<Record<Name, Mark>>): Readonly<Record<Name, Look>> {
  const looks = Object.entries<Mark>(marks).map(([name, [symbol, colour]]) => [
    name,
    [symbol, STYLE[colour]],
  ]);
  return Object.fromEntries(looks);
}

export const STATES = styled(STATE_MARKS);
export const TASK_STATES = styled(TASK_MARKS);

const CHECKS = {
  passing: ["✓", STYLE.green],
  failing: ["✕", STYLE.red],
  pending: ["…", STYLE.yellow],
} as const;
const CONTAINERS = {
  running: ["●", STYLE.green],
  degraded: ["✕", STYLE.red],
  stopped: ["○", STYLE.dim],
  down: ["○", STYLE.dim],
  unknown: ["?", STYLE.red],
} as const;

export const when = (shown: unknown, text: string, style?: string): Line =>
  shown ? [span(text, style)] : [];

export function duration(seconds: number): string {
  const units = [
    ["d", 86_400],
    ["h", 3600],
    ["m", 60],
  ] as const;
  const [unit, size] = units.find(([, least]) => seconds >= least) ?? ["s", 1];
  return `${Math.floor(Math.max(0, seconds) / size)}${unit}`;
}

export function stateWord(row: WorkspaceRow): Line {
  const { state } = row.outline;
  if (hasFinished(row)) return [span("finished", `${STYLE.bold};${STYLE.blue}`)];
  return state === "idle" && !row.agent ? [span("open", STYLE.dim)] : [span(state, STATES[state][1])];
}

export function ageOf({ agent, outline }: WorkspaceRow, now: number): string {
  return agent?.since && agent.state === outline.state ? duration(now / 1000 - agent.since) : "";
}

/** A program that herd has no adapter for goes by the name that it was chosen by, or else by its role. */
export function agentLabel({ panes, agent }: WorkspaceRow): string {
  const others = panes.filter(({ kind }) => kind).length - 1;
  const name = agent?.kind === "generic" ? agent.agentName || agent.role : (agent?.kind ?? "");
  return others > 0 ? `${name}+${others}` : name;
}

export function badges(
  { owner, workspace, outline }: WorkspaceRow,
  { git, conflicts }: SlowFacts,
  terse: boolean,
): Line {
  const mail = owner.mail.get(workspace.id);
  if (!git && !conflicts && !mail && !outline.autoAccept) return [];
  return joined([
    when(git?.dirty, terse ? "*" : "modified", STYLE.yellow),
    joined(
      [when(git?.ahead, `↑${git?.ahead}`, STYLE.cyan), when(git?.behind, `↓${git?.behind}`, STYLE.cyan)],
      "",
    ),
    when(git?.unpushed, terse ? "⇡" : "unpushed", STYLE.magenta),
    when(git?.merged, "merged", STYLE.green),
    when(conflicts?.length, "conflict", STYLE.red),
    when(outline.autoAccept, "auto", STYLE.magenta),
    when(mail, `✉ ${mail}`, STYLE.yellow),
  ]);
}

/** A port that answers has a mark. */
export function portsLabel({ outline }: WorkspaceRow, { listening }: SlowFacts, terse: boolean): Line {
  const labels = Object.entries(outline.ports).map(([name, port]): Line => {
    const text = `${terse ? "" : name}:${port}`;
    return [listening?.includes(name) ? span(`${text}✓`, STYLE.green) : span(text, STYLE.dim)];
  });
  if (labels.length === 0) return [];
  const most = terse ? 1 : 2;
  return joined([
    ...labels.slice(0, most),
    when(labels.length > most, `+${labels.length - most}`, STYLE.dim),
  ]);
}

/** When room is short, only if one is down. */
export function servicesLabel({ panes }: WorkspaceRow, terse: boolean): Line {
  const services = panes.filter(({ type }) => type === "service");
  const running = services.filter(({ dead }) => !dead).length;
  return when(
    terse ? running < services.length : services.length,
    `svc ${running}/${services.length}`,
    running < services.length ? STYLE.red : STYLE.dim,
  );
}

export function pullLabel(pull: PullStatus | null | undefined): Line {
  if (!pull) return [];
  const { number, state, checks } = pull;
  const isLive = state === "open" || state === "draft";
  return joined([
    [
      span(`#${number}`, STYLE.magenta),
      ...(isLive && checks ? [span(CHECKS[checks][0], CHECKS[checks][1])] : []),
    ],
    when(state !== "open", state, STYLE.dim),
  ]);
}

export function containerLabel({ container }: SlowFacts): Line {
  if (!container) return [];
  const [symbol, style] = CONTAINERS[container.state];
  return [
    span(`ctr${symbol}`, style),
    ...when("stale" in container && container.stale, " stale", STYLE.yellow),
  ];
}

export function progress({ label, step }: RunningJob, now: number): Line {
  return [
    span(`${"|/-\\"[Math.floor(now / 250) % 4]} ${label}`, STYLE.cyan),
    ...when(step, `: ${step}`, STYLE.dim),
  ];
}

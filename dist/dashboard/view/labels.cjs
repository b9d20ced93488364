"use strict";
var import_task = require("../../tasks/task.cjs");
var import_outline = require("../../workspace/outline.cjs");
var import_rows = require("../model/rows.cjs");
var import_text = require("../terminal/text.cjs");
function styled(marks) {
  const looks = Object.entries(marks).map(([name, [symbol, colour]]) => [
    name,
    [symbol, import_text.STYLE[colour]]
  ]);
  return Object.fromEntries(looks);
}
const STATES = styled(import_outline.STATE_MARKS);
const TASK_STATES = styled(import_task.TASK_MARKS);
const CHECKS = {
  passing: ["\u2713", import_text.STYLE.green],
  failing: ["\u2715", import_text.STYLE.red],
  pending: ["\u2026", import_text.STYLE.yellow]
};
const CONTAINERS = {
  running: ["\u25CF", import_text.STYLE.green],
  degraded: ["\u2715", import_text.STYLE.red],
  stopped: ["\u25CB", import_text.STYLE.dim],
  down: ["\u25CB", import_text.STYLE.dim],
  unknown: ["?", import_text.STYLE.red]
};
const when = (shown, text, style) => shown ? [(0, import_text.span)(text, style)] : [];
function duration(seconds) {
  const units = [
    ["d", 86400],
    ["h", 3600],
    ["m", 60]
  ];
  const [unit, size] = units.find(([, least]) => seconds >= least) ?? ["s", 1];
  return `${Math.floor(Math.max(0, seconds) / size)}${unit}`;
}
function stateWord(row) {
  const { state } = row.outline;
  if ((0, import_rows.hasFinished)(row)) return [(0, import_text.span)("finished", `${import_text.STYLE.bold};${import_text.STYLE.blue}`)];
  return state === "idle" && !row.agent ? [(0, import_text.span)("open", import_text.STYLE.dim)] : [(0, import_text.span)(state, STATES[state][1])];
}
function ageOf({ agent, outline }, now) {
  return agent?.since && agent.state === outline.state ? duration(now / 1e3 - agent.since) : "";
}
function agentLabel({ panes, agent }) {
  const others = panes.filter(({ kind }) => kind).length - 1;
  const name = agent?.kind === "generic" ? agent.agentName || agent.role : agent?.kind ?? "";
  return others > 0 ? `${name}+${others}` : name;
}
function badges({ owner, workspace, outline }, { git, conflicts }, terse) {
  const mail = owner.mail.get(workspace.id);
  if (!git && !conflicts && !mail && !outline.autoAccept) return [];
  return (0, import_text.joined)([
    when(git?.dirty, terse ? "*" : "modified", import_text.STYLE.yellow),
    (0, import_text.joined)(
      [when(git?.ahead, `\u2191${git?.ahead}`, import_text.STYLE.cyan), when(git?.behind, `\u2193${git?.behind}`, import_text.STYLE.cyan)],
      ""
    ),
    when(git?.unpushed, terse ? "\u21E1" : "unpushed", import_text.STYLE.magenta),
    when(git?.merged, "merged", import_text.STYLE.green),
    when(conflicts?.length, "conflict", import_text.STYLE.red),
    when(outline.autoAccept, "auto", import_text.STYLE.magenta),
    when(mail, `\u2709 ${mail}`, import_text.STYLE.yellow)
  ]);
}
function portsLabel({ outline }, { listening }, terse) {
  const labels = Object.entries(outline.ports).map(([name, port]) => {
    const text = `${terse ? "" : name}:${port}`;
    return [listening?.includes(name) ? (0, import_text.span)(`${text}\u2713`, import_text.STYLE.green) : (0, import_text.span)(text, import_text.STYLE.dim)];
  });
  if (labels.length === 0) return [];
  const most = terse ? 1 : 2;
  return (0, import_text.joined)([
    ...labels.slice(0, most),
    when(labels.length > most, `+${labels.length - most}`, import_text.STYLE.dim)
  ]);
}
function servicesLabel({ panes }, terse) {
  const services = panes.filter(({ type }) => type === "service");
  const running = services.filter(({ dead }) => !dead).length;
  return when(
    terse ? running < services.length : services.length,
    `svc ${running}/${services.length}`,
    running < services.length ? import_text.STYLE.red : import_text.STYLE.dim
  );
}
function pullLabel(pull) {
  if (!pull) return [];
  const { number, state, checks } = pull;
  const isLive = state === "open" || state === "draft";
  return (0, import_text.joined)([
    [
      (0, import_text.span)(`#${number}`, import_text.STYLE.magenta),
      ...isLive && checks ? [(0, import_text.span)(CHECKS[checks][0], CHECKS[checks][1])] : []
    ],
    when(state !== "open", state, import_text.STYLE.dim)
  ]);
}
function containerLabel({ container }) {
  if (!container) return [];
  const [symbol, style] = CONTAINERS[container.state];
  return [
    (0, import_text.span)(`ctr${symbol}`, style),
    ...when("stale" in container && container.stale, " stale", import_text.STYLE.yellow)
  ];
}
function progress({ label, step }, now) {
  return [
    (0, import_text.span)(`${"|/-\\"[Math.floor(now / 250) % 4]} ${label}`, import_text.STYLE.cyan),
    ...when(step, `: ${step}`, import_text.STYLE.dim)
  ];
}
module.exports = {
  STATES: STATES,
  TASK_STATES: TASK_STATES,
  ageOf: ageOf,
  agentLabel: agentLabel,
  badges: badges,
  containerLabel: containerLabel,
  duration: duration,
  portsLabel: portsLabel,
  progress: progress,
  pullLabel: pullLabel,
  servicesLabel: servicesLabel,
  stateWord: stateWord,
  when: when
};

import { EXIT, explain } from "../../system/errors.ts";
import { shortPath } from "../../system/paths.ts";
import { indent } from "../../system/wording.ts";
import type { GitStatus } from "../../workspace/git-status.ts";
import { knownProjects } from "../../workspace/known-projects.ts";
import type { PaneSummary } from "../../workspace/outline.ts";
import { type Summary, summarise } from "../../workspace/summary.ts";
import { listWorkspaces } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";
import { portsLabel, stateLabel, table } from "../present.ts";
import type { Terminal } from "../terminal.ts";

function gitLabel(git: GitStatus | null): string {
  if (!git) return "unreadable";
  const { dirty, ahead, behind, merged } = git;
  return [dirty && "modified", ahead && `↑${ahead}`, behind && `↓${behind}`, merged && "merged"]
    .filter(Boolean)
    .join(" ");
}

function pullLabel({ pullRequest: pull }: Summary, withNames = false): string {
  if (!pull) return "";
  const names = withNames && pull.failing.length > 0 ? ` (${pull.failing.join(", ")})` : "";
  return `#${pull.number} ${pull.state}${pull.checks ? `, checks ${pull.checks}${names}` : ""}`;
}

function paneLabel(terminal: Terminal, { state, dead, exitCode, agent }: PaneSummary): string {
  const code = exitCode === null ? "" : ` (exit code ${exitCode})`;
  if (state) return `${stateLabel(terminal, state)}${code}${agent ? `, ${agent}` : ""}`;
  return dead ? stateLabel(terminal, "exited") + code : "running";
}

export async function list(call: Call): Promise<number> {
  const { terminal } = call;
  const current = await call.projectIfAny();
  const everywhere = call.flag("all") || !current;
  const others = everywhere
    ? (await knownProjects()).filter(({ commonDir }) => commonDir !== current?.commonDir)
    : [];
  if (!current && others.length === 0 && !call.flag("all")) await call.project();
  const summaries: Summary[] = [];
  let code: number = EXIT.done;
  for (const project of [...(current ? [current] : []), ...others]) {
    try {
      summaries.push(...(await summarise(await listWorkspaces(project))));
    } catch (error) {
      // One project that cannot be read must not hide the others.
      if (!everywhere) throw error;
      terminal.error(`${project.name}: ${explain(error).message}`);
      code = EXIT.failed;
    }
  }

  const row = (summary: Summary): string[] => [
    everywhere ? summary.project : "",
    terminal.paint("bold", summary.branch) + (summary.detached ? " (detached)" : ""),
    stateLabel(terminal, summary.state),
    gitLabel(summary.git),
    pullLabel(summary),
    portsLabel(summary.ports, summary.listening),
    terminal.paint("dim", shortPath(summary.path)),
  ];
  await call.report(summaries, () =>
    table(terminal, ["PROJECT", "WORKSPACE", "STATE", "GIT", "PR", "PORTS", "PATH"], summaries.map(row)),
  );
  return code;
}

export async function show(call: Call): Promise<void> {
  const { terminal } = call;
  const [summary] = await summarise([await call.workspace(call.args[0])]);
  if (!summary) return;
  const facts = [
    ["workspace", terminal.paint("bold", summary.branch) + (summary.main ? " (the main checkout)" : "")],
    ["project", summary.project],
    ["state", stateLabel(terminal, summary.state) + (summary.step ? `, at the ${summary.step} step` : "")],
    ["path", shortPath(summary.path)],
    ["index", String(summary.index)],
    ["git", gitLabel(summary.git) || "clean"],
    ["task", summary.task ?? ""],
    ["pull request", pullLabel(summary, true)],
    ["", summary.pullRequest?.url ?? ""],
    ["ports", portsLabel(summary.ports, summary.listening)],
    ["auto-accept", summary.autoAccept ? "on" : ""],
    ...summary.panes.map((pane) => [`pane ${pane.role || pane.id}`, paneLabel(terminal, pane)]),
  ].filter(([, value]) => value);
  const failure = summary.error
    ? `\n\n${indent(summary.error)}\n\n"herd open ${summary.branch}" carries on from that step.`
    : "";
  await call.report(summary, async () => (await table(terminal, undefined, facts)) + failure);
}

import { defaultAgent, installedAgents, NO_AGENT } from "../../agents/catalogue.ts";
import { STRATEGIES, type Strategy } from "../../config/sections/join.ts";
import { isConfigured } from "../../container/environment.ts";
import { layoutNames } from "../../lifecycle/layout.ts";
import { baseBranch } from "../../workspace/base.ts";
import { type Destination, goTo, insideTmux } from "../../workspace/focus.ts";
import { branchProblem } from "../../workspace/names.ts";
import { runJob } from "../jobs/start.ts";
import { shownPane } from "../model/rows.ts";
import type { Session } from "../model/session.ts";
import { branchSubject, type WorkspaceRow } from "../model/state.ts";
import { confirm, type FieldPlan, fill, needed } from "./ask.ts";
import { forWorkspace, inWorkspace, theProject } from "./selection.ts";

const BRANCH: FieldPlan = {
  label: "Branch",
  check: (name) =>
    needed(name) || (branchProblem(name) && `That cannot be a branch name: ${branchProblem(name)}.`),
};
const PROMPT: FieldPlan = { label: "Prompt", hint: "the agent's first, if any" };

/** A popup would hide the window. Outside tmux the dashboard comes back when the person detaches. */
async function arrive(session: Session, destination: Destination): Promise<void> {
  await (insideTmux() ? goTo(destination) : session.screen.lend(() => goTo(destination)));
  if (session.popup) session.leave();
  else await session.refresh();
}

export async function goToRow(session: Session, row: WorkspaceRow): Promise<void> {
  const { state } = session;
  const pane = shownPane(state, row);
  if (pane && row.outline.state !== "failed" && !(pane.dead && pane.kind))
    return arrive(session, { ...pane, pane: pane.id });
  const before = JSON.stringify([state.list, state.cursors[state.list].id]);
  const place = await runJob(session, "open", inWorkspace(row, "Opening"), undefined);
  // Whoever has turned to something else meanwhile is not pulled away from it.
  const isWaiting =
    !state.dialog &&
    !state.filtering &&
    before === JSON.stringify([state.list, state.cursors[state.list].id]);
  if (place && isWaiting) await arrive(session, place);
}

export const goToSelected = forWorkspace(goToRow);

export async function create(session: Session): Promise<void> {
  const owner = theProject(session);
  const { config, root } = owner.project;
  const usual = defaultAgent(config, root);
  const agents = [...new Set([usual, ...Object.keys(config.agents), ...installedAgents(), NO_AGENT])];
  const fields = {
    branch: BRANCH,
    from: { label: "Base", hint: await baseBranch(owner.project) },
    agent: { label: "Agent", choices: agents },
    layout: { label: "Layout", choices: layoutNames(config), value: config.layout },
    ...(isConfigured(owner.project) && { container: { label: "Container", choices: ["no", "yes"] } }),
    prompt: PROMPT,
  } as Record<"branch" | "from" | "agent" | "layout" | "container" | "prompt", FieldPlan>;
  const given = await fill(session, { title: `New workspace in ${owner.name}` }, fields);
  if (!given) return;
  const { branch, from, agent, layout, container, prompt } = given;
  // What was left as it is follows the config, which may say more once it is trusted.
  const launch = {
    agent: agent === usual ? undefined : agent,
    layout: layout === config.layout ? undefined : layout,
    container: container === "yes" || undefined,
  };
  const subject = branchSubject(owner, branch);
  session.state.awaited = subject;
  const request = { branch, from: from || undefined, launch, prompt: prompt || undefined };
  await runJob(session, "create", { project: owner.project, subject, label: `Making ${branch}` }, request);
}

export const fork = forWorkspace(async (session, row) => {
  const given = await fill(
    session,
    { title: `Fork ${row.outline.branch}` },
    { branch: BRANCH, prompt: PROMPT },
  );
  if (!given) return;
  const subject = branchSubject(row.owner, given.branch);
  session.state.awaited = subject;
  await runJob(
    session,
    "fork",
    { ...inWorkspace(row, "Forking"), subject },
    { branch: given.branch, prompt: given.prompt || undefined },
  );
});

export const join = forWorkspace(async (session, row) => {
  const { project, branch } = row.workspace;
  const base = await baseBranch(project);
  const usual = base === branch ? undefined : base;
  const given = await fill(
    session,
    { title: `Join ${branch}` },
    {
      into: { label: "Into", hint: usual, check: (name) => needed(name || (usual ?? "")) },
      strategy: { label: "How", choices: STRATEGIES, value: project.config.join_strategy },
      after: { label: "Then", choices: ["remove it", "keep it"] },
    },
  );
  if (!given) return;
  const options = {
    into: given.into || (usual ?? ""),
    strategy: given.strategy as Strategy,
    keep: given.after === "keep it",
  };
  await runJob(session, "join", inWorkspace(row, "Joining"), options);
});

export const close = forWorkspace(async (session, row) => {
  const { branch, state } = row.outline;
  if (state === "closed") session.state.notice = `${branch} is closed already.`;
  else if (await confirm(session, `Close ${branch}`, "End all that runs in its window? Its files stay."))
    await runJob(session, "close", inWorkspace(row, "Closing"), undefined);
});

export const showNextPane = forWorkspace(({ state }, row) => {
  const shown = shownPane(state, row);
  const at = shown ? row.panes.indexOf(shown) : -1;
  state.pane = row.panes[(at + 1) % row.panes.length]?.id;
  state.tab = "Screen";
});

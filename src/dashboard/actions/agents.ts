import { addressBook } from "../../mail/address.ts";
import { dialogIn } from "../../mail/dialogs.ts";
import { HerdError } from "../../system/errors.ts";
import { plural } from "../../system/wording.ts";
import { runJob } from "../jobs/start.ts";
import { question } from "../model/dialog.ts";
import { shownPane } from "../model/rows.ts";
import type { Session } from "../model/session.ts";
import { type Line, STYLE, span, wrap } from "../terminal/text.ts";
import { mailLines } from "../view/tabs.ts";
import { choose, confirm, fill, keyAt, needed, preparing } from "./ask.ts";
import { type Cloned, forWorkspace, inProject, inWorkspace, projectsInView } from "./selection.ts";

const TEXT = { text: { label: "Prompt", check: needed } };

function withAgents(session: Session): { owners: Cloned[]; who: string } {
  const inView = projectsInView(session);
  const agents = session.state.workspaces
    .filter(({ owner }) => inView.includes(owner as Cloned))
    .flatMap(({ panes }) => panes.filter(({ kind }) => kind));
  const owners = inView.filter(({ id }) => agents.some(({ project }) => project === id));
  if (owners.length === 0)
    throw new HerdError("usage", "No agent runs.\nPress n to start one in a new workspace.");
  return { owners, who: `${plural(agents.length, "agent")} in ${owners.map(({ name }) => name).join(", ")}` };
}

export const promptOne = forWorkspace(async (session, row) => {
  const pane = [shownPane(session.state, row), row.agent].find((one) => one?.kind);
  const everyPane = session.state.workspaces.flatMap(({ panes }) => panes);
  const address = pane ? addressBook(row.owner.id, everyPane)(pane).address : row.outline.branch;
  const text = pane ? undefined : "No agent runs there. The prompt will wait for one.";
  const given = await fill(session, { title: `Prompt ${address}`, text }, TEXT);
  if (given) await runJob(session, "send", inWorkspace(row, "Prompting"), { address, text: given.text });
});

export async function promptAll(session: Session): Promise<void> {
  const { owners, who } = withAgents(session);
  const given = await fill(session, { title: `Prompt ${who}` }, TEXT);
  if (!given) return;
  const sent = await Promise.all(
    owners.map((owner) => runJob(session, "send", inProject(owner, `Prompting ${owner.name}`), given)),
  );
  if (sent.every(Boolean)) session.state.notice = `Queued for ${who}.`;
}

export async function askStatus(session: Session): Promise<void> {
  const { owners, who } = withAgents(session);
  if (
    !(await confirm(
      session,
      "Status summary",
      `Ask ${who} how their work stands? It takes each of them a turn.`,
    ))
  )
    return;
  const ask = async (owner: Cloned): Promise<void> => {
    const answers = await runJob(
      session,
      "status",
      inProject(owner, `Asking ${owner.name}'s agents`),
      undefined,
    );
    const text = (width: number): Line[] =>
      (answers ?? [])
        .flatMap(({ address, text, failed }) => [
          [],
          [span(address, STYLE.bold)],
          ...wrap(text, width, failed ? STYLE.red : STYLE.plain),
        ])
        .slice(1);
    if (answers) session.interrupt(question({ title: `Status of ${owner.name}`, text }));
  };
  await Promise.all(owners.map(ask));
}

export const answer = forWorkspace(async (session, row) => {
  const pane = [shownPane(session.state, row), ...row.panes].find((one) => one?.state === "waiting");
  const title = `${row.outline.branch} asks`;
  if (!pane) return void Object.assign(session.state, { notice: `No agent waits in ${row.outline.branch}.` });
  const read = await preparing(
    session,
    title,
    dialogIn(pane).then((dialog) => ({ dialog })),
  );
  if (!read) return;
  const { dialog } = read;
  if (!dialog?.choices.length)
    throw new HerdError(
      "refused",
      "herd cannot read what this agent asks.\nPress Enter on its row to answer it there.",
    );
  const options = dialog.choices.map((choice, at) => ({ key: keyAt(at), label: choice.label, choice }));
  const chosen = await choose(session, { title, text: dialog.text, selected: -1 }, options);
  if (chosen)
    await runJob(session, "answer", inWorkspace(row, "Answering"), {
      pane: pane.id,
      dialog,
      choice: chosen.choice,
    });
});

export const switchAccept = forWorkspace(async (session, row) => {
  const { autoAccept, branch } = row.outline;
  if (
    autoAccept ||
    (await confirm(session, "Auto-accept", `Let the agents in ${branch} run whatever they ask to?`))
  )
    await runJob(session, "accept", inWorkspace(row, "Switching"), !autoAccept);
});

export async function inbox(session: Session): Promise<void> {
  const owners = projectsInView(session).filter(({ mail }) => mail.has("user"));
  if (owners.length === 0) session.state.notice = "No new mail.";
  for (const owner of owners) {
    const mail = await runJob(session, "inbox", inProject(owner, "Reading mail"), undefined);
    if (mail?.length)
      session.interrupt(
        question({ title: `Mail for you in ${owner.name}`, text: (width) => mailLines(mail, width) }),
      );
  }
}

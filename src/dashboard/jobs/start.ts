// Starts jobs. Each has a process of its own, so that none can hold up the keys, or be cut off by leaving.
import { HerdError } from "../../system/errors.ts";
import { log, logPath } from "../../system/log.ts";
import { shortPath } from "../../system/paths.ts";
import { plainOutput } from "../../system/wording.ts";
import { startWorker } from "../../system/worker.ts";
import type { Project } from "../../workspace/project.ts";
import { newId } from "../../workspace/records.ts";
import { question, YES_NO } from "../model/dialog.ts";
import type { Session } from "../model/session.ts";
import type { RunningJob } from "../model/state.ts";
import type { JOBS } from "../operations/all.ts";
import type { FromJob, ToJob } from "./protocol.ts";
import { type Failure, markRead } from "./unread.ts";

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type ResultOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface Place {
  readonly project?: Project;
  readonly workspaceId?: string;
}

/** `subject` is the id of the row that shows its progress. */
export type Assignment = Place & Pick<RunningJob, "subject" | "label">;

type Ending = Extract<FromJob, { kind: "done" | "failed" }>;
type Listener = (news: Exclude<FromJob, Ending>, answer: (yes: boolean) => void) => void;

function work(
  job: JobName,
  { project, workspaceId, label }: Place & { label?: string },
  input: unknown,
  hear: Listener,
): Promise<Ending> {
  return new Promise((end) => {
    const worker = startWorker<ToJob, FromJob>("dashboard-job", (message) =>
      message.kind === "done" || message.kind === "failed"
        ? end(message)
        : hear(message, (answer) => worker.send({ answer })),
    );
    worker.send({ job, input, folder: project?.folder, workspaceId, label });
    void worker.ended.then((how) => {
      const text = `Its process ended early (${how}). Doing it again finishes the job.\nLog: ${shortPath(logPath())}`;
      end({ kind: "failed", failure: { id: newId(), title: `${label} failed`, text } });
    });
  });
}

/** For a job that only reads. A failure is thrown. */
export async function askWorker<Name extends JobName>(
  job: Name,
  place: Place,
  input: InputOf<Name>,
): Promise<ResultOf<Name>> {
  const ending = await work(
    job,
    { project: place.project, workspaceId: place.workspaceId },
    input,
    (_, answer) => answer(false),
  );
  if (ending.kind === "failed") throw new HerdError("failed", ending.failure.text);
  return ending.result as ResultOf<Name>;
}

const shown = new Set<string>();

export function showFailure(session: Session, { id, title, text }: Failure): void {
  if (shown.has(id)) return;
  shown.add(id);
  session.fail(title, text, () => {
    try {
      markRead(id);
    } catch (error) {
      log("warn", `A failure that was read will be shown again: ${error}`);
    }
  });
}

/** Shows its progress, its questions and how it ended. Gives nothing if it failed. */
export async function runJob<Name extends JobName>(
  session: Session,
  job: Name,
  assignment: Assignment,
  input: InputOf<Name>,
): Promise<ResultOf<Name> | undefined> {
  const { state } = session;
  const { subject, label } = assignment;
  const running: RunningJob = { subject, label, step: "" };
  const warnings: string[] = [];
  let step = "";
  state.jobs.add(running);
  session.repaint();
  const ending = await work(job, assignment, input, (news, answer) => {
    if (news.kind === "confirm") {
      const text = [news.details, news.question].filter(Boolean).join("\n\n");
      session.interrupt(
        question({ title: label, text, options: YES_NO, answer: (option) => answer(option?.key === "y") }),
      );
    } else if (news.kind === "warn") warnings.push(news.text);
    else if (news.kind === "step") running.step = step = news.text;
    else
      running.step = [step, plainOutput(news.text.trimEnd()).split("\n").at(-1)].filter(Boolean).join(": ");
  });
  await session.refresh();
  state.jobs.delete(running);
  session.repaint();
  if (warnings.length > 0) session.interrupt(question({ title: label, text: warnings.join("\n\n") }));
  if (ending.kind === "failed") return void showFailure(session, ending.failure);
  if (typeof ending.result === "string") state.notice = ending.result;
  return ending.result as ResultOf<Name>;
}

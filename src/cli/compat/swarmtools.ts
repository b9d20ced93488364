// The helpers that a SwarmForge team's prompts call, on top of herd's mail.
import { unlinkSync } from "node:fs";
import { resolve } from "node:path";
import { destinationIn } from "../../lifecycle/destination.ts";
import { sendMail } from "../../mail/send.ts";
import { readText } from "../../system/decode.ts";
import { HerdError } from "../../system/errors.ts";
import { resolveCommit } from "../../system/git.ts";
import { withLock } from "../../system/lock.ts";
import type { Project } from "../../workspace/project.ts";
import { findWorkspace, mainWorkspace } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";
import { invalidDraft, parseDraft } from "./handoff-draft.ts";
import {
  finish,
  type Handoff,
  type Inbox,
  payloadOf,
  putHandoff,
  takeNext,
  type Work,
  workInHand,
} from "./handoff-inbox.ts";
import type { Mapping } from "./mapping.ts";
import { installTools, logLine } from "./swarmforge-files.ts";

const rolesOf = ({ config }: Project): string[] => config.team.roles.map(({ name }) => name);

function ownRole(project: Project): string {
  const role = process.env.SWARMFORGE_ROLE ?? "";
  if (rolesOf(project).includes(role)) return role;
  throw new HerdError(
    "usage",
    `SWARMFORGE_ROLE must be one of ${rolesOf(project).join(", ")}.\nRun this in a role's window, or set it.`,
  );
}

async function inboxOf(project: Project, role: string): Promise<Inbox> {
  const branch = project.config.team.roles.find(({ name }) => name === role)?.workspace ?? role;
  const { path } = await (branch === "main" ? mainWorkspace(project) : findWorkspace(project, branch));
  return { worktree: path, role };
}

async function notifyAgent(call: Call): Promise<void> {
  const project = await call.project();
  const [given = "", ...words] = call.args;
  const role =
    rolesOf(project).find((name, at) => [name.toLowerCase(), String(at + 1)].includes(given.toLowerCase())) ??
    given;
  const { from } = await sendMail(project, role, words.join(" "));
  logLine(project, `[${from} → ${role}] ${words.join(" ")}`);
}

async function sendHandoff(call: Call): Promise<void> {
  const project = await call.project();
  const from = ownRole(project);
  const [name = ""] = call.args;
  const text = readText(resolve(name));
  if (text === undefined) throw invalidDraft([`There is no file ${name}.`]);
  const draft = parseDraft(text, name, rolesOf(project));
  if (draft.commit && !(await resolveCommit(project.root, draft.commit)))
    throw invalidDraft([`${name}: there is no commit ${draft.commit}.`]);
  for (const inbox of await Promise.all(draft.to.map((role) => inboxOf(project, role)))) {
    putHandoff(inbox, from, draft);
    const payload = payloadOf(from, draft);
    logLine(project, `[${from} → ${inbox.role}] ${payload}`);
    await sendMail(
      project,
      inbox.role,
      `A hand-off waits: ${payload}\nWhen you are free, take it with ready_for_next.sh.`,
    );
  }
  unlinkSync(resolve(name));
  call.terminal.print(`HANDOFF QUEUED: ${draft.to.join(", ")}`);
}

function describe(work: Work | undefined): string {
  if (!work) return "NO_TASK";
  const item = ({ path, headers: { from, type, priority, task }, body }: Handoff): string[] => [
    `${work.batch ? "BATCH_ITEM" : "TASK"}: ${path}`,
    `FROM: ${from}\nTYPE: ${type}\nPRIORITY: ${priority}`,
    ...(task ? [`TASK_NAME: ${task}`] : []),
    `PAYLOAD:\n${body}`,
  ];
  const head = work.batch ? [`BATCH: ${work.batch}`, `COUNT: ${work.items.length}`] : [];
  return [...head, ...work.items.flatMap(item)].join("\n");
}

async function nextWork(call: Call, finishFirst: boolean): Promise<void> {
  const project = await call.project();
  const inbox = await inboxOf(project, ownRole(project));
  const asBatch = !!project.config.env.SWARMFORGE_BATCH_ROLES?.split(" ").includes(inbox.role);
  // In the worktree, which is all that a sandboxed agent may write to.
  await withLock(destinationIn(inbox.worktree, ".swarmforge/inbox.lock"), async () => {
    if (finishFirst) {
      const current = workInHand(inbox);
      if (!current)
        throw new HerdError("failed", "No hand-off is in process.\nTake one with ready_for_next.sh.");
      for (const { path } of finish(inbox, current)) call.terminal.print(`COMPLETED: ${path}`);
    }
    call.terminal.print(describe(workInHand(inbox) ?? takeNext(inbox, asBatch)));
  });
}

const HELPERS: readonly Mapping[] = [
  { name: "notify-agent.sh", args: ["<role>", "<message…>"], summary: "herd send", to: notifyAgent },
  { name: "swarm_handoff.sh", args: ["<draft>"], summary: "Queue a hand-off.", to: sendHandoff },
  {
    name: "ready_for_next.sh",
    summary: "Print the work in hand, or the next.",
    to: (call) => nextWork(call, false),
  },
  {
    name: "done_with_current.sh",
    summary: "Finish it, and print the next.",
    to: (call) => nextWork(call, true),
  },
  {
    name: "swarmlog.sh",
    args: ["<role>", "<message…>"],
    summary: "Add a line to the log.",
    to: async ({ project, args: [role, ...words] }) =>
      logLine(await project(), `[${role}] ${words.join(" ")}`),
  },
];

export const SWARMTOOLS: readonly Mapping[] = [
  {
    name: "install",
    summary: "Write these helpers to swarmtools/.",
    to: async (call) =>
      installTools(
        await call.workspace(),
        HELPERS.map(({ name }) => name),
        call.terminal,
      ),
  },
  ...HELPERS,
];

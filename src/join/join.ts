import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Strategy } from "../config/sections/join.ts";
import { removeWorkspace } from "../lifecycle/remove.ts";
import { fnv1a } from "../ports/choose.ts";
import { hasNotes } from "../review/notes.ts";
import { HerdError } from "../system/errors.ts";
import { resolveCommit } from "../system/git.ts";
import { isLocked, withLock } from "../system/lock.ts";
import type { Reporter } from "../system/reporter.ts";
import { type Format, readStored, writeStored } from "../system/store.ts";
import { baseBranch } from "../workspace/base.ts";
import { runHook } from "../workspace/commands.ts";
import { gitStatuses } from "../workspace/git-status.ts";
import type { Project } from "../workspace/project.ts";
import { requireTrust } from "../workspace/trust.ts";
import { type Workspace, workspaceNamed } from "../workspace/workspace.ts";
import { checkCommit } from "./check.ts";
import { type Resolver, reportConflict } from "./conflict-report.ts";
import { JoinError } from "./obstacle.ts";
import { combine, type Sides } from "./strategies.ts";
import { advance, type Move, requireRoom, requireSettled, takeBack, tipOf } from "./target.ts";

export interface JoinOptions extends Pick<Sides, "message" | "alwaysMerge"> {
  /** Default: `join_strategy`. */
  readonly strategy?: Strategy;
  /** Leave the source's workspace and branch. */
  readonly keep?: boolean;
  /** Whose agent is told what to resolve. Default: the target's. */
  readonly mailConflict?: Resolver;
}

export interface Joined {
  readonly source: string;
  readonly target: string;
  /** The target's commit now. */
  readonly commit: string;
  /** False if the target had all of the source's commits already. */
  readonly moved: boolean;
  readonly removed: boolean;
}

const LONGEST_JOIN_MS = 6 * 60 * 60_000;
/** Each costs a check, so a target that never stands still must not hold the join for ever. */
const ATTEMPTS = 5;

const MOVE_FORMAT: Format<{ move?: Move }> = { version: 1, empty: () => ({}) };

function moveFile(project: Project, target: string): string {
  return join(project.store, "joins", `${fnv1a(target)}.json`);
}

/** The file stands while git writes the target's files, and tells the next join that those may be half done. */
async function advanceOnRecord(project: Project, move: Move, reason: string): Promise<boolean> {
  const file = moveFile(project, move.branch);
  writeStored(file, MOVE_FORMAT, { move });
  const moved = await advance(project, move, reason);
  rmSync(file);
  return moved;
}

async function recover(project: Project, target: string): Promise<void> {
  await requireSettled(project, target);
  const file = moveFile(project, target);
  const { move } = readStored(file, MOVE_FORMAT);
  if (move && (await resolveCommit(project.root, move.to))) await takeBack(project, move);
  rmSync(file, { force: true });
}

async function moveTarget(
  source: Workspace,
  tip: string,
  target: string,
  options: JoinOptions,
  reporter: Reporter,
): Promise<Move> {
  const { project } = source;
  const strategy = options.strategy ?? project.config.join_strategy;
  await recover(project, target);
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const from = await tipOf(project, target);
    const sides = {
      project,
      source: { branch: source.branch, commit: tip },
      target: { branch: target, commit: from },
      message: options.message,
      alwaysMerge: options.alwaysMerge,
    };
    const result = await combine(strategy, sides);
    if ("conflicts" in result)
      throw await reportConflict(
        source,
        { ...sides, strategy, keep: options.keep, files: result.conflicts },
        options.mailConflict ?? "target",
      );
    const move = { branch: target, from, to: result.commit };
    if (move.to === from) return move;

    // Before the check, to spare a wait that is in vain, and after it, since it takes a while.
    await requireRoom(project, move);
    await checkCommit(source, move.to, reporter);
    if ((await tipOf(project, target)) === from) {
      await requireRoom(project, move);
      if (await advanceOnRecord(project, move, `herd join ${source.branch}`)) return move;
    }
    reporter.step(`${target} has moved meanwhile: joining again`);
  }
  throw new JoinError(
    { kind: "busy", files: [] },
    `${target} moved during each of ${ATTEMPTS} tries.\nRun the command again when it is quieter. Nothing was changed.`,
  );
}

/** Gives whether it was removed. */
async function retire(source: Workspace, tip: string, keep: boolean, reporter: Reporter): Promise<boolean> {
  const { branch, project } = source;
  const stays = keep || source.main || source.record.team || branch === (await baseBranch(project));
  if ((await gitStatuses([source]))[0]?.dirty) {
    reporter.warn(`${branch} has uncommitted work, which was not joined${stays ? "" : ", so it was kept"}.`);
    return false;
  }
  if (stays) return false;
  if (hasNotes(source)) {
    reporter.warn(
      `${branch} has review notes that were not sent, so it was kept. "herd review view" shows them.`,
    );
    return false;
  }
  try {
    // A join never asks to force a removal.
    await removeWorkspace(source, { joined: tip }, { ...reporter, confirm: async () => false });
    return true;
  } catch (error) {
    if (!(error instanceof HerdError) || error.kind !== "refused") throw error;
    reporter.warn(`${branch} was joined, and kept: ${error.message}`);
    return false;
  }
}

function branchToMove(source: Workspace, target: Workspace | string): string {
  for (const side of [source, target])
    if (typeof side !== "string" && side.detached)
      throw new HerdError(
        "refused",
        `${side.branch} is not on its branch: HEAD is detached, or a rebase is under way.\nFinish that, or "git switch" to a branch, then run the command again.`,
      );
  const branch = typeof target === "string" ? target : target.branch;
  if (branch === source.branch)
    throw new HerdError("usage", `${branch} cannot be joined into itself.\nName another target.`);
  return branch;
}

/**
 * Brings the source's commits into the target, and removes the source. The target may be a branch's name, and
 * then needs no workspace. A `JoinError` says what stood in the way, and that nothing changed.
 */
export async function joinWorkspace(
  given: Workspace,
  target: Workspace | string,
  options: JoinOptions,
  reporter: Reporter,
): Promise<Joined> {
  const branch = branchToMove(given, target);
  const project = await requireTrust(given.project, reporter);
  const source = { ...given, project };
  await tipOf(project, branch);

  await runHook(source, "pre-join", reporter);
  const lock = `${moveFile(project, branch)}.lock`;
  if (isLocked(lock)) reporter.step(`Waiting for another join into ${branch}`);
  const joinInTurn = async (): Promise<Move & { readonly tip: string }> => {
    const tip = await tipOf(project, source.branch);
    const move = await moveTarget(source, tip, branch, options, reporter);
    await runHook((await workspaceNamed(project, branch)) ?? source, "post-join", reporter);
    return { ...move, tip };
  };
  const { from, to, tip } = await withLock(lock, joinInTurn, LONGEST_JOIN_MS);
  const removed = await retire(source, tip, options.keep ?? false, reporter);
  return { source: source.branch, target: branch, commit: to, moved: to !== from, removed };
}

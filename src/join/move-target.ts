// One join's turn at its target. Each step is on record before it is taken, so a killed one is finished by the next.
import { unlinkSync } from "node:fs";
import { join } from "node:path";
import type { Strategy } from "../config/sections/join.ts";
import { fnv1a } from "../ports/choose.ts";
import { removeIfPresent } from "../system/files.ts";
import { isAncestor, resolveCommit } from "../system/git.ts";
import { isLocked, withLock } from "../system/lock.ts";
import type { Reporter } from "../system/reporter.ts";
import { type Format, readStored, writeStored } from "../system/store.ts";
import type { Project } from "../workspace/project.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { checkCommit } from "./check.ts";
import { type Resolver, reportConflict } from "./conflict-report.ts";
import { JoinError } from "./obstacle.ts";
import { sweepScratch } from "./scratch.ts";
import { combine, type Sides } from "./strategies.ts";
import { takeBack } from "./take-back.ts";
import { advance, type Move, requireRoom, requireSettled, tipOf } from "./target.ts";

export interface JoinOptions extends Pick<Sides, "message" | "alwaysMerge"> {
  /** Default: `join_strategy`. */
  readonly strategy?: Strategy;
  /** Leave the source's workspace and branch. */
  readonly keep?: boolean;
  /** Whose agent is told what to resolve. Default: the target's. */
  readonly mailConflict?: Resolver;
}

/** `tip` is the source's commit that the move brings. */
export interface Joining extends Move {
  readonly tip: string;
}

const LONGEST_JOIN_MS = 6 * 60 * 60_000;
/** Each costs a check, so a target that never stands still must not hold the join for ever. */
const ATTEMPTS = 5;

const FORMAT: Format<{ move?: Joining }> = { version: 1, empty: () => ({}) };

/** It stands while git writes the target's files, and tells the next join that those may be half done. */
const underWayFile = (project: Project, target: string): string =>
  join(project.store, "joins", `${fnv1a(target)}.json`);
const lastMoveFile = (folder: string): string => join(folder, "join.json");

/** The last move that a workspace's joins set out on, from its private folder. */
export function lastMove(folder: string): Joining | undefined {
  return readStored(lastMoveFile(folder), FORMAT).move;
}

export function withTargetLock<T>(
  project: Project,
  target: string,
  reporter: Reporter,
  work: () => Promise<T>,
): Promise<T> {
  const lock = `${underWayFile(project, target)}.lock`;
  if (isLocked(lock)) reporter.step(`Waiting for another join into ${target}`);
  return withLock(lock, work, LONGEST_JOIN_MS);
}

async function advanceOnRecord({ project, folder, branch }: Workspace, move: Joining): Promise<boolean> {
  writeStored(lastMoveFile(folder), FORMAT, { move });
  if (move.to === move.from) return true;
  const file = underWayFile(project, move.branch);
  writeStored(file, FORMAT, { move });
  const moved = await advance(project, move, `herd join ${branch}`).catch((error) => {
    // git refused before it wrote anything. After any other failure, such as a full disk, the record stays.
    if (error instanceof JoinError) unlinkSync(file);
    throw error;
  });
  unlinkSync(file);
  return moved;
}

async function recover(project: Project, target: string): Promise<void> {
  sweepScratch(project);
  await requireSettled(project, target);
  const file = underWayFile(project, target);
  const { move } = readStored(file, FORMAT);
  if (move?.branch === target && (await resolveCommit(project.root, move.to))) await takeBack(project, move);
  removeIfPresent(file);
}

/** Rebased commits leave no mark in the target, so the record says which of the source's it has. */
async function joinedBefore(
  { project, folder }: Workspace,
  tip: string,
  target: string,
): Promise<string | undefined> {
  const last = lastMove(folder);
  const holds =
    last &&
    (await isAncestor(project.root, last.to, target)) &&
    (await isAncestor(project.root, last.tip, tip));
  return holds && !(await isAncestor(project.root, last.tip, target)) ? last.tip : undefined;
}

/** Call it under `withTargetLock`. */
export async function moveTarget(
  source: Workspace,
  target: string,
  options: JoinOptions,
  reporter: Reporter,
): Promise<Joining> {
  const { project } = source;
  const { strategy = project.config.join_strategy, mailConflict = "target", ...rest } = options;
  await recover(project, target);
  const tip = await tipOf(project, source.branch);
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const from = await tipOf(project, target);
    const sides = {
      ...rest,
      project,
      source: { branch: source.branch, commit: tip },
      target: { branch: target, commit: from },
    };
    const result = await combine(strategy, sides, await joinedBefore(source, tip, from));
    if ("conflicts" in result)
      throw await reportConflict(source, { ...sides, strategy, files: result.conflicts }, mailConflict);

    const move = { branch: target, from, to: result.commit, tip };
    if (move.to !== from) {
      // Before the check, to spare a wait that is in vain.
      await requireRoom(project, move);
      await checkCommit(source, target, move.to, reporter);
    }
    if (await advanceOnRecord(source, move)) return move;
    reporter.step(`${target} has moved meanwhile: joining again`);
  }
  throw new JoinError(
    { kind: "busy", files: [] },
    `${target} moved during each of ${ATTEMPTS} tries.\nRun the command again when it is quieter. Nothing was changed.`,
  );
}
